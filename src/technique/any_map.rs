//! Pass 1, whatever the kind of map.

use anyhow::Result;

use super::{cascades, pointlight};
use crate::render::Renderer;
use crate::scene::{Projection, World};

/// Draws the map that the light's shadow has. `aspect` is the picture's width over its height.
pub fn render_any_map(renderer: &mut Renderer, world: &World, aspect: f32) -> Result<()> {
    let World { scene, light, .. } = world;
    if light.shadow.camera.projection == Projection::Point {
        pointlight::render_shadow_cube(renderer, scene, light)
    } else if cascades::are_read_by(&light.shadow) {
        cascades::render_shadow_maps(renderer, world, &cascades::fit_all(world, aspect))
    } else {
        renderer.render_shadow_map(scene, light)
    }
}
