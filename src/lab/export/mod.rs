//! What a run with no window writes: pictures and shaders.

pub(super) mod dump;
pub(super) mod png_file;
pub(super) mod screenshot;
pub(super) mod studio;
