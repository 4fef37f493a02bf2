//! The GPU's copies of shapes and images, kept for as long as some scene holds the originals.

use std::borrow::Cow;
use std::collections::HashMap;
use std::collections::hash_map::Entry;
use std::sync::{Arc, Weak};

use anyhow::Result;
use image::{Rgba, RgbaImage, imageops};

use crate::gl::{Gl, Texture, VertexArray, Wrap};
use crate::scene::{Geometry, Image, Scene, Tiling, Vertex};

/// Keyed by the original's address, which the `Weak` keeps from being used again.
type Copies<Original, Copy> = HashMap<*const Original, (Weak<Original>, Copy)>;

pub(super) struct Uploads {
    gl: Gl,
    geometries: Copies<Geometry, VertexArray>,
    images: Copies<Image, Texture>,
    /// For materials with no texture: some drivers refuse a sampler with nothing behind it.
    pub white: Texture,
    pub screen_plane: VertexArray,
}

impl Uploads {
    pub fn new(gl: &Gl) -> Result<Self> {
        // With mipmaps like any other, so that no driver compiles a shader twice for its sake.
        let white = RgbaImage::from_pixel(2, 2, Rgba([255; 4]));
        Ok(Self {
            gl: gl.clone(),
            geometries: HashMap::new(),
            images: HashMap::new(),
            white: Texture::from_image(gl, &white, [Wrap::Repeat; 2])?,
            screen_plane: upload_geometry(gl, &Geometry::create_screen_plane())?,
        })
    }

    pub fn update(&mut self, scene: &Scene) -> Result<()> {
        self.geometries.retain(|_, (original, _)| original.strong_count() > 0);
        self.images.retain(|_, (original, _)| original.strong_count() > 0);
        for (mesh, _) in scene.meshes() {
            keep(&mut self.geometries, &mesh.geometry, |it| upload_geometry(&self.gl, it))?;
            if let Some(image) = &mesh.material.diffuse {
                keep(&mut self.images, image, |it| upload_image(&self.gl, it))?;
            }
        }
        Ok(())
    }

    pub fn geometry(&self, geometry: &Arc<Geometry>) -> &VertexArray {
        &self.geometries[&Arc::as_ptr(geometry)].1
    }

    pub fn texture(&self, image: Option<&Arc<Image>>) -> &Texture {
        image.map_or(&self.white, |image| &self.images[&Arc::as_ptr(image)].1)
    }
}

fn keep<Original, Copy>(
    copies: &mut Copies<Original, Copy>,
    original: &Arc<Original>,
    upload: impl FnOnce(&Original) -> Result<Copy>,
) -> Result<()> {
    if let Entry::Vacant(entry) = copies.entry(Arc::as_ptr(original)) {
        entry.insert((Arc::downgrade(original), upload(original)?));
    }
    Ok(())
}

fn upload_geometry(gl: &Gl, geometry: &Geometry) -> Result<VertexArray> {
    let mut floats = Vec::with_capacity(geometry.vertices.len() * 8);
    for Vertex { position, normal, uv } in &geometry.vertices {
        floats.extend(position.iter().chain(normal).chain(uv));
    }
    VertexArray::new(gl, &floats, &[3, 3, 2], &geometry.triangles)
}

fn upload_image(gl: &Gl, image: &Image) -> Result<Texture> {
    let wrap = image.tiling.map(|tiling| match tiling {
        Tiling::Repeat => Wrap::Repeat,
        Tiling::Mirror => Wrap::Mirror,
        Tiling::Clamp => Wrap::Edge,
    });
    let (width, height) = image.pixels.dimensions();
    let limit = gl.max_side();
    let pixels = if width.max(height) > limit {
        Cow::Owned(imageops::thumbnail(&image.pixels, width.min(limit), height.min(limit)))
    } else {
        Cow::Borrowed(&image.pixels)
    };
    Texture::from_image(gl, &pixels, wrap)
}
