//! Somewhere to draw other than the window.

use anyhow::{Error, Result, ensure};
use glow::{FRAMEBUFFER, HasContext};
use image::RgbaImage;

use super::{Format, Gl, Texture};

/// In pixels.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Size {
    pub width: u32,
    pub height: u32,
}

impl Size {
    pub const fn new(width: u32, height: u32) -> Self {
        Self { width, height }
    }

    pub fn aspect(self) -> f32 {
        self.width as f32 / self.height as f32
    }

    pub(super) fn to_gl(self) -> [i32; 2] {
        [self.width as i32, self.height as i32]
    }

    /// OpenGL counts rows from the bottom, and image files from the top.
    pub(super) fn flip_rows(self, rgba: &[u8]) -> Vec<u8> {
        rgba.rchunks(self.width as usize * 4).collect::<Vec<_>>().concat()
    }
}

/// The fixed-function switches. Every pass sets them all, so none depends on the pass before.
#[derive(Clone, Copy)]
pub(crate) struct DrawState {
    pub depth_test: bool,
    pub back_faces_only: bool,
}

impl DrawState {
    /// For meshes: the nearest surface wins, whichever way it faces.
    pub const SOLID: Self = Self { depth_test: true, back_faces_only: false };
    /// For a quad that covers the screen.
    pub const FLAT: Self = Self { depth_test: false, back_faces_only: false };
}

/// Colour textures plus depth, or depth alone for a shadow map.
pub(crate) struct Framebuffer {
    gl: Gl,
    pub(super) id: glow::Framebuffer,
    size: Size,
    colors: Vec<Texture>,
    depth: Option<Texture>,
}

impl Framebuffer {
    pub fn new(gl: &Gl, size: Size, colors: &[Format], depth: Option<Format>) -> Result<Self> {
        let texture = |&format: &Format| Texture::empty(gl, size, format);
        let framebuffer = Self {
            colors: colors.iter().map(texture).collect::<Result<_>>()?,
            depth: depth.as_ref().map(texture).transpose()?,
            id: unsafe { gl.create_framebuffer() }.map_err(Error::msg)?,
            gl: gl.clone(),
            size,
        };
        // region: attach
        let slots: Vec<u32> = (glow::COLOR_ATTACHMENT0..).take(colors.len()).collect();
        let attach = |slot, texture: &Texture| unsafe {
            gl.framebuffer_texture_2d(FRAMEBUFFER, slot, glow::TEXTURE_2D, Some(texture.id), 0);
        };
        unsafe { gl.bind_framebuffer(FRAMEBUFFER, Some(framebuffer.id)) };
        for (&slot, color) in slots.iter().zip(&framebuffer.colors) {
            attach(slot, color);
        }
        if let Some(depth) = &framebuffer.depth {
            attach(glow::DEPTH_ATTACHMENT, depth);
        }
        // A shadow map has no colour, and is incomplete until OpenGL is told so.
        let slots = if slots.is_empty() { vec![glow::NONE] } else { slots };
        unsafe {
            gl.draw_buffers(&slots);
            gl.read_buffer(slots[0]);
        }
        // endregion
        let status = unsafe { gl.check_framebuffer_status(FRAMEBUFFER) };
        ensure!(
            status == glow::FRAMEBUFFER_COMPLETE,
            "the driver cannot draw to {}x{} pixels (status {status:#06x}): try a smaller \
             --map-size or --size",
            size.width,
            size.height
        );
        Ok(framebuffer)
    }

    pub fn size(&self) -> Size {
        self.size
    }

    pub fn color(&self, index: usize) -> &Texture {
        &self.colors[index]
    }

    pub fn depth(&self) -> &Texture {
        self.depth.as_ref().expect("this framebuffer was made with depth")
    }

    /// Makes this the target of what is drawn next.
    pub fn begin(&self, state: DrawState) {
        let [width, height] = self.size.to_gl();
        let switch = |feature, on| unsafe {
            if on { self.gl.enable(feature) } else { self.gl.disable(feature) }
        };
        switch(glow::DEPTH_TEST, state.depth_test);
        switch(glow::CULL_FACE, state.back_faces_only);
        switch(glow::SCISSOR_TEST, false);
        // On by default, and it would scramble depth packed into colours.
        switch(glow::DITHER, false);
        unsafe {
            self.gl.cull_face(glow::FRONT);
            self.gl.bind_framebuffer(FRAMEBUFFER, Some(self.id));
            self.gl.viewport(0, 0, width, height);
        }
    }

    /// After `begin`: stretches clip space over a square, given by its bottom left corner.
    pub fn use_square(&self, [x, y]: [u32; 2], side: u32) {
        unsafe { self.gl.viewport(x as i32, y as i32, side as i32, side as i32) }
    }

    /// After `begin`: leaves every pixel but this one alone. Rows count from the bottom.
    pub fn use_pixel(&self, [x, y]: [u32; 2]) {
        unsafe {
            self.gl.enable(glow::SCISSOR_TEST);
            self.gl.scissor(x as i32, y as i32, 1, 1);
        }
    }

    /// After `begin`: fills the first colour textures, one for each colour, and sets every depth to 1.
    pub fn clear(&self, colors: &[[f32; 4]]) {
        for (index, color) in (0..self.colors.len() as u32).zip(colors) {
            unsafe { self.gl.clear_buffer_f32_slice(glow::COLOR, index, color) };
        }
        unsafe { self.gl.clear(glow::DEPTH_BUFFER_BIT) };
    }

    /// The first colour texture.
    pub fn read_picture(&self) -> RgbaImage {
        let Size { width, height } = self.size;
        let mut bytes = vec![0; width as usize * height as usize * 4];
        self.read([0, 0], self.size, glow::UNSIGNED_BYTE, &mut bytes);
        RgbaImage::from_raw(width, height, self.size.flip_rows(&bytes)).expect("4 bytes a pixel")
    }

    /// One texel of the first colour texture, unrounded. Rows count from the bottom.
    pub fn read_pixel(&self, pixel: [u32; 2]) -> [f32; 4] {
        let mut value = [0.0; 4];
        self.read(pixel, Size::new(1, 1), glow::FLOAT, bytemuck::bytes_of_mut(&mut value));
        value
    }

    fn read(&self, [x, y]: [u32; 2], size: Size, kind: u32, into: &mut [u8]) {
        let [width, height] = size.to_gl();
        let into = glow::PixelPackData::Slice(into);
        unsafe {
            self.gl.bind_framebuffer(glow::READ_FRAMEBUFFER, Some(self.id));
            self.gl.read_pixels(x as i32, y as i32, width, height, glow::RGBA, kind, into);
        }
    }

    /// Copies the first colour texture to `target`, or to the window.
    pub fn copy_to(&self, target: Option<&Self>) {
        let [w, h] = self.size.to_gl();
        unsafe {
            self.gl.disable(glow::SCISSOR_TEST);
            self.gl.bind_framebuffer(glow::READ_FRAMEBUFFER, Some(self.id));
            self.gl.bind_framebuffer(glow::DRAW_FRAMEBUFFER, target.map(|it| it.id));
            self.gl.blit_framebuffer(0, 0, w, h, 0, 0, w, h, glow::COLOR_BUFFER_BIT, glow::NEAREST);
        }
    }
}

impl Drop for Framebuffer {
    fn drop(&mut self) {
        unsafe { self.gl.delete_framebuffer(self.id) }
    }
}
