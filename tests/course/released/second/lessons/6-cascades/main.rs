//! Lesson 6: cut the view into slices, and give each a shadow map of its own.

mod steps;

use std::process::ExitCode;

use shadow_lessons::scene::street;
use shadow_lessons::technique::cascades::{self, CascadeFit};
use shadow_lessons::{Framebuffer, Renderer, Result, Rotation, Shadow, ShadowCamera, World};

/// Runs once for each scene.
fn prepare(world: &mut World) {
    // Some steps bring a scene of their own, and so does `--scene`.
    if world.scene.is_empty() {
        street::build(world);
    }

    // The filter of lesson 4. Fewer taps, and no floor in the maps, help to pay for three more.
    let mut shadow = Shadow::new(2048);
    shadow.camera = ShadowCamera::orthographic();
    shadow.filter = "filters/pcss.glsl".into();
    shadow.samples = 20;
    shadow.skip_floor = true;
    shadow.uniforms.set("diskRotation", Rotation::Gradient);
    world.light.size = 0.07 * world.light.distance(); // 4° across

    // region: shadow
    // Four maps instead of one. The patches send each pixel's filter to the right one.
    shadow.uniforms.set("cascades", 4);
    shadow.uniforms.set("cascadeFit", CascadeFit::Snapped);
    shadow.uniforms.set("shadowFade", 0.1);
    shadow.patches = cascades::patches();
    // endregion
    world.light.shadow = shadow;

    // An extra: it keeps dots of light out of the corners where thin walls meet.
    world.light.shadow.patches.push("fixes/closed_corners.glsl".into());
}

/// Runs for each frame.
// region: render
fn render(renderer: &mut Renderer, world: &World, screen: &Framebuffer) -> Result<()> {
    let aspect = screen.size().aspect();
    let slices = cascades::split(world);
    let fitted: Vec<_> = slices.iter().map(|&slice| cascades::fit(world, aspect, slice)).collect();

    let fbo = renderer.scene_framebuffer(screen.size())?;
    cascades::render_shadow_maps(renderer, world, &fitted)?;
    renderer.render(world, &fbo)?;
    renderer.render_screen(&fbo, screen)
}
// endregion

fn main() -> ExitCode {
    steps::lesson().program(prepare, render).run()
}
