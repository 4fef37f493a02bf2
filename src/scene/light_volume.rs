//! The part of the world that the shadow map covers, and how it is fitted to a scene.

use nalgebra_glm::{self as glm, Mat4, Vec2, Vec3};

use super::{Bounds, Object};

/// How the light sees the scene.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Projection {
    /// A sun: parallel rays.
    Orthographic,
    /// A lamp: rays from one place.
    Perspective,
}

/// A box or a cut-off pyramid with a square base, in the light's own space.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct LightVolume {
    pub projection: Projection,
    /// The middle of the near plane, which a fit moves off the light's axis.
    pub center: Vec2,
    /// The width of the near plane: the notes' `frustum`.
    pub width: f32,
    pub near: f32,
    pub far: f32,
    /// Nothing nearer than this casts a shadow, so no blocker search need allow for it.
    pub nearest_caster: f32,
}

/// What the user has fixed. The rest is fitted.
#[derive(Clone, Copy)]
pub(crate) struct VolumeRequest {
    pub projection: Projection,
    pub width: Option<f32>,
    pub fov_degrees: Option<f32>,
    pub near: Option<f32>,
    pub far: Option<f32>,
}

/// Keeps the casters' outlines a few texels off the edge of the map.
const MARGIN: f32 = 1.02;
/// tan 75°. Past a 150° view the middle of the map, which matters most, gets too coarse.
const WIDEST_TANGENT: f32 = 3.732;

impl LightVolume {
    /// Wraps the `casters` as tightly as it can, and reaches to the far side of the `scene`.
    /// A surface beside the volume needs no texels: nothing stands between it and the light.
    pub fn fit(request: VolumeRequest, light: &Object, casters: &[Vec3], scene: &Bounds) -> Self {
        let view = light.view_matrix();
        let in_light = |point: &Vec3| {
            let point = view * point.push(1.0);
            Vec3::new(point.x, point.y, -point.z)
        };
        let hull = Bounds::around(casters.iter().map(in_light));
        let slack = hull.radius() * (MARGIN - 1.0);
        let farthest = Bounds::around(scene.corners().iter().map(in_light)).max.z + slack;

        let (nearest_caster, near, outline, width) = match request.projection {
            // A sun is infinitely far away, so its near plane may lie behind its position.
            Projection::Orthographic => {
                let nearest = hull.min.z - slack;
                (nearest, request.near.unwrap_or(nearest), hull, request.width)
            }
            Projection::Perspective => {
                let nearest = (hull.min.z / MARGIN).max(hull.radius() * 0.01);
                let near = request.near.unwrap_or(nearest);
                let widest = Vec3::repeat(WIDEST_TANGENT);
                let outline = if hull.min.z > 0.0 {
                    let tangents = casters.iter().map(in_light).map(|point| point / point.z);
                    Bounds::around(tangents.map(|it| it.inf(&widest).sup(&-widest) * near))
                } else {
                    Bounds::around([-widest * near, widest * near])
                };
                let from_fov = |fov: f32| 2.0 * near * (fov.to_radians() / 2.0).tan();
                (nearest, near, outline, request.fov_degrees.map(from_fov).or(request.width))
            }
        };
        let fitted_width = (outline.size().xy().max() * MARGIN).max(near.abs() * 1e-6);
        Self {
            projection: request.projection,
            center: if width.is_some() { Vec2::zeros() } else { outline.center().xy() },
            width: width.unwrap_or(fitted_width),
            near,
            // A lamp that faces away from the scene still needs a volume, if an empty one.
            far: request.far.unwrap_or(farthest.max(nearest_caster + slack)),
            nearest_caster,
        }
    }

    pub fn projection_matrix(&self) -> Mat4 {
        let Self { center, width, near, far, .. } = *self;
        match self.projection {
            Projection::Orthographic => {
                let (low, high) = (center.add_scalar(-width / 2.0), center.add_scalar(width / 2.0));
                glm::ortho(low.x, high.x, low.y, high.y, near, far)
            }
            #[rustfmt::skip]
            Projection::Perspective => Mat4::new(
                2.0 * near / width, 0.0, 2.0 * center.x / width, 0.0,
                0.0, 2.0 * near / width, 2.0 * center.y / width, 0.0,
                0.0, 0.0, (near + far) / (near - far), 2.0 * near * (far / (near - far)),
                0.0, 0.0, -1.0, 0.0,
            ),
        }
    }

    /// What the map stores for a point this far along the light's axis.
    pub fn depth_at(&self, distance: f32) -> f32 {
        let linear = (distance - self.near) / (self.far - self.near);
        match self.projection {
            Projection::Orthographic => linear,
            Projection::Perspective => linear * self.far / distance,
        }
    }

    /// The inverse of [`Self::depth_at`].
    pub fn distance_at(&self, depth: f32) -> f32 {
        let range = self.far - self.near;
        match self.projection {
            Projection::Orthographic => self.near + depth * range,
            Projection::Perspective => self.near * self.far / (self.far - depth * range),
        }
    }

    /// The full angle across the near plane, in degrees.
    pub fn fov_degrees(&self) -> f32 {
        2.0 * (self.width / 2.0).atan2(self.near.abs()).to_degrees()
    }

    /// In the light's space, in the order of [`Bounds::corners`].
    pub fn corners(&self) -> [Vec3; 8] {
        let cube = Bounds { min: Vec3::new(-0.5, -0.5, 0.0), max: Vec3::new(0.5, 0.5, 1.0) };
        cube.corners().map(|corner| {
            let distance = self.near + corner.z * (self.far - self.near);
            let spread = match self.projection {
                Projection::Orthographic => 1.0,
                Projection::Perspective => distance / self.near,
            };
            ((self.center + corner.xy() * self.width) * spread).push(-distance)
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_fit_holds_every_caster_and_wastes_little() {
        let mut random = fastrand::Rng::with_seed(2);
        for round in 0..200 {
            let scale = 10f32.powf(random.f32() * 6.0 - 2.0);
            let mut point = || Vec3::from_fn(|_, _| random.f32() - 0.5) * scale;
            let casters: Vec<Vec3> = (0..20).map(|_| point()).collect();
            let position = point().normalize() * scale * 3.0;
            let light = Object::facing(position, point() - position, Vec3::y());
            let projection = [Projection::Orthographic, Projection::Perspective][round % 2];
            let request =
                VolumeRequest { projection, width: None, fov_degrees: None, near: None, far: None };
            let scene = Bounds::around(casters.iter().copied());
            let volume = LightVolume::fit(request, &light, &casters, &scene);

            let matrix = volume.projection_matrix() * light.view_matrix();
            let seen = Bounds::around(
                casters.iter().map(|it| matrix.transform_point(&(*it).into()).coords),
            );
            assert!(seen.min.min() > -1.0 && seen.max.max() < 1.0, "{seen:?}");
            assert!(seen.size().xy().max() > 1.9, "{seen:?}");
            let middle = (volume.near + volume.far) / 2.0;
            assert!((volume.distance_at(volume.depth_at(middle)) / middle - 1.0).abs() < 1e-4);
        }
    }
}
