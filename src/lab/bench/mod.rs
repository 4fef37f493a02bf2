//! Times and scores, side by side.

pub(super) mod plain;
pub(super) mod race;
pub(super) mod race_plot;
pub(super) mod timing;
