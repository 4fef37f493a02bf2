//! Lines and labels that can be read on any background.

use imgui::{DrawListMut, Ui};
use nalgebra_glm::{Vec2, vec2};

use crate::lab::picture::composite::{self, FULL_SCALE};

pub(super) type Color = [f32; 4];

pub(super) const WHITE: Color = [1.0; 4];
const SHADE: Color = [0.06, 0.07, 0.09, 0.82];
pub(super) const MARGIN: f32 = 10.0;
const PADDING: f32 = 5.0;

/// Positions are in imgui's units, from the top left.
pub(super) struct Canvas<'a> {
    pub ui: &'a Ui,
    pub list: DrawListMut<'a>,
    pub size: Vec2,
    /// The length of one of the picture's pixels.
    pub per_pixel: f32,
    /// Where the picture's top left corner is.
    pub origin: Vec2,
}

impl Canvas<'_> {
    pub fn line(&self, from: Vec2, to: Vec2, color: Color) {
        let [from, to]: [[f32; 2]; 2] = [from.into(), to.into()];
        self.list.add_line(from, to, SHADE).thickness(3.5).build();
        self.list.add_line(from, to, color).thickness(1.5).build();
    }

    pub fn ring(&self, center: Vec2, radius: f32, color: Color) {
        let circle =
            |color| self.list.add_circle([center.x, center.y], radius, color).num_segments(64);
        circle(SHADE).thickness(3.5).build();
        circle(color).thickness(1.5).build();
    }

    pub fn fill(&self, corner: Vec2, size: Vec2, color: Color) {
        let end = corner + size;
        self.list.add_rect([corner.x, corner.y], [end.x, end.y], color).filled(true).build();
    }

    /// `top` is the box's top left corner if `align` is 0, and its top right one if it is 1.
    pub fn label(&self, text: &str, top: Vec2, align: f32) {
        let size = Vec2::from(self.ui.calc_text_size(text)).add_scalar(2.0 * PADDING);
        let corner = vec2((top.x - size.x * align).round(), top.y.round());
        self.fill(corner, size, SHADE);
        self.list.add_text([corner.x + PADDING, corner.y + PADDING], WHITE, text);
    }

    pub fn legend(&self, below: &str, above: &str) {
        const WIDTH: u8 = 220;
        let line = self.ui.text_line_height();
        let size = vec2(f32::from(WIDTH), line + 14.0).add_scalar(2.0 * PADDING);
        let corner = self.size.add_scalar(-MARGIN) - size;
        self.fill(corner, size, SHADE);
        let inside = corner.add_scalar(PADDING);
        for column in (0..WIDTH).map(f32::from) {
            let error = (column / f32::from(WIDTH - 1) * 2.0 - 1.0) * FULL_SCALE;
            let [red, green, blue] = composite::heat(error, 1.0).map(|it| f32::from(it) / 255.0);
            self.fill(inside + vec2(column, 0.0), vec2(1.0, 11.0), [red, green, blue, 1.0]);
        }
        let ends = [format!("−{FULL_SCALE} {below}"), "0".into(), format!("{above} +{FULL_SCALE}")];
        for (text, align) in ends.iter().zip([0.0, 0.5, 1.0]) {
            let x = inside.x + (f32::from(WIDTH) - self.ui.calc_text_size(text)[0]) * align;
            self.list.add_text([x.round(), inside.y + 14.0], WHITE, text);
        }
    }
}
