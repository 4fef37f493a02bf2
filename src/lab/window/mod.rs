//! The window.

mod carry;
mod events;
mod mouse;
mod orbit;
pub(super) mod panel;
mod session;
mod walk;

pub(super) use events::run;
