//! Thin owners of raw OpenGL objects, each freed on drop. All of the course's `unsafe` is here.
//!
//! glow's calls are unsafe because they need a current context and live handles. A [`Gl`] is made
//! only from a current context, cannot leave its thread, and keeps that context alive.
#![allow(unsafe_code)]

mod context;
mod framebuffer;
mod points;
mod shader;
mod texture;
mod vertex_array;

use std::ops::Deref;
use std::rc::Rc;

use anyhow::{Result, bail};
use glow::HasContext;

pub(crate) use context::GlWindow;
pub(crate) use framebuffer::{DrawState, Framebuffer, Size};
pub(crate) use points::PointGrid;
pub(crate) use shader::{Shader, ShaderError};
pub(crate) use texture::{Format, Sampler, Texture, Wrap};
pub(crate) use vertex_array::VertexArray;

/// A shared handle to a current OpenGL 3.3 core context.
#[derive(Clone)]
pub(crate) struct Gl(Rc<context::Context>);

impl Deref for Gl {
    type Target = glow::Context;

    fn deref(&self) -> &glow::Context {
        &self.0.functions
    }
}

impl Gl {
    pub fn renderer_name(&self) -> String {
        unsafe { self.get_parameter_string(glow::RENDERER) }
    }

    /// The longest side that the driver can both store and draw to.
    pub fn max_side(&self) -> u32 {
        let mut viewport = [0; 2];
        unsafe {
            self.get_parameter_i32_slice(glow::MAX_VIEWPORT_DIMS, &mut viewport);
            let texture = self.get_parameter_i32(glow::MAX_TEXTURE_SIZE);
            texture.min(viewport[0]).min(viewport[1]) as u32
        }
    }

    /// Returns once everything asked for so far has been drawn.
    pub fn wait(&self) {
        unsafe { self.finish() }
    }

    /// OpenGL reports mistakes only when asked.
    pub fn check(&self) -> Result<()> {
        match unsafe { self.get_error() } {
            glow::NO_ERROR => Ok(()),
            glow::OUT_OF_MEMORY => {
                bail!("the driver is out of memory: try a smaller --map-size or --size")
            }
            code => bail!("OpenGL error {code:#06x}"),
        }
    }

    /// Lets imgui draw over `target`, or the window. Its renderer restores the state it finds,
    /// but only gets that right from a plain one.
    pub fn hand_over(&self, target: Option<&Framebuffer>) {
        unsafe {
            self.bind_framebuffer(glow::FRAMEBUFFER, target.map(|it| it.id));
            self.use_program(None);
            self.bind_vertex_array(None);
            self.active_texture(glow::TEXTURE0);
        }
    }

    /// Asks the driver how many of the first `names` names of each kind are live objects.
    #[cfg(all(test, target_os = "linux"))]
    pub fn live_objects(&self, names: u32) -> usize {
        use glow::{NativeBuffer, NativeFramebuffer, NativeProgram, NativeShader, NativeTexture};
        let live = |name| unsafe {
            [
                self.is_texture(NativeTexture(name)),
                self.is_buffer(NativeBuffer(name)),
                self.is_framebuffer(NativeFramebuffer(name)),
                self.is_program(NativeProgram(name)),
                self.is_shader(NativeShader(name)),
            ]
        };
        (1..=names).filter_map(std::num::NonZeroU32::new).flat_map(live).filter(|&it| it).count()
    }
}
