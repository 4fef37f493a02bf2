//! The lights.

use nalgebra_glm::{Mat4, Vec3};

use super::{LightVolume, Object};

/// The light that casts shadows: a sun, or a lamp if its volume is a perspective one.
#[derive(Clone)]
pub(crate) struct DirectionalLight {
    pub object: Object,
    pub color: Vec3,
    pub intensity: f32,
    pub specular_intensity: f32,
    /// The diameter of its disk, in world units.
    pub size: f32,
    /// How far away its target is. A sun is as large in the sky as the disk looks from there.
    pub distance: f32,
    /// Its shadow camera.
    pub volume: LightVolume,
}

impl DirectionalLight {
    /// The notes' `lightMatrix`: from the world to the light's clip space.
    pub fn matrix(&self) -> Mat4 {
        self.volume.projection_matrix() * self.object.view_matrix()
    }
}

/// Light that no shadow blocks. With two equal colours it is the notes' constant term.
#[derive(Clone, Copy)]
pub(crate) struct AmbientLight {
    pub from_above: Vec3,
    pub from_below: Vec3,
}
