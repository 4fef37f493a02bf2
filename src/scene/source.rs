//! Which scene to show.

use std::path::PathBuf;

use anyhow::Result;

use super::{Diorama, builtin, courtyard};

/// A scene that comes with the course, or a model file.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum SceneSource {
    /// The notes' box, half sunk in grass.
    Box,
    /// The notes' small plane, rising and falling over a large one.
    Planes,
    /// A pillar, a fence, a sphere and a floating ring.
    Courtyard,
    /// An OBJ, glTF or GLB file.
    File(PathBuf),
}

impl SceneSource {
    pub(crate) const BUILT_IN: [Self; 3] = [Self::Box, Self::Planes, Self::Courtyard];

    /// Anything that is not a built-in scene's name is a path.
    pub(crate) fn named(name: PathBuf) -> Self {
        Self::BUILT_IN
            .into_iter()
            .find(|it| name.as_os_str() == &*it.name())
            .unwrap_or(Self::File(name))
    }

    pub(crate) fn name(&self) -> String {
        match self {
            Self::Box => "box".into(),
            Self::Planes => "planes".into(),
            Self::Courtyard => "courtyard".into(),
            Self::File(path) => path.display().to_string(),
        }
    }

    pub(crate) fn is_file(&self) -> bool {
        matches!(self, Self::File(_))
    }

    pub(crate) fn load(&self, with_ground: bool) -> Result<Diorama> {
        Ok(match self {
            Self::Box => builtin::prepare_box(),
            Self::Planes => builtin::prepare_planes(),
            Self::Courtyard => courtyard::prepare(),
            Self::File(path) => {
                let is_bare_word = path.extension().is_none() && !path.exists();
                anyhow::ensure!(
                    !is_bare_word,
                    "--scene {}: there is no such file, and the built-in scenes are box, planes \
                     and courtyard",
                    path.display()
                );
                Diorama::from_file(path, with_ground)?
            }
        })
    }
}
