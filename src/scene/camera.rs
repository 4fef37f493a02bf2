//! The viewer's camera, and how the mouse moves it.

use nalgebra_glm::{self as glm, Mat4, Vec2, Vec3};

use super::{Bounds, Object};

/// A perspective camera that orbits the point it looks at. Y is up.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Camera {
    pub position: Vec3,
    pub look_at: Vec3,
    /// Vertical, in degrees.
    pub fov: f32,
    pub near: f32,
    pub far: f32,
}

impl Camera {
    /// Chooses clip planes that hold the whole `scene`, whatever its scale.
    pub fn new(position: Vec3, look_at: Vec3, fov: f32, scene: &Bounds) -> Self {
        let far = (glm::distance(&position, &scene.center()) + scene.radius()) * 1.01;
        // A far/near ratio of 1,000 suits a 24-bit depth buffer. Close-ups get up to 100,000.
        let near = (glm::distance(&position, &look_at) * 0.05).clamp(far * 1e-5, far * 1e-3);
        Self { position, look_at, fov, near, far }
    }

    pub fn object(&self) -> Object {
        Object::facing(self.position, self.look_at - self.position, Vec3::y())
    }

    pub fn view_matrix(&self) -> Mat4 {
        self.object().view_matrix()
    }

    pub fn projection_matrix(&self, aspect: f32) -> Mat4 {
        glm::perspective(aspect, self.fov.to_radians(), self.near, self.far)
    }

    /// Half the width and height of the picture, one unit in front of the camera.
    pub fn half_extent(&self, aspect: f32) -> Vec2 {
        Vec2::new(aspect, 1.0) * (self.fov.to_radians() / 2.0).tan()
    }

    /// `drag` is in window heights, to the right and down.
    pub fn orbit(&mut self, drag: Vec2) {
        const RADIANS_PER_HEIGHT: f32 = 3.0;
        // Just short of straight down, where the picture would flip over.
        const STEEPEST: f32 = 1.55;
        let arm = self.position - self.look_at;
        let yaw = arm.x.atan2(arm.z) - drag.x * RADIANS_PER_HEIGHT;
        let pitch = arm.y.atan2(arm.xz().norm()) + drag.y * RADIANS_PER_HEIGHT;
        let (rise, run) = pitch.clamp(-STEEPEST, STEEPEST).sin_cos();
        self.position =
            self.look_at + Vec3::new(yaw.sin() * run, rise, yaw.cos() * run) * arm.norm();
    }

    /// Keeps the point looked at under the mouse.
    pub fn pan(&mut self, drag: Vec2) {
        let height = 2.0 * self.half_extent(1.0).y * glm::distance(&self.position, &self.look_at);
        let shift = Vec3::new(-drag.x, drag.y, 0.0) * height;
        let shift = self.object().rotation().transform_vector(&shift);
        self.position += shift;
        self.look_at += shift;
    }

    pub fn dolly(&mut self, wheel_clicks: f32, scene: &Bounds) {
        let arm = self.position - self.look_at;
        let length = arm.norm() * 0.9f32.powf(wheel_clicks);
        let length = length.clamp(scene.radius() * 1e-3, scene.radius() * 100.0);
        self.position = self.look_at + arm.normalize() * length;
    }
}
