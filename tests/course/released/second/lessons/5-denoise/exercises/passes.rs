//! Exercise: join up the denoiser's passes. So far only the hard shadow is drawn.

use std::process::ExitCode;

use shadow_lessons::technique::denoise;
use shadow_lessons::{Blur, Framebuffer, Goal, Lesson, Renderer, Result, Rotation, SceneSource};
use shadow_lessons::{Settings, Stage, Step, World};

fn prepare(world: &mut World) {
    let shadow = &mut world.light.shadow;
    shadow.filter = "filters/pcss.glsl".into();
    shadow.samples = 12;
    shadow.uniforms.set("diskRotation", Rotation::Tile);
    shadow.uniforms.set("mask", true);
    shadow.uniforms.set("blur", Blur::Plain);
    shadow.uniforms.set("adaptiveTaps", true);
    shadow.uniforms.set("classify", true);
}

fn render(renderer: &mut Renderer, world: &World, screen: &Framebuffer) -> Result<()> {
    renderer.render_shadow_map(&world.scene, &world.light)?;
    denoise::shade(renderer, world, screen)?;
    Ok(())
}

fn main() -> ExitCode {
    let goal = Goal::default().penumbra(0.045).leak(1.0);
    let settings = Settings::default().scene(SceneSource::Courtyard).goal(goal);
    Lesson::new(Stage::Denoise)
        .titled("Exercise: join up the passes")
        .step(Step::new("Your passes", settings))
        .program(prepare, render)
        .run()
}
