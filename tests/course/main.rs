//! The course, tested through its binaries: each run draws a real picture with no display.

mod artefacts;
mod cascades;
mod command_line;
mod converge;
mod denoise;
mod docs;
mod exercises;
mod filter_files;
mod first_pictures;
mod geometry;
mod learner;
mod lights_exercises;
mod models;
mod own_program;
mod pitfalls;
mod pointlight;
mod probe;
mod released;
mod scenes;
mod structure;
mod support;
