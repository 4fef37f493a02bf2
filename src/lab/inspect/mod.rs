//! The probe.

pub(super) mod insets;
pub(super) mod probe;
