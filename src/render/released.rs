//! What programs for an earlier release said with patches and uniforms, and the lab still does.
//! A finished lesson gets from here just the files that it named.

use nalgebra_glm as glm;

use crate::gl::{Glsl, Uniforms};
use crate::scene::{FlatMap, Light, Projection, Shadow, ShadowFilter, ShadowMap};

impl Shadow {
    /// The file that reads its map. That is `lookup`, unless it cannot serve this light or filter.
    pub fn map_file(&self) -> Glsl {
        let among_patches = self.patches.iter().find(|it| it.name().starts_with("maps/"));
        let named = among_patches.unwrap_or(&self.lookup);
        match (named.name(), self.camera.projection) {
            (_, Projection::Point) => "maps/cube.glsl".into(),
            ("maps/cube.glsl", _) | ("maps/cascades.glsl", Projection::Perspective) => {
                "maps/flat.glsl".into()
            }
            _ => named.clone(),
        }
    }

    /// The same for a pass that draws meshes and takes one tap: a flat map's short file will do.
    pub fn one_tap_map_file(&self) -> Glsl {
        let whole = self.map_file();
        if whole == FlatMap::LOOKUP.into() { "maps/basic.glsl".into() } else { whole }
    }

    /// The file that says how bright its light is.
    pub fn light_file(&self) -> Glsl {
        let usual = match (self.camera.projection, self.camera.half_cone()) {
            (Projection::Point, _) => "lights/bulb.glsl",
            (_, Some(_)) => "lights/spot.glsl",
            (_, None) => "lights/sun.glsl",
        };
        let among_patches = self.patches.iter().find(|it| it.name().starts_with("lights/"));
        among_patches.cloned().unwrap_or(usual.into())
    }

    /// Its patches, and those that its uniforms ask for, in a pass that turns disks by `own_turn`.
    pub(crate) fn all_patches(&self, own_turn: i32) -> Vec<Glsl> {
        let filter = self.filter.current();
        let is_typed = self.options.get::<ShadowFilter>().is_some();
        let unsaid = (!is_typed && filter.name().starts_with("filters/")).then_some(0.0);
        let said = |name| self.uniforms.number(name).or(unsaid).map(|it| it as i32);
        let is_grid = filter == "filters/pcf.glsl".into();
        let has_disk = !is_grid && filter != "filters/hard.glsl".into();
        let asked = [
            ("lab/nearest_taps", is_grid && said("hardwareCompare") == Some(0)),
            ("lab/chosen_turn", has_disk && said("diskRotation").is_some_and(|it| it != own_turn)),
        ];
        let asked = asked.into_iter().filter(|it| it.1).map(|it| it.0.into());
        asked.chain(self.patches.iter().cloned()).collect()
    }
}

impl Light {
    /// The two structs that a filter with a `shadowAmount` is given.
    pub(super) fn add_released_uniforms(&self, uniforms: &mut Uniforms) {
        let volume = self.shadow.volume;
        uniforms.set("directionalLight.direction", self.object().direction());
        uniforms.set("directionalLight.color", self.color);
        uniforms.set("directionalLight.intensity", self.intensity);
        uniforms.set("directionalLight.specularIntensity", self.specular_intensity);
        uniforms.set("directionalLight.targetDistance", self.distance());
        uniforms.set("lightVolume.perspective", volume.projection != Projection::Orthographic);
        uniforms.set("lightVolume.rotation", glm::mat4_to_mat3(&self.view_matrix()));
        uniforms.set("lightVolume.projection", volume.projection_matrix());
        uniforms.set("lightVolume.width", volume.width);
        uniforms.set("lightVolume.near", volume.near);
        uniforms.set("lightVolume.far", volume.far);
        uniforms.set("far", volume.far); // for notes/point_light.glsl
        let nearest = volume.nearest_caster.max(volume.near);
        uniforms.set("lightVolume.nearestDepth", volume.depth_at(nearest));
    }
}
