use std::process::ExitCode;

use shadow_lessons::technique::render_any_map;
use shadow_lessons::{Camera, FlatMap, Framebuffer, Geometry, Lesson, Mesh, Renderer, Result};
use shadow_lessons::{Setting, Settings, Shadow, ShadowFilter, Stage, Step, World, props, vec3};

/// This lesson's options. Haze makes the sun look `width` times as wide.
#[derive(Clone, Default)]
struct Haze {
    width: f32,
}

fn prepare(world: &mut World) {
    if world.scene.is_empty() {
        let ring = Mesh::new(Geometry::create_torus(1.0, 0.25), props::wood());
        world.scene.add_child(ring.at(0.0, 1.5, 0.0));
        world.scene.add_child(props::floor(12.0, 3.0, props::paving()));
        world.camera = Camera::new(vec3(2.0, 4.0, 5.0), vec3(0.7, 0.5, 0.0));
    }
    world.light.shadow = Shadow::new(2048)
        .with_map(FlatMap)
        .with_filter(ShadowFilter::Pcss { samples: 32 })
        .with_options(Haze { width: 1.0 });
}

fn render(renderer: &mut Renderer, world: &World, screen: &Framebuffer) -> Result<()> {
    let haze: Haze = world.light.shadow.options.get().unwrap_or_default();
    let mut world = world.clone();
    world.light.size *= haze.width;

    let fbo = renderer.scene_framebuffer(screen.size())?;
    render_any_map(renderer, &world, screen.size().aspect())?;
    renderer.render(&world, &fbo)?;
    renderer.render_screen(&fbo, screen)
}

fn main() -> ExitCode {
    let as_prepared = Settings::default();
    let haze = Setting::number("haze", 1.0, 1.0..=6.0).kept_in(|it: &mut Haze| &mut it.width);
    Lesson::new(Stage::Pcss)
        .titled("A hazy sun")
        .setting(haze.help("How many times as wide the sun looks."))
        .step(Step::new("A clear day", as_prepared.clone()))
        .step(Step::new("Haze", as_prepared.own("haze", 4.0)).look("Drag the slider."))
        .program(prepare, render)
        .run()
}
