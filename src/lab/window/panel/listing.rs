//! A second window, with the fragment shader that runs the filter.

use imgui::{Condition, FontId, TabItemFlags, Ui};

use super::widgets::{MARGIN, WIDTH};
use crate::gl::SourceFile;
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
            // A patch cuts a file into several stretches. They share its tab.
            let stretches = session.fragment_shader();
            let mut names: Vec<&str> = Vec::new();
            for SourceFile { name, .. } in &stretches {
                if names.contains(&name.as_str()) {
                    continue;
                }
                names.push(name);
                let is_filter = name.contains("filters/") || name.contains("notes/");
                let flags = if is_filter && ui.is_window_appearing() {
                    TabItemFlags::SET_SELECTED
                } else {
                    TabItemFlags::empty()
                };
                let Some(_tab) =
                    ui.tab_item_with_flags(name.trim_start_matches("shaders/"), None, flags)
                else {
                    continue;
                };
                let _font = ui.push_font(monospace);
                let own = stretches.iter().filter(|it| it.name == *name);
                ui.child_window("text")
                    .horizontal_scrollbar(true)
                    .build(|| own.for_each(|it| lines(ui, it)));
            }
        });
}

fn lines(ui: &Ui, file: &SourceFile) {
    for (number, line) in (file.first_line..).zip(file.text.lines()) {
        let (code, comment) = line.split_at(line.find("//").unwrap_or(line.len()));
        ui.text_disabled(format!("{number:>3}"));
        ui.same_line();
        ui.text(code);
        ui.same_line_with_spacing(0.0, 0.0);
        ui.text_colored(COMMENT, comment);
    }
}
