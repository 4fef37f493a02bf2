//! The second release's renderer, used with no lab. Each picture is saved under its name.

use shadow_lessons::gl::{Format, Framebuffer, Gl, Size};
use shadow_lessons::technique::cascades::{self, CascadeFit};
use shadow_lessons::technique::{denoise, pointlight};
use shadow_lessons::{Blur, Camera, Extent, Geometry, Light, Mesh, PhongShadowMaterial};
use shadow_lessons::{Renderer, Result, Rotation, Shadow, ShadowCamera, World, props, vec3};

fn main() -> Result<()> {
    let gl = Gl::off_screen()?;
    let screen = Framebuffer::new(&gl, Size::new(96, 96), &[Format::Rgba8], None)?;
    for name in std::env::args().skip(1) {
        let (kind, filter) = name.split_once('-').unwrap();
        let white = PhongShadowMaterial::plain(vec3(1.0, 1.0, 1.0));
        let mut world = World::default();
        world.scene.add_child(Mesh::new(Geometry::create_box(1.0), white.clone()).at(0.0, 3.0, 0.0));
        world.scene.add_child(props::floor(20.0, 1.0, white));
        world.camera = Camera::new(vec3(0.0, 2.0, 2.0), vec3(0.0, 0.0, 0.0));
        world.light = Light::directional(vec3(0.5, 10.0, 0.0), vec3(0.0, 0.0, 0.0));
        world.light.size = 0.7;

        let mut shadow = Shadow::new(512);
        shadow.filter = (&*format!("filters/{filter}.glsl").leak()).into();
        shadow.samples = 12;
        shadow.uniforms.set("kernelRadius", 2);
        shadow.uniforms.set("pcfRadius", 0.01);
        shadow.uniforms.set("diskTightness", 0.5);
        match kind {
            "cascades" => {
                shadow.uniforms.set("cascades", 3);
                shadow.uniforms.set("cascadeFit", CascadeFit::Snapped);
                shadow.patches = cascades::patches();
            }
            "cube" => {
                shadow.camera = ShadowCamera::point();
                shadow.patches = pointlight::patches();
            }
            "mask" => {
                shadow.uniforms.set("diskRotation", Rotation::Tile);
                shadow.uniforms.set("blur", Blur::EdgeAware);
                shadow.uniforms.set("adaptiveTaps", true);
                shadow.uniforms.set("classify", true);
            }
            _ => {}
        }
        world.light.shadow = shadow;
        world.fit(&Extent::of(&world.scene));

        let renderer = &mut Renderer::new(&gl)?;
        match kind {
            "cascades" => {
                let fit = |slice| cascades::fit(&world, 1.0, slice);
                let fitted: Vec<_> = cascades::split(&world).into_iter().map(fit).collect();
                cascades::render_shadow_maps(renderer, &world, &fitted)?;
            }
            "cube" => pointlight::render_shadow_cube(renderer, &world.scene, &world.light)?,
            _ => renderer.render_shadow_map(&world.scene, &world.light)?,
        }
        if kind == "mask" {
            let gbuffer = denoise::shade(renderer, &world, &screen)?;
            let squares = denoise::classify(renderer, &gbuffer)?;
            let mask = denoise::filter(renderer, &gbuffer, &squares)?;
            denoise::blur(renderer, &gbuffer, &squares, &mask, &screen)?;
        } else {
            let fbo = renderer.scene_framebuffer(screen.size())?;
            renderer.render(&world, &fbo)?;
            renderer.render_screen(&fbo, &screen)?;
        }
        screen.read_picture().save(format!("{name}.png"))?;
    }
    Ok(())
}
