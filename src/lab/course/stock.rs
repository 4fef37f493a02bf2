//! The course's own `render`: for a lesson that has none, and for the other side of a comparison.

use anyhow::Result;

use crate::gl::Framebuffer;
use crate::render::Renderer;
use crate::scene::{Projection, World};
use crate::technique::{cascades, converge, denoise, pointlight};

pub(crate) fn render(renderer: &mut Renderer, world: &World, screen: &Framebuffer) -> Result<()> {
    if converge::view_count(world) > 1 {
        return converge::render(renderer, world, screen);
    }
    if cascades::are_read_by(&world.light.shadow) {
        let fitted = cascades::fit_all(world, screen.size().aspect());
        cascades::render_shadow_maps(renderer, world, &fitted)?;
    } else if world.light.shadow.camera.projection == Projection::Point {
        pointlight::render_shadow_cube(renderer, &world.scene, &world.light)?;
    } else {
        renderer.render_shadow_map(&world.scene, &world.light)?;
    }
    if world.light.shadow.uniforms.is_on("mask") {
        return denoise::render(renderer, world, screen);
    }
    let fbo = renderer.scene_framebuffer(screen.size())?;
    renderer.render(world, &fbo)?;
    renderer.render_screen(&fbo, screen)
}
