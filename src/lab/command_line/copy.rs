//! From settings back to a command line.

use crate::gl::Size;
use crate::lab::glsl::sources::ShaderPaths;
use crate::lab::lesson::definition::Lesson;
use crate::lab::settings::{Control, Settings};

/// The arguments that bring back these settings, at this size.
pub(crate) fn arguments_for(
    lesson: &Lesson,
    step: usize,
    settings: &Settings,
    size: Size,
) -> Vec<String> {
    let own = &lesson.steps[step].settings;
    let implied = own.adapted_to(settings).with_mask(settings.mask, lesson.stage, own);
    let mut implied = implied.mask(own.mask).scene(own.scene.clone()).projection(own.projection);
    implied.pause |= Control::Time.differs(settings, own);

    let mut arguments = vec!["--step".into(), lesson.steps[step].label.clone()];
    for knob in lesson.knobs().filter(|it| it.differs(settings, &implied)) {
        let text = knob.field(&mut settings.clone()).text();
        let is_list = knob.control() == Some(Control::AddLight);
        for word in text.split(|it| is_list && it == ' ') {
            arguments.extend([format!("--{}", knob.flag()), word.into()]);
        }
    }
    arguments.extend(["--size".into(), format!("{}x{}", size.width, size.height)]);
    arguments
}

/// No way of quoting `$`, `%` or a backtick suits both of Windows' shells.
#[derive(Clone, Copy)]
pub(crate) enum Shell {
    Posix,
    /// PowerShell.
    Pwsh,
    Cmd,
}

impl Shell {
    /// The one that terminals open with on this system.
    pub const USUAL: Self = if cfg!(windows) { Self::Pwsh } else { Self::Posix };

    pub fn quote(self, word: &str) -> String {
        let plain = if let Self::Posix = self { "-_.,/:=" } else { "-_./:\\" };
        let is_plain = word.chars().all(|it| it.is_alphanumeric() || plain.contains(it));
        let is_flag_with_dot = word.starts_with('-') && word.contains('.');
        match self {
            Self::Posix if is_plain => word.into(),
            _ if is_plain && !is_flag_with_dot => word.into(),
            Self::Posix => shlex::try_quote(word).map_or(word.into(), Into::into),
            Self::Pwsh if word.contains(['$', '`', '“', '”', '„']) => {
                let doubled =
                    |it: char| if "'‘’‚‛".contains(it) { vec![it; 2] } else { vec![it] };
                format!("'{}'", word.chars().flat_map(doubled).collect::<String>())
            }
            Self::Pwsh => format!("\"{word}\""),
            // A caret works only outside quotes, and a backslash must not come just before one.
            Self::Cmd => {
                let quoted = |piece: &str| {
                    let inside = piece.trim_end_matches('\\');
                    format!("\"{inside}{}\"", piece[inside.len()..].repeat(2))
                };
                word.split('%').map(quoted).collect::<Vec<_>>().join("^%")
            }
        }
    }
}

/// A line to paste into a terminal.
pub(crate) fn command_line(
    lesson: &Lesson,
    shaders: &ShaderPaths,
    mut arguments: Vec<String>,
    shell: Shell,
) -> String {
    if let Some(path) = &shaders.learner {
        arguments.extend(["--shader".into(), path.display().to_string()]);
    }
    let name = lesson.name();
    let is_example = std::env::current_exe()
        .is_ok_and(|it| it.parent().is_some_and(|it| it.ends_with("examples")));
    let kind = if is_example { "example" } else { "bin" };
    let is_cargo = shaders.checkout.is_some() || std::env::var_os("CARGO_MANIFEST_DIR").is_some();
    let program = if is_cargo { format!("cargo run --{kind} {name} --") } else { name };
    arguments.iter().fold(program, |line, word| format!("{line} {}", shell.quote(word)))
}
