//! How a lesson starts, and how it ends.

use std::process::ExitCode;

use anyhow::Result;

use crate::lab::bench::race;
use crate::lab::bench::timing;
use crate::lab::command_line::parse::{self, Task};
use crate::lab::export::dump;
use crate::lab::export::screenshot;
use crate::lab::lesson::definition::Lesson;
use crate::lab::terminal::UsageError;
use crate::lab::window;

impl Lesson {
    /// Does what the command line asks. The status is 0, 1 for a failed run, or 2 for wrong usage.
    pub fn run(self) -> ExitCode {
        let Err(error) = self.completed().and_then(|it| it.start()) else {
            return ExitCode::SUCCESS;
        };
        if let Some(error) = error.downcast_ref::<clap::Error>() {
            let _ = error.print();
            return ExitCode::from(if error.use_stderr() { 2 } else { 0 });
        }
        eprintln!("error: {error:#}");
        ExitCode::from(if error.is::<UsageError>() { 2 } else { 1 })
    }

    fn start(&self) -> Result<()> {
        let (task, launch) = parse::parse(self, std::env::args_os())?;
        match task {
            Task::Window => window::run(self, launch),
            Task::Screenshot { path, frames } => screenshot::save(self, &launch, &path, frames),
            Task::Bench(options) => timing::run(self, &launch, options),
            Task::Race { rounds, svg } => race::run(self, &launch, rounds, svg.as_deref()),
            Task::PrintGlsl => dump::print(self, &launch),
            Task::DumpGlsl(folder) => dump::write(self, &launch, &folder),
        }
    }
}
