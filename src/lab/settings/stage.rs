//! The stages of the course.

/// How far the course has come. Each stage offers the controls of those before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Stage {
    /// Hard shadows.
    ShadowMap,
    /// Percentage-closer filtering over a grid.
    Pcf,
    /// The same over a disk.
    Poisson,
    /// Percentage-closer soft shadows.
    Pcss,
    /// PCSS into a mask that is smoothed.
    Denoise,
    /// PCSS with one map for each slice of the view.
    Cascades,
    /// PCSS round a bulb, from a cube of six maps.
    PointLight,
    /// The mean of hard shadows from many points of the light.
    Converge,
}

impl Stage {
    pub(crate) const COURSE: [Self; 5] =
        [Self::ShadowMap, Self::Pcf, Self::Poisson, Self::Pcss, Self::Denoise];

    /// The name of its binary.
    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::ShadowMap => "shadowmap",
            Self::Pcf => "pcf",
            Self::Poisson => "poisson",
            Self::Pcss => "pcss",
            Self::Denoise => "denoise",
            Self::Cascades => "cascades",
            Self::PointLight => "pointlight",
            Self::Converge => "converge",
        }
    }

    pub(crate) fn title(self) -> &'static str {
        match self {
            Self::ShadowMap => "Lesson 1: the shadow map",
            Self::Pcf => "Lesson 2: percentage-closer filtering",
            Self::Poisson => "Lesson 3: sampling a disk",
            Self::Pcss => "Lesson 4: percentage-closer soft shadows",
            Self::Denoise => "Lesson 5: soft shadows, clean and fast",
            Self::Cascades => "Lesson 6: cascades for a wide world",
            Self::PointLight => "Lesson 7: a point light",
            Self::Converge => "Lesson 8: shadows that converge",
        }
    }

    /// The stage that it builds on.
    pub(crate) fn previous(self) -> Option<Self> {
        match self {
            Self::ShadowMap => None,
            Self::Pcf => Some(Self::ShadowMap),
            Self::Poisson => Some(Self::Pcf),
            Self::Pcss => Some(Self::Poisson),
            Self::Denoise => Some(Self::Pcss),
            Self::Cascades => Some(Self::Pcss),
            Self::PointLight => Some(Self::Pcss),
            Self::Converge => Some(Self::Denoise),
        }
    }

    /// Whether it offers what the other stage teaches.
    pub(crate) fn includes(self, other: Self) -> bool {
        self == other || self.previous().is_some_and(|it| it.includes(other))
    }
}
