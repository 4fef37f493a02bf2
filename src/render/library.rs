//! Where shader text comes from: the binary itself, a checkout, and the learner's file.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use include_dir::{Dir, include_dir};

use crate::text;

static EMBEDDED: Dir = include_dir!("$CARGO_MANIFEST_DIR/shaders");

const LARGEST_FILE: u64 = 1 << 20;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct SourceFile {
    /// The path that messages show.
    pub name: String,
    pub text: String,
}

/// All shader text at one moment.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Sources {
    /// By path under `shaders/`.
    pub library: BTreeMap<String, SourceFile>,
    pub learner: Option<SourceFile>,
}

impl Sources {
    pub fn embedded() -> Self {
        let files = EMBEDDED.dirs().flat_map(Dir::files).map(|file| {
            let path = file.path().to_string_lossy().replace('\\', "/");
            let text = text::decode(file.contents()).into_owned();
            (path.clone(), SourceFile { name: format!("shaders/{path}"), text })
        });
        // An editor's swap or backup file is no shader.
        let is_shader =
            |path: &str| [".glsl", ".vert", ".frag"].iter().any(|it| path.ends_with(it));
        Self { library: files.filter(|(path, _)| is_shader(path)).collect(), learner: None }
    }
}

/// The files on disk that may change while a lesson runs.
pub(crate) struct ShaderFiles {
    pub checkout: Option<PathBuf>,
    pub learner: Option<PathBuf>,
}

impl ShaderFiles {
    /// An installed binary keeps to the shaders it was built with, whatever its checkout does next.
    pub fn new(learner: Option<PathBuf>) -> Self {
        let root = Path::new(env!("CARGO_MANIFEST_DIR"));
        let run_by_cargo = std::env::var_os("CARGO_MANIFEST_DIR").is_some_and(|it| it == root);
        let built_here =
            std::env::current_exe().is_ok_and(|it| it.starts_with(root.join("target")));
        let checkout = root.join("shaders");
        Self {
            checkout: ((run_by_cargo || built_here) && checkout.is_dir()).then_some(checkout),
            learner,
        }
    }

    /// Reading by path every time is what makes editors that save by renaming work.
    pub fn read(&self) -> Result<Sources> {
        let mut sources = Sources::embedded();
        if let Some(checkout) = &self.checkout {
            for (path, file) in &mut sources.library {
                if checkout.join(path).exists() {
                    file.text =
                        read_text(&checkout.join(path)).with_context(|| file.name.clone())?;
                }
            }
        }
        if let Some(path) = &self.learner {
            let name = path.display().to_string();
            let text = read_text(path).with_context(|| format!("--shader {name}"))?;
            sources.learner = Some(SourceFile { name, text });
        }
        Ok(sources)
    }
}

fn read_text(path: &Path) -> Result<String> {
    let metadata = fs::metadata(path)?;
    ensure!(metadata.is_file(), "this is not a file");
    ensure!(metadata.len() <= LARGEST_FILE, "a shader may hold at most {LARGEST_FILE} bytes");
    Ok(text::decode(&fs::read(path)?).into_owned())
}
