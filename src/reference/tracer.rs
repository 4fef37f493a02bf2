//! Rays against triangles, and the share of the light that a pixel sees.

use glam::Vec3A;
use nalgebra_glm::{Vec2, Vec3};
use obvhs::BvhBuildParams;
use obvhs::aabb::Aabb;
use obvhs::bvh2::{Bvh2, builder::build_bvh2};
use obvhs::ray::{Ray, RayHit};

use super::Subject;
use crate::scene::{Bounds, Projection, Scene};

/// A face that is edge-on to within rounding counts as turned away, as it does in the shaders.
const EDGE_ON: f32 = 1e-3;
/// Neighbouring triangles overlap by this share of their size, so no ray slips between them.
const SEAM: f32 = 2e-6;
/// A shadow ray starts this far off its surface, as a share of the scene's radius.
const LIFT: f32 = 4e-6;

/// A scene sorted for tracing. It is scaled to a radius of 1, so one tolerance suits all.
pub(super) struct World {
    bvh: Bvh2,
    /// In the order of the BVH's leaves.
    triangles: Vec<[Vec3A; 3]>,
    bounds: Bounds,
}

impl World {
    pub fn new(scene: &Scene) -> Self {
        let bounds = Bounds::around(scene.triangles().flatten());
        let triangles: Vec<[Vec3A; 3]> =
            scene.triangles().map(|it| it.map(|corner| to_unit(&bounds, corner))).collect();
        // Padded, because a box with no thickness loses rays to rounding.
        let boxed =
            |[a, b, c]: &[Vec3A; 3]| Aabb::new(a.min(*b).min(*c) - 1e-6, a.max(*b).max(*c) + 1e-6);
        let boxes: Vec<Aabb> = triangles.iter().map(boxed).collect();
        let bvh = build_bvh2(&boxes, BvhBuildParams::fast_build(), &mut Default::default());
        let triangles = bvh.primitive_indices.iter().map(|&i| triangles[i as usize]).collect();
        Self { bvh, triangles, bounds }
    }

    /// The point that a ray hits first, and the normal on the ray's side.
    fn first_hit(&self, ray: Ray) -> Option<(Vec3A, Vec3A)> {
        let mut hit = RayHit::none();
        self.bvh.ray_traverse(ray, &mut hit, |ray, i| distance_to(&self.triangles[i], ray)).then(
            || {
                let [a, b, c] = self.triangles[hit.primitive_id as usize];
                let normal = (b - a).normalize().cross(c - a).normalize_or(-ray.direction);
                let normal = normal * -normal.dot(ray.direction).signum();
                // From a distant camera the ray lands a little off the plane. Put it back.
                let point = ray.origin + ray.direction * hit.t;
                (point - normal * normal.dot(point - a), normal)
            },
        )
    }

    fn is_clear(&self, ray: Ray) -> bool {
        self.bvh.ray_traverse_miss(ray, |ray, i| distance_to(&self.triangles[i], ray))
    }
}

fn to_unit(bounds: &Bounds, point: Vec3) -> Vec3A {
    simd((point - bounds.center()) / bounds.radius())
}

fn simd(vector: Vec3) -> Vec3A {
    Vec3A::new(vector.x, vector.y, vector.z)
}

/// Möller and Trumbore's test. The BVH crate's own lets rays through along shared edges.
fn distance_to([a, b, c]: &[Vec3A; 3], ray: &Ray) -> f32 {
    let (ab, ac, from_a) = (b - a, c - a, ray.origin - a);
    let (p, q) = (ray.direction.cross(ac), from_a.cross(ab));
    let scale = 1.0 / ab.dot(p);
    let (u, v, t) = (from_a.dot(p) * scale, ray.direction.dot(q) * scale, ac.dot(q) * scale);
    if u >= -SEAM && v >= -SEAM && u + v <= 1.0 + SEAM && t > ray.tmin { t } else { f32::INFINITY }
}

/// What the middle of a pixel shows.
pub(super) enum Seen {
    Background,
    TurnedAway,
    /// A surface that faces the light, and how many of the rays reached it.
    Facing {
        clear_rays: u32,
    },
}

/// One camera and one light in a [`World`].
pub(super) struct Tracer<'a> {
    world: &'a World,
    eye: Vec3A,
    clip: [f32; 2],
    /// The steps to the right edge of the picture, to its top edge and to its middle.
    camera_axes: [Vec3A; 3],
    projection: Projection,
    light: Vec3A,
    /// The disk's two radii, and the step from its target to its middle.
    light_axes: [Vec3A; 3],
}

impl<'a> Tracer<'a> {
    pub fn new(world: &'a World, subject: &Subject) -> Self {
        let Subject { camera, light, .. } = subject;
        let unit = 1.0 / world.bounds.radius();
        let extent = camera.half_extent(subject.width as f32 / subject.height as f32);
        let axes = |object: &crate::scene::Object, lengths: [f32; 3]| {
            std::array::from_fn(|axis| simd(object.rotation().column(axis).xyz()) * lengths[axis])
        };
        let radius = light.size / 2.0 * unit;
        Self {
            world,
            eye: to_unit(&world.bounds, camera.position),
            clip: [camera.near * unit, camera.far * unit],
            camera_axes: axes(&camera.object(), [extent.x, extent.y, -1.0]),
            projection: light.volume.projection,
            light: to_unit(&world.bounds, light.object.position),
            light_axes: axes(&light.object, [radius, radius, light.distance * unit]),
        }
    }

    /// `screen` runs from −1 to 1, with y up. `disk` holds points of the unit disk.
    pub fn trace(&self, screen: Vec2, disk: &[[f32; 2]]) -> Seen {
        let [right, up, forward] = self.camera_axes;
        let direction = forward + right * screen.x + up * screen.y;
        let ray = Ray::new(self.eye, direction, self.clip[0], self.clip[1]);
        let Some((point, normal)) = self.world.first_hit(ray) else {
            return Seen::Background;
        };

        // A lamp's disk is in one place. A sun's is in one direction, and infinitely far.
        let [across, along, from_target] = self.light_axes;
        let (to_light, reach) = match self.projection {
            Projection::Perspective => (self.light - point, 1.0),
            Projection::Orthographic => (from_target, f32::MAX),
        };
        if normal.dot(to_light.normalize_or_zero()) < EDGE_ON {
            return Seen::TurnedAway;
        }
        let is_clear = |[x, y]: &&[f32; 2]| {
            let direction = to_light + across * *x + along * *y;
            let ray = Ray::new(point + normal * LIFT, direction, 0.0, reach);
            normal.dot(direction) > 0.0 && self.world.is_clear(ray)
        };
        Seen::Facing { clear_rays: disk.iter().filter(is_clear).count() as u32 }
    }
}
