//! A room with things in it. Each stands on its own origin, and lengths are about metres.

use std::sync::Arc;

use image::{Rgba, RgbaImage};
use nalgebra_glm::{Vec3, vec3};

use super::props::{self, block, plaster, wood};
use super::{AmbientLight, Camera, Geometry, Image, Light, Mesh, Motion, Object};
use super::{PhongShadowMaterial, World};

/// Fills the world with a dining room, a camera in it, and a bulb over its table.
pub fn furnish(world: &mut World) {
    world.scene.object.children = vec![
        rug().at(0.0, 0.002, -0.8),
        table().at(0.0, 0.0, -0.9),
        chair(90.0).at(-1.25, 0.0, -0.9),
        chair(-115.0).at(1.45, 0.0, -0.3),
        chair(10.0).at(0.1, 0.0, -1.95),
        trellis().at(-1.75, 0.0, -2.0),
        shelves().at(1.75, 0.0, -3.0),
        plant().at(-2.0, 0.0, 0.1),
        mobile().at(0.85, 3.0, -1.9),
        picture().at(-0.45, 1.6, -3.18),
    ];
    let paint = plaster().tinted(vec3(1.0, 0.84, 0.66));
    world.scene.object.children.extend(room(6.4, 0.0, 3.0, &paint));
    world.scene.object.children.extend(skirting(6.4));
    world.camera = Camera::new(vec3(1.0, 1.9, 2.3), vec3(-0.25, 1.15, -0.8));
    world.light = Light::point(vec3(-0.1, 1.45, -0.6), 1.2);
    world.light.size = 0.12;
    world.light.intensity = 2.0;
    world.ambient = AmbientLight::new(vec3(0.05, 0.06, 0.1), vec3(0.09, 0.07, 0.06));
}

/// A square floor, four walls and a ceiling, from one height to another. They have no thickness.
pub(crate) fn room(edge: f32, bottom: f32, top: f32, paint: &PhongShadowMaterial) -> Vec<Mesh> {
    let sheet = |height: f32, middle: Vec3, outwards: Vec3| {
        let geometry = Geometry::create_plane(edge, height).tiled(edge / 3.0, height / 3.0);
        let object = Object::facing(middle, outwards, Vec3::y());
        Mesh { object, ..Mesh::new(geometry, paint.clone()) }
    };
    let wall =
        |side: Vec3| sheet(top - bottom, (side * edge + Vec3::y() * (top + bottom)) / 2.0, side);
    let mut sheets = Vec::from([Vec3::x(), -Vec3::x(), Vec3::z(), -Vec3::z()].map(wall));
    sheets.push(sheet(edge, Vec3::y() * top, Vec3::y()));
    sheets.push(props::floor(edge, edge / 1.5, wood()).at(0.0, bottom, 0.0));
    sheets
}

/// A board along the foot of each wall of such a room.
fn skirting(edge: f32) -> Vec<Mesh> {
    let paint = PhongShadowMaterial::plain(vec3(0.1, 0.2, 0.17));
    let boards = |side: f32| {
        let along_x = block(edge, 0.16, 0.05, &paint).at(0.0, 0.0, side);
        [along_x, block(0.05, 0.16, edge, &paint).at(side, 0.0, 0.0)]
    };
    [-edge / 2.0, edge / 2.0].into_iter().flat_map(boards).collect()
}

/// A rug with a red border, and diamonds inside it.
fn rug() -> Mesh {
    const KNOTS: [u32; 2] = [360, 300];
    let pattern = RgbaImage::from_fn(KNOTS[0], KNOTS[1], |x, y| {
        let from_rim = x.min(KNOTS[0] - 1 - x).min(y.min(KNOTS[1] - 1 - y));
        let from_diamond = (x % 30).abs_diff(15) + (y % 30).abs_diff(15);
        Rgba(match (from_rim, from_diamond) {
            (0..15 | 24..29, _) => [165, 70, 55, 255],
            (33.., 0..4) => [190, 165, 125, 255],
            _ => [210, 195, 165, 255],
        })
    });
    let wool = PhongShadowMaterial::textured(Image::new(pattern));
    let mut rug = Mesh::new(Geometry::create_plane(3.6, 3.0), wool);
    rug.object.rotate_x(-90.0);
    rug
}

/// A table, 1.6 by 0.9, with a vase and a ball on it.
pub(super) fn table() -> Mesh {
    let mut top = raised(block(1.6, 0.05, 0.9, &wood()), 0.72);
    for (x, z) in corners(0.72, 0.37) {
        top.object.add_child(block(0.07, 0.72, 0.07, &wood()).at(x, 0.0, z));
    }
    let vase = Mesh::new(Geometry::create_cylinder(0.06, 0.3), glazed(vec3(0.03, 0.3, 0.36)));
    let ball = Mesh::new(Geometry::create_coarse_sphere(0.1, 16), glazed(vec3(0.7, 0.12, 0.04)));
    top.object.add_child(vase.at(-0.55, 0.92, -0.1));
    top.object.add_child(ball.at(0.4, 0.87, 0.15));
    top
}

/// A chair with a slatted back. It faces +Z, and is then turned by this many degrees.
pub(super) fn chair(degrees: f32) -> Mesh {
    let painted = PhongShadowMaterial::plain(vec3(0.16, 0.3, 0.22));
    let mut seat = raised(block(0.48, 0.04, 0.48, &painted), 0.44);
    for (x, z) in corners(0.21, 0.21) {
        let height = if z < 0.0 { 1.15 } else { 0.44 };
        seat.object.add_child(block(0.05, height, 0.05, &painted).at(x, 0.0, z));
    }
    for y in [0.66, 0.85, 1.04] {
        seat.object.add_child(block(0.37, 0.08, 0.025, &painted).at(0.0, y, -0.21));
    }
    seat.object.rotate_y(degrees);
    seat
}

/// An open screen of laths, 1.5 wide and 2.4 high, turned to face +X and +Z alike.
fn trellis() -> Mesh {
    let mut foot = block(1.6, 0.1, 0.25, &wood());
    for x in [-0.7, -0.35, 0.0, 0.35, 0.7] {
        foot.object.add_child(block(0.1, 2.3, 0.03, &wood()).at(x, 0.1, 0.0));
    }
    for y in [0.7, 1.2, 1.7, 2.2] {
        foot.object.add_child(block(1.5, 0.1, 0.03, &wood()).at(0.0, y, 0.03));
    }
    foot.object.rotate_y(45.0);
    foot
}

/// Open shelves, 1.4 wide and 2 high, with some books.
fn shelves() -> Mesh {
    let mut base = block(1.4, 0.1, 0.3, &wood());
    for x in [-0.72, 0.72] {
        base.object.add_child(block(0.04, 2.0, 0.3, &wood()).at(x, 0.0, 0.0));
    }
    let covers = [vec3(0.5, 0.08, 0.05), vec3(0.06, 0.16, 0.36), vec3(0.7, 0.5, 0.12)];
    for (row, y) in [0.66, 1.3, 1.96].into_iter().enumerate() {
        base.object.add_child(block(1.4, 0.04, 0.3, &wood()).at(0.0, y, 0.0));
        for (index, height) in [0.3, 0.36, 0.26, 0.33].into_iter().enumerate() {
            let cover = PhongShadowMaterial::plain(covers[(row + index) % 3]);
            let x = [-0.55, 0.25, -0.2][row] + 0.09 * index as f32;
            base.object.add_child(block(0.09, height, 0.22, &cover).at(x, y + 0.04, 0.0));
        }
    }
    base
}

/// A rubber plant in a pot, 1.9 high.
pub(super) fn plant() -> Mesh {
    let green = glazed(vec3(0.06, 0.26, 0.05));
    let clay = plaster().tinted(vec3(0.7, 0.25, 0.12));
    let mut pot = raised(Mesh::new(Geometry::create_cylinder(0.19, 0.38), clay), 0.19);
    pot.object.add_child(block(0.03, 1.7, 0.03, &wood()));
    let blade = Arc::new(Geometry::create_coarse_sphere(1.0, 8));
    for index in (0..13u8).map(f32::from) {
        let (sin, cos) = (index * 137.5).to_radians().sin_cos();
        let outwards = vec3(sin, 0.3 + 0.008 * index * index, cos).normalize();
        let middle = Vec3::y() * (0.7 + 0.08 * index) + outwards * 0.22;
        let mut leaf = Mesh::new(Arc::clone(&blade), green.clone());
        leaf.object = Object::facing(middle, outwards, vec3(0.7, 1.0, 0.0));
        leaf.object.scale = vec3(0.085, 0.008, 0.22);
        pot.object.add_child(leaf);
    }
    pot
}

/// A sun over the sea, in a frame. It faces +Z.
fn picture() -> Mesh {
    let paint = PhongShadowMaterial::plain;
    let mut frame = block(1.0, 0.75, 0.04, &wood());
    let mut sun = Mesh::new(Geometry::create_cylinder(0.13, 0.044), paint(vec3(0.9, 0.3, 0.05)));
    sun.object.rotate_x(90.0);
    frame.object.children = vec![
        block(0.88, 0.63, 0.042, &paint(vec3(0.85, 0.7, 0.45))).at(0.0, 0.06, 0.0),
        sun.at(0.15, 0.34, 0.0),
        block(0.88, 0.24, 0.046, &paint(vec3(0.04, 0.2, 0.32))).at(0.0, 0.06, 0.0),
    ];
    frame
}

/// Two golden rings on a bar that turns slowly. It hangs 1.3 down from its origin.
fn mobile() -> Mesh {
    const PERIOD: f32 = 16.0;
    let gold = glazed(vec3(0.9, 0.5, 0.06));
    let mut rod = raised(block(0.025, 0.7, 0.025, &gold), -0.7);
    rod.object.add_child(block(0.9, 0.03, 0.03, &gold).at(0.0, -0.73, 0.0));
    for (x, radius) in [(-0.42, 0.15), (0.42, 0.24)] {
        let mut ring = Mesh::new(Geometry::create_torus(radius, 0.04), gold.clone());
        ring.object.rotate_x(90.0);
        rod.object.add_child(ring.at(x, -0.76 - radius, 0.0));
    }
    rod.motion = Some(Motion::new(PERIOD, |rod, time| rod.rotate_y(360.0 * time / PERIOD - 25.0)));
    rod
}

fn glazed(color: Vec3) -> PhongShadowMaterial {
    PhongShadowMaterial::plain(color).shiny(80.0)
}

/// Moves a shape up, and leaves its origin where it is.
fn raised(mut mesh: Mesh, height: f32) -> Mesh {
    let vertices = &mut Arc::make_mut(&mut mesh.geometry).vertices;
    vertices.iter_mut().for_each(|vertex| vertex.position[1] += height);
    mesh
}

fn corners(x: f32, z: f32) -> [(f32, f32); 4] {
    [(-x, -z), (x, -z), (-x, z), (x, z)]
}
