//! Where a bulb starts in a model: inside it if it is hollow, and close beside it if not.

use std::f32::consts::TAU;

use nalgebra_glm::{self as glm, Vec3, vec3};

use super::room::Room;
use crate::reference::Solids;
use crate::scene::{Bounds, Camera, Light};

pub(crate) struct BulbStaging {
    pub position: Vec3,
    /// As [`Light::point`] takes it.
    pub reach: f32,
    /// Where the camera stands, and the point that it faces.
    pub(super) view: [Vec3; 2],
    pub(super) is_inside: bool,
}

impl BulbStaging {
    pub(super) fn new(solids: &Solids, model: &Bounds) -> Self {
        Room::find(solids, model)
            .map_or_else(|| Self::beside(model), |it| Self::inside(solids, &it))
    }

    /// A bulb's glow is painted on what lies behind it. So it stays low, and the camera high.
    fn beside(model: &Bounds) -> Self {
        let (size, radius) = (model.size(), model.radius());
        let foot = model.center() - Vec3::y() * size.y / 2.0;
        let height = (size.y + 0.35 * radius).min(1.25 * radius);
        let position =
            foot + vec3(-0.25 * size.x - 0.2 * radius, height, 0.5 * size.z + 0.25 * radius);
        let look_at = foot + Vec3::y() * 0.45 * size.y;
        let view = [look_at + vec3(0.75, 1.6, 1.5) * radius, look_at];
        Self { position, reach: glm::distance(&position, &model.center()), view, is_inside: false }
    }

    fn inside(solids: &Solids, room: &Room) -> Self {
        let inside = Inside { solids, bounds: room.bounds };
        let [floor, ceiling] = [-1.0, 1.0].map(|y| inside.end_of(room.point, Vec3::y() * y));
        let position = glm::lerp(&floor, &ceiling, 0.68);
        let view = inside.best_view_of(position);
        Self { position, reach: 0.57 * room.bounds.radius(), view, is_inside: true }
    }

    pub fn size(&self) -> f32 {
        Light::point(Vec3::zeros(), self.reach).size
    }
}

/// A room, with its openings closed by its box.
struct Inside<'a> {
    solids: &'a Solids,
    bounds: Bounds,
}

impl Inside<'_> {
    /// Where a walk along a unit vector ends.
    fn end_of(&self, from: Vec3, way: Vec3) -> Vec3 {
        let Bounds { min, max } = self.bounds;
        let side = |axis: usize| if way[axis] > 0.0 { max[axis] } else { min[axis] };
        let to_box = (0..3).map(|axis| ((side(axis) - from[axis]) / way[axis]).abs());
        let to_wall = self.solids.cast(from, way).map(|it| glm::distance(&it.0, &from));
        from + way * to_box.chain(to_wall).fold(f32::MAX, f32::min)
    }

    /// Of the places round the bulb from which it can be seen, the one that shows the most.
    fn best_view_of(&self, bulb: Vec3) -> [Vec3; 2] {
        let views = (0..48u8).map(|step| {
            let (sin, cos) = (f32::from(step) / 48.0 * TAU).sin_cos();
            let mut goal = self.end_of(bulb, vec3(sin, 0.0, cos));
            goal.y -= 0.08 * (bulb.y - self.bounds.min.y);
            let eye = glm::lerp(&bulb, &self.end_of(bulb, (goal - bulb).normalize()), 0.92);
            // The bulb is high in the picture, to leave room for the shadows under it.
            let view = [eye, bulb - Vec3::y() * 0.38 * glm::distance(&eye, &bulb)];
            (self.depth_of(view) - 2.0 * self.clutter(eye, bulb), view)
        });
        let views = views.filter(|it| it.0.is_finite());
        views
            .max_by(|one, other| one.0.total_cmp(&other.0))
            .map_or([self.bounds.max, bulb], |it| it.1)
    }

    /// The share of the sight lines close beside the bulb that something in front of it cuts.
    fn clutter(&self, eye: Vec3, bulb: Vec3) -> f32 {
        let (way, angles) = (bulb - eye, [-0.15, -0.08, -0.03, 0.03, 0.08, 0.15]);
        let is_cut = |angle: &&f32| {
            let hit = self.solids.cast(eye, glm::rotate_y_vec3(&way, **angle));
            hit.is_some_and(|it| glm::distance(&it.0, &eye) < way.norm())
        };
        angles.iter().filter(is_cut).count() as f32 / angles.len() as f32
    }

    /// The mean of the logarithms of the distances in view, so that a pillar close by counts against
    /// it. So does the sky.
    fn depth_of(&self, [eye, look_at]: [Vec3; 2]) -> f32 {
        let rotation = Camera::new(eye, look_at).object().rotation();
        let spread = [-1.0, -0.7, -0.35, 0.0, 0.35, 0.7, 1.0];
        let ways = spread.map(|x| spread.map(|y| vec3(x, 0.5 * y, -1.0).normalize()));
        let radius = self.bounds.radius();
        let depth = |way: &Vec3| {
            let hit = self.solids.cast(eye, rotation.transform_vector(way));
            let distance = hit.map(|it| glm::distance(&it.0, &eye) / radius);
            distance.filter(|&it| it < 2.0).unwrap_or(0.08).ln()
        };
        let mean = ways.as_flattened().iter().map(depth).sum::<f32>() / 49.0;
        mean + 0.5 * (glm::distance(&eye, &look_at) / radius).ln()
    }
}
