//! Fits to today's shaders what was written for an earlier release: its paths, its patches, and
//! filters that define `shadowAmount`. `shaders/lab/adapter.glsl` is the other half.

use anyhow::{Result, bail};

use super::files::{Glsl, HEADING, Program, ShaderFiles, SourceFile};
use super::items::items_of;
use super::patch::Patch;

const AS_THE_PANEL_SAYS: &[&str] = &[
    "lab/notes_with_any_bias",
    "lab/notes_with_any_turn",
    "lab/notes_with_any_cube",
    "lab/watch_notes",
];

/// Files that have moved, and the patches that make each do what it did.
const MOVED: [(&str, &str, &[&str]); 11] = [
    ("filters/grid.glsl", "notes/pcf.glsl", AS_THE_PANEL_SAYS),
    ("filters/spiral.glsl", "notes/poisson.glsl", AS_THE_PANEL_SAYS),
    ("filters/rings.glsl", "notes/rings.glsl", AS_THE_PANEL_SAYS),
    ("filters/pcss_notes.glsl", "notes/pcss.glsl", AS_THE_PANEL_SAYS),
    ("filters/pcss_piccolo.glsl", "notes/piccolo.glsl", AS_THE_PANEL_SAYS),
    ("filters/cube_notes.glsl", "notes/point_light.glsl", AS_THE_PANEL_SAYS),
    ("filters/grid_plane.glsl", "filters/pcf.glsl", &[]),
    ("filters/spiral_plane.glsl", "filters/disk.glsl", &[]),
    ("filters/small_pcss.glsl", "filters/pcss.glsl", &[]),
    ("fixes/closed_corners.glsl", "lab/closed_corners.glsl", &[]),
    ("pointlight/closed_corners.glsl", "lab/closed_corners.glsl", &[]),
];

impl Glsl {
    /// The file that it stands for today.
    pub(crate) fn current(&self) -> Self {
        let moved = MOVED.iter().find(|it| *self == it.0.into());
        moved.map_or(self.clone(), |it| it.1.into())
    }
}

/// The text of a program, before it is joined.
pub(super) struct Plan {
    /// Each is followed by `#define`.
    pub macros: Vec<String>,
    pub vertex: SourceFile,
    pub fragment: Vec<SourceFile>,
    /// What follows the pass, and must keep clear of its names.
    pub adapted: Vec<SourceFile>,
    pub patches: Vec<Patch>,
}

impl Plan {
    pub fn new(library: &ShaderFiles, program: &Program) -> Result<Self> {
        let open = |glsl: &Glsl| library.open(&glsl.current());
        let mut program = program.clone();
        if program.fragment == "passes/phong_shadow.frag".into() && program.map.is_none() {
            program = program
                .reading(&"maps/flat.glsl".into())
                .sharing("lights/sun.glsl")
                .sharing("passes/phong.glsl");
        }
        let (vertex, pass) = (open(&program.vertex)?, open(&program.fragment)?);
        let mut plan = Self {
            macros: Vec::new(),
            vertex,
            fragment: Vec::new(),
            adapted: Vec::new(),
            patches: Vec::new(),
        };
        let (mut map, mut filter) = (program.map.as_ref().map(open).transpose()?, None);
        if let Some((glsl, _)) = &program.filter {
            let moved = MOVED.iter().find(|it| *glsl == it.0.into());
            plan.add_patches(library, moved.map_or(&[], |it| it.2))?;
            filter = Some(without_its_map(open(glsl)?, &mut map)?);
        }
        // A map or a light among the patches has chosen that file.
        let is_patch =
            |it: &&Glsl| !it.name().starts_with("maps/") && !it.name().starts_with("lights/");
        for glsl in program.patches.iter().filter(is_patch) {
            plan.add_patch(library, open(glsl)?)?;
        }
        let shared = program.shared.iter().map(open).collect::<Result<Vec<_>>>()?;
        let knows_cutouts = pass.is_ours() || pass.text.contains("CUTOUT");
        plan.macros.extend(program.defines.iter().map(|it| it.to_string()));
        if program.defines.contains(&"CUTOUT") && !knows_cutouts {
            plan.add_patches(library, &["adapter/cutout.vert", "adapter/cutout"])?;
        }
        let has_map = map.is_some();
        plan.fragment.extend(map.into_iter().chain(filter.clone()).chain(shared).chain([pass]));
        if let Some((filter, (_, samples))) = filter.zip(program.filter) {
            let is_old = defines(&filter, "shadowAmount") || !defines(&filter, "filterShadow");
            if has_map && (is_old || plan.has_old_patch(library)) {
                plan.adapt(library, is_old)?;
            } else if is_old {
                plan.adapted.push(plan.fragment.remove(0));
            }
            let number =
                if plan.adapted.is_empty() { samples.to_string() } else { "PANEL_SAMPLES".into() };
            plan.macros
                .extend((!plan.adapted.is_empty()).then(|| format!("PANEL_SAMPLES {samples}")));
            plan.macros.extend(
                filter
                    .text
                    .contains("#ifndef NUM_SAMPLES")
                    .then(|| format!("NUM_SAMPLES {number}")),
            );
        }
        plan.suit_the_lab(library)?;
        Ok(plan)
    }

    fn add_patch(&mut self, library: &ShaderFiles, file: SourceFile) -> Result<()> {
        if self.patches.iter().all(|it| it.file != file) {
            self.patches.extend(Patch::read_all(library, file)?);
        }
        Ok(())
    }

    fn add_patches(&mut self, library: &ShaderFiles, paths: &[&str]) -> Result<()> {
        paths.iter().try_for_each(|path| self.add_patch(library, library.at(path)?))
    }

    /// Whether a patch is for a function that only the adapter has.
    fn has_old_patch(&self, library: &ShaderFiles) -> bool {
        self.patches.iter().any(|patch| match &patch.host {
            Some(host) => host.starts_with("lib/"),
            None => {
                let mut given = library
                    .0
                    .values()
                    .filter(|it| it.path.starts_with("lib/") || it.path == "adapter/own_filter");
                !self.fragment.iter().any(|it| defines(it, &patch.function))
                    && given.any(|it| defines(it, &patch.function))
            }
        })
    }

    /// The map's call of `filterShadow` now goes to `shadowAmount`: the filter's, if it `is_old`.
    fn adapt(&mut self, library: &ShaderFiles, is_old: bool) -> Result<()> {
        self.add_patches(library, &["adapter/hooks"])?;
        let last = if is_old {
            self.add_patches(library, &["adapter/own_taps"])?;
            std::mem::replace(&mut self.fragment[1], library.at("adapter/no_filter")?)
        } else {
            library.at("adapter/own_filter")?
        };
        self.adapted = vec![library.at("adapter/given")?, last];
        Ok(())
    }

    /// The lab's code asks which files it has been joined to, as in `#ifdef HAS_CUBE`.
    fn suit_the_lab(&mut self, library: &ShaderFiles) -> Result<()> {
        let needs_whole_map = self.patches.iter().any(|it| it.host.as_deref() == Some("maps/"));
        if needs_whole_map && self.fragment[0].path == "maps/basic.glsl" {
            self.fragment[0] = library.at("maps/flat.glsl")?;
        }
        let files = self.fragment.iter().chain(self.patches.iter().map(|it| &it.file));
        if files.clone().any(|it| it.name.starts_with("shaders/lab/")) {
            let ours = self.fragment.iter().filter(|it| library.0.contains_key(&it.path));
            let stems = ours.filter_map(|it| it.path.split(['/', '.']).nth(1));
            self.macros.extend(stems.map(|it| format!("HAS_{}", it.to_uppercase())));
        }
        Ok(())
    }
}

fn defines(file: &SourceFile, function: &str) -> bool {
    items_of(file).is_ok_and(|items| items.iter().any(|it| it.function() == Some(function)))
}

/// A `portable.glsl` is a map and a filter, each under its heading. Its map serves where the
/// program would have had the same one.
fn without_its_map(file: SourceFile, map: &mut Option<SourceFile>) -> Result<SourceFile> {
    if !defines(&file, "shadowAt") || defines(&file, "shadowAmount") {
        return Ok(file);
    }
    let pieces = file.pieces(HEADING);
    let [_, own, filter] = &pieces[..] else {
        bail!(
            "{}: error: this file holds a map as well as a filter. As in portable.glsl, each \
             needs a line such as `{HEADING}shaders/maps/flat.glsl ----` above it",
            file.name
        );
    };
    if map.as_ref().is_some_and(|it| it.path == own.path) {
        *map = Some(own.clone());
    }
    Ok(filter.clone())
}
