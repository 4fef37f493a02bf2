//! One run of a lesson's `render`, with the settings applied.

pub(super) mod further;
pub(super) mod output;
pub(super) mod painter;
pub(super) mod settling;
pub(super) mod setup;
pub(super) mod stopwatch;
