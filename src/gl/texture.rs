//! Textures, and the sampler objects that say how to read one.

use anyhow::{Error, Result};
use glow::{HasContext, TEXTURE_2D};

use super::{Gl, Size};

/// What one texel holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Format {
    Rgba8,
    /// Decoded to linear light when it is read.
    Srgba8,
    R32F,
    Rg16F,
    Rgba16F,
    Rgba32F,
    Depth24,
    Depth32F,
}

impl Format {
    /// The storage format, then the channels and the type of an upload.
    fn to_gl(self) -> (u32, u32, u32) {
        match self {
            Self::Rgba8 => (glow::RGBA8, glow::RGBA, glow::UNSIGNED_BYTE),
            Self::Srgba8 => (glow::SRGB8_ALPHA8, glow::RGBA, glow::UNSIGNED_BYTE),
            Self::R32F => (glow::R32F, glow::RED, glow::FLOAT),
            Self::Rg16F => (glow::RG16F, glow::RG, glow::FLOAT),
            Self::Rgba16F => (glow::RGBA16F, glow::RGBA, glow::FLOAT),
            Self::Rgba32F => (glow::RGBA32F, glow::RGBA, glow::FLOAT),
            Self::Depth24 => (glow::DEPTH_COMPONENT24, glow::DEPTH_COMPONENT, glow::UNSIGNED_INT),
            Self::Depth32F => (glow::DEPTH_COMPONENT32F, glow::DEPTH_COMPONENT, glow::FLOAT),
        }
    }
}

/// What is read outside 0..1.
#[derive(Clone, Copy)]
#[repr(u32)]
pub(crate) enum Wrap {
    Repeat = glow::REPEAT,
    Mirror = glow::MIRRORED_REPEAT,
    Edge = glow::CLAMP_TO_EDGE,
    Border = glow::CLAMP_TO_BORDER,
}

/// A two-dimensional texture.
pub(crate) struct Texture {
    gl: Gl,
    pub(super) id: glow::Texture,
    size: Size,
}

impl Texture {
    /// Storage to draw into, read back one texel at a time.
    pub fn empty(gl: &Gl, size: Size, format: Format) -> Result<Self> {
        Self::new(gl, size, format, None)
    }

    /// An sRGB picture for a surface, with mipmaps.
    pub fn from_image(gl: &Gl, image: &image::RgbaImage, wrap: [Wrap; 2]) -> Result<Self> {
        let size = Size::new(image.width(), image.height());
        let texture = Self::new(gl, size, Format::Srgba8, Some(image))?;
        texture.set(glow::TEXTURE_MIN_FILTER, glow::LINEAR_MIPMAP_LINEAR);
        texture.set(glow::TEXTURE_MAG_FILTER, glow::LINEAR);
        texture.set(glow::TEXTURE_WRAP_S, wrap[0] as u32);
        texture.set(glow::TEXTURE_WRAP_T, wrap[1] as u32);
        unsafe { gl.generate_mipmap(TEXTURE_2D) };
        Ok(texture)
    }

    fn new(gl: &Gl, size: Size, format: Format, pixels: Option<&[u8]>) -> Result<Self> {
        let id = unsafe { gl.create_texture() }.map_err(Error::msg)?;
        let texture = Self { gl: gl.clone(), id, size };
        let (storage, channels, kind) = format.to_gl();
        let [width, height] = size.to_gl();
        texture.bind(0);
        unsafe {
            gl.tex_image_2d(
                TEXTURE_2D,
                0,
                storage as i32,
                width,
                height,
                0,
                channels,
                kind,
                pixels,
            );
        }
        texture.set(glow::TEXTURE_MIN_FILTER, glow::NEAREST);
        texture.set(glow::TEXTURE_MAG_FILTER, glow::NEAREST);
        texture.set(glow::TEXTURE_WRAP_S, Wrap::Edge as u32);
        texture.set(glow::TEXTURE_WRAP_T, Wrap::Edge as u32);
        gl.check()?;
        Ok(texture)
    }

    /// Replaces the texels with a picture of the same size, whose first row is its top one.
    pub fn write(&self, picture: &image::RgbaImage) {
        assert_eq!(picture.dimensions(), (self.size.width, self.size.height));
        let bottom_up = self.size.flip_rows(picture);
        let [width, height] = self.size.to_gl();
        let (channels, kind) = (glow::RGBA, glow::UNSIGNED_BYTE);
        let pixels = glow::PixelUnpackData::Slice(&bottom_up);
        self.bind(0);
        unsafe {
            self.gl.tex_sub_image_2d(TEXTURE_2D, 0, 0, 0, width, height, channels, kind, pixels)
        };
    }

    pub fn bind(&self, unit: u32) {
        unsafe {
            self.gl.active_texture(glow::TEXTURE0 + unit);
            self.gl.bind_texture(TEXTURE_2D, Some(self.id));
        }
    }

    fn set(&self, parameter: u32, value: u32) {
        unsafe { self.gl.tex_parameter_i32(TEXTURE_2D, parameter, value as i32) }
    }
}

impl Drop for Texture {
    fn drop(&mut self) {
        unsafe { self.gl.delete_texture(self.id) }
    }
}

/// A way to read a depth texture. Two of them let one texture serve a `sampler2D` and a
/// `sampler2DShadow` at once, which is undefined with the texture's own parameters.
pub(crate) struct Sampler {
    gl: Gl,
    id: glow::Sampler,
}

impl Sampler {
    /// Returns the depth stored in the nearest texel.
    pub fn nearest(gl: &Gl) -> Result<Self> {
        Self::new(gl, glow::NEAREST)
    }

    // region: comparing
    /// Compares a depth with the four nearest texels, and blends the four answers.
    pub fn comparing(gl: &Gl) -> Result<Self> {
        let sampler = Self::new(gl, glow::LINEAR)?;
        sampler.set(glow::TEXTURE_COMPARE_MODE, glow::COMPARE_REF_TO_TEXTURE);
        sampler.set(glow::TEXTURE_COMPARE_FUNC, glow::LEQUAL);
        Ok(sampler)
    }
    // endregion

    fn new(gl: &Gl, filter: u32) -> Result<Self> {
        let sampler =
            Self { gl: gl.clone(), id: unsafe { gl.create_sampler() }.map_err(Error::msg)? };
        sampler.set(glow::TEXTURE_MIN_FILTER, filter);
        sampler.set(glow::TEXTURE_MAG_FILTER, filter);
        // A border of 1 is "as far as can be": nothing outside the map blocks the light.
        unsafe {
            gl.sampler_parameter_f32_slice(sampler.id, glow::TEXTURE_BORDER_COLOR, &[1.0; 4])
        };
        Ok(sampler)
    }

    pub fn bind(&self, unit: u32, wrap: Wrap) {
        self.set(glow::TEXTURE_WRAP_S, wrap as u32);
        self.set(glow::TEXTURE_WRAP_T, wrap as u32);
        unsafe { self.gl.bind_sampler(unit, Some(self.id)) }
    }

    fn set(&self, parameter: u32, value: u32) {
        unsafe { self.gl.sampler_parameter_i32(self.id, parameter, value as i32) }
    }
}

impl Drop for Sampler {
    fn drop(&mut self) {
        unsafe { self.gl.delete_sampler(self.id) }
    }
}
