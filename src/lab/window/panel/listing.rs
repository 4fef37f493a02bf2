//! A second window, with the GLSL of the filter in use.

use imgui::{Condition, FontId, Ui};

use super::widgets::{MARGIN, WIDTH};
use crate::lab::window::session::Session;

const COMMENT: [f32; 4] = [0.55, 0.78, 0.55, 1.0];

pub(super) fn draw(ui: &Ui, session: &Session, monospace: FontId, is_open: &mut bool) {
    let [width, height] = ui.io().display_size;
    ui.window("GLSL")
        .opened(is_open)
        .position([width - MARGIN, MARGIN], Condition::Appearing)
        .position_pivot([1.0, 0.0])
        .size([(width - WIDTH - 24.0).clamp(200.0, 780.0), height * 0.7], Condition::Appearing)
        .build(|| {
            let Some(_tabs) = ui.tab_bar("files") else { return };
            for file in session.filter_files() {
                let Some(_tab) = ui.tab_item(file.name.trim_start_matches("shaders/")) else {
                    continue;
                };
                let _font = ui.push_font(monospace);
                ui.child_window("text").horizontal_scrollbar(true).build(|| lines(ui, &file.text));
            }
        });
}

fn lines(ui: &Ui, text: &str) {
    for (number, line) in (1..).zip(text.lines()) {
        let (code, comment) = line.split_at(line.find("//").unwrap_or(line.len()));
        // These mark out the chapters' listings, and say nothing about the code.
        if comment.starts_with("// region:") || comment.starts_with("// endregion") {
            continue;
        }
        ui.text_disabled(format!("{number:>3}"));
        ui.same_line();
        ui.text(code);
        ui.same_line_with_spacing(0.0, 0.0);
        ui.text_colored(COMMENT, comment);
    }
}
