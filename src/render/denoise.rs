//! The fifth lesson's passes: visibility goes into a mask, which is smoothed before it is used.

use anyhow::Result;

use super::MaskOptions;
use super::programs::Pass;
use super::renderer::{Frame, Output, Renderer, Target};
use super::stopwatch::Stopwatch;
use super::uniforms::{self, unit};
use crate::gl::{DrawState, Format, Framebuffer, Shader, Size};

/// The side of a tile in pixels. `scout.frag` and `mask.frag` count on it.
const TILE: u32 = 4;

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
        let formats = [Format::Rgba32F, Format::Rgba16F, Format::Rgba16F, Format::Rgba16F];
        let gbuffer = self.target(Target::GBuffer, size, &formats, Some(Format::Depth24))?;
        let shader = self.programs.begin(Pass::GBuffer)?;
        uniforms::set_light(&shader, &frame.light);
        gbuffer.begin(DrawState::SOLID);
        gbuffer.clear(&[[0.0; 4], [0.0; 4], [0.0; 4], frame.background_for(output)]);
        self.draw_scene(&shader, frame, size);
        stopwatch.lap("g-buffer");

        let tile_count = Size::new(size.width.div_ceil(TILE), size.height.div_ceil(TILE));
        let tiles = self.target(Target::Tiles, tile_count, &[Format::Rg16F], None)?;
        if options.classify {
            let scout = self.target(Target::Scout, tile_count, &[Format::Rg16F], None)?;
            let shader = self.programs.begin(Pass::Scout(frame.filtering()))?;
            self.bind_gbuffer(&shader, frame, &gbuffer);
            self.draw_screen_plane(&scout);

            let shader = self.programs.begin(Pass::Spread)?;
            shader.set_texture("scoutSampler", unit::FREE, scout.color(0));
            self.draw_screen_plane(&tiles);
            stopwatch.lap("classify");
        }

        let mask = self.target(Target::Mask, size, &[Format::Rg16F], None)?;
        let shader = self.programs.begin(Pass::Mask(frame.filtering()))?;
        self.bind_gbuffer(&shader, frame, &gbuffer);
        shader.set_texture("tileSampler", unit::FREE + 4, tiles.color(0));
        shader.set("classify", options.classify);
        self.draw_screen_plane(&mask);
        stopwatch.lap("mask");

        let shader = self.programs.begin(Pass::Shade(output))?;
        self.bind_gbuffer(&shader, frame, &gbuffer);
        shader.set_texture("maskSampler", unit::FREE + 4, mask.color(0));
        shader.set("blur", options.blur as i32);
        shader.set("gamma", output.gamma());
        self.draw_screen_plane(screen);
        Ok(())
    }

    fn bind_gbuffer(&self, shader: &Shader, frame: &Frame, gbuffer: &Framebuffer) {
        self.bind_shadows(shader, frame);
        // A pixel of the G-buffer has no material. The panel gives them all the same tuning.
        if let Some((mesh, _)) = frame.scene.meshes().first() {
            uniforms::set_tuning(shader, mesh.material.shadow);
        }
        let names = ["positionSampler", "normalSampler", "directSampler", "ambientSampler"];
        for (index, name) in names.into_iter().enumerate() {
            shader.set_texture(name, unit::FREE + index as u32, gbuffer.color(index));
        }
    }
}
