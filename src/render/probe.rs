//! Asks the shader what it did for one pixel.

use anyhow::Result;
use nalgebra_glm::{Vec2, Vec3};

use super::programs::Pass;
use super::renderer::{Frame, Output, Renderer, Target};
use crate::gl::{DrawState, Format, Framebuffer, Size};

/// Enough for the widest kernel and for the largest sample count, mirrored.
const MOST_TAPS: usize = 1024;

pub(crate) struct Tap {
    pub uv: Vec2,
    /// From 0 to 1: a tap that the hardware compares can be partly blocked.
    pub blocked: f32,
}

/// What `shaders/lib/inspect.glsl` recorded. Radii are in uv.
pub(crate) struct Probe {
    /// The uv, and the depth.
    pub receiver: Vec3,
    pub search_radius: Option<f32>,
    pub search_taps: Vec<Tap>,
    pub blocker_depth: Option<f32>,
    pub filter_radius: Option<f32>,
    pub filter_taps: Vec<Tap>,
    pub visibility: f32,
}

/// A part of the shadow map, and how to turn its depths into greys.
pub(crate) struct Square {
    pub center: Vec2,
    pub radius: f32,
    pub black_and_white: Vec2,
    pub linear: bool,
}

impl Renderer {
    /// After `render`. The pixel counts from the top left. `None` if it shows the background.
    pub fn probe(&mut self, frame: &Frame, size: Size, [x, y]: [u32; 2]) -> Result<Option<Probe>> {
        let pixel = [x, size.height - 1 - y];
        // Of full size, so that the pixel gets the very inputs that it gets in the picture.
        let target = self.target(Target::Probe, size, &[Format::Rgba32F], Some(Format::Depth24))?;
        let shader = self.programs.begin(Pass::Phong(frame.filtering(), Output::Probe))?;
        self.bind_shadows(&shader, frame);
        target.begin(DrawState::SOLID);
        target.use_pixel(pixel);
        target.clear(&[[-1.0; 4]]);
        shader.set("probedRecord", 0);
        self.draw_scene(&shader, frame, size);
        let [mesh, triangle, tap_count, search_count] = target.read_pixel(pixel);
        if mesh < 0.0 {
            return Ok(None);
        }

        // Now that the triangle is known, each further record costs only that one.
        let (mesh, model_matrix) = frame.scene.meshes()[mesh as usize];
        self.bind_mesh(&shader, mesh, model_matrix);
        target.begin(DrawState::FLAT);
        target.use_pixel(pixel);
        let record = |index: usize| {
            shader.set("probedRecord", index as i32);
            self.uploads.geometry(&mesh.geometry).draw_triangle(triangle as u32);
            target.read_pixel(pixel)
        };
        let [u, v, depth, visibility] = record(1);
        let [search_radius, blocker_depth, filter_radius, _] =
            record(2).map(|it| (it >= 0.0).then_some(it));
        let mut search_taps: Vec<Tap> = (0..(tap_count as usize).min(MOST_TAPS))
            .map(|index| record(3 + index))
            .map(|[u, v, blocked, _]| Tap { uv: Vec2::new(u, v), blocked })
            .collect();
        let filter_taps = search_taps.split_off((search_count as usize).min(search_taps.len()));
        Ok(Some(Probe {
            receiver: Vec3::new(u, v, depth),
            search_radius,
            search_taps,
            blocker_depth,
            filter_radius,
            filter_taps,
            visibility,
        }))
    }

    /// One pixel of the visibility view, through every pass that the frame has.
    pub fn visibility_drawn(&mut self, frame: &Frame, size: Size, [x, y]: [u32; 2]) -> Result<f32> {
        let target = self.target(Target::Probe, size, &[Format::Rgba32F], Some(Format::Depth24))?;
        self.render(frame, Output::Visibility, &target)?;
        Ok(target.read_pixel([x, size.height - 1 - y])[0])
    }

    /// After `render`. Draws a square of the map into `screen`, with this bottom left corner.
    pub fn show_map(
        &mut self,
        frame: &Frame,
        square: &Square,
        screen: &Framebuffer,
        corner: [u32; 2],
        side: u32,
    ) -> Result<()> {
        let shader = self.programs.begin(Pass::DepthView)?;
        self.bind_shadows(&shader, frame);
        shader.set("squareCenter", square.center);
        shader.set("squareRadius", square.radius);
        shader.set("blackAndWhite", square.black_and_white);
        shader.set("showLinear", square.linear);
        screen.begin(DrawState::FLAT);
        screen.use_square(corner, side);
        self.uploads.screen_plane.draw();
        Ok(())
    }
}
