//! Lesson 5's settings.

use super::faults;
use crate::lab::settings::{Rotation, Settings};
use crate::scene::Shadow;
use crate::technique::denoise::Denoise;

pub(super) fn read(shadow: &Shadow, settings: Settings) -> Settings {
    let Some(it) = shadow.options.get::<Denoise>() else { return settings };
    let settings = settings.mask(true).rotation(Rotation::Tile);
    settings.blur(it.blur).adaptive_taps(it.adaptive_taps).classify(it.classify)
}

pub(super) fn apply(settings: &Settings, shadow: &mut Shadow) {
    if faults::is_typed(shadow) {
        shadow.options.set(Denoise::new(settings.blur));
    }
    shadow.options.edit(|it: &mut Denoise| {
        (it.blur, it.adaptive_taps) = (settings.blur, settings.adaptive_taps);
        it.classify = settings.classify;
    });
    // The blur needs a radius, which no file of the notes' returns.
    let is_notes = shadow.filter.name().starts_with("notes/");
    faults::join(shadow, [("lab/watch_notes", settings.mask && is_notes)]);
    if !settings.mask {
        draw_forward(shadow);
    }
}

/// Has the Phong pass run the filter, with the taps that the mask would take.
pub(crate) fn draw_forward(shadow: &mut Shadow) {
    let is_adaptive = shadow.uniforms.is_on("adaptiveTaps");
    faults::join(shadow, [("lab/adaptive_taps", is_adaptive)]);
    shadow.options.remove::<Denoise>();
    shadow.uniforms.set("mask", false);
}
