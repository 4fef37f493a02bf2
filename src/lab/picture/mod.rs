//! From settings to a finished picture, with its comparison and its scores.

pub(super) mod composite;
mod examine;
pub(super) mod report;
pub(super) mod viewer;
