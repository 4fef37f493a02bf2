//! From flags to settings, and back.

pub(super) mod copy;
pub(super) mod parse;
