//! Where a triangle with a cut-out has holes. The shaders' `isHole` does the same.

use nalgebra_glm::{self as glm, Vec2};

use crate::scene::{Cutout, Geometry, Image, Tiling};

pub(super) struct Holes {
    cutout: Cutout,
    uvs: [Vec2; 3],
    alphas: [f32; 3],
}

impl Holes {
    pub fn new(cutout: &Cutout, geometry: &Geometry, corners: [u32; 3]) -> Self {
        Self {
            cutout: cutout.clone(),
            uvs: corners.map(|it| geometry.vertices[it as usize].uv.into()),
            alphas: corners.map(|it| geometry.colors.get(it as usize).map_or(1.0, |it| it[3])),
        }
    }

    /// `u` and `v` are the shares of the second corner and of the third.
    pub fn is_hole(&self, u: f32, v: f32) -> bool {
        let shares = [1.0 - u - v, u, v];
        let uv: Vec2 = self.uvs.iter().zip(shares).map(|(uv, share)| uv * share).sum();
        let alpha: f32 = self.alphas.iter().zip(shares).map(|(alpha, share)| alpha * share).sum();
        alpha_at(&self.cutout.mask, uv) * alpha < self.cutout.cutoff - ROUNDING
    }
}

/// Keeps an alpha of 1 from falling below a cutoff of 1.
const ROUNDING: f32 = 1e-6;

/// Blends the four nearest pixels, unless the image is blocky.
fn alpha_at(image: &Image, uv: Vec2) -> f32 {
    let sides = [image.pixels.width(), image.pixels.height()];
    let place = Vec2::from_fn(|axis, _| uv[axis] * sides[axis] as f32 - 0.5);
    let corner = place.map(f32::floor);
    let share = (place - corner).map(|it| if image.is_blocky { it.round() } else { it });
    let alpha = |step: [i64; 2]| {
        let [x, y] = [0, 1].map(|axis| {
            let (index, side) =
                ((corner[axis] as i64).saturating_add(step[axis]), i64::from(sides[axis]));
            (match image.tiling[axis] {
                Tiling::Repeat => index.rem_euclid(side),
                Tiling::Mirror => index.rem_euclid(2 * side).min((-1 - index).rem_euclid(2 * side)),
                Tiling::Clamp => index.clamp(0, side - 1),
            }) as u32
        });
        f32::from(image.pixels[(x, y)][3]) / 255.0
    };
    let row = |y| glm::lerp_scalar(alpha([0, y]), alpha([1, y]), share.x);
    glm::lerp_scalar(row(0), row(1), share.y)
}
