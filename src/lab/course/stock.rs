//! The course's own program: for a lesson that has none, and for the other side of a comparison.

use anyhow::Result;

use crate::gl::Framebuffer;
use crate::lab::settings::stage::Stage;
use crate::lab::settings::{Control, Settings};
use crate::render::Renderer;
use crate::scene::{Shadow, World};
use crate::technique::cascades::{CascadeFit, Cascades};
use crate::technique::denoise::{self, Denoise};
use crate::technique::{converge, render_any_map};

/// With the kind of map that these settings are for. They fill in the rest.
pub(crate) fn shadow(spare: Shadow, settings: &Settings, stage: Stage) -> Shadow {
    if stage.includes(Control::Cascades.stage()) && settings.cascade_fit != CascadeFit::Off {
        return spare.with_map(Cascades::new(settings.cascades));
    }
    spare
}

pub(crate) fn render(renderer: &mut Renderer, world: &World, screen: &Framebuffer) -> Result<()> {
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
