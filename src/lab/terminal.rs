//! What goes to the terminal.

use std::fmt;
use std::io::Write;

/// Settings that cannot be drawn on any machine. The exit status is 2.
#[derive(Debug)]
pub(crate) struct UsageError(String);

impl fmt::Display for UsageError {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(&self.0)
    }
}

impl std::error::Error for UsageError {}

pub(crate) fn usage(message: impl Into<String>) -> anyhow::Error {
    UsageError(message.into()).into()
}

/// Like `println!`, which would panic once the reader of a pipe has gone.
pub(crate) fn say(line: impl fmt::Display) {
    let _ = writeln!(std::io::stdout(), "{line}");
}

pub(crate) fn warn(line: impl fmt::Display) {
    eprintln!("warning: {line}");
}
