//! A plot of the disk of taps, before any pixel turns it.

use std::f32::consts::TAU;

use imgui::Ui;
use nalgebra_glm::{Vec2, vec2};

use super::widgets::tooltip;
use crate::lab::picture::report::Report;
use crate::lab::settings::stage::Stage;
use crate::lab::settings::{Control, Settings};

const RADIUS: f32 = 62.0;
const GOLDEN_STEP: f32 = 3.883_222;

pub(super) fn draw(ui: &Ui, report: &Report) {
    let reads = |control| report.effects.read.contains(&control);
    if report.effects.stage != Stage::Poisson || !reads(Control::Tightness) {
        return;
    }
    let width = ui.content_region_avail()[0];
    let center = Vec2::from(ui.cursor_screen_pos()) + vec2(width / 2.0, RADIUS + 5.0);
    let list = ui.get_window_draw_list();
    list.add_circle([center.x, center.y], RADIUS, [0.5, 0.55, 0.62]).num_segments(64).build();
    for tap in taps(&report.settings, reads(Control::Rings)) {
        let place = [center.x + tap.x * RADIUS, center.y - tap.y * RADIUS];
        list.add_circle(place, 2.6, [1.0, 0.75, 0.3]).filled(true).build();
    }
    ui.dummy([width, 2.0 * RADIUS + 10.0]);
    tooltip(
        ui,
        "Where the taps fall, before a pixel turns the disk. Click the scene to see one pixel's own.",
    );
}

/// `poissonDiskSamples` of `shaders/notes/poisson.glsl`, or of `rings.glsl`.
pub(in crate::lab) fn taps(settings: &Settings, in_rings: bool) -> Vec<Vec2> {
    let count = settings.samples as f32;
    let step = if in_rings { TAU * settings.rings as f32 / count } else { GOLDEN_STEP };
    let mut taps = Vec::new();
    for index in (0..settings.samples).map(|it| it as f32) {
        let (sin, cos) = (index * step).sin_cos();
        let tap = vec2(cos, sin) * ((index + 1.0) / count).powf(settings.tightness);
        taps.push(tap);
        taps.extend((in_rings && settings.mirror_taps).then(|| -tap.yx()));
    }
    taps
}
