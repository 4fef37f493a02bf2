//! Dear ImGui, with its fonts and its renderer.

use std::cell::RefCell;
use std::rc::Rc;

use anyhow::{Error, Result};
use imgui::{
    ClipboardBackend, Context, FontConfig, FontGlyphRanges, FontId, FontSource, StyleColor,
};
use imgui_glow_renderer::{Renderer, SimpleTextureMap};

use crate::gl::Gl;

/// Latin-1, π, dashes and quotes, and the minus sign: first and last of each, then a 0.
const GLYPHS: &[u32] = &[0x20, 0xff, 0x3c0, 0x3c0, 0x2010, 0x2026, 0x2212, 0x2212, 0];

pub(crate) struct Gui {
    gl: Gl,
    renderer: Renderer,
    textures: SimpleTextureMap,
    pub context: Context,
    pub monospace: FontId,
}

impl Gui {
    /// `scale` is the number of pixels in one of the panel's units.
    pub fn new(gl: &Gl, scale: f32) -> Result<Self> {
        let mut context = Context::create();
        context.set_ini_filename(None);
        let mut add_font = |data, size: f32| {
            let config = FontConfig {
                glyph_ranges: FontGlyphRanges::from_slice(GLYPHS),
                rasterizer_multiply: 1.5,
                ..FontConfig::default()
            };
            let size_pixels = size * scale;
            context.fonts().add_font(&[FontSource::TtfData {
                data,
                size_pixels,
                config: Some(config),
            }])
        };
        add_font(epaint_default_fonts::UBUNTU_LIGHT, 16.0);
        let monospace = add_font(epaint_default_fonts::HACK_REGULAR, 14.0);
        context.io_mut().font_global_scale = 1.0 / scale;

        let style = context.style_mut();
        (style.window_rounding, style.frame_rounding, style.grab_rounding) = (5.0, 3.0, 3.0);
        style[StyleColor::WindowBg] = [0.07, 0.08, 0.1, 0.94];
        style[StyleColor::TextDisabled] = [0.66, 0.69, 0.74, 1.0];
        style[StyleColor::Header] = [0.2, 0.23, 0.29, 1.0];

        let mut textures = SimpleTextureMap::default();
        // Our framebuffers encode nothing, so imgui's shader has to write sRGB itself.
        let renderer = Renderer::new(gl, &mut context, &mut textures, true)?;
        Ok(Self { gl: gl.clone(), renderer, textures, context, monospace })
    }

    /// Ends imgui's frame, and draws it over the framebuffer that began last.
    pub fn render(&mut self) -> Result<()> {
        let draw_data = self.context.render();
        // imgui 0.12 aborts a debug build if it is asked to render nothing.
        if draw_data.draw_lists_count() > 0 {
            self.gl.hand_over();
            self.renderer.render(&self.gl, &self.textures, draw_data).map_err(Error::msg)?;
        }
        self.gl.check()
    }
}

impl Drop for Gui {
    fn drop(&mut self) {
        self.renderer.destroy(&self.gl);
    }
}

/// The system's, opened when it is first needed. On X11, what was copied lasts as long as this.
#[derive(Clone, Default)]
pub(crate) struct Clipboard(Rc<RefCell<Option<arboard::Clipboard>>>);

impl Clipboard {
    fn with<T>(&self, work: impl FnOnce(&mut arboard::Clipboard) -> Option<T>) -> Option<T> {
        let mut slot = self.0.borrow_mut();
        *slot = slot.take().or_else(|| arboard::Clipboard::new().ok());
        work(slot.as_mut()?)
    }

    /// Says whether it worked.
    pub fn copy(&self, text: &str) -> bool {
        self.with(|it| it.set_text(text).ok()).is_some()
    }
}

impl ClipboardBackend for Clipboard {
    fn get(&mut self) -> Option<String> {
        // imgui panics on a NUL.
        self.with(|it| it.get_text().ok()).map(|it| it.replace('\0', ""))
    }

    fn set(&mut self, text: &str) {
        self.copy(text);
    }
}
