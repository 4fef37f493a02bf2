//! The benchmark's yardstick: a depth pass and a Phong pass with one tap, and nothing else.

use std::rc::Rc;

use anyhow::Result;

use crate::gl::{DrawState, Format, Framebuffer, Program};
use crate::render::Renderer;
use crate::scene::World;

/// Draws into a screen of its own, which has depth as a window would.
pub(crate) fn render(renderer: &mut Renderer, world: &World, screen: &Framebuffer) -> Result<()> {
    draw(renderer, world, screen, false).map(drop)
}

/// Draws what its one tap found into `screen`, to be scored.
pub(crate) fn render_visibility(
    renderer: &mut Renderer,
    world: &World,
    screen: &Framebuffer,
) -> Result<()> {
    draw(renderer, world, screen, true)?.copy([0, 0], screen.size(), screen, [0, 0]);
    Ok(())
}

fn draw(
    renderer: &mut Renderer,
    world: &World,
    screen: &Framebuffer,
    is_scored: bool,
) -> Result<Rc<Framebuffer>> {
    renderer.render_shadow_map(&world.scene, &world.light)?;
    renderer.begin_pass("phong and one tap");
    let (size, depth) = (screen.size(), Some(Format::Depth24));
    let own = renderer.framebuffer("plain", size, &[Format::Rgba8], depth)?;
    let uniforms = renderer.world_uniforms(world, size)?;
    let mut program = Program::new("lab/plain.vert", "lab/plain.frag");
    program.defines.extend(is_scored.then_some("SCORED"));
    own.begin(DrawState::SOLID);
    own.clear(&[world.background.push(1.0).into()]);
    renderer.draw_meshes(&program, &uniforms, &world.scene.meshes())?;
    Ok(own)
}
