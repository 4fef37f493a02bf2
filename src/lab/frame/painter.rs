//! Runs a frame's `render`, with a view's patches in place and a stopwatch listening.

use anyhow::Result;
use nalgebra_glm::{Vec2, Vec3, vec2};

use super::output::Output;
use super::setup::Frame;
use super::stopwatch::{PassTime, Stopwatch};
use crate::gl::{DrawState, Format, Framebuffer, Program, Size, Uniforms};
use crate::lab::course::bulb;
use crate::render::Renderer;
use crate::scene::{Projection, World};
use crate::technique::pointlight;

/// A part of the shadow map, and how to turn its depths into greys.
pub(crate) struct Square {
    pub center: Vec2,
    pub radius: f32,
    pub black_and_white: Vec2,
    pub linear: bool,
    /// With cascades, `None` shows them all.
    pub cascade: Option<u32>,
}

impl Frame {
    pub fn paint(
        &self,
        renderer: &mut Renderer,
        output: Output,
        screen: &Framebuffer,
    ) -> Result<Vec<PassTime>> {
        let mut world = self.world.clone();
        if output.is_data() {
            world.background = Vec3::repeat(1.0);
        }
        if !output.suits_a_mask() {
            world.light.shadow.uniforms.set("mask", false);
        }
        if !output.suits_a_mean() {
            world.light.shadow.uniforms.set("views", 1);
        }
        world.still.is_data = output.is_data();
        self.own
            .iter()
            .for_each(|(name, value)| renderer.shaders.uniforms.set(name, value.clone()));
        renderer.shaders.patches = [output.patches(), self.last_patches.clone()].concat();

        if self.is_bulb() && output == Output::Texels {
            renderer.shaders.patches[0] = bulb::TEXELS.into();
        }

        let stopwatch = Stopwatch::attach(renderer);
        let drawn = self.draw(renderer, world, output, screen);
        let passes = stopwatch.detach(renderer);
        renderer.shaders.patches.clear();
        drawn.map(|()| passes)
    }

    fn draw(
        &self,
        renderer: &mut Renderer,
        mut world: World,
        output: Output,
        screen: &Framebuffer,
    ) -> Result<()> {
        if self.stores_midpoints {
            draw_first_surface(renderer, &mut world)?;
        }
        (self.render)(renderer, &world, screen)?;
        if output != Output::ShadowMap {
            return Ok(());
        }
        renderer.begin_pass("show the map");
        let Size { width, height } = screen.size();
        let side = width.min(height);
        let whole = Square {
            center: vec2(0.5, 0.5),
            radius: 0.5,
            black_and_white: vec2(0.0, 1.0),
            linear: self.is_linearized,
            cascade: None,
        };
        screen.begin(DrawState::FLAT);
        screen.clear(&[SURROUND]);
        if self.is_bulb() {
            return pointlight::show_unfolded(renderer, &world.light, screen);
        }
        self.show_map(renderer, &whole, screen, [(width - side) / 2, (height - side) / 2], side)
    }

    pub fn is_bulb(&self) -> bool {
        self.world.light.shadow.camera.projection == Projection::Point
    }

    /// After `paint`. Draws a square of the map into `screen`, with this bottom left corner.
    pub fn show_map(
        &self,
        renderer: &mut Renderer,
        square: &Square,
        screen: &Framebuffer,
        corner: [u32; 2],
        side: u32,
    ) -> Result<()> {
        let mut uniforms = renderer.world_uniforms(&self.world, screen.size())?;
        uniforms.set("squareCenter", square.center);
        uniforms.set("squareRadius", square.radius);
        uniforms.set("blackAndWhite", square.black_and_white);
        uniforms.set("showLinear", square.linear);
        uniforms.set("shownCascade", square.cascade.map_or(-1, |it| it as i32));
        screen.begin(DrawState::FLAT);
        screen.use_square(corner, side);
        let program = Program::new("passes/screen.vert", "views/map.frag");
        renderer.draw_screen_plane(&program.patched(&self.world.light.shadow.patches), &uniforms)
    }
}

/// Beside the square map in a wide picture.
const SURROUND: [f32; 4] = [0.11, 0.13, 0.17, 1.0];

/// An ordinary shadow map, for `shaders/variants/midpoint.glsl` to read.
fn draw_first_surface(renderer: &mut Renderer, world: &mut World) -> Result<()> {
    renderer.begin_pass("first surface");
    let size = Size::new(world.light.shadow.map_size, world.light.shadow.map_size);
    let first = renderer.framebuffer("first surface", size, &[], Some(Format::Depth32F))?;
    first.begin(world.light.shadow.state);
    first.clear(&[]);
    let mut uniforms = Uniforms::default();
    uniforms.set("lightMatrix", world.light.matrix());
    let program = Program::new("passes/depth.vert", "passes/depth.frag");
    let program = program.patched(&["variants/midpoint.vert".into()]);
    renderer.draw_meshes(&program, &uniforms, &world.scene.meshes())?;
    world.light.shadow.uniforms.set("firstSurface", first.depth());
    Ok(())
}
