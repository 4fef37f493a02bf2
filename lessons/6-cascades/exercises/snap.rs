//! Exercise: make the texels keep still. The left half is yours, and the right is the lesson's.

use std::process::ExitCode;

use shadow_lessons::technique::cascades::{self, Cascade, CascadeFit, Cascades};
use shadow_lessons::{Compare, Framebuffer, Goal, Lesson, Renderer, Result};
use shadow_lessons::{Settings, Shadow, ShadowFilter, Stage, Step, World};

/// Moves the cascade's box to the nearest place that is a whole number of texels from the origin.
fn snap(cascade: &mut Cascade, map_size: u32) {
    let volume = &mut cascade.volume;
    // `volume.center` and `volume.width` are in world units, as the light sees them.
    let _ = (volume, map_size);
}

fn prepare(world: &mut World) {
    let mut cascades = Cascades::new(4);
    cascades.fit = CascadeFit::Sphere;
    let mut shadow = Shadow::new(256).with_map(cascades);
    shadow.skip_floor = true;
    world.light.shadow = shadow.with_filter(ShadowFilter::Pcss { samples: 20 });
}

fn render(renderer: &mut Renderer, world: &World, screen: &Framebuffer) -> Result<()> {
    let mut fitted = Vec::new();
    for slice in cascades::split(world) {
        let mut cascade = cascades::fit(world, screen.size().aspect(), slice);
        // One that holds the whole scene never moves.
        if cascade.volume != world.light.shadow.volume {
            snap(&mut cascade, world.light.shadow.map_size);
        }
        fitted.push(cascade);
    }
    let fbo = renderer.scene_framebuffer(screen.size())?;
    cascades::render_shadow_maps(renderer, world, &fitted)?;
    renderer.render(world, &fbo)?;
    renderer.render_screen(&fbo, screen)
}

fn main() -> ExitCode {
    let settings = Settings::default().compare(Compare::Finished).goal(Goal::default().differ(0.1));
    Lesson::new(Stage::Cascades)
        .titled("Exercise: snap to texels")
        .step(Step::new("Your snap", settings))
        .program(prepare, render)
        .run()
}
