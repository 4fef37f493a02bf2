//! Cuts a shape into pieces that each lie in one place, so that a pass can skip those out of sight.

use std::ops::Range;

use nalgebra_glm::{Mat4, Vec4};

use crate::scene::{Bounds, Geometry};

/// Triangles that follow each other. They keep their order, so what wins a tie in depth stays the same.
pub(super) struct Piece {
    triangles: Range<u32>,
    bounds: Bounds,
}

/// A draw call costs about as much as this many triangles.
const FEWEST: u32 = 8;
/// A piece ends where it would grow wider than this share of the shape.
const WIDEST: f32 = 1.0 / 24.0;

pub(super) fn cut(geometry: &Geometry) -> Vec<Piece> {
    let widest = geometry.bounds().radius() * WIDEST;
    let mut pieces: Vec<Piece> = Vec::new();
    for (index, triangle) in (0..).zip(&geometry.triangles) {
        let bounds = Bounds::around(triangle.map(|it| geometry.position(it)));
        let with =
            |it: &Piece| Bounds::around([it.bounds.min, it.bounds.max, bounds.min, bounds.max]);
        let has_room =
            |it: &&mut Piece| index - it.triangles.start < FEWEST || with(it).radius() <= widest;
        match pieces.last_mut().filter(has_room) {
            Some(last) => (last.bounds, last.triangles.end) = (with(last), index + 1),
            None => pieces.push(Piece { triangles: index..index + 1, bounds }),
        }
    }
    pieces
}

/// The triangles that may show through a matrix to clip space, in as few ranges as can be.
pub(super) fn seen(pieces: &[Piece], to_clip: &Mat4) -> Vec<Range<u32>> {
    // A point is in sight if its x, y and z each lie between -w and w. That makes six planes.
    let row = |index: usize| to_clip.row(index).transpose();
    let planes: [Vec4; 6] = std::array::from_fn(|it| row(3) + row(it / 2) * [1.0, -1.0][it % 2]);
    let is_past = |bounds: &Bounds, plane: &Vec4| {
        // The margin is for rounding.
        let reach = plane.xyz().abs().dot(&(bounds.size() * 0.51)) + 1e-5 * plane.w.abs();
        plane.dot(&bounds.center().push(1.0)) < -reach
    };
    let mut ranges: Vec<Range<u32>> = Vec::new();
    for piece in pieces.iter().filter(|it| !planes.iter().any(|plane| is_past(&it.bounds, plane))) {
        match ranges.last_mut().filter(|it| it.end == piece.triangles.start) {
            Some(last) => last.end = piece.triangles.end,
            None => ranges.push(piece.triangles.clone()),
        }
    }
    ranges
}

#[cfg(test)]
mod tests {
    use nalgebra_glm::{self as glm, Vec3, vec3};

    use super::*;

    #[test]
    fn every_triangle_in_sight_is_kept_and_most_others_are_not() {
        let mut random = fastrand::Rng::with_seed(9);
        let mut point = || vec3(random.f32(), 0.0, random.f32()) * 200.0;
        // It starts with a floor that takes in everything else.
        let (mut field, crate_) = (Geometry::create_plane(400.0, 400.0), Geometry::create_box(1.0));
        for place in (0..500).map(|_| point()) {
            let first = field.vertices.len() as u32;
            field.triangles.extend(crate_.triangles.iter().map(|it| it.map(|it| it + first)));
            field.vertices.extend(crate_.vertices.iter().map(|&(mut it)| {
                it.position = (place + Vec3::from(it.position)).into();
                it
            }));
        }
        let pieces = cut(&field);
        for _ in 0..20 {
            let matrix = glm::perspective(1.5, 1.0, 0.1, 40.0)
                * glm::look_at(&point(), &point(), &Vec3::y());
            let kept: Vec<u32> = seen(&pieces, &matrix).into_iter().flatten().collect();
            let shows = |corner: &u32| {
                let clip = matrix * field.position(*corner).push(1.0);
                clip.xyz().amax() <= clip.w
            };
            for (index, triangle) in (0..).zip(&field.triangles) {
                assert!(kept.contains(&index) || !triangle.iter().any(shows));
            }
            assert!(kept.len() < field.triangles.len() / 10, "{}", kept.len());
        }
    }
}
