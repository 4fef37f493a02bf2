//! The list of steps, and what to look at in the one that is shown.

use imgui::{Direction, StyleColor, Ui};

use super::widgets::tooltip;
use crate::lab::window::session::Session;

/// The list scrolls beyond this many rows.
const ROWS: f32 = 5.4;

/// `in_sight` is the step that the list was last scrolled to.
pub(super) fn draw(ui: &Ui, session: &mut Session, in_sight: &mut Option<usize>) {
    let (steps, current) = (&session.lesson.steps, session.step);
    let mut chosen = None;
    let height = ROWS.min(steps.len() as f32 + 0.3) * ui.text_line_height_with_spacing();
    if let Some(_list) = imgui::ListBox::new("##steps").size([-1.0, height]).begin(ui) {
        let _chosen = ui.push_style_color(StyleColor::Header, [0.24, 0.5, 0.85, 1.0]);
        let is_new = in_sight.replace(current) != Some(current);
        for (index, step) in steps.iter().enumerate() {
            let row = ui.selectable_config(format!("{}. {}", step.label, step.name));
            if row.selected(index == current).build() {
                chosen = Some(index);
            }
            // The panel takes a frame to find its size.
            if index == current && (is_new || ui.frame_count() < 4) {
                ui.set_scroll_here_y();
            }
        }
    }

    for (direction, next, help) in [
        (Direction::Left, current.checked_sub(1), "The previous step (Left)."),
        (
            Direction::Right,
            Some(current + 1).filter(|&it| it < steps.len()),
            "The next step (Right).",
        ),
    ] {
        let _greyed = ui.begin_disabled(next.is_none());
        if ui.arrow_button(help, direction) {
            chosen = next;
        }
        tooltip(ui, help);
        ui.same_line();
    }
    ui.text(format!("{}. {}", steps[current].label, steps[current].name));
    ui.text(&steps[current].look);
    ui.spacing();
    if let Some(step) = chosen {
        session.go_to(step);
    }
}
