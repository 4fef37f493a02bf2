//! Hands the scene's values to the shaders, under the notes' names where they have one.

use nalgebra_glm::{self as glm, Mat4};

use super::{Frame, Technique};
use crate::gl::{Shader, Size};
use crate::scene::{DirectionalLight, PhongShadowMaterial, Projection, ShadowTuning};

/// Texture units. Each sampler has its own, as macOS demands.
pub(super) mod unit {
    pub const DIFFUSE: u32 = 0;
    pub const SHADOW_MAP: u32 = 1;
    pub const SHADOW_COMPARE: u32 = 2;
    pub const TRUTH: u32 = 3;
    /// From here up, a pass may use units as it likes.
    pub const FREE: u32 = 4;
}

pub(super) fn set_light(shader: &Shader, light: &DirectionalLight) {
    let volume = &light.volume;
    let view = light.object.view_matrix();
    shader.set("lightMatrix", light.matrix());
    shader.set("lightViewMatrix", view);
    shader.set("lightSize", light.size);
    shader.set("frustum", volume.width);
    shader.set("nearPlane", volume.near);
    shader.set("directionalLight.direction", light.object.direction());
    shader.set("directionalLight.color", light.color);
    shader.set("directionalLight.intensity", light.intensity);
    shader.set("directionalLight.specularIntensity", light.specular_intensity);
    shader.set("directionalLight.targetDistance", light.distance);
    shader.set("lightVolume.perspective", volume.projection == Projection::Perspective);
    shader.set("lightVolume.rotation", glm::mat4_to_mat3(&view));
    shader.set("lightVolume.projection", volume.projection_matrix());
    shader.set("lightVolume.width", volume.width);
    shader.set("lightVolume.near", volume.near);
    shader.set("lightVolume.far", volume.far);
    shader.set("lightVolume.nearestDepth", volume.depth_at(volume.nearest_caster.max(volume.near)));
}

pub(super) fn set_camera_and_ambient(shader: &Shader, frame: &Frame, size: Size) {
    shader.set("viewMatrix", frame.camera.view_matrix());
    shader.set("projectionMatrix", frame.camera.projection_matrix(size.aspect()));
    shader.set("cameraPosition", frame.camera.position);
    shader.set("ambientFromAbove", frame.ambient.from_above);
    shader.set("ambientFromBelow", frame.ambient.from_below);
    shader.set("mapSize", frame.technique.map.size as f32);
}

pub(super) fn set_mesh(shader: &Shader, model: Mat4, material: &PhongShadowMaterial) {
    shader.set("modelMatrix", model);
    shader.set("normalMatrix", glm::inverse_transpose(glm::mat4_to_mat3(&model)));
    shader.set("diffuseColor", material.color);
    shader.set("shininess", material.shininess);
    set_tuning(shader, material.shadow);
}

pub(super) fn set_tuning(shader: &Shader, tuning: ShadowTuning) {
    shader.set("automaticBias", tuning.bias.is_none());
    shader.set("bias", tuning.bias.unwrap_or(0.0));
    shader.set("diskTightness", tuning.disk_tightness);
    shader.set("pcfRadius", tuning.pcf_radius);
}

pub(super) fn set_technique(shader: &Shader, technique: &Technique) {
    shader.set("slopeScaledBias", technique.slope_bias);
    shader.set("biasLinearization", technique.linearize as i32);
    shader.set("litBeyondFar", technique.lit_beyond_far);
    shader.set("shadowAmbient", technique.shadow_ambient);
    shader.set("kernelRadius", technique.kernel_radius as i32);
    shader.set("hardwareCompare", technique.hardware_compare);
    shader.set("diskRotation", technique.rotation as i32);
    shader.set("ringCount", technique.rings as i32);
    shader.set("mirrorTaps", technique.mirror_taps);
    shader.set("adaptiveTaps", technique.adaptive_taps);
    shader.set("hardTestFirst", technique.hard_test_first);
}
