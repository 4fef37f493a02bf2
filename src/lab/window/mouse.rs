//! What the mouse does outside the panel.

use imgui::{MouseButton, MouseCursor, Ui};
use nalgebra_glm::Vec2;

use super::carry::SeenBulb;
use super::session::Session;
use crate::lab::frame::setup;
use crate::lab::settings::{Compare, CompareMode, View};

/// In the panel's units: how near counts as on the divider, and how far a click may wander.
const REACH: f32 = 8.0;
const WOBBLE: f32 = 3.0;

/// What the left button has been doing since it went down.
#[derive(Clone, Copy, Default, PartialEq)]
pub(super) enum Mouse {
    #[default]
    Idle,
    Clicking([f32; 2]),
    Orbiting,
    Dividing,
    CarryingBulb,
}

impl Mouse {
    pub fn act(&mut self, ui: &Ui, session: &mut Session) {
        let io = ui.io();
        let Some((diorama, report)) = session.shown().filter(|_| !io.want_capture_mouse) else {
            *self = Self::Idle;
            return;
        };
        let mut settings = session.settings.clone();
        let (place, [width, height]) = (Vec2::from(io.mouse_pos), io.display_size);
        let is_split =
            settings.compare != Compare::Off && settings.compare_mode == CompareMode::Split;
        let on_divider = is_split && (place.x - settings.divider * width).abs() < REACH;
        if on_divider {
            ui.set_mouse_cursor(Some(MouseCursor::ResizeEW));
        }

        let mut drag = Vec2::from(io.mouse_delta);
        if ui.is_mouse_clicked(MouseButton::Left) {
            *self = if on_divider { Self::Dividing } else { Self::Clicking(io.mouse_pos) };
        }
        if let Some(bulb) = SeenBulb::of(&report.ours.frame.world) {
            let place = (place - Vec2::new(width, height) / 2.0) / height;
            if settings.view != View::Depth && !on_divider && bulb.is_at(place, REACH / height) {
                ui.set_mouse_cursor(Some(MouseCursor::Hand));
                if ui.is_mouse_clicked(MouseButton::Left) {
                    *self = Self::CarryingBulb;
                }
            }
            if *self == Self::CarryingBulb && ui.is_current_mouse_pos_valid() {
                settings.light = Some(diorama.to_setting(bulb.carried_to(place)));
            }
        }
        if let Self::Clicking(start) = *self {
            drag = place - Vec2::from(start);
            if ui.is_current_mouse_pos_valid() && drag.norm() > WOBBLE {
                *self = Self::Orbiting;
            } else if ui.is_mouse_released(MouseButton::Left) && settings.view != View::Depth {
                let pixel = start.map(|it| (it * report.size.height as f32 / height) as u32);
                let is_near =
                    |old: [u32; 2]| (0..2).all(|axis| old[axis].abs_diff(pixel[axis]) <= 2);
                settings.probe = (!settings.probe.is_some_and(is_near)).then_some(pixel);
            }
        }
        if *self == Self::Dividing && ui.is_current_mouse_pos_valid() {
            settings.divider = (place.x / width * 1e3).round().clamp(0.0, 1e3) / 1e3;
        }

        if let Ok(before) = setup::camera(&settings, diorama, report.size) {
            let mut camera = before;
            let is_held = |button| ui.is_mouse_down(button) && !ui.is_mouse_clicked(button);
            if drag != Vec2::zeros() && *self == Self::Orbiting {
                camera.orbit(drag / height);
            } else if drag != Vec2::zeros()
                && (is_held(MouseButton::Middle) || is_held(MouseButton::Right))
            {
                camera.pan(drag / height);
            } else if io.mouse_wheel != 0.0 {
                camera.dolly(io.mouse_wheel, &diorama.extent.bounds);
            }
            if camera != before {
                settings.camera = Some(diorama.to_setting(camera.position));
                settings.look_at = Some(diorama.to_setting(camera.look_at));
            }
        }
        if !ui.is_mouse_down(MouseButton::Left) {
            *self = Self::Idle;
        }
        session.change(settings);
    }
}
