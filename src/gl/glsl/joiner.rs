//! Joins shader files into the one ASCII string that a driver takes.

use std::collections::HashMap;

use anyhow::{Context, Result};

use super::adapter::Plan;
use super::files::{Program, ShaderFiles, SourceFile};
use super::items::{Item, Kind, Line, items_of};
use super::log;
use super::patch::Patch;

/// One shader stage, ready to compile.
pub(crate) struct Joined<'a> {
    /// The files in it, in order of first use. The first is the preamble.
    pub files: Vec<SourceFile>,
    /// Each with the index of its file.
    lines: Vec<(usize, Line)>,
    /// The latest item of each name, with the index of its file.
    declared: HashMap<String, (usize, Item)>,
    /// Each with whether it has found its function.
    patches: Vec<(Patch, bool)>,
    /// Whether the files that come now were written with no regard for those before.
    is_adapting: bool,
    library: &'a ShaderFiles,
}

impl<'a> Joined<'a> {
    /// The vertex shader and the fragment shader.
    pub fn program(library: &'a ShaderFiles, program: &Program) -> Result<[Self; 2]> {
        let plan = Plan::new(library, program)?;
        let (for_vertex, for_fragment) =
            plan.patches.into_iter().partition(|it| it.file.path.ends_with(".vert"));
        let mut vertex = Self::new(library, &[], for_vertex)?;
        vertex.add_file(plan.vertex)?;
        let mut fragment = Self::new(library, &plan.macros, for_fragment)?;
        plan.fragment.into_iter().try_for_each(|it| fragment.add_file(it))?;
        fragment.is_adapting = true;
        plan.adapted.into_iter().try_for_each(|it| fragment.add_file(it))?;
        for stage in [&vertex, &fragment] {
            let mut idle = stage.patches.iter().filter(|it| !it.1);
            idle.try_for_each(|it| {
                it.0.check_idle(library, &stage.files, program.filter.is_some())
            })?;
        }
        Ok([vertex, fragment])
    }

    fn new(library: &'a ShaderFiles, macros: &[String], patches: Vec<Patch>) -> Result<Self> {
        let defines = macros.iter().map(|it| format!("#define {it}\n"));
        let text = ("#version 330 core\n".to_owned() + &defines.collect::<String>()).into();
        let file = SourceFile { path: String::new(), name: "preamble".into(), first_line: 1, text };
        let lines =
            items_of(&file)?.into_iter().flat_map(|it| it.lines).map(|it| (0, it)).collect();
        let patches = patches.into_iter().map(|it| (it, false)).collect();
        Ok(Self {
            files: vec![file],
            lines,
            declared: HashMap::new(),
            patches,
            is_adapting: false,
            library,
        })
    }

    /// Does nothing if the file is there already.
    fn add_file(&mut self, file: SourceFile) -> Result<()> {
        if self.files.contains(&file) {
            return Ok(());
        }
        let index = self.index_of(&file);
        for item in items_of(&file)? {
            let suiting = self.patches.iter_mut().filter(|it| it.0.suits(&file, &item));
            let patches: Vec<Patch> = suiting
                .map(|(patch, is_used)| {
                    *is_used = true;
                    patch.clone()
                })
                .collect();
            self.add_newest(index, item, &patches, None)?;
        }
        Ok(())
    }

    fn index_of(&mut self, file: &SourceFile) -> usize {
        self.files.iter().position(|it| it == file).unwrap_or_else(|| {
            self.files.push(file.clone());
            self.files.len() - 1
        })
    }

    /// Adds the last of the patches in place of `item`, after the older versions that it calls.
    fn add_newest(
        &mut self,
        file: usize,
        item: Item,
        patches: &[Patch],
        new_name: Option<&str>,
    ) -> Result<()> {
        let (kind, function) = (item.kind.clone(), item.function().unwrap_or_default().to_owned());
        let old_name = format!("{function}_{}_{file}", patches.len());
        let (file, mut items) = match patches.split_last() {
            None => (file, vec![item]),
            Some((patch, older)) => {
                if patch.items.iter().any(|it| it.mentions("replaced")) {
                    self.add_newest(file, item, older, Some(&old_name))?;
                }
                (self.index_of(&patch.file), patch.items.clone())
            }
        };
        for item in &mut items {
            if !patches.is_empty() {
                item.rename("replaced", &old_name, usize::MAX);
            }
            if let Some(name) = new_name.filter(|_| item.kind == kind) {
                item.rename(&function, name, 1);
                item.kind = Kind::Other;
            }
        }
        items.into_iter().try_for_each(|it| self.add_item(file, it))
    }

    fn add_item(&mut self, file: usize, mut item: Item) -> Result<()> {
        let number = item.lines.last().map_or(0, |it| it.number);
        let written = |code: String| Line { number, text: code.clone(), code };
        let names = match item.kind.clone() {
            Kind::Directive(words) if words.first().is_some_and(|it| it == "version") => {
                return Ok(());
            }
            Kind::Directive(words) if words.first().is_some_and(|it| it == "include") => {
                let path = words.get(1).map_or("", |it| it);
                let here = || format!("{}:{number}", self.files[file].name);
                return self.add_file(self.library.at(path).with_context(here)?);
            }
            // A file declares its inputs, and one before it may have done so already.
            Kind::Variables { heading, names } if item.is_input() => {
                let (old, new): (Vec<_>, _) =
                    names.into_iter().partition(|it| self.is_given(file, &heading, it));
                if !old.is_empty() {
                    item.lines = new.iter().map(|it| written(format!("{heading} {it};"))).collect();
                }
                new
            }
            Kind::Variables { names, .. } => names,
            Kind::Function { name, .. } | Kind::Struct(name) => vec![name],
            Kind::Directive(_) | Kind::Other => Vec::new(),
        };
        for name in names {
            if self.is_adapting && self.clashes(file, &name, &item) {
                let lines = [format!("#undef {name}"), format!("#define {name} {name}_{file}")];
                self.lines.extend(lines.map(|it| (file, written(it))));
            } else if matches!(item.kind, Kind::Function { has_body: false, .. }) {
                continue;
            }
            self.declared.insert(name, (file, item.clone()));
        }
        self.lines.extend(item.lines.into_iter().map(|it| (file, it)));
        Ok(())
    }

    /// Whether another file has this input already, or the adapter has a variable in its place.
    fn is_given(&self, file: usize, heading: &str, name: &str) -> bool {
        let Some((from, item)) = self.declared.get(name) else { return false };
        let Kind::Variables { heading: earlier, .. } = &item.kind else { return false };
        let is_same = item.is_input() && earlier.rsplit(' ').next() == heading.rsplit(' ').next();
        *from != file && (is_same || self.files[*from].path.starts_with("adapter/"))
    }

    fn clashes(&self, file: usize, name: &str, item: &Item) -> bool {
        self.declared.get(name).is_some_and(|(from, earlier)| {
            let is_overload = matches!((&earlier.kind, &item.kind), (
                Kind::Function { parameter_types: one, .. }, Kind::Function { parameter_types: other, .. }
            ) if one != other);
            *from != file && !is_overload
        })
    }

    /// Drivers disagree about what a comment may hold, so none is sent.
    fn sent(&self) -> impl Iterator<Item = &(usize, Line)> {
        let follows_backslash = |at: usize| at > 0 && self.lines[at - 1].1.code.ends_with('\\');
        let kept = (0..self.lines.len())
            .filter(move |&at| !self.lines[at].1.code.is_empty() || follows_backslash(at));
        kept.map(|at| &self.lines[at])
    }

    /// What the driver gets.
    pub fn text(&self) -> String {
        self.sent().flat_map(|(_, line)| [&line.code, "\n"]).collect()
    }

    /// The same with its comments, in stretches that each come from one file.
    pub fn stretches(&self) -> Vec<SourceFile> {
        let stretch = |lines: &[(usize, Line)]| SourceFile {
            first_line: lines[0].1.number,
            text: lines.iter().flat_map(|(_, it)| [&it.text, "\n"]).collect::<String>().into(),
            ..self.files[lines[0].0].clone()
        };
        let is_next = |one: &(usize, Line), next: &(usize, Line)| one.0 == next.0;
        self.lines.chunk_by(is_next).map(stretch).filter(|it| !it.text.trim().is_empty()).collect()
    }

    /// Rewrites a driver's log so that each complaint starts with `file:line`.
    pub fn explain(&self, log: &str) -> String {
        log::explain(log, |number| {
            let found = self.sent().take(number.max(1)).last();
            found.map_or(String::new(), |(file, line)| {
                format!("{}:{}", self.files[*file].name, line.number)
            })
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::gl::Glsl;

    #[test]
    fn each_drivers_log_points_into_the_learners_file() {
        let library = ShaderFiles::embedded();
        let text = "/* 两行\n */\n#include \"passes/gbuffer.glsl\"\nbroken // \\\n";
        let program = Program::new("passes/screen.vert", Glsl::text("mine.glsl", text));
        let [_, joined] = Joined::program(&library, &program).unwrap();
        assert!(joined.text().is_ascii());
        let line = joined.text().lines().position(|it| it.trim() == "broken").unwrap() + 1;
        for log in [
            format!("0:1(1): warning: unused\n0:{line}(5): error: oops"),
            format!("Fragment info\n-------------\n0({line}) : error: oops"),
            format!(
                "Fragment shader failed to compile with the following errors:\nERROR: 0:{line}: oops\0"
            ),
        ] {
            assert_eq!(joined.explain(&log), "mine.glsl:4: error: oops");
        }
    }

    fn patched(patches: &[&str]) -> Result<String> {
        let mut library = ShaderFiles::embedded();
        library.insert("a.frag", "int f(int x) {\n    if (x > 0) { return 1; }\n}\nint g();\n");
        let patches: Vec<_> = patches.iter().map(|it| Glsl::text("patch.glsl", it)).collect();
        let program = Program::new("passes/screen.vert", "a.frag").patched(&patches);
        let [_, fragment] = Joined::program(&library, &program)?;
        Ok(fragment.text().lines().skip(1).map(str::trim).collect::<Vec<_>>().join(" "))
    }

    #[test]
    fn a_new_input_survives_on_the_line_of_one_that_is_declared_already() {
        let text = "#include \"lights/bulb.glsl\"\nuniform float lightReach; uniform float mine;\n";
        let program = Program::new("passes/screen.vert", Glsl::text("mine.glsl", text));
        let [_, joined] = Joined::program(&ShaderFiles::embedded(), &program).unwrap();
        for declaration in ["uniform float lightReach;", "uniform float mine;"] {
            assert_eq!(joined.text().matches(declaration).count(), 1, "{declaration}");
        }
    }

    #[test]
    fn a_patch_takes_a_functions_place_and_can_call_the_one_before() {
        let two = "#replace f in \"a.frag\"\nint f(int x) { return 2; }";
        let more = "#replace f\nint f(int y) { return replaced(y) + 1; }";
        assert_eq!(patched(&[two]).unwrap(), "int f(int x) { return 2; } int g();");
        assert_eq!(
            patched(&[two, more]).unwrap(),
            "int f_2_1(int x) { return 2; } int f(int y) { return f_2_1(y) + 1; } int g();"
        );
        for absent in
            ["#replace h in \"a.frag\"\nint h() {}", "#replace f in \"a.frag\"\nint f(float y) {}"]
        {
            assert!(patched(&[absent]).unwrap_err().to_string().contains("there is no function"));
        }
    }
}
