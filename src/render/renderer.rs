//! The notes' three passes: depth, Phong into a framebuffer, and a screen quad with gamma.

use std::collections::HashMap;
use std::rc::Rc;

use anyhow::Result;
use image::RgbaImage;
use nalgebra_glm::{Mat4, Vec2, Vec3};

use super::programs::{Filtering, Pass, Programs};
use super::stopwatch::{PassTime, Stopwatch};
use super::uniforms::{self, unit};
use super::uploads::Uploads;
use super::{Linearize, Sources, Square, Technique};
use crate::gl::{DrawState, Format, Framebuffer, Gl, PointGrid, Sampler, Shader, Size, Texture};
use crate::scene::{AmbientLight, Camera, DirectionalLight, Mesh, Scene};

/// What the pixels are to show.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Output {
    Shaded,
    /// Shaded, with the texels of the shadow map drawn on every surface.
    Texels,
    Visibility,
    ShadowMap,
    Blocker,
    Penumbra,
    /// Which pixels of the mask ran the filter.
    Filtered,
    /// Numbers for [`Renderer::probe`].
    Probe,
}

/// Everything that one picture depends on.
#[derive(Clone)]
pub(crate) struct Frame {
    pub scene: Scene,
    pub camera: Camera,
    pub light: DirectionalLight,
    pub ambient: AmbientLight,
    pub background: Vec3,
    pub technique: Technique,
}

impl Frame {
    pub(super) fn filtering(&self) -> Filtering {
        Filtering { filter: self.technique.filter, samples: self.technique.samples }
    }

    pub(super) fn background_for(&self, output: Output) -> [f32; 4] {
        if output.is_shaded() { self.background.push(1.0).into() } else { [1.0; 4] }
    }
}

/// The framebuffers that last from one frame to the next.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Target {
    ShadowMap,
    /// A first version of the shadow map, for the kinds that take two passes.
    Scratch,
    Scene,
    Probe,
    GBuffer,
    Scout,
    Tiles,
    Mask,
}

/// Owns everything on the GPU. The passes beyond the notes' three are in files of their own.
pub(crate) struct Renderer {
    gl: Gl,
    targets: HashMap<Target, (Rc<Framebuffer>, Vec<Format>)>,
    pub(super) programs: Programs,
    pub(super) uploads: Uploads,
    pub(super) points: PointGrid,
    pub(super) nearest_sampler: Sampler,
    pub(super) comparing_sampler: Sampler,
    pub(super) truth: Option<Texture>,
}

impl Renderer {
    pub fn new(gl: &Gl) -> Result<Self> {
        Ok(Self {
            gl: gl.clone(),
            targets: HashMap::new(),
            programs: Programs::new(gl),
            uploads: Uploads::new(gl)?,
            points: PointGrid::new(gl)?,
            nearest_sampler: Sampler::nearest(gl)?,
            comparing_sampler: Sampler::comparing(gl)?,
            truth: None,
        })
    }

    /// Draws every pass, the last of them into `screen`, and says how long each took.
    pub fn render(
        &mut self,
        frame: &Frame,
        output: Output,
        screen: &Framebuffer,
    ) -> Result<Vec<PassTime>> {
        self.uploads.update(&frame.scene)?;
        let mut stopwatch = Stopwatch::start(&self.gl);
        self.render_shadow_map(frame)?;
        stopwatch.lap("shadow map");

        let maskable =
            output.is_shaded() || matches!(output, Output::Visibility | Output::Filtered);
        if output == Output::ShadowMap {
            self.show_whole_map(frame, screen)?;
            stopwatch.lap("screen");
        } else if let Some(options) = frame.technique.mask.filter(|_| maskable) {
            self.render_with_mask(frame, options, output, screen, &mut stopwatch)?;
        } else {
            // region: passes
            let fbo = self.target(
                Target::Scene,
                screen.size(),
                &[Format::Rgba16F],
                Some(Format::Depth24),
            )?;
            let shader = self.programs.begin(Pass::Phong(frame.filtering(), output))?;
            self.bind_shadows(&shader, frame);
            fbo.begin(DrawState::SOLID);
            fbo.clear(&[frame.background_for(output)]);
            self.draw_scene(&shader, frame, fbo.size());
            stopwatch.lap("phong and filter");

            let shader = self.programs.begin(Pass::Screen)?;
            shader.set_texture("screenTexSampler", unit::FREE, fbo.color(0));
            shader.set("gamma", output.gamma());
            self.draw_screen_plane(screen);
            // endregion
            stopwatch.lap("screen");
        }
        self.gl.check()?;
        Ok(stopwatch.laps)
    }

    pub(super) fn draw_scene(&self, shader: &Shader, frame: &Frame, size: Size) {
        uniforms::set_camera_and_ambient(shader, frame, size);
        for (index, (mesh, model_matrix)) in (0..).zip(frame.scene.meshes()) {
            self.bind_mesh(shader, mesh, model_matrix);
            shader.set::<i32>("probedMesh", index);
            self.uploads.geometry(&mesh.geometry).draw();
        }
    }

    pub(super) fn bind_mesh(&self, shader: &Shader, mesh: &Mesh, model_matrix: Mat4) {
        uniforms::set_mesh(shader, model_matrix, &mesh.material);
        let diffuse = self.uploads.texture(mesh.material.diffuse.as_ref());
        shader.set_texture("diffuseSampler", unit::DIFFUSE, diffuse);
    }

    pub(super) fn draw_screen_plane(&self, target: &Framebuffer) {
        target.begin(DrawState::FLAT);
        self.uploads.screen_plane.draw();
    }

    fn show_whole_map(&mut self, frame: &Frame, screen: &Framebuffer) -> Result<()> {
        let Size { width, height } = screen.size();
        let side = width.min(height);
        screen.begin(DrawState::FLAT);
        screen.clear(&[[0.11, 0.13, 0.17, 1.0]]);
        let whole = Square {
            center: Vec2::repeat(0.5),
            radius: 0.5,
            black_and_white: Vec2::new(0.0, 1.0),
            linear: frame.technique.linearize != Linearize::Off,
        };
        self.show_map(frame, &whole, screen, [(width - side) / 2, (height - side) / 2], side)
    }

    /// The framebuffer for this job, made anew if its size or formats have changed.
    pub(super) fn target(
        &mut self,
        job: Target,
        size: Size,
        colors: &[Format],
        depth: Option<Format>,
    ) -> Result<Rc<Framebuffer>> {
        let fits =
            |(kept, formats): &(Rc<Framebuffer>, Vec<_>)| kept.size() == size && formats == colors;
        if !self.targets.get(&job).is_some_and(fits) {
            // The old one goes first, so that the two never take memory together.
            self.targets.remove(&job);
            let fresh = Framebuffer::new(&self.gl, size, colors, depth)?;
            self.targets.insert(job, (Rc::new(fresh), colors.to_vec()));
        }
        Ok(self.drawn(job))
    }

    /// A framebuffer that an earlier pass of this frame drew into.
    pub(super) fn drawn(&self, job: Target) -> Rc<Framebuffer> {
        self.targets[&job].0.clone()
    }

    /// The visibility that [`super::FilterSource::Truth`] shades with.
    pub fn set_truth(&mut self, picture: &RgbaImage) -> Result<()> {
        let size = Size::new(picture.width(), picture.height());
        self.truth.insert(Texture::empty(&self.gl, size, Format::Rgba8)?).write(picture);
        Ok(())
    }

    /// On an error the programs stay as they were.
    pub fn reload_shaders(&mut self, sources: Sources, samples: u32) -> Result<()> {
        self.programs.reload(sources, samples)
    }

    pub fn sources(&self) -> &Sources {
        self.programs.sources()
    }

    /// The forward program of the frame's filter, with every uniform set that can be.
    /// It tells which sliders matter, and what a filter declares in vain.
    pub fn filter_program(&mut self, frame: &Frame) -> Result<Rc<Shader>> {
        let shader = self.programs.begin(Pass::Phong(frame.filtering(), Output::Shaded))?;
        self.bind_shadows(&shader, frame);
        uniforms::set_camera_and_ambient(&shader, frame, Size::new(1, 1));
        if let Some(&(mesh, model_matrix)) = frame.scene.meshes().first() {
            self.bind_mesh(&shader, mesh, model_matrix);
        }
        shader.set("probedMesh", 0);
        shader.set("probedRecord", 0);
        Ok(shader)
    }
}

impl Output {
    fn is_shaded(self) -> bool {
        matches!(self, Self::Shaded | Self::Texels)
    }

    pub(super) fn gamma(self) -> f32 {
        if self.is_shaded() { 2.2 } else { 1.0 }
    }
}
