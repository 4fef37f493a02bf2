//! The course's own program: for a lesson that has none, and for the other side of a comparison.

use anyhow::Result;

use crate::gl::Framebuffer;
use crate::render::Renderer;
use crate::scene::{Shadow, ShadowFilter, World};
use crate::technique::denoise::{self, Denoise};
use crate::technique::{converge, lights, render_any_map};

/// The settings fill in the rest.
pub(crate) fn shadow(spare: Shadow) -> Shadow {
    spare.with_filter(ShadowFilter::Hard)
}

pub(crate) fn render(renderer: &mut Renderer, world: &World, screen: &Framebuffer) -> Result<()> {
    if !world.further_lights.is_empty() {
        return lights::render(renderer, world, screen);
    }
    if converge::view_count(world) > 1 {
        return converge::render(renderer, world, screen);
    }
    render_any_map(renderer, world, screen.size().aspect())?;
    if Denoise::is_for(&world.light.shadow) {
        return denoise::render(renderer, world, screen);
    }
    let fbo = renderer.scene_framebuffer(screen.size())?;
    renderer.render(world, &fbo)?;
    renderer.render_screen(&fbo, screen)
}
