//! Exercise: make a true Poisson disk. These taps are merely random, so they clump.

use std::process::ExitCode;

use shadow_lessons::glm::{Vec2, vec2, vec4};
use shadow_lessons::{Camera, Framebuffer, Geometry, Glsl, Goal, Lesson, Light, Mesh, Renderer};
use shadow_lessons::{Result, Settings, Stage, Step, World, gl::Value, props, vec3};

const TAPS: usize = 32;

/// A dart that lands anywhere in the disk of radius 1. Each throw changes `seed`.
fn throw_dart(seed: &mut u32) -> Vec2 {
    let mut random = || {
        *seed = seed.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
        *seed as f32 / u32::MAX as f32
    };
    let (radius, angle) = (random().sqrt(), random() * std::f32::consts::TAU);
    radius * vec2(angle.cos(), angle.sin())
}

// region: disk
/// `TAPS` points in the disk of radius 1.
fn poisson_disk() -> Vec<Vec2> {
    let mut seed = 1;
    let mut points: Vec<Vec2> = Vec::new();
    while points.len() < TAPS {
        let dart = throw_dart(&mut seed);
        points.push(dart);
    }
    points
}
// endregion

const FILTER: &str = r"
uniform vec4 taps[TAPS];
uniform float worldRadius;

Shade filterShadow(Receiver receiver, float turn) {
    float angle = turn * 6.2831853;
    mat2 rotation = mat2(cos(angle), sin(angle), -sin(angle), cos(angle));
    float radius = worldRadius / receiver.width;

    float blocked = 0.0;
    for (int i = 0; i < TAPS; i++) {
        blocked += compareTap(receiver, planeTap(receiver, rotation * taps[i].xy * radius));
    }
    return Shade(blocked / float(TAPS), worldRadius);
}";

fn prepare(world: &mut World) {
    // A flat plate under a sun that is straight overhead has an equally soft edge all round.
    const HEIGHT: f32 = 8.0;
    let plate = Mesh::new(Geometry::create_block(1.5, 0.02, 1.5), props::wood());
    world.scene.add_child(plate.at(0.0, HEIGHT, 0.0));
    world.scene.add_child(props::floor(10.0, 3.0, props::paving()));
    world.camera = Camera::new(vec3(0.0, 2.4, 1.6), vec3(0.0, 0.0, 0.0));
    world.light = Light::directional(vec3(0.0, 12.0, 0.0), vec3(0.0, 0.0, 0.0));

    let radius = HEIGHT * 0.5 * world.light.size / world.light.distance();
    let taps = poisson_disk().iter().map(|it| vec4(it.x, it.y, 0.0, 0.0)).collect();
    let shadow = &mut world.light.shadow;
    shadow.filter = Glsl::text("darts.glsl", &format!("const int TAPS = {TAPS};{FILTER}"));
    shadow.uniforms.set("taps", Value::Vec4s(taps));
    shadow.uniforms.set("worldRadius", radius);
}

fn render(renderer: &mut Renderer, world: &World, screen: &Framebuffer) -> Result<()> {
    let fbo = renderer.scene_framebuffer(screen.size())?;
    renderer.render_shadow_map(&world.scene, &world.light)?;
    renderer.render(world, &fbo)?;
    renderer.render_screen(&fbo, screen)
}

fn main() -> ExitCode {
    let settings = Settings::default().goal(Goal::default().penumbra(0.043));
    // Only from this stage on does the ray tracer give the light a size.
    Lesson::new(Stage::Pcss)
        .titled("Exercise: a true Poisson disk")
        .step(Step::new("Darts", settings).look("Click the shadow's edge to see your taps."))
        .program(prepare, render)
        .run()
}
