//! The viewer's camera.

use nalgebra_glm::{self as glm, Mat4, Vec2, Vec3};

use super::{Bounds, Object};

/// A perspective camera that stays upright.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Camera {
    /// Where it stands.
    pub position: Vec3,
    /// The point that it faces.
    pub look_at: Vec3,
    /// The vertical angle of view, in degrees.
    pub fov: f32,
    /// The distance to the near plane. [`super::World::fit`] works it out.
    pub near: f32,
    /// And to the far plane.
    pub far: f32,
    /// Slides the whole picture. It is in clip space, where the picture is 2 wide and 2 high.
    pub shift: Vec2,
}

impl Camera {
    /// With a view of 60°.
    pub fn new(position: Vec3, look_at: Vec3) -> Self {
        Self { position, look_at, fov: 60.0, near: 0.1, far: 100.0, shift: Vec2::zeros() }
    }

    /// Chooses clip planes that hold the whole `scene`, whatever its scale.
    pub fn fit(&mut self, scene: &Bounds) {
        self.far = (glm::distance(&self.position, &scene.center()) + scene.radius()) * 1.01;
        // A far/near ratio of 1,000 suits a 24-bit depth buffer. Close-ups get up to 100,000.
        let wanted = glm::distance(&self.position, &self.look_at) * 0.05;
        self.near = wanted.max(self.far * 1e-5).min(self.far * 1e-3);
    }

    /// Its place in the world.
    pub fn object(&self) -> Object {
        Object::facing(self.position, self.look_at - self.position, Vec3::y())
    }

    /// From the world to the camera's own space.
    pub fn view_matrix(&self) -> Mat4 {
        self.object().view_matrix()
    }

    /// From there to clip space. `aspect` is the picture's width over its height.
    pub fn projection_matrix(&self, aspect: f32) -> Mat4 {
        glm::translation(&self.shift.push(0.0))
            * glm::perspective(aspect, self.fov.to_radians(), self.near, self.far)
    }

    /// Both of those: from the world to clip space.
    pub fn matrix(&self, aspect: f32) -> Mat4 {
        self.projection_matrix(aspect) * self.view_matrix()
    }

    /// Half the width and height of the picture, one unit in front of the camera.
    pub fn half_extent(&self, aspect: f32) -> Vec2 {
        Vec2::new(aspect, 1.0) * (self.fov.to_radians() / 2.0).tan()
    }
}
