//! The views that are made from other pictures: the error map, the split and the difference.

use image::{Rgba, RgbaImage};

use crate::reference::Truth;

/// The error at which the colours are strongest.
pub(crate) const FULL_SCALE: f32 = 0.3;
/// Two ways of working out the same value can round this far apart, in 255ths.
const ROUNDING: i32 = 1;

/// Blue and orange stay apart under every common kind of colour blindness.
const TOO_DARK: [f32; 3] = [20.0, 80.0, 190.0];
const TOO_LIGHT: [f32; 3] = [225.0, 95.0, 0.0];
const NOT_SCORED: [u8; 3] = [96; 3];

/// The colour of a signed error. `brightness`, from 0 to 1, keeps the scene faintly visible.
pub(crate) fn heat(error: f32, brightness: f32) -> [u8; 3] {
    let neutral = 218.0 + 32.0 * brightness;
    let strength = (error.abs() / FULL_SCALE).min(1.0);
    let extreme = if error < 0.0 { TOO_DARK } else { TOO_LIGHT };
    extreme.map(|it| (neutral + (it - neutral) * strength).round() as u8)
}

pub(crate) fn error_map(truth: &Truth, errors: &[Option<f32>]) -> RgbaImage {
    truth.paint(|pixel| errors[pixel].map_or(NOT_SCORED, |it| heat(it, truth.visibility[pixel])))
}

pub(crate) fn split(left: &RgbaImage, right: &RgbaImage, divider: f32) -> RgbaImage {
    let column = (divider * left.width() as f32).round() as u32;
    RgbaImage::from_fn(left.width(), left.height(), |x, y| {
        if x < column { left[(x, y)] } else { right[(x, y)] }
    })
}

/// The picture, and the share of its pixels that differ.
pub(crate) fn difference(ours: &RgbaImage, theirs: &RgbaImage) -> (RgbaImage, f32) {
    let mut differing = 0;
    let picture = RgbaImage::from_fn(ours.width(), ours.height(), |x, y| {
        let (ours, theirs) = (ours[(x, y)], theirs[(x, y)]);
        let gaps = [0, 1, 2].map(|channel| i32::from(ours[channel]) - i32::from(theirs[channel]));
        let gap = gaps.into_iter().max_by_key(|it| it.abs()).filter(|it| it.abs() > ROUNDING);
        differing += usize::from(gap.is_some());
        let [red, green, blue] =
            heat(gap.unwrap_or(0) as f32 / 255.0, f32::from(theirs[1]) / 255.0);
        Rgba([red, green, blue, 255])
    });
    (picture, differing as f32 / ours.pixels().len() as f32)
}
