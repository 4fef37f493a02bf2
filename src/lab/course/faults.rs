//! Which files of `shaders/variants` a set of settings joins in.

use super::bulb;
use crate::gl::Glsl;
use crate::lab::settings::stage::Stage;
use crate::lab::settings::{Faces, Linearize, Rotation, Settings, Storage};
use crate::scene::{Projection, Shadow};

pub(crate) const CLOSED_CORNERS: &str = "fixes/closed_corners.glsl";

/// For each refinement of the finished PCSS, in the order of their steps: what takes it out.
const WITHOUT_REFINEMENT: [&[&str]; 5] = [
    &["variants/pcss_no_crowd.glsl"],
    &["variants/pcss_no_weight.glsl", "variants/pcss_no_cone.glsl"],
    &["variants/pcss_no_blend.glsl", "variants/pcss_no_smallest.glsl"],
    &["variants/pcss_no_horizon.glsl", "variants/pcss_no_second_look.glsl"],
    &["variants/pcss_no_trim.glsl"],
];

pub(crate) fn apply(settings: &Settings, stage: Stage, shadow: &mut Shadow) {
    let is_by_hand = settings.bias.is_some();
    let is_lamp = settings.projection != Projection::Orthographic;
    let is_bulb = settings.projection == Projection::Point;
    let linearize =
        if is_by_hand && is_lamp && !is_bulb { settings.linearize } else { Linearize::Off };
    let is_midpoint = settings.faces == Faces::Midpoint;
    let views = if stage.includes(Stage::Converge) { settings.views } else { 1 };
    let is_masked = settings.mask && stage.includes(Stage::Denoise) && views == 1;
    let borrows_from_denoise = !is_masked
        && (stage.includes(Stage::Denoise)
            || settings.rotation == Rotation::Tile
            || settings.adaptive_taps);

    bulb::choose_patches(settings, shadow);
    shadow.patches.retain(|it| *it != CLOSED_CORNERS.into());
    let files = [
        (CLOSED_CORNERS, settings.closed_corners && !is_by_hand && !is_bulb),
        ("variants/bias_constant.glsl", is_by_hand && !settings.slope_bias),
        ("variants/bias_notes.glsl", is_by_hand && settings.slope_bias),
        ("variants/bias_linearized.glsl", linearize == Linearize::On),
        ("variants/bias_linearized_notes.glsl", linearize == Linearize::Notes),
        ("variants/flat_receiver.glsl", is_by_hand),
        ("variants/inexact_receiver.glsl", is_by_hand),
        ("variants/dark_beyond_far.glsl", !settings.lit_beyond_far),
        ("variants/shadowed_ambient.glsl", settings.shadow_ambient),
        ("variants/no_terminator_fade.glsl", !settings.terminator_fade),
        ("variants/packed_depth.glsl", settings.storage != Storage::Depth && !is_midpoint),
        ("variants/midpoint.vert", is_midpoint),
        ("variants/midpoint.glsl", is_midpoint),
        ("variants/pixel_width.glsl", borrows_from_denoise),
        ("denoise/tile_noise.glsl", borrows_from_denoise),
        ("denoise/adaptive_taps.glsl", borrows_from_denoise),
    ];
    shadow.patches.extend(files.into_iter().filter(|it| it.1).map(|it| Glsl::from(it.0)));
    let missing = WITHOUT_REFINEMENT.into_iter().skip(settings.refinements as usize).flatten();
    shadow.patches.extend(missing.map(|&it| Glsl::from(it)));

    let base = if settings.storage == Storage::Packed256 { 256.0 } else { 255.0 };
    shadow.uniforms.set("packingBase", base);
    shadow.uniforms.set("automaticBias", !is_by_hand);
    shadow.uniforms.set("mask", is_masked);
    shadow.uniforms.set("views", views);
}

/// These have to come after a material's own patches.
pub(crate) fn last_patches(settings: &Settings) -> Vec<Glsl> {
    (!settings.cutout_shadows).then(|| "variants/solid_cutouts.glsl".into()).into_iter().collect()
}
