//! Model files: OBJ with MTL, and glTF.

use std::path::Path;

use anyhow::Result;
use nalgebra_glm::DVec3;

use super::Mesh;

/// A loaded file. It holds at least one triangle, and has a size.
pub(super) struct Model {
    /// Transforms are baked into the vertices, which are relative to `origin`.
    pub meshes: Vec<Mesh>,
    /// The middle of the model in the file's coordinates. Subtracting it in `f64` keeps a
    /// small model far from the origin exact.
    pub origin: DVec3,
    /// What the file asks for and will not get, one sentence each.
    pub warnings: Vec<String>,
}

pub(super) fn load(path: &Path) -> Result<Model> {
    anyhow::bail!("{}: not a model", path.display())
}
