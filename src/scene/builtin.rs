//! The scenes that need no file: the notes' two, and the textures that all of them share.

use std::sync::Arc;

use nalgebra_glm::{Vec3, vec3};

use super::diorama::{Aim, Animation, Staging, Weather};
use super::{
    AmbientLight, Diorama, Geometry, Image, Mesh, Object, PhongShadowMaterial, Scene, Tiling,
};

// region: prepare_box
pub(super) fn prepare_box() -> Diorama {
    let mut scene = Scene::default();
    scene.add_child(Mesh::new(Geometry::create_box(2.0), wood()));
    scene.add_child(ground(10.0, 2.0, grass()));

    let mut light = Object { position: vec3(3.0, 3.0, 3.0), ..Object::default() };
    light.rotate_y(45.0);
    light.rotate_x(-45.0);

    let camera = Aim { position: vec3(-3.4, 3.0, 3.2), target: vec3(-0.6, 0.0, -0.4) };
    Diorama::new(scene, as_in_the_notes(camera, &light), None)
}
// endregion

pub(super) fn prepare_planes() -> Diorama {
    const LOWEST: f32 = 0.2;
    const HIGHEST: f32 = 10.0;
    // The notes move it 0.05 a frame, at 60 frames a second.
    const SPEED: f32 = 3.0;
    const PERIOD: f32 = 2.0 * (HIGHEST - LOWEST) / SPEED;

    let mut scene = Scene::default();
    let grass = grass();
    scene.add_child(ground(1.0, 0.2, grass.clone()));
    scene.add_child(floor(10.0, 2.0, grass));
    let pose = |scene: &mut Scene, time: f32| {
        scene.object.children[0].object.position.y = LOWEST + SPEED * time.min(PERIOD - time);
    };

    let mut light = Object { position: vec3(3.0, 15.0, 0.0), ..Object::default() };
    light.rotate_x(-90.0);

    let camera = Aim { position: vec3(1.8, 4.2, 4.6), target: vec3(0.0, 1.1, 0.0) };
    Diorama::new(scene, as_in_the_notes(camera, &light), Some(Animation { period: PERIOD, pose }))
}

/// The notes turn their light by angles. Its target is where its axis meets the ground.
fn as_in_the_notes(camera: Aim, light: &Object) -> Staging {
    let target = light.position - light.direction() * (light.position.y / light.direction().y);
    let ambient = Vec3::repeat(0.1);
    Staging {
        camera,
        light: Aim { position: light.position, target },
        light_up: light.rotation().transform_vector(&Vec3::y()),
        floor: 0.0,
        weather: Weather {
            light_color: Vec3::repeat(1.0),
            specular_intensity: 0.5,
            ambient: AmbientLight { from_above: ambient, from_below: ambient },
            ..Weather::afternoon()
        },
    }
}

/// A ground with nothing under it.
pub(super) fn floor(edge: f32, tiles: f32, material: PhongShadowMaterial) -> Mesh {
    Mesh { is_floor: true, ..ground(edge, tiles, material) }
}

/// A level square, with the texture repeated `tiles` times along each edge.
fn ground(edge: f32, tiles: f32, material: PhongShadowMaterial) -> Mesh {
    let mut mesh = Mesh::new(Geometry::create_plane(edge, edge).tiled(tiles, tiles), material);
    mesh.object.rotate_x(-90.0);
    mesh
}

fn grass() -> PhongShadowMaterial {
    embedded(include_bytes!("../../assets/grass.png"))
}

pub(super) fn wood() -> PhongShadowMaterial {
    embedded(include_bytes!("../../assets/wood.png"))
}

pub(super) fn paving() -> PhongShadowMaterial {
    embedded(include_bytes!("../../assets/paving.png"))
}

pub(super) fn plaster() -> PhongShadowMaterial {
    embedded(include_bytes!("../../assets/plaster.png"))
}

fn embedded(png: &[u8]) -> PhongShadowMaterial {
    let pixels = image::load_from_memory(png).expect("the assets are valid PNG files").into_rgba8();
    PhongShadowMaterial::textured(Arc::new(Image { pixels, tiling: [Tiling::Repeat; 2] }))
}
