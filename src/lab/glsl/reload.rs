//! Swaps a renderer's shader files for new ones, but only if all that is in use still compiles.

use anyhow::Result;

use super::filter_file;
use super::sources::Sources;
use crate::gl::{Glsl, Shaders};
use crate::render::Renderer;
use crate::scene::Shadow;

/// `old_learner` is the `--shader` file as it was.
pub(crate) fn reload(
    renderer: &mut Renderer,
    sources: &Sources,
    old_learner: Option<&Glsl>,
    samples: u32,
) -> Result<()> {
    let mut shaders = Shaders::from_files(renderer.gl(), sources.library.clone());
    shaders.uniforms = renderer.shaders.uniforms.clone();
    if let Some(file) = &sources.learner {
        filter_file::check(file, &sources.library)?;
        let mut shadow = Shadow::new(1);
        shadow.samples = samples;
        filter_file::install(file, &sources.library, &mut shadow);
        shaders
            .begin(&Renderer::phong_program(&shadow))
            .map_err(|it| filter_file::first_error(&it))?;
    }
    for program in renderer.shaders.programs() {
        if program.filter.as_ref().is_none_or(|(filter, _)| Some(filter) != old_learner) {
            shaders.begin(program)?;
        }
    }
    renderer.shaders = shaders;
    Ok(())
}
