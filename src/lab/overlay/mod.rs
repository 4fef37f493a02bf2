//! What is drawn over the picture, in the window and in screenshots alike.

mod canvas;
mod gizmo;
pub(super) mod gui;
mod layers;
mod taps;

pub(super) use layers::{draw, is_wanted};
