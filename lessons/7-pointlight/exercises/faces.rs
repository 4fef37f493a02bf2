//! Exercise: aim the six cameras. So far each one is held the way a person would hold it.

use std::process::ExitCode;

use shadow_lessons::glm::{self, Mat4, Vec3};
use shadow_lessons::technique::pointlight::{self, CubeMap};
use shadow_lessons::{Compare, Framebuffer, Goal, Lesson, Light, Renderer, Result};
use shadow_lessons::{Settings, Shadow, ShadowFilter, Stage, Step, World};

/// From the world to the clip space of each face: +X, −X, +Y, −Y, +Z and −Z.
fn face_matrices(light: &Light) -> [Mat4; 6] {
    let (x, y, z) = (Vec3::x(), Vec3::y(), Vec3::z());
    let faces = [(x, y), (-x, y), (y, z), (-y, z), (z, y), (-z, y)];
    let (near, far) = (light.shadow.volume.near, light.shadow.volume.far);
    let projection = glm::perspective(1.0, 60f32.to_radians(), near, far);
    faces.map(|(forward, up)| {
        projection * glm::look_at(&light.position, &(light.position + forward), &up)
    })
}

fn prepare(world: &mut World) {
    let shadow = Shadow::new(1024).with_map(CubeMap);
    world.light.shadow = shadow.with_filter(ShadowFilter::Pcss { samples: 32 });
}

fn render(renderer: &mut Renderer, world: &World, screen: &Framebuffer) -> Result<()> {
    let fbo = renderer.scene_framebuffer(screen.size())?;
    pointlight::render_faces(renderer, &world.scene, &world.light, &face_matrices(&world.light))?;
    renderer.render(world, &fbo)?;
    renderer.render_screen(&fbo, screen)
}

fn main() -> ExitCode {
    let settings = Settings::default().compare(Compare::Finished);
    Lesson::new(Stage::PointLight)
        .titled("Exercise: aim the six cameras")
        .step(Step::new("Your faces", settings.goal(Goal::default().differ(0.2))))
        .program(prepare, render)
        .run()
}
