//! Everything that one picture shows.

use anyhow::{Context, Result, ensure};
use nalgebra_glm::{Vec3, vec3};

use super::{AmbientLight, Bounds, Camera, Extent, Light, Scene};

/// What a lesson's `prepare` fills in, and its `render` draws. Y is up, and colours are linear.
#[derive(Clone)]
#[non_exhaustive]
pub struct World {
    /// The meshes.
    pub scene: Scene,
    /// Where they are seen from.
    pub camera: Camera,
    /// The light that casts shadows.
    pub light: Light,
    /// Those after the first, for a `render` that draws them. Each has a shadow of its own.
    pub further_lights: Vec<Light>,
    /// The light that no shadow blocks.
    pub ambient: AmbientLight,
    /// The colour of the sky.
    pub background: Vec3,
    /// Holds the whole scene. [`World::fit`] works it out.
    pub bounds: Bounds,
    /// The same for only what casts a shadow.
    pub casters: Bounds,
    /// How long all of this has been as it is.
    pub still: Still,
}

/// For a `render` that builds on its earlier frames. In a lesson this is filled in for you.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Still {
    /// How many frames of this very picture have been drawn. Any change puts it back to 0.
    pub frames: u32,
    /// Tells apart pictures that are drawn by turns, such as the two sides of a comparison.
    pub picture: String,
    /// Whether the picture is data, in which each pixel stands for the point at its centre.
    pub is_data: bool,
}

impl Default for World {
    /// An empty scene on a sunny afternoon.
    fn default() -> Self {
        let bounds = Bounds::around([Vec3::repeat(-1.0), Vec3::repeat(1.0)]);
        Self {
            scene: Scene::default(),
            camera: Camera::new(vec3(3.0, 6.0, 8.0), Vec3::zeros()),
            light: Light::directional(vec3(-12.0, 12.0, 5.0), Vec3::zeros()),
            further_lights: Vec::new(),
            ambient: AmbientLight::new(vec3(0.13, 0.17, 0.26), vec3(0.2, 0.16, 0.12)),
            background: vec3(0.36, 0.52, 0.76),
            bounds,
            casters: bounds,
            still: Still::default(),
        }
    }
}

impl World {
    /// With the first.
    pub const MOST_LIGHTS: usize = 8;

    /// `light`, and then the further ones.
    pub fn lights(&self) -> impl Iterator<Item = &Light> {
        [&self.light].into_iter().chain(&self.further_lights)
    }

    /// The same, to be changed.
    pub fn lights_mut(&mut self) -> impl Iterator<Item = &mut Light> {
        [&mut self.light].into_iter().chain(&mut self.further_lights)
    }

    /// A copy whose only light is the one of this number, counted from 0.
    pub fn lit_by(&self, number: usize) -> Result<Self> {
        let (count, most) = (self.lights().count(), Self::MOST_LIGHTS);
        ensure!(count <= most, "there can be {most} lights, and this world has {count}");
        let light =
            self.lights().nth(number).with_context(|| format!("there is no light {number}"))?;
        Ok(Self { light: light.clone(), further_lights: Vec::new(), ..self.clone() })
    }

    /// Fits the camera's clip planes and each light's volume to the scene. Call it once the camera
    /// or the light has moved. In a lesson this is done for you, before each `render`.
    pub fn fit(&mut self, extent: &Extent) {
        self.bounds = extent.bounds;
        self.casters = Bounds::around(extent.casters.iter().copied());
        self.camera.fit(&extent.bounds);
        for light in [&mut self.light].into_iter().chain(&mut self.further_lights) {
            light.shadow.volume = light.fitted_volume(&self.scene, extent);
        }
    }
}
