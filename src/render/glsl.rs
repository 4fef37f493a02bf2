//! Joins shader files into the one ASCII string that a driver takes, and maps its complaints back.

use std::collections::HashSet;

use anyhow::{Context, Result, bail};

use super::library::{SourceFile, Sources};

/// One shader stage, ready to compile.
pub(super) struct Assembly<'a> {
    pub text: String,
    /// The files in it, in order of first use.
    pub files: Vec<&'a SourceFile>,
    /// The file and line behind each line of `text`. Drivers disagree about `#line`.
    origins: Vec<(&'a str, usize)>,
    declarations: HashSet<String>,
    sources: &'a Sources,
}

impl<'a> Assembly<'a> {
    pub fn new(sources: &'a Sources, defines: &[(&str, u32)]) -> Self {
        let mut text = String::from("#version 330 core\n");
        for (name, value) in defines {
            text += &format!("#define {name} {value}\n");
        }
        let origins = (1..=text.lines().count()).map(|line| ("preamble", line)).collect();
        Self { text, origins, files: Vec::new(), declarations: HashSet::new(), sources }
    }

    /// Adds a file under `shaders/`, unless it is there already.
    pub fn include(&mut self, path: &str) -> Result<()> {
        let file = self
            .sources
            .library
            .get(path)
            .with_context(|| format!("there is no shaders/{path}"))?;
        if self.files.iter().any(|it| std::ptr::eq(*it, file)) { Ok(()) } else { self.add(file) }
    }

    pub fn add(&mut self, file: &'a SourceFile) -> Result<()> {
        self.files.push(file);
        let code = without_comments(file)?;
        for (number, line) in (1..).zip(code.lines()) {
            let here = || format!("{}:{number}", file.name);
            let words = line.split_whitespace().collect::<Vec<_>>().join(" ");
            if let Some(path) = words.strip_prefix("#include") {
                self.include(path.trim_matches([' ', '"'])).with_context(here)?;
            } else if let Some(odd) = words.chars().find(|it| !it.is_ascii() || it.is_control()) {
                bail!("{}: error: {odd:?} is allowed only in a comment", here());
            } else if !words.starts_with("#version") && !self.is_repeated_declaration(&words) {
                // Web pages and Chinese keyboards bring spaces that are not ASCII.
                self.text.extend(line.chars().map(|it| if it.is_whitespace() { ' ' } else { it }));
                self.text.push('\n');
                self.origins.push((&file.name, number));
            }
        }
        Ok(())
    }

    /// Code pasted from the notes often declares again what it is given.
    fn is_repeated_declaration(&mut self, line: &str) -> bool {
        let declares = line.starts_with("uniform ") || line.starts_with("in ");
        // The mask pass holds the filter's inputs in plain globals.
        let is_input =
            line.ends_with(" lightSpacePosition;") || line.ends_with(" lightSpaceClipCoord;");
        let declaration = line.trim_start_matches("in ").to_owned();
        let is_whole = line.ends_with(';') && line.split(' ').count() <= 3;
        if !is_whole || !(declares || is_input) {
            return false;
        }
        let is_new = self.declarations.insert(declaration);
        declares && !is_new
    }

    /// Rewrites a driver's log so that each complaint starts with `file:line`.
    pub fn explain(&self, log: &str) -> String {
        let explain_line = |line: &str| match locate(line) {
            Some((number, message)) => {
                let (file, line) = self.origins[number.clamp(1, self.origins.len()) - 1];
                format!("{file}:{line}: {message}")
            }
            None => line.to_owned(),
        };
        let lines =
            log.lines().map(|it| it.trim_end_matches('\0').trim()).filter(|it| !it.is_empty());
        // A driver's warnings would bury the error that stopped it.
        let errors = lines.map(explain_line).filter(|it| !it.contains(": warning"));
        errors.collect::<Vec<_>>().join("\n")
    }
}

/// Finds the line number in Mesa's `0:12(5): …`, NVIDIA's `0(12) : …` and others' `ERROR: 0:12: …`.
fn locate(complaint: &str) -> Option<(usize, String)> {
    let (severity, rest) = match complaint.split_once(": ") {
        Some((word @ ("ERROR" | "WARNING"), rest)) => (word.to_lowercase() + ": ", rest),
        _ => (String::new(), complaint),
    };
    let (place, message) = rest.strip_prefix("0:").or(rest.strip_prefix("0("))?.split_once(':')?;
    let number = place.split(['(', ')']).next()?.parse().ok()?;
    Some((number, severity + message.trim()))
}

/// Drivers disagree about what a comment may hold, so none is sent. Line numbers stay as they are.
fn without_comments(file: &SourceFile) -> Result<String> {
    let mut code = String::new();
    let mut rest = file.text.as_str();
    while let Some((before, after)) = rest.split_once('/') {
        code += before;
        if after.starts_with('/') {
            rest = &after[after.find('\n').unwrap_or(after.len())..];
        } else if let Some(inside) = after.strip_prefix('*') {
            let Some((comment, after)) = inside.split_once("*/") else {
                let line = code.matches('\n').count() + 1;
                bail!("{}:{line}: error: this comment is never closed", file.name);
            };
            code.push(' ');
            code.extend(comment.matches('\n'));
            rest = after;
        } else {
            code.push('/');
            rest = after;
        }
    }
    Ok(code + rest)
}

/// Says which line to add, if a filter file does not define the function that is called.
pub(super) fn require_entry(sources: &Sources, file: &SourceFile) -> Result<()> {
    let mut alone = Assembly::new(sources, &[]);
    alone.add(file)?;
    let packed: String = alone.text.split_whitespace().collect();
    if packed.contains("floatshadowAmount(") {
        return Ok(());
    }
    let call = if packed.contains("floatpcss(") {
        "pcss(lightSpacePosition, lightSpaceClipCoord, normal, lightDir)".to_owned()
    } else {
        let mut names = ["pcf", "calculateShadow", "caculateShadow"].into_iter();
        let name = names.find(|name| packed.contains(&format!("float{name}(")));
        format!("{}(normal, lightDir)", name.unwrap_or("yourFilter"))
    };
    bail!(
        "{}: error: the file does not define shadowAmount. Add this line at its end:\n\
         float shadowAmount(vec3 normal, vec3 lightDir) {{ return {call}; }}",
        file.name
    )
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_drivers_log_points_into_the_learners_file() {
        let sources = Sources::embedded();
        let text = "/* 两行\n */\n#include \"lib/spiral.glsl\"\nbroken // \\\n".into();
        let file = SourceFile { name: "mine.glsl".into(), text };
        let mut assembly = Assembly::new(&sources, &[("A", 1)]);
        assembly.add(&file).unwrap();
        assert!(assembly.text.is_ascii());
        let line = assembly.text.lines().position(|it| it.trim() == "broken").unwrap() + 1;
        for log in [
            format!("0:1(1): warning: unused\n0:{line}(5): error: oops"),
            format!("0({line}) : error: oops"),
            format!("ERROR: 0:{line}: oops\0"),
        ] {
            assert_eq!(assembly.explain(&log), "mine.glsl:4: error: oops");
        }
    }
}
