//! Turns a scene into pixels: the [`Renderer`] and its passes.

mod denoise;
mod glsl;
mod library;
mod probe;
mod programs;
mod renderer;
mod shadow_map;
mod stopwatch;
mod technique;
mod uniforms;
mod uploads;

pub(crate) use library::{ShaderFiles, SourceFile, Sources};
pub(crate) use probe::{Probe, Square, Tap};
pub(crate) use renderer::{Frame, Output, Renderer};
pub(crate) use stopwatch::PassTime;
pub use technique::{Blur, Faces, Filter, Linearize, Outside, Rotation, Storage};
pub(crate) use technique::{FilterSource, MapOptions, MaskOptions, Technique};
