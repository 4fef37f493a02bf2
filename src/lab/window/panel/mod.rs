//! The panel: the notes' MaterialEditor, grown up.

pub(crate) mod disk_plot;
mod keys;
mod layout;
mod light;
mod listing;
mod steps;
mod widgets;

pub(super) use layout::Panel;
