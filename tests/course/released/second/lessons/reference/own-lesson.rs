use std::process::ExitCode;

use shadow_lessons::{Camera, Framebuffer, Geometry, Glsl, Lesson, Mesh, Renderer, Result};
use shadow_lessons::{Rotation, Setting, Settings, Stage, Step, World, props, vec3};

/// A patch: it takes the place of one function, and calls the old one as `replaced`.
const FAINT: &str = "#replace shadowAmount
uniform float shadowStrength;

float shadowAmount(vec3 normal, vec3 lightDir) {
    return shadowStrength * replaced(normal, lightDir);
}";

fn prepare(world: &mut World) {
    if world.scene.is_empty() {
        let ring = Mesh::new(Geometry::create_torus(1.0, 0.25), props::wood());
        world.scene.add_child(ring.at(0.0, 1.5, 0.0));
        world.scene.add_child(props::floor(12.0, 3.0, props::paving()));
        world.camera = Camera::new(vec3(2.0, 4.0, 5.0), vec3(0.7, 0.5, 0.0));
    }
    let shadow = &mut world.light.shadow;
    shadow.filter = "filters/pcss.glsl".into();
    shadow.uniforms.set("diskRotation", Rotation::Gradient);
    shadow.patches.push(Glsl::text("faint.glsl", FAINT));
}

fn render(renderer: &mut Renderer, world: &World, screen: &Framebuffer) -> Result<()> {
    let fbo = renderer.scene_framebuffer(screen.size())?;
    renderer.render_shadow_map(&world.scene, &world.light)?;
    renderer.render(world, &fbo)?;
    renderer.render_screen(&fbo, screen)
}

fn main() -> ExitCode {
    let as_prepared = Settings::default();
    Lesson::new(Stage::Pcss)
        .titled("Faint shadows")
        .setting(Setting::number("shadowStrength", 1.0, 0.0..=1.0).help("How dark a shadow is."))
        .step(Step::new("Full strength", as_prepared.clone()))
        .step(Step::new("Half", as_prepared.own("shadowStrength", 0.5)).look("Drag the slider."))
        .program(prepare, render)
        .run()
}
