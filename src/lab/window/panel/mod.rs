//! The panel: the notes' MaterialEditor, grown up.

mod direction;
pub(crate) mod disk_plot;
mod keys;
mod layout;
mod lights;
mod listing;
mod steps;
mod widgets;

pub(super) use layout::Panel;
