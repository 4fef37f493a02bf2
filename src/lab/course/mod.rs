//! What the course's settings do to a shadow, with one file for each technique.

mod bulb;
pub(super) mod cascades;
pub(super) mod converge;
pub(super) mod denoise;
mod faults;
pub(super) mod stock;
pub(super) mod techniques;
