//! A terrace before a house, with room for several lights.

use nalgebra_glm::{Vec3, vec3};

use super::furniture::{chair, plant, table};
use super::props::{self, block, paving, plaster, wood};
use super::{Camera, Geometry, Light, Mesh, Object, PhongShadowMaterial, World};

/// Fills the world with the terrace, a camera, and a light that faces its middle.
pub fn build(world: &mut World) {
    let pale = PhongShadowMaterial::plain(vec3(0.8, 0.78, 0.74)).shiny(60.0);
    world.scene.object.children = vec![
        pergola().at(-4.4, 0.0, -2.8),
        table().at(-2.4, 0.0, -1.0),
        chair(90.0).at(-3.7, 0.0, -1.0),
        chair(-100.0).at(-1.05, 0.0, -0.8),
        chair(170.0).at(-2.2, 0.0, 0.1),
        plant().at(-3.5, 0.0, -2.5),
        props::sapling().at(2.9, 0.0, -1.4),
        plant().at(0.9, 0.0, -2.3),
        Mesh::new(Geometry::create_sphere(0.45), pale).at(1.5, 0.45, 0.7),
        lamp_post().at(5.5, 0.0, 2.0),
        house().at(0.0, 0.0, -3.9),
        props::floor(60.0, 24.0, paving()),
    ];
    world.camera = Camera { fov: 40.0, ..Camera::new(vec3(0.9, 2.7, 9.0), vec3(0.0, 1.6, -1.0)) };
    world.light = Light::directional(vec3(0.0, 19.0, 0.0), vec3(0.0, 1.0, 0.0));
}

/// Four posts and a roof of slats, with a cord for a bulb. Its origin is the foot of one post.
fn pergola() -> Mesh {
    let iron = PhongShadowMaterial::plain(Vec3::repeat(0.03));
    let mut post = block(0.16, 2.9, 0.16, &wood());
    let mut add =
        |mesh: Mesh, x: f32, y: f32, z: f32| post.object.add_child(mesh.at(x + 2.0, y, z + 1.8));
    add(block(0.012, 0.92, 0.012, &iron), 0.0, 2.2, 0.0);
    for (x, z) in [(2.0, -1.8), (-2.0, 1.8), (2.0, 1.8)] {
        add(block(0.16, 2.9, 0.16, &wood()), x, 0.0, z);
    }
    for z in [-1.8, 1.8] {
        add(block(4.8, 0.18, 0.12, &wood()), 0.0, 2.9, z);
    }
    for slat in (0..9u8).map(f32::from) {
        add(block(0.1, 0.14, 4.4, &wood()), slat * 0.5 - 2.0, 3.08, 0.0);
    }
    post
}

/// With a hood that leans out from its top.
fn lamp_post() -> Mesh {
    let iron = PhongShadowMaterial::plain(vec3(0.1, 0.11, 0.13)).shiny(60.0);
    let back = vec3(2.8, 4.0, 3.6).normalize();
    let mut hood = block(0.34, 0.34, 0.3, &iron);
    hood.object = Object::facing(vec3(-0.3, 4.25, -0.4) + back * 0.32, -back, Vec3::y());
    let mut post = block(0.1, 4.6, 0.1, &iron);
    post.object.add_child(hood);
    post
}

/// A plastered front, 22 wide, with a door and shuttered windows.
fn house() -> Mesh {
    let (wall, stone) = (plaster().tinted(vec3(1.1, 1.05, 1.0)), plaster());
    let paint = PhongShadowMaterial::plain(vec3(0.05, 0.2, 0.24));
    let mut front = block(22.0, 4.6, 0.4, &wall);
    let tiles = PhongShadowMaterial::plain(vec3(0.45, 0.14, 0.07));
    front.object.add_child(block(22.6, 0.16, 1.0, &tiles).at(0.0, 4.6, 0.0));
    front.object.add_child(block(22.1, 0.3, 0.5, &stone));
    front.object.add_child(block(1.2, 2.4, 0.1, &paint).at(-0.4, 0.0, 0.24));
    front.object.add_child(block(1.6, 0.16, 0.3, &stone).at(-0.4, 2.4, 0.3));
    for x in [-5.6, 5.4] {
        front.object.add_child(block(1.1, 1.4, 0.08, &paint).at(x, 1.5, 0.22));
        front.object.add_child(block(1.4, 0.1, 0.3, &stone).at(x, 1.4, 0.3));
    }
    front
}
