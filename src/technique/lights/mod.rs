//! The ninth lesson's passes: one map and one pass for each light, added up in linear light.

mod maps;
mod sum;

use anyhow::Result;
pub use maps::refresh_map;
pub use sum::{Mistakes, Sum};

use crate::gl::Framebuffer;
use crate::render::Renderer;
use crate::scene::World;

/// One whole frame, as the finished lesson draws it.
pub(crate) fn render(renderer: &mut Renderer, world: &World, screen: &Framebuffer) -> Result<()> {
    let sum = Sum::begin(renderer, world, screen.size())?;
    for number in 0..world.lights().count() {
        refresh_map(renderer, world, number, screen.size().aspect())?;
        sum.add(renderer, world, number)?;
    }
    sum.show(renderer, screen)
}
