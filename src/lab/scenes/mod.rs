//! The scenes that a step or `--scene` can bring, and how each is staged.

mod builtin;
mod bulb_staging;
mod diorama;
mod loaded;
mod own_floor;
mod room;
mod terrain;

pub(super) use diorama::Diorama;
pub(super) use loaded::Loaded;
