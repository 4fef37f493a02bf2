//! A scene made for contact hardening: things that touch the ground, and things far above it.

use std::f32::consts::TAU;
use std::sync::Arc;

use nalgebra_glm::{Vec3, vec3};

use super::builtin::{floor, paving, plaster, wood};
use super::diorama::{Aim, Animation, Staging, Weather};
use super::{Diorama, Geometry, Mesh, PhongShadowMaterial, Scene};

const PERIOD: f32 = 8.0;

pub(super) fn prepare() -> Diorama {
    let stone = plaster();
    let tinted = |color| PhongShadowMaterial { color, ..stone.clone() };
    let glazed =
        |color| PhongShadowMaterial { shininess: 80.0, ..PhongShadowMaterial::plain(color) };

    let mut scene = Scene::default();
    scene.add_child(Mesh::new(Geometry::create_torus(0.7, 0.17), glazed(vec3(0.9, 0.5, 0.06))));
    scene.add_child(pillar(&stone).at(-2.7, 0.0, -1.3));
    scene.add_child(fence(wood()).at(-3.0, 0.0, 2.2));
    let sphere = Mesh::new(Geometry::create_sphere(0.8), glazed(vec3(0.03, 0.3, 0.36)));
    scene.add_child(sphere.at(2.9, 0.8, 3.0));
    scene.add_child(wall(&tinted(vec3(0.95, 0.52, 0.34)), &stone).at(0.0, 0.0, -5.5));
    // Last, so that what it hides behind the others is never shaded.
    scene.add_child(floor(20.0, 5.0, paving()));

    let staging = Staging {
        camera: Aim { position: vec3(2.6, 6.6, 8.2), target: vec3(0.0, 0.9, 0.2) },
        light: Aim { position: vec3(-12.0, 12.0, 5.0), target: Vec3::zeros() },
        light_up: Vec3::y(),
        floor: 0.0,
        weather: Weather::afternoon(),
    };
    Diorama::new(scene, staging, Some(Animation { period: PERIOD, pose: float_the_ring }))
}

fn float_the_ring(scene: &mut Scene, time: f32) {
    let ring = &mut scene.object.children[0].object;
    let phase = time / PERIOD * TAU;
    ring.position = vec3(1.6, 2.2 - 0.8 * phase.cos(), 0.6);
    ring.angles = vec3(30.0, 0.0, 28.0 + 15.0 * phase.sin());
}

/// A block that stands on its own origin.
fn block(width: f32, height: f32, depth: f32, material: &PhongShadowMaterial) -> Mesh {
    let mut geometry = Geometry::create_block(width, height, depth).tiled(0.5, 0.5);
    geometry.vertices.iter_mut().for_each(|vertex| vertex.position[1] += height / 2.0);
    Mesh::new(geometry, material.clone())
}

fn pillar(stone: &PhongShadowMaterial) -> Mesh {
    let mut base = block(1.1, 0.25, 1.1, stone);
    let cylinder =
        |radius, height| Mesh::new(Geometry::create_cylinder(radius, height), stone.clone());
    base.object.add_child(cylinder(0.46, 0.16).at(0.0, 0.33, 0.0));
    base.object.add_child(cylinder(0.35, 4.6).at(0.0, 2.6, 0.0));
    base.object.add_child(cylinder(0.46, 0.14).at(0.0, 4.93, 0.0));
    base.object.add_child(block(1.0, 0.2, 1.0, stone).at(0.0, 5.0, 0.0));
    base
}

fn fence(wood: PhongShadowMaterial) -> Mesh {
    const PICKETS: u8 = 9;
    const SPACING: f32 = 0.42;
    let length = f32::from(PICKETS - 1) * SPACING;
    let mut first = block(0.18, 1.3, 0.06, &wood);
    for index in 1..PICKETS {
        let picket = Mesh::new(Arc::clone(&first.geometry), wood.clone());
        first.object.add_child(picket.at(f32::from(index) * SPACING, 0.0, 0.0));
    }
    for height in [0.3, 0.95] {
        first.object.add_child(block(length + 0.4, 0.12, 0.06, &wood).at(
            length / 2.0,
            height,
            -0.06,
        ));
    }
    first.object.rotate_y(-24.0);
    first
}

/// A low wall with a gateway and two steps in front of it.
fn wall(plaster: &PhongShadowMaterial, stone: &PhongShadowMaterial) -> Mesh {
    let mut step = block(3.4, 0.18, 2.0, stone);
    step.object.add_child(block(2.8, 0.18, 1.3, stone).at(0.0, 0.18, 0.0));
    step.object.add_child(block(3.3, 0.35, 0.8, stone).at(0.0, 3.1, 0.0));
    for side in [-1.0, 1.0] {
        step.object.add_child(block(0.5, 3.1, 0.6, stone).at(side * 1.2, 0.0, 0.0));
        step.object.add_child(block(5.0, 1.9, 0.4, plaster).at(side * 3.9, 0.0, 0.0));
        step.object.add_child(block(5.1, 0.14, 0.56, stone).at(side * 3.95, 1.9, 0.0));
    }
    step
}
