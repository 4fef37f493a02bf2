//! What the GPU draws for each view. A view is a few patches on the lesson's own shaders.

use crate::gl::Glsl;
use crate::lab::settings::{Settings, View};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Output {
    Shaded,
    Texels,
    Visibility,
    Blocker,
    Penumbra,
    Filtered,
    ShadowMap,
    Cascades,
}

impl Output {
    pub fn of(settings: &Settings) -> Self {
        match settings.view {
            View::Shaded if settings.texel_grid => Self::Texels,
            View::Shaded => Self::Shaded,
            View::Visibility | View::Reference | View::Error => Self::Visibility,
            View::Depth => Self::ShadowMap,
            View::Blocker => Self::Blocker,
            View::Penumbra => Self::Penumbra,
            View::Filtered => Self::Filtered,
            View::Cascades => Self::Cascades,
        }
    }

    /// Data has no gamma, and a white background.
    pub fn is_data(self) -> bool {
        !matches!(self, Self::Shaded | Self::Texels | Self::ShadowMap | Self::Cascades)
    }

    /// The mask keeps only a pixel's visibility.
    pub fn suits_a_mask(self) -> bool {
        !matches!(self, Self::Blocker | Self::Penumbra)
    }

    /// The others show the workings of a single map, of a single light.
    pub fn suits_a_mean(self) -> bool {
        matches!(self, Self::Shaded | Self::Visibility)
    }

    pub fn patches(self) -> Vec<Glsl> {
        let own: &[&'static str] = match self {
            Self::Shaded | Self::ShadowMap | Self::Visibility => &[],
            Self::Texels => &["lab/texels"],
            Self::Blocker => &["lab/blocker"],
            Self::Penumbra => &["lab/penumbra"],
            Self::Filtered => &["lab/filtered"],
            Self::Cascades => &["lab/cascades"],
        };
        let watch = WATCH.iter().filter(|_| !self.suits_a_mask());
        let data = self.is_data().then_some(&"lab/data");
        data.into_iter().chain(watch).chain(own).map(|&it| it.into()).collect()
    }
}

/// The patches that record a filter's work.
pub(crate) const WATCH: [&str; 3] = ["lab/watch", "lab/watch_notes", "lab/notes_with_any_cube"];
