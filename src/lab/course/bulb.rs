//! What the lab does differently for a point light.

use anyhow::Result;
use nalgebra_glm::{self as glm, Vec3};

use crate::gl::Glsl;
use crate::lab::scenes::Diorama;
use crate::lab::settings::{CubeHolds, Filter, SceneSource, Settings};
use crate::lab::terminal::usage;
use crate::scene::{Light, Projection, Shadow};
use crate::technique::pointlight;

/// Takes the place of the flat map's chequer.
pub(crate) const TEXELS: &str = "pointlight/texels.glsl";
/// Takes the place of the flat map's patch of that name.
pub(crate) const CLOSED_CORNERS: &str = "pointlight/closed_corners.glsl";
/// The last patch of all, for a `--shader` file.
pub(crate) const SAMPLER_ARGUMENTS: &str = "pointlight/sampler_arguments.glsl";

/// Gives a size and a reach to a bulb that has been moved, or to a lamp that stands in for one.
pub(crate) fn place(light: &mut Light, settings: &Settings, diorama: &Diorama) {
    let prepared = &diorama.world.light;
    let mut reach = prepared.distance();
    if settings.scene.is_file() {
        // A model's light starts far outside it, and has to shrink as it is carried indoors.
        reach = glm::distance(&light.position, &prepared.target).clamp(reach / 8.0, reach);
    }
    light.size = settings.light_size.unwrap_or(prepared.size * reach / prepared.distance());
    let is_bulb = settings.projection == Projection::Point;
    if is_bulb || !diorama.are_apart(light.position, light.target) {
        // The second term keeps the two apart when the bulb is very far away.
        light.target = light.position - Vec3::y() * reach.max(light.position.amax() * 1e-3);
    }
}

/// A sun or a lamp has no cube to read.
pub(crate) fn check(settings: &Settings) -> Result<()> {
    let reads_cube =
        matches!(settings.filter, Filter::CubeHard | Filter::CubeNotes | Filter::CubeDisk);
    if reads_cube && settings.projection != Projection::Point {
        return Err(usage(
            "this filter reads a bulb's cube: use --projection point, or another --filter",
        ));
    }
    Ok(())
}

/// A bulb gets the cube's patches before all others, and a sun or a lamp has no use for them.
pub(crate) fn choose_patches(settings: &Settings, shadow: &mut Shadow) {
    let usual = pointlight::patches();
    shadow.patches.retain(|it| !usual.contains(it) && *it != CLOSED_CORNERS.into());
    if settings.projection != Projection::Point {
        // A lamp that takes the bulb's place indoors has to fade like it, or all would be white.
        let is_indoors = matches!(settings.scene, SceneSource::Room | SceneSource::Cubes);
        let is_lamp = settings.projection == Projection::Perspective;
        shadow.patches.extend((is_indoors && is_lamp).then(|| pointlight::FADING.into()));
        return;
    }
    let variants = [
        ("pointlight/holds_depth.glsl", settings.cube_holds == CubeHolds::Depth),
        ("pointlight/holds_depth_back.glsl", settings.cube_holds == CubeHolds::Depth),
        ("pointlight/holds_root_two.glsl", settings.cube_holds == CubeHolds::RootTwo),
        ("pointlight/one_face.glsl", !settings.cross_edges),
        ("pointlight/flat_limit.glsl", settings.bias.is_some()),
        (CLOSED_CORNERS, settings.closed_corners && settings.bias.is_none()),
    ];
    let chosen = variants.into_iter().filter(|it| it.1).map(|it| Glsl::from(it.0));
    shadow.patches.splice(0..0, usual.into_iter().chain(chosen));
}
