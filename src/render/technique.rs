//! The choices that make up a way to draw shadows.

/// One of the files in `shaders/filters`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Filter {
    /// One tap.
    Hard,
    /// The notes' grid of taps.
    Grid,
    /// The grid, compared with the receiver's plane.
    GridPlane,
    /// The notes' spiral of taps.
    Spiral,
    /// The ring spiral, with optional mirrored taps.
    Rings,
    /// The spiral, compared with the receiver's plane.
    SpiralPlane,
    /// The notes' PCSS.
    PcssNotes,
    /// The PCSS of `piccolo.md`.
    PcssPiccolo,
    /// PCSS on distances instead of stored depths.
    PcssDistances,
    /// The same, with the light's size as a diameter.
    PcssDiameter,
    /// The same, with one formula for a sun and one for a disk.
    PcssSunDisk,
    /// The finished PCSS.
    Pcss,
}

impl Filter {
    pub(crate) const ALL: [Self; 12] = [
        Self::Hard,
        Self::Grid,
        Self::GridPlane,
        Self::Spiral,
        Self::Rings,
        Self::SpiralPlane,
        Self::PcssNotes,
        Self::PcssPiccolo,
        Self::PcssDistances,
        Self::PcssDiameter,
        Self::PcssSunDisk,
        Self::Pcss,
    ];

    pub(super) fn file(self) -> &'static str {
        match self {
            Self::Hard => "filters/hard.glsl",
            Self::Grid => "filters/grid.glsl",
            Self::GridPlane => "filters/grid_plane.glsl",
            Self::Spiral => "filters/spiral.glsl",
            Self::Rings => "filters/rings.glsl",
            Self::SpiralPlane => "filters/spiral_plane.glsl",
            Self::PcssNotes => "filters/pcss_notes.glsl",
            Self::PcssPiccolo => "filters/pcss_piccolo.glsl",
            Self::PcssDistances => "filters/pcss_distances.glsl",
            Self::PcssDiameter => "filters/pcss_diameter.glsl",
            Self::PcssSunDisk => "filters/pcss_sun_disk.glsl",
            Self::Pcss => "filters/pcss.glsl",
        }
    }
}

/// Where `shadowAmount` comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum FilterSource {
    Lesson(Filter),
    /// The `--shader` file.
    Learner,
    /// The ray tracer's picture, given to [`super::Renderer::set_truth`].
    Truth,
}

/// What the shadow map holds outside its edges.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Outside {
    /// Copies of itself.
    Repeat,
    /// Depth 1, so nothing blocks the light.
    Border,
}

/// Which surface the shadow map stores.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Faces {
    /// The one nearest to the light.
    Front,
    /// The nearest that faces away from the light: "second depth".
    Back,
    /// Halfway between the first surface and the next.
    Midpoint,
}

/// How the shadow map stores a depth.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Storage {
    /// In a depth texture.
    Depth,
    /// As four base-256 digits in RGBA8, like the notes.
    Packed256,
    /// As four base-255 digits, which is what RGBA8 can hold.
    Packed255,
}

/// Whether a perspective light compares distances or stored depths.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Linearize {
    /// Stored depths.
    Off = 0,
    /// Distances, divided by the far plane's.
    On = 1,
    /// Distances, with the bias put through the same formula as `projections.md` does.
    Notes = 2,
}

/// How each pixel turns its disk of taps. `shaders/lib/rotation.glsl` knows the numbers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Rotation {
    /// Not at all.
    Off = 0,
    /// By the notes' `rand_2to1`.
    White = 1,
    /// By interleaved gradient noise.
    Gradient = 2,
    /// By a pattern that repeats every 4×4 pixels.
    Tile = 3,
}

/// How the visibility mask is smoothed. `shaders/passes/blur.frag` knows the numbers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Blur {
    /// Not at all.
    Off = 0,
    /// With every neighbour.
    Plain = 1,
    /// With neighbours on the same surface, and no wider than the penumbra.
    EdgeAware = 2,
}

#[derive(Clone, Copy)]
pub(crate) struct MapOptions {
    pub size: u32,
    pub outside: Outside,
    pub faces: Faces,
    pub storage: Storage,
    pub skip_floor: bool,
}

#[derive(Clone, Copy)]
pub(crate) struct MaskOptions {
    pub blur: Blur,
    pub classify: bool,
}

/// Everything about the shadows that is not in the light or the material.
#[derive(Clone, Copy)]
pub(crate) struct Technique {
    pub filter: FilterSource,
    pub map: MapOptions,
    /// `None` filters while shading, as the first four lessons do.
    pub mask: Option<MaskOptions>,
    pub slope_bias: bool,
    pub linearize: Linearize,
    pub lit_beyond_far: bool,
    pub shadow_ambient: bool,
    pub kernel_radius: u32,
    pub hardware_compare: bool,
    pub samples: u32,
    pub rotation: Rotation,
    pub rings: u32,
    pub mirror_taps: bool,
    pub hard_test_first: bool,
    pub adaptive_taps: bool,
}
