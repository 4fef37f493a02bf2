//! From shader files to the text that a driver takes.
//!
//! A finished lesson's shader is whole files, one after another. All else here is for the lab's
//! patches, and for filters that define `shadowAmount`.

mod adapter;
mod files;
mod items;
mod joiner;
mod log;
mod patch;

pub use files::{Glsl, Program};
pub(crate) use files::{ShaderFiles, SourceFile};
pub(crate) use items::{Kind, items_of};
pub(crate) use joiner::Joined;
