//! Pass 1: the scene's depths, as the light sees them.

use anyhow::Result;

use super::programs::Pass;
use super::renderer::{Frame, Renderer, Target};
use super::uniforms::{self, unit};
use super::{Faces, Outside, Storage};
use crate::gl::{DrawState, Format, Framebuffer, Shader, Size, Wrap};

impl Renderer {
    pub(super) fn render_shadow_map(&mut self, frame: &Frame) -> Result<()> {
        let options = frame.technique.map;
        let size = Size::new(options.size, options.size);
        let map = self.target(Target::ShadowMap, size, &[], Some(Format::Depth32F))?;
        let shader = self.programs.begin(Pass::Depth)?;
        let state = DrawState { back_faces_only: options.faces == Faces::Back, ..DrawState::SOLID };

        if options.faces == Faces::Midpoint {
            let first = self.target(Target::Scratch, size, &[], Some(Format::Depth32F))?;
            self.draw_casters(frame, &shader, &first, state);
            let shader = self.programs.begin(Pass::DepthMidpoint)?;
            shader.set_texture("firstSurface", unit::FREE, first.depth());
            self.draw_casters(frame, &shader, &map, state);
        } else if options.storage == Storage::Depth {
            self.draw_casters(frame, &shader, &map, state);
        } else {
            let base = if options.storage == Storage::Packed256 { 256.0 } else { 255.0 };
            let packed =
                self.target(Target::Scratch, size, &[Format::Rgba8], Some(Format::Depth24))?;
            let shader = self.programs.begin(Pass::DepthPack)?;
            shader.set("packingBase", base);
            self.draw_casters(frame, &shader, &packed, state);

            let shader = self.programs.begin(Pass::DepthUnpack)?;
            shader.set("packingBase", base);
            shader.set_texture("packedDepth", unit::FREE, packed.color(0));
            map.begin(DrawState::SOLID);
            map.clear(&[]);
            self.uploads.screen_plane.draw();
        }

        let wrap = match options.outside {
            Outside::Repeat => Wrap::Repeat,
            Outside::Border => Wrap::Border,
        };
        self.nearest_sampler.bind(unit::SHADOW_MAP, wrap);
        self.comparing_sampler.bind(unit::SHADOW_COMPARE, wrap);
        Ok(())
    }

    // region: draw_casters
    fn draw_casters(&self, frame: &Frame, shader: &Shader, target: &Framebuffer, state: DrawState) {
        target.begin(state);
        // White unpacks to the far plane. A plain shadow map has no colour to clear.
        target.clear(&[[1.0; 4]]);
        shader.set("lightMatrix", frame.light.matrix());
        for (mesh, model_matrix) in frame.scene.meshes() {
            if mesh.is_floor && frame.technique.map.skip_floor {
                continue;
            }
            shader.set("modelMatrix", model_matrix);
            self.uploads.geometry(&mesh.geometry).draw();
        }
    }
    // endregion

    /// Everything that a pass needs in order to read the map that was drawn last.
    pub(super) fn bind_shadows(&self, shader: &Shader, frame: &Frame) {
        let map = self.drawn(Target::ShadowMap);
        shader.set_texture("shadowMapSampler", unit::SHADOW_MAP, map.depth());
        shader.set_texture("shadowCompareSampler", unit::SHADOW_COMPARE, map.depth());
        shader.set_texture(
            "truthSampler",
            unit::TRUTH,
            self.truth.as_ref().unwrap_or(&self.uploads.white),
        );
        uniforms::set_light(shader, &frame.light);
        uniforms::set_technique(shader, &frame.technique);
    }
}
