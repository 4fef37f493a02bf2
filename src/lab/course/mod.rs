//! What the course's settings do to a shadow, with one file for each technique.

pub(super) mod bulb;
pub(super) mod faults;
pub(super) mod stock;
