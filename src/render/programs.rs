//! Compiles each pass's program when it is first needed, and again when its files change.

use std::collections::HashMap;
use std::rc::Rc;

use anyhow::{Context, Result, anyhow};

use super::glsl::{self, Assembly};
use super::library::{SourceFile, Sources};
use super::{Filter, FilterSource, Output};
use crate::gl::{Gl, Shader, ShaderError};

/// One of the fragment shaders in `shaders/passes`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Pass {
    Depth,
    DepthMidpoint,
    DepthPack,
    DepthUnpack,
    DepthView,
    Screen,
    Phong(Filtering, Output),
    GBuffer(Output),
    Scout(Filtering),
    Spread,
    Mask(Filtering),
    Blur(Output),
}

/// What is compiled into a pass that runs a filter.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Filtering {
    pub filter: FilterSource,
    pub samples: u32,
}

impl Pass {
    fn files(self) -> [&'static str; 2] {
        match self {
            Self::Depth => ["depth.vert", "depth.frag"],
            Self::DepthMidpoint => ["depth.vert", "depth_midpoint.frag"],
            Self::DepthPack => ["depth.vert", "depth_pack.frag"],
            Self::DepthUnpack => ["screen.vert", "depth_unpack.frag"],
            Self::DepthView => ["screen.vert", "depth_view.frag"],
            Self::Screen => ["screen.vert", "screen.frag"],
            Self::Phong(..) => ["phong_shadow.vert", "phong_shadow.frag"],
            Self::GBuffer(_) => ["phong_shadow.vert", "gbuffer.frag"],
            Self::Scout(_) => ["screen.vert", "scout.frag"],
            Self::Spread => ["screen.vert", "spread.frag"],
            Self::Mask(_) => ["tile.vert", "mask.frag"],
            Self::Blur(_) => ["tile.vert", "blur.frag"],
        }
    }

    fn assemble(self, sources: &Sources) -> Result<[Assembly<'_>; 2]> {
        let (filtering, output) = match self {
            Self::Phong(filtering, output) => (Some(filtering), output),
            Self::Scout(filtering) | Self::Mask(filtering) => (Some(filtering), Output::Visibility),
            Self::GBuffer(output) | Self::Blur(output) => (None, output),
            _ => (None, Output::Shaded),
        };
        let defines = [
            ("PANEL_SAMPLES", filtering.map_or(1, |it| it.samples)),
            ("SHOWN_VIEW", output as u32),
            ("VIEW_TEXELS", Output::Texels as u32),
            ("VIEW_VISIBILITY", Output::Visibility as u32),
            ("VIEW_BLOCKER", Output::Blocker as u32),
            ("VIEW_PENUMBRA", Output::Penumbra as u32),
            ("VIEW_FILTERED", Output::Filtered as u32),
            ("VIEW_PROBE", Output::Probe as u32),
        ];
        let [mut vertex, mut fragment] = [(); 2].map(|()| Assembly::new(sources, &defines));
        vertex.include(&format!("passes/{}", self.files()[0]))?;
        fragment.include(&format!("passes/{}", self.files()[1]))?;
        // The filter comes last, so that its macros cannot reach the code around it.
        if let Some(Filtering { filter, .. }) = filtering {
            let file = filter_file(sources, filter)?;
            glsl::require_entry(sources, file)?;
            fragment.add(file)?;
        }
        Ok([vertex, fragment])
    }

    fn compile(self, gl: &Gl, sources: &Sources) -> Result<Rc<Shader>> {
        let [vertex, fragment] = self.assemble(sources)?;
        Shader::new(gl, &vertex.text, &fragment.text).map(Rc::new).map_err(|error| match error {
            ShaderError::Vertex(log) => anyhow!(vertex.explain(&log)),
            ShaderError::Fragment(log) => anyhow!(fragment.explain(&log)),
            ShaderError::Link(log) => {
                let learner = sources.learner.as_ref().filter(|it| fragment.files.contains(it));
                anyhow!("{}: {}", learner.unwrap_or(fragment.files[0]).name, log.trim())
            }
        })
    }
}

fn filter_file(sources: &Sources, filter: FilterSource) -> Result<&SourceFile> {
    match filter {
        FilterSource::Lesson(filter) => sources.library.get(filter.file()),
        FilterSource::Truth => sources.library.get("filters/truth.glsl"),
        FilterSource::Learner => sources.learner.as_ref(),
    }
    .context("the filter's file is missing")
}

/// The programs compiled so far, all from the same sources.
pub(super) struct Programs {
    gl: Gl,
    sources: Sources,
    compiled: HashMap<Pass, Rc<Shader>>,
    /// Those used since the last `reload`, newest last.
    recent: Vec<Pass>,
}

impl Programs {
    /// More than any one frame uses. Dragging the samples slider would make hundreds.
    const KEPT: usize = 24;

    pub fn new(gl: &Gl) -> Self {
        Self {
            gl: gl.clone(),
            sources: Sources::embedded(),
            compiled: HashMap::new(),
            recent: Vec::new(),
        }
    }

    /// Makes the pass's program the current one.
    pub fn begin(&mut self, pass: Pass) -> Result<Rc<Shader>> {
        if !self.compiled.contains_key(&pass) {
            self.compiled.insert(pass, pass.compile(&self.gl, &self.sources)?);
        }
        self.recent.retain(|it| *it != pass);
        self.recent.push(pass);
        if self.recent.len() > Self::KEPT {
            self.compiled.remove(&self.recent.remove(0));
        }
        let shader = self.compiled[&pass].clone();
        shader.begin();
        Ok(shader)
    }

    /// Takes the new sources only if everything in use still compiles.
    pub fn reload(&mut self, sources: Sources, samples: u32) -> Result<()> {
        let learner = Filtering { filter: FilterSource::Learner, samples };
        let learner = sources.learner.as_ref().map(|_| Pass::Phong(learner, Output::Shaded));
        let mut passes = self.recent.clone();
        passes.extend(learner.filter(|it| !passes.contains(it)));
        let compile = |&pass: &Pass| Ok((pass, pass.compile(&self.gl, &sources)?));
        self.compiled = passes.iter().map(compile).collect::<Result<_>>()?;
        (self.sources, self.recent) = (sources, passes);
        Ok(())
    }

    pub fn sources(&self) -> &Sources {
        &self.sources
    }
}

impl Sources {
    /// A filter's own file, then those it includes.
    pub(crate) fn listing(&self, filter: FilterSource) -> Result<Vec<&SourceFile>> {
        let mut assembly = Assembly::new(self, &[]);
        assembly.add(filter_file(self, filter)?)?;
        Ok(assembly.files)
    }

    /// Every program that can be built from these sources, as the driver would get it.
    pub(crate) fn variants(&self, samples: u32) -> Result<Vec<Variant>> {
        use {Output::*, Pass::*};
        let mut passes =
            vec![Depth, DepthMidpoint, DepthPack, DepthUnpack, DepthView, Screen, Spread];
        passes.extend(
            [Shaded, Texels, Visibility, Filtered]
                .into_iter()
                .flat_map(|it| [GBuffer(it), Blur(it)]),
        );
        let mut filters = Filter::ALL.map(FilterSource::Lesson).to_vec();
        filters.push(FilterSource::Truth);
        filters.extend(self.learner.as_ref().map(|_| FilterSource::Learner));
        for filter in filters {
            let filtering = Filtering { filter, samples };
            passes.extend(
                [Shaded, Texels, Visibility, Blocker, Penumbra, Probe]
                    .map(|it| Phong(filtering, it)),
            );
            passes.extend([Scout(filtering), Mask(filtering)]);
        }
        let variant = |pass: Pass| {
            let [vertex, fragment] = pass.assemble(self)?.map(|it| it.text);
            let name = match pass {
                Phong(it, output) => format!("Phong {:?} {output:?}", it.filter),
                Scout(it) => format!("Scout {:?}", it.filter),
                Mask(it) => format!("Mask {:?}", it.filter),
                _ => format!("{pass:?}"),
            };
            let words: Vec<_> = name.split([' ', '(', ')']).filter(|it| !it.is_empty()).collect();
            Ok(Variant { name: words.join("-").to_lowercase(), vertex, fragment })
        };
        passes.into_iter().map(variant).collect()
    }
}

/// The whole text of one program.
pub(crate) struct Variant {
    pub name: String,
    pub vertex: String,
    pub fragment: String,
}
