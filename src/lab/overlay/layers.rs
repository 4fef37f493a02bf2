//! Chooses what goes over a picture.

use imgui::Ui;
use nalgebra_glm::{Vec2, vec2};

use super::canvas::{Canvas, MARGIN, WHITE};
use super::{gizmo, taps};
use crate::lab::picture::report::{Report, Side};
use crate::lab::settings::{Compare, CompareMode, Settings, View};

/// The data views stay untouched unless one of these is asked for.
pub(crate) fn is_wanted(settings: &Settings) -> bool {
    settings.compare != Compare::Off
        || settings.view == View::Error
        || settings.show_light
        || settings.probe.is_some()
}

pub(crate) fn draw(ui: &Ui, report: &Report) {
    let Report { settings, ours, theirs, .. } = report;
    let size = Vec2::from(ui.io().display_size);
    let per_pixel = size.y / report.size.height as f32;
    let origin = vec2(ours.frame.slide as f32 * per_pixel, 0.0);
    let canvas = Canvas { ui, list: ui.get_background_draw_list(), size, per_pixel, origin };

    if settings.show_light && settings.view != View::Depth {
        gizmo::draw(&canvas, &ours.frame.world);
    }
    let differing = report.differing.filter(|_| settings.compare_mode == CompareMode::Difference);
    if let Some((theirs, share)) = theirs.as_ref().zip(differing) {
        let title = format!(
            "{} against {}: {:.2}% of pixels differ",
            ours.label,
            theirs.label,
            share * 100.0
        );
        canvas.label(&title, origin + vec2(size.x / 2.0, MARGIN), 0.5);
        canvas.legend("darker", "lighter");
    } else if settings.view == View::Error {
        canvas.legend("too dark", "too light");
    }
    if let Some(theirs) = theirs.as_ref().filter(|_| settings.compare_mode == CompareMode::Split) {
        canvas.divider(origin.x + settings.divider * size.x, ours, theirs);
    }
    if let Some(probe) = &report.probe {
        taps::draw(&canvas, probe, report);
    }
}

impl Canvas<'_> {
    fn divider(&self, x: f32, left: &Side, right: &Side) {
        if x > 0.0 && x < self.size.x {
            self.line(vec2(x, 0.0), vec2(x, self.size.y), WHITE);
            self.ring(vec2(x, self.size.y / 2.0), 7.0, WHITE);
        }
        for (side, offset, align) in [(left, -MARGIN, 1.0), (right, MARGIN, 0.0)] {
            let error = side.score.map(|it| format!(": penumbra error {}", it.cells()[0]));
            self.label(
                &(side.label.clone() + &error.unwrap_or_default()),
                vec2(x + offset, MARGIN),
                align,
            );
        }
    }
}
