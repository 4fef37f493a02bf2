//! Exercise: measure the cone's spread on the CPU, from nothing but the light's matrix.

use std::process::ExitCode;

use shadow_lessons::glm::Vec3;
use shadow_lessons::{FlatMap, Framebuffer, Glsl, Goal, Lesson, Light, Projection, Renderer};
use shadow_lessons::{Result, SceneSource, Settings, Shadow, ShadowFilter, Stage, Step, World};

/// A point's u, v and stored depth in the light's map.
fn on_map(light: &Light, point: Vec3) -> Vec3 {
    let clip = light.matrix() * point.push(1.0);
    (clip.xyz() / clip.w * 0.5).add_scalar(0.5)
}

/// A point on the rim of the light's disk.
fn rim(light: &Light) -> Vec3 {
    let sideways = light.object().rotation().transform_vector(&Vec3::x());
    light.position + sideways * 0.5 * light.size
}

// region: spread
/// The cone's radius in uv, per unit of stored depth.
fn cone_spread(light: &Light) -> f32 {
    let _tip = on_map(light, light.target);
    let _rim = rim(light);
    0.0
}
// endregion

/// Takes the place of the map's own `coneSpread`, so that the filter gets its spread from us.
const FROM_RUST: &str = r#"#replace coneSpread in "maps/flat.glsl"
uniform float measuredSpread;

float coneSpread() {
    return measuredSpread;
}"#;

fn prepare(world: &mut World) {
    let shadow = Shadow::new(2048).with_map(FlatMap);
    world.light.shadow = shadow.with_filter(ShadowFilter::Pcss { samples: 32 });
    world.light.shadow.patches.push(Glsl::text("spread.glsl", FROM_RUST));
}

fn render(renderer: &mut Renderer, world: &World, screen: &Framebuffer) -> Result<()> {
    let mut world = world.clone();
    let spread = cone_spread(&world.light);
    world.light.shadow.uniforms.set("measuredSpread", spread);

    let fbo = renderer.scene_framebuffer(screen.size())?;
    renderer.render_shadow_map(&world.scene, &world.light)?;
    renderer.render(&world, &fbo)?;
    renderer.render_screen(&fbo, screen)
}

fn main() -> ExitCode {
    let goal = Goal::default().penumbra(0.07);
    let sun = Settings::default().scene(SceneSource::Courtyard).goal(goal);
    Lesson::new(Stage::Pcss)
        .titled("Exercise: measure the cone")
        .finished(Step::new("Under a sun", sun.clone()))
        .step(Step::new("Under a lamp", sun.projection(Projection::Perspective)))
        .program(prepare, render)
        .run()
}
