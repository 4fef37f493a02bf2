//! Exercise: join up the denoiser's passes. So far only the hard shadow is drawn.

use std::process::ExitCode;

use shadow_lessons::technique::denoise::{self, Blur, Denoise};
use shadow_lessons::{Framebuffer, Goal, Lesson, Renderer, Result, SceneSource};
use shadow_lessons::{Settings, Shadow, ShadowFilter, Stage, Step, World};

fn prepare(world: &mut World) {
    let shadow = Shadow::new(2048).with_filter(ShadowFilter::Pcss { samples: 12 });
    world.light.shadow = shadow.with_options(Denoise::new(Blur::Plain));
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
