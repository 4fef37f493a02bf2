//! The truth that filters are measured against: a ray tracer that knows scenes, and no OpenGL.

mod job;
mod score;
mod tracer;

pub(crate) use job::{Job, Subject};
pub(crate) use score::{Score, Truth};
