//! Finds the room in a hollow model, by casting rays from points all through it.

use nalgebra_glm::{Vec3, vec3};

use crate::reference::Solids;
use crate::scene::Bounds;

/// Where points are tried, as shares of the model's box. None is in its middle, where a seam may be.
const ACROSS: [f32; 5] = [0.49, 0.33, 0.66, 0.18, 0.81];
const HEIGHTS: [f32; 3] = [0.52, 0.31, 0.13];

/// What can be seen from one point.
pub(super) struct Room {
    pub point: Vec3,
    /// Reaches to its walls, and from its floor to its top.
    pub bounds: Bounds,
    rays: usize,
    /// Each point that is seen, with its front normal.
    hits: Vec<(Vec3, Vec3)>,
}

impl Room {
    /// Seen from its most open point. `None` if the model is a solid, or has too few walls.
    pub fn find(solids: &Solids, model: &Bounds) -> Option<Self> {
        let shares = HEIGHTS.map(|y| ACROSS.map(|x| ACROSS.map(|z| vec3(x, y, z))));
        let points = shares.as_flattened().as_flattened().iter();
        let points = points.map(|it| model.min + model.size().component_mul(it));
        let rooms = points.map(|it| Self::seen_from(it, solids, model, 200));
        let mut rooms: Vec<_> =
            rooms.filter(|it| it.is_walled(model) && it.has_a_shell(solids)).collect();
        rooms.sort_by(|one, other| other.openness().total_cmp(&one.openness()));
        // It takes more rays to find one small thing in a room.
        let mut closer =
            rooms.iter().take(4).map(|it| Self::seen_from(it.point, solids, model, 4000));
        closer.find(|it| it.is_meant_to_be_seen(model))
    }

    fn seen_from(point: Vec3, solids: &Solids, model: &Bounds, rays: usize) -> Self {
        let ways = (0..rays).map(|index| {
            let y = 1.0 - 2.0 * (index as f32 + 0.5) / rays as f32;
            let (sin, cos) = (index as f32 * 2.399_963).sin_cos();
            vec3(cos, 0.0, sin) * (1.0 - y * y).sqrt() + Vec3::y() * y
        });
        let is_near =
            |it: &Vec3| (it - it.sup(&model.min).inf(&model.max)).norm() < 0.01 * model.radius();
        let hits: Vec<_> =
            ways.filter_map(|it| solids.cast(point, it)).filter(|it| is_near(&it.0)).collect();
        // A floor may go on outside.
        let reached = |&(hit, normal): &(Vec3, Vec3)| {
            if is_upright(&normal) { hit } else { vec3(point.x, hit.y, point.z) }
        };
        let bounds = Bounds::around(hits.iter().map(reached).chain([point]));
        Self { point, bounds, rays, hits }
    }

    /// Whether there are walls on most sides, and they take in a fair part of the model.
    fn is_walled(&self, model: &Bounds) -> bool {
        // A band 0.5 high holds a quarter of a sphere.
        let is_level = |it: &&(Vec3, Vec3)| (it.0 - self.point).normalize().y.abs() < 0.25;
        let level = self.hits.iter().filter(is_level).count();
        let share = self.bounds.size().xz().component_div(&model.size().xz());
        self.share(level) > 0.62 / 4.0 && share.min() > 0.25 && share.max() > 0.5
    }

    /// The harmonic mean of the distances, which is low near any wall.
    fn openness(&self) -> f32 {
        let nearness: f32 = self.hits.iter().map(|it| 1.0 / (it.0 - self.point).norm()).sum();
        self.hits.len() as f32 / nearness
    }

    /// A solid is empty and closed, and shows the backs of its faces. So does a room that is drawn
    /// as one box, but for its openings and for the things in it.
    fn is_meant_to_be_seen(&self, model: &Bounds) -> bool {
        let walls: Vec<_> = self.hits.iter().filter(|it| is_upright(&it.1)).collect();
        let fronts: Vec<_> =
            walls.iter().filter(|it| it.1.dot(&(self.point - it.0)) > 0.0).collect();
        if 2 * fronts.len() > walls.len() {
            return true;
        }
        // An animal or a teapot has no floor and no straight walls.
        let is_square = |it: &&(Vec3, Vec3)| !(0.02..0.999).contains(&it.1.y.abs());
        let is_built = 2 * self.hits.iter().filter(is_square).count() > self.hits.len();

        let from_middle =
            |it: &Vec3| (it - self.bounds.center()).xz().component_div(&self.bounds.size().xz());
        let things = fronts.iter().filter(|it| from_middle(&it.0).amax() < 0.45).count();
        // If there is nothing outside to look at, the least thing inside will do.
        let is_all = self.bounds.size().component_div(&model.size()).min() > 0.95;
        let has_things = self.share(things) > if is_all { 0.0 } else { 0.02 };
        is_built && (has_things || self.share(self.hits.len()) < 0.98 && is_all)
    }

    /// Whether two of its sides are unbroken from outside. A huddle of blocks has no such side.
    fn has_a_shell(&self, solids: &Solids) -> bool {
        const RAYS: u8 = 40;
        let (middle, size) = (self.bounds.center(), self.bounds.size());
        let is_unbroken = |out: &Vec3| {
            let along = out.zyx().component_mul(&size);
            let start = vec3(middle.x, self.point.y, middle.z) + out.component_mul(&size) * 0.6;
            let starts =
                (0..RAYS).map(|it| start + along * ((f32::from(it) + 0.5) / f32::from(RAYS) - 0.5));
            let hits: Vec<_> = starts.map(|it| Some(solids.cast(it, -out)?.0)).collect();
            let step = 4.0 * along.norm() / f32::from(RAYS);
            let is_joined = |pair: &&[Option<Vec3>]| {
                pair[0].zip(pair[1]).is_some_and(|(a, b)| (a - b).norm() < step)
            };
            hits.windows(2).filter(is_joined).count() as f32 > 0.8 * f32::from(RAYS)
        };
        [Vec3::x(), -Vec3::x(), Vec3::z(), -Vec3::z()].into_iter().filter(is_unbroken).count() >= 2
    }

    fn share(&self, count: usize) -> f32 {
        count as f32 / self.rays as f32
    }
}

fn is_upright(normal: &Vec3) -> bool {
    normal.y.abs() < 0.3
}
