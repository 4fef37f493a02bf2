//! How a surface looks.

use std::sync::Arc;

use image::RgbaImage;
use nalgebra_glm::Vec3;

/// Phong shading that takes shadows.
#[derive(Clone)]
pub(crate) struct PhongShadowMaterial {
    /// Linear, and multiplied by the texture if there is one.
    pub color: Vec3,
    pub diffuse: Option<Arc<Image>>,
    pub shininess: f32,
    pub shadow: ShadowTuning,
}

impl PhongShadowMaterial {
    pub fn plain(color: Vec3) -> Self {
        Self { color, diffuse: None, shininess: 32.0, shadow: ShadowTuning::default() }
    }

    pub fn textured(diffuse: Arc<Image>) -> Self {
        Self { diffuse: Some(diffuse), ..Self::plain(Vec3::repeat(1.0)) }
    }
}

/// The three sliders of the notes' MaterialEditor.
#[derive(Clone, Copy, Default)]
pub(crate) struct ShadowTuning {
    /// `None` lets the shader work it out from the size of a texel.
    pub bias: Option<f32>,
    pub disk_tightness: f32,
    pub pcf_radius: f32,
}

/// The pixels of a texture, in sRGB.
pub(crate) struct Image {
    pub pixels: RgbaImage,
    /// Along u, and along v.
    pub tiling: [Tiling; 2],
}

/// What a texture shows outside 0..1.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Tiling {
    Repeat,
    Mirror,
    Clamp,
}
