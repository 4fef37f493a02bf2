//! `--dump-glsl`: writes out programs as the driver would get them.

use std::fs;
use std::path::Path;

use anyhow::{Context, Result, ensure};

use crate::gl::{Glsl, Joined, Program};
use crate::lab::bench::plain;
use crate::lab::command_line::parse::Launch;
use crate::lab::course::bulb;
use crate::lab::frame::output::Output;
use crate::lab::glsl::filter_file;
use crate::lab::glsl::sources::Sources;
use crate::lab::inspect::probe;
use crate::lab::lesson::definition::Lesson;
use crate::lab::settings::stage::Stage;
use crate::lab::settings::{Choice, CubeHolds, Filter};
use crate::lab::terminal::say;
use crate::render::Renderer;
use crate::scene::{Projection, Shadow, ShadowCamera, World};
use crate::technique::cascades;
use crate::technique::converge;
use crate::technique::denoise::Programs;
use crate::technique::pointlight;

pub(crate) fn write(lesson: &Lesson, launch: &Launch, folder: &Path) -> Result<()> {
    let sources = launch.shaders.read()?;
    if let Some(file) = &sources.learner {
        filter_file::check(file, &sources.library)?;
    }
    let mut texts = Vec::new();
    for (name, program) in programs(lesson, &sources, launch.settings.samples) {
        texts.push((
            name.to_lowercase(),
            Joined::program(&sources.library, &program)?.map(|it| it.text),
        ));
    }
    let write = || {
        fs::create_dir_all(folder)?;
        ensure!(fs::read_dir(folder)?.next().is_none(), "the folder is not empty");
        for (name, [vertex, fragment]) in &texts {
            fs::write(folder.join(format!("{name}.vert")), vertex)?;
            fs::write(folder.join(format!("{name}.frag")), fragment)?;
        }
        Ok(())
    };
    write().with_context(|| format!("--dump-glsl {}", folder.display()))?;
    say(format!("wrote {} programs to {}", texts.len(), folder.display()));
    Ok(())
}

/// Every filter in every view, and every variant once.
fn programs(lesson: &Lesson, sources: &Sources, samples: u32) -> Vec<(String, Program)> {
    use Output::*;
    let with_filter = |filter: Glsl| {
        let mut shadow = Shadow::new(1);
        (shadow.filter, shadow.samples) = (filter, samples);
        shadow
    };
    let listed =
        |filter: Filter| Some((format!("lesson-{filter:?}"), with_filter(filter.file()?.into())));
    let mut shadows: Vec<(String, Shadow)> = Filter::ALL.into_iter().filter_map(listed).collect();
    if let Some((prepare, _)) = lesson.program {
        let mut world = World::default();
        prepare(&mut world);
        shadows.push(("prepared".into(), world.light.shadow));
    }
    if let Some(file) = &sources.learner {
        let mut shadow = with_filter(file.clone());
        if lesson.stage.includes(Stage::PointLight) {
            (shadow.camera, shadow.patches) = (ShadowCamera::point(), pointlight::patches());
        }
        filter_file::install(file, &sources.library, &mut shadow);
        let is_bulb = shadow.camera.projection == Projection::Point;
        shadow.patches.extend(is_bulb.then(|| bulb::SAMPLER_ARGUMENTS.into()));
        shadows.push(("learner".into(), shadow));
    }
    if lesson.stage == Stage::Cascades {
        let is_for_bulb = |it: &Filter| !it.words(Stage::Cascades).contains(&it.word());
        for (name, _) in Filter::ALL.into_iter().filter(is_for_bulb).filter_map(listed) {
            shadows.retain(|it| it.0 != name);
        }
        for (_, shadow) in shadows.iter_mut().filter(|it| !cascades::are_read_by(&it.1)) {
            shadow.patches.splice(..0, cascades::patches());
        }
    }
    shadows.push(("truth".into(), with_filter("filters/truth.glsl".into())));

    let mut all = Vec::new();
    for (name, shadow) in &shadows {
        for output in [Shaded, Texels, Visibility, Blocker, Penumbra, Filtered] {
            let program = Renderer::phong_program(shadow).patched(&output.patches());
            all.push((format!("phong-{name}-{output:?}"), program));
        }
        all.push((format!("phong-{name}-probe"), probe::program(shadow)));
        if cascades::are_read_by(shadow) {
            let tinted = Renderer::phong_program(shadow).patched(&Cascades.patches());
            let map = Program::new("passes/screen.vert", "views/map.frag").patched(&shadow.patches);
            all.extend([(format!("tinted-{name}"), tinted), (format!("depthview-{name}"), map)]);
            continue;
        }
        let Programs { scout, mask, .. } = Programs::new(shadow);
        // A bulb is never drawn through a mask.
        if shadow.camera.projection != Projection::Point {
            all.extend([(format!("scout-{name}"), scout), (format!("mask-{name}"), mask)]);
        }
    }

    let pcss = with_filter("filters/pcss.glsl".into());
    let Programs { gbuffer, spread, blur, .. } = Programs::new(&pcss);
    for output in [Shaded, Texels, Visibility, Filtered] {
        for (name, program) in [("gbuffer", &gbuffer), ("blur", &blur)] {
            all.push((format!("{name}-{output:?}"), program.clone().patched(&output.patches())));
        }
    }
    let flat = |fragment| Program::new("passes/screen.vert", fragment);
    let (depth, phong) = (Renderer::depth_program(&pcss), Renderer::phong_program(&pcss));
    all.extend(
        [
            ("depth", depth.clone()),
            ("spread", spread),
            ("plain", plain::program()),
            ("screen", flat("passes/screen.frag")),
            ("depthview", flat("views/map.frag")),
            ("window", flat("views/window.frag")),
        ]
        .map(|(name, program)| (name.to_owned(), program)),
    );

    let [mean, hand_over] = converge::programs();
    let view = Renderer::phong_program(&with_filter("filters/small_pcss.glsl".into()));
    let view = view
        .patched(
            &["fixes/closed_corners.glsl", "converge/short_shift.glsl", "converge/horizon.glsl"]
                .map(Glsl::from),
        )
        .patched(&Visibility.patches());
    all.extend([("mean".into(), mean), ("hand-over".into(), hand_over), ("view".into(), view)]);
    if lesson.stage.includes(Stage::PointLight) {
        all.extend(bulb_programs());
    }

    let is_patch = |path: &&String| {
        ["variants/", "materials/", "fixes/"].iter().any(|it| path.starts_with(it))
    };
    let stem = |path: &String| path.split(['/', '.']).nth(1).unwrap_or_default().to_owned();
    let paths: Vec<&String> = sources.library.0.keys().filter(is_patch).collect();
    for paths in paths.chunk_by(|one, next| stem(one) == stem(next)) {
        let files = paths.iter().map(|&path| &sources.library.0[path]);
        let patches: Vec<Glsl> = files.map(|it| Glsl::text(&it.name, &it.text)).collect();
        for (name, program) in [("depth", &depth), ("phong", &phong)] {
            all.push((
                format!("{name}-with-{}", stem(paths[0])),
                program.clone().patched(&patches),
            ));
        }
    }
    all
}

/// The cube's own passes, with each of its variants.
fn bulb_programs() -> Vec<(String, Program)> {
    let finished = Stage::PointLight.finished();
    let faulty = finished.cube_holds(CubeHolds::RootTwo).cross_edges(false).bias(Some(0.0));
    let mut all = Vec::new();
    for (name, settings, filter) in [
        ("distance", finished.clone(), "filters/cube_disk.glsl"),
        ("depth", finished.cube_holds(CubeHolds::Depth), "filters/pcss.glsl"),
        ("faults", faulty, "filters/cube_notes.glsl"),
    ] {
        let mut shadow = Shadow::new(1);
        shadow.filter = filter.into();
        bulb::choose_patches(&settings, &mut shadow);
        let inset = Program::new("passes/screen.vert", "views/map.frag");
        let programs = [
            ("faces", pointlight::distance_program(&shadow)),
            ("unfolded", pointlight::unfolded_program(&shadow)),
            ("inset", inset.patched(&shadow.patches)),
            ("phong", Renderer::phong_program(&shadow)),
            ("texels", Renderer::phong_program(&shadow).patched(&[bulb::TEXELS.into()])),
        ];
        all.extend(programs.map(|(pass, program)| (format!("cube-{pass}-{name}"), program)));
    }
    all
}
