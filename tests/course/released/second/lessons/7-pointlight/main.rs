//! Lesson 7: a bulb shines every way, so its shadow map is a cube.

mod steps;

use std::process::ExitCode;

use shadow_lessons::scene::furniture;
use shadow_lessons::technique::pointlight;
use shadow_lessons::{Framebuffer, Projection, Renderer, Result, Rotation};
use shadow_lessons::{Shadow, ShadowCamera, World};

/// Runs once for each scene.
fn prepare(world: &mut World) {
    // Some steps bring a scene of their own, and so does `--scene`.
    if world.scene.is_empty() {
        furniture::furnish(world);
    }

    // region: shadow
    // The light owns its shadow: six faces of 1024×1024, and the camera that draws them.
    let mut shadow = Shadow::new(1024);
    shadow.camera = ShadowCamera::point();

    // The filter is the fourth lesson's. The patches let it read a cube.
    shadow.filter = "filters/pcss.glsl".into();
    shadow.samples = 32;
    shadow.uniforms.set("diskRotation", Rotation::Gradient);
    shadow.patches = pointlight::patches();
    world.light.shadow = shadow;
    // endregion

    // An extra: it keeps dots of light out of the corners where thin walls meet.
    world.light.shadow.patches.push("pointlight/closed_corners.glsl".into());
}

/// Runs for each frame.
// region: render
fn render(renderer: &mut Renderer, world: &World, screen: &Framebuffer) -> Result<()> {
    let fbo = renderer.scene_framebuffer(screen.size())?;
    if world.light.shadow.camera.projection == Projection::Point {
        pointlight::render_shadow_cube(renderer, &world.scene, &world.light)?;
    } else {
        // The chapter's first step tries a lamp.
        renderer.render_shadow_map(&world.scene, &world.light)?;
    }
    renderer.render(world, &fbo)?;
    renderer.render_screen(&fbo, screen)
}
// endregion

fn main() -> ExitCode {
    steps::lesson().program(prepare, render).run()
}
