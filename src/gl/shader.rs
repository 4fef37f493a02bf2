//! A linked program and its uniforms.

use std::cell::Cell;
use std::collections::BTreeMap;

use glow::{HasContext, UniformLocation};
use nalgebra_glm::{Mat3, Mat4, Vec2, Vec3};

use super::{Gl, Texture};

/// The driver's log, by the step that failed.
pub(crate) enum ShaderError {
    Vertex(String),
    Fragment(String),
    Link(String),
}

pub(crate) struct Shader {
    gl: Gl,
    id: glow::Program,
    uniforms: BTreeMap<String, Slot>,
}

struct Slot {
    location: UniformLocation,
    kind: u32,
    was_set: Cell<bool>,
}

impl Shader {
    pub fn new(gl: &Gl, vertex: &str, fragment: &str) -> Result<Self, ShaderError> {
        let id = unsafe { gl.create_program() }.map_err(ShaderError::Link)?;
        let mut shader = Self { gl: gl.clone(), id, uniforms: BTreeMap::new() };
        shader.attach(glow::VERTEX_SHADER, vertex).map_err(ShaderError::Vertex)?;
        shader.attach(glow::FRAGMENT_SHADER, fragment).map_err(ShaderError::Fragment)?;
        unsafe {
            gl.link_program(id);
            if !gl.get_program_link_status(id) {
                return Err(ShaderError::Link(gl.get_program_info_log(id)));
            }
            for uniform in
                (0..gl.get_active_uniforms(id)).filter_map(|i| gl.get_active_uniform(id, i))
            {
                if let Some(location) = gl.get_uniform_location(id, &uniform.name) {
                    let slot = Slot { location, kind: uniform.utype, was_set: Cell::new(false) };
                    shader.uniforms.insert(uniform.name, slot);
                }
            }
        }
        Ok(shader)
    }

    fn attach(&self, stage: u32, source: &str) -> Result<(), String> {
        let gl = &self.gl;
        unsafe {
            let part = gl.create_shader(stage)?;
            gl.shader_source(part, source);
            gl.compile_shader(part);
            let compiled = gl.get_shader_compile_status(part);
            let result = if compiled { Ok(()) } else { Err(gl.get_shader_info_log(part)) };
            // The program keeps the part alive for as long as it needs it.
            gl.attach_shader(self.id, part);
            gl.delete_shader(part);
            result
        }
    }

    /// Draws with this program from now on.
    pub fn begin(&self) {
        unsafe { self.gl.use_program(Some(self.id)) }
    }

    /// After `begin`. Does nothing if the program has no such uniform: a filter declares only
    /// those it wants.
    pub fn set<T: Uniform>(&self, name: &str, value: T) {
        if let Some(slot) = self.uniforms.get(name).filter(|it| T::KINDS.contains(&it.kind)) {
            slot.was_set.set(true);
            value.send(&self.gl, Some(&slot.location));
        }
    }

    pub fn set_texture(&self, name: &str, unit: u32, texture: &Texture) {
        texture.bind(unit);
        self.set(name, TextureUnit(unit));
    }

    pub fn has_uniform(&self, name: &str) -> bool {
        self.uniforms.contains_key(name)
    }

    /// Uniforms that the program reads and `set` has never reached, by name or by type.
    pub fn unset_uniforms(&self) -> impl Iterator<Item = &str> {
        self.uniforms.iter().filter(|(_, slot)| !slot.was_set.get()).map(|(name, _)| name.as_str())
    }
}

impl Drop for Shader {
    fn drop(&mut self) {
        unsafe { self.gl.delete_program(self.id) }
    }
}

struct TextureUnit(u32);

/// A Rust value that fits a GLSL uniform.
pub(crate) trait Uniform {
    const KINDS: &[u32];
    fn send(self, gl: &Gl, to: Option<&UniformLocation>);
}

macro_rules! uniforms {
    ($($rust:ty as [$($kind:ident),+] => |$value:ident| $call:ident($($argument:expr),+);)+) => {$(
        impl Uniform for $rust {
            const KINDS: &[u32] = &[$(glow::$kind),+];
            fn send(self, gl: &Gl, to: Option<&UniformLocation>) {
                let $value = self;
                unsafe { gl.$call(to, $($argument),+) }
            }
        }
    )+};
}

uniforms! {
    bool as [BOOL] => |it| uniform_1_i32(it.into());
    i32 as [INT] => |it| uniform_1_i32(it);
    f32 as [FLOAT] => |it| uniform_1_f32(it);
    Vec2 as [FLOAT_VEC2] => |it| uniform_2_f32_slice(it.as_slice());
    Vec3 as [FLOAT_VEC3] => |it| uniform_3_f32_slice(it.as_slice());
    Mat3 as [FLOAT_MAT3] => |it| uniform_matrix_3_f32_slice(false, it.as_slice());
    Mat4 as [FLOAT_MAT4] => |it| uniform_matrix_4_f32_slice(false, it.as_slice());
    TextureUnit as [SAMPLER_2D, SAMPLER_2D_SHADOW] => |it| uniform_1_i32(it.0 as i32);
}
