//! What the mouse and the keys do.

use imgui::Ui;

use super::widgets::LABEL_WIDTH;

const GESTURES: [(&str, &str); 14] = [
    ("Drag the light", "Move the sun, lamp or bulb"),
    ("Left drag", "Orbit"),
    ("Middle, right drag", "Pan"),
    ("Wheel", "Dolly"),
    ("W, A, S, D", "Walk"),
    ("Click", "Show or hide that pixel's taps"),
    ("Drag the divider", "Move the split of a comparison"),
    ("Drop a model file", "Load it"),
    ("Left, Right", "Change step"),
    ("Home", "Go to the first step"),
    ("Space", "Pause"),
    ("H", "Hide or show the panel"),
    ("Esc", "Quit"),
    ("Ctrl and a click", "Type a slider's number"),
];

pub(super) fn draw(ui: &Ui) {
    for (gesture, effect) in GESTURES {
        ui.text(gesture);
        ui.same_line_with_pos(LABEL_WIDTH);
        ui.text_disabled(effect);
    }
}
