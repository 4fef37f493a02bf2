//! The fifth lesson's passes: shade with a hard shadow, then do the penumbrae again, properly.

use std::rc::Rc;

use anyhow::Result;

use super::MaskOptions;
use super::programs::{Filtering, Pass};
use super::renderer::{Frame, Output, Renderer, Target};
use super::stopwatch::Stopwatch;
use super::uniforms::{self, unit};
use crate::gl::{DrawState, Format, Framebuffer, Shader, Size};

/// The side of a tile in pixels. `shaders/lib/mask.glsl` has the same number.
const TILE: u32 = 4;

/// The outputs of `gbuffer.frag`, with the names by which the later passes read them.
const GBUFFER: [(&str, Format); 4] = [
    ("pictureSampler", Format::Rgba8),
    ("oppositeSampler", Format::Rgba8),
    ("positionSampler", Format::Rgba32F),
    ("normalSampler", Format::Rgba16F),
];
/// The first texture unit after the G-buffer's.
const SPARE: u32 = unit::FREE + GBUFFER.len() as u32;

impl Renderer {
    pub(super) fn render_with_mask(
        &mut self,
        frame: &Frame,
        options: MaskOptions,
        output: Output,
        screen: &Framebuffer,
        stopwatch: &mut Stopwatch,
    ) -> Result<()> {
        let size = screen.size();
        self.draw_gbuffer(frame, output, size)?.copy_to(Some(screen));
        stopwatch.lap("phong and one tap");

        let tile_count = Size::new(size.width.div_ceil(TILE), size.height.div_ceil(TILE));
        let tiles = self.target(Target::Tiles, tile_count, &[Format::R32F], None)?;
        if options.classify {
            self.classify(frame, &tiles)?;
            stopwatch.lap("classify");
        }
        let draw_tiles = |renderer: &Self, shader: &Shader, target: &Framebuffer| {
            shader.set_texture("tileSampler", SPARE, tiles.color(0));
            shader.set("classify", options.classify);
            target.begin(DrawState::FLAT);
            renderer.points.draw(tile_count, TILE);
        };

        let mask = self.target(Target::Mask, size, &[Format::Rg16F], None)?;
        mask.begin(DrawState::FLAT);
        // A visibility below 0 tells the blur that this pixel was not filtered.
        mask.clear(&[[-1.0; 4]]);
        let shader = self.begin_deferred(Pass::Mask(frame.filtering()), frame)?;
        draw_tiles(self, &shader, &mask);
        stopwatch.lap("filter");

        let shader = self.begin_deferred(Pass::Blur(output), frame)?;
        shader.set_texture("maskSampler", SPARE + 1, mask.color(0));
        shader.set("blur", options.blur as i32);
        draw_tiles(self, &shader, screen);
        stopwatch.lap("blur and shade");
        Ok(())
    }

    fn draw_gbuffer(
        &mut self,
        frame: &Frame,
        output: Output,
        size: Size,
    ) -> Result<Rc<Framebuffer>> {
        let gbuffer =
            self.target(Target::GBuffer, size, &GBUFFER.map(|it| it.1), Some(Format::Depth24))?;
        let shader = self.programs.begin(Pass::GBuffer(output))?;
        self.bind_shadows(&shader, frame);
        shader.set("halfSetBelow", (0.5 * frame.light.size).atan2(frame.light.distance).sin());
        gbuffer.begin(DrawState::SOLID);
        // Nothing reads the position or the normal of the sky.
        gbuffer.clear(&[
            frame.background_for(output).map(|it| it.powf(1.0 / output.gamma())),
            [0.0; 4],
        ]);
        self.draw_scene(&shader, frame, size);
        Ok(gbuffer)
    }

    fn classify(&mut self, frame: &Frame, tiles: &Framebuffer) -> Result<()> {
        let corners = Size::new(tiles.size().width + 1, tiles.size().height + 1);
        let scout = self.target(Target::Scout, corners, &[Format::Rgba8], None)?;
        // Four scouts have a say in each tile, so each can do with fewer taps.
        let samples = frame.technique.samples.div_ceil(3);
        let pass = Pass::Scout(Filtering { samples, ..frame.filtering() });
        self.begin_deferred(pass, frame)?.set("adaptiveTaps", false);
        self.draw_screen_plane(&scout);

        let shader = self.programs.begin(Pass::Spread)?;
        shader.set_texture("scoutSampler", SPARE, scout.color(0));
        self.draw_screen_plane(tiles);
        Ok(())
    }

    /// Starts a pass that reads the G-buffer.
    fn begin_deferred(&mut self, pass: Pass, frame: &Frame) -> Result<Rc<Shader>> {
        let shader = self.programs.begin(pass)?;
        self.bind_shadows(&shader, frame);
        // A pixel of the G-buffer has no material. The panel gives them all the same tuning.
        if let Some((mesh, _)) = frame.scene.meshes().first() {
            uniforms::set_tuning(&shader, mesh.material.shadow);
        }
        let gbuffer = self.drawn(Target::GBuffer);
        for (index, (name, _)) in GBUFFER.into_iter().enumerate() {
            shader.set_texture(name, unit::FREE + index as u32, gbuffer.color(index));
        }
        Ok(shader)
    }
}
