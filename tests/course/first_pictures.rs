//! A model looks its best with no flag.

use std::fmt::Write;
use std::fs;

use image::{Rgba, RgbaImage};
use serde_json::{Value, json};
use tempfile::TempDir;

use crate::support::{Eye, Picture, draw, quoted, score};

/// A block's sides, counter-clockwise from outside: −x, +x, −y, +y, −z and +z.
const SIDES: [[usize; 4]; 6] =
    [[0, 4, 6, 2], [1, 3, 7, 5], [0, 1, 5, 4], [2, 6, 7, 3], [0, 2, 3, 1], [4, 5, 7, 6]];

fn corner(ends: [[f32; 3]; 2], bits: usize) -> [f32; 3] {
    [0, 1, 2].map(|axis| ends[bits >> axis & 1][axis])
}

/// As OBJ.
fn quad(corners: [[f32; 3]; 4]) -> String {
    let mut obj = String::new();
    corners.iter().for_each(|[x, y, z]| writeln!(obj, "v {x} {y} {z}").unwrap());
    obj + "f -4 -3 -2 -1\n"
}

fn shell(ends: [[f32; 3]; 2], open: &[usize], faces_in: bool) -> String {
    let side = |index: usize| {
        let [a, b, c, d] = SIDES[index].map(|it| corner(ends, it));
        quad(if faces_in { [d, c, b, a] } else { [a, b, c, d] })
    };
    (0..6).filter(|it| !open.contains(it)).map(side).collect()
}

fn block(low: [f32; 3], high: [f32; 3]) -> String {
    shell([low, high], &[], false)
}

/// 8 wide, 4 high and 14 long, with red pillars.
fn hall(open: &[usize], faces_in: bool) -> String {
    let places = [-4.0, 0.0, 4.0].into_iter().flat_map(|z| [[-2.3, z], [1.7, z]]);
    let pillars: String =
        places.map(|[x, z]| block([x, 0.0, z], [x + 0.6, 4.0, z + 0.6])).collect();
    shell([[-4.0, 0.0, -7.0], [4.0, 4.0, 7.0]], open, faces_in) + "usemtl red\n" + &pillars
}

struct Files(TempDir);

impl Files {
    fn new() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    /// Returns the flag.
    fn write(&self, name: &str, contents: impl AsRef<[u8]>) -> String {
        fs::write(self.0.path().join(name), contents).unwrap();
        format!("--scene {}", quoted(&self.0.path().join(name)))
    }

    fn obj(&self, obj: &str, red: &str) -> String {
        self.write("model.mtl", format!("newmtl red\n{red}\n"));
        self.write("model.obj", format!("mtllib model.mtl\n{obj}"))
    }

    /// Each mesh is triangles, whose uv is their x and z, and a material.
    fn gltf(&self, meshes: &[(Vec<[f32; 3]>, Value)], mut document: Value) -> String {
        let (mut floats, mut accessors, mut primitives) = (Vec::<f32>::new(), vec![], vec![]);
        for (index, (corners, _)) in meshes.iter().enumerate() {
            for (offset, kind) in [(0, "VEC3"), (12, "VEC2")] {
                accessors.push(json!({"bufferView": 0, "byteOffset": 4 * floats.len() + offset,
                    "componentType": 5126, "count": corners.len(), "type": kind}));
            }
            floats.extend(corners.iter().flat_map(|&[x, y, z]| [x, y, z, x, z]));
            let attributes = json!({"POSITION": 2 * index, "TEXCOORD_0": 2 * index + 1});
            primitives.push(json!({"attributes": attributes, "material": index}));
        }
        let length = 4 * floats.len();
        self.write("model.bin", bytemuck::cast_slice::<_, u8>(&floats));
        document["asset"] = json!({"version": "2.0"});
        document["scenes"] = json!([{"nodes": [0]}]);
        document["nodes"] = json!([{"mesh": 0}]);
        document["meshes"] = json!([{"primitives": primitives}]);
        document["materials"] = meshes.iter().map(|it| it.1.clone()).collect();
        document["accessors"] = accessors.into();
        document["bufferViews"] = json!([{"buffer": 0, "byteLength": length, "byteStride": 20}]);
        document["buffers"] = json!([{"byteLength": length, "uri": "model.bin"}]);
        self.write("model.gltf", document.to_string())
    }
}

const RED: &str = "Kd 1 0 0";

fn percent_red(picture: &Picture) -> f32 {
    picture.percent(|it| {
        let [red, green, _] = picture.pixels[it.into()].0;
        red / 2 > green
    })
}

/// Nothing else is white in its blue too.
fn shows_the_bulb(picture: &Picture) -> bool {
    picture.pixels.pixels().any(|it| it.0 == [255; 3])
}

#[test]
fn in_a_hollow_model_the_bulb_and_the_camera_start_inside() {
    let files = Files::new();
    for open in [&[][..], &[3], &[5], &[0]] {
        for faces_in in [false, true] {
            let picture = draw(&format!("pointlight {}", files.obj(&hall(open, faces_in), RED)));
            let red = percent_red(&picture);
            assert!(shows_the_bulb(&picture), "{open:?}, {faces_in}");
            assert!((10.0..60.0).contains(&red), "{open:?}, {faces_in}: {red}");
        }
    }
}

#[test]
fn beside_a_solid_model_the_bulb_is_near_and_in_view() {
    let house =
        block([-6.0, 0.0, -6.0], [6.0, 6.0, 6.0]) + &block([-6.3, 6.0, -6.3], [6.3, 6.3, 6.3]);
    let places = (0..16u8).map(|it| [it % 4, it / 4, it % 3].map(f32::from));
    let huddle = places
        .map(|[x, z, y]| block([2.0 * x, 0.0, 2.0 * z], [2.0 * x + 1.2, y + 1.0, 2.0 * z + 1.2]));
    let files = Files::new();
    for model in [house, huddle.collect(), block([0.0; 3], [1.0, 7.0, 1.0])] {
        let line = format!("pointlight {}", files.obj(&format!("usemtl red\n{model}"), RED));
        let (picture, found) = (draw(&line), score(&line));
        assert!(shows_the_bulb(&picture) && (2.0..30.0).contains(&percent_red(&picture)));
        assert!(found.penumbra < 0.08 && found.leak < 3.0, "{found:?}");
    }
}

#[test]
fn both_sides_of_a_comparison_see_a_room_from_one_place() {
    let files = Files::new();
    let line = format!("pointlight {}", files.obj(&hall(&[], false), RED));
    let (ours, lamp) = (draw(&line), draw(&format!("{line} --compare previous --divider 0")));
    assert!((percent_red(&ours) - percent_red(&lamp)).abs() < 3.0);
}

#[test]
fn upright_faces_can_be_told_apart_in_shade() {
    let files = Files::new();
    let flag = files.obj(&hall(&[], false), "Kd 0.7 0.7 0.7");
    let picture = draw(&format!("pcss {flag} --camera 0,2,6.9 --look-at 0,2,0"));
    let eye = Eye { position: [0.0, 2.0, 6.9], look_at: [0.0, 2.0, 0.0] };
    let [front, left, right] = [[-2.0, 2.0, 0.6], [-4.0, 2.0, 0.0], [4.0, 2.0, 0.0]]
        .map(|it| picture.grey(eye.pixel_of(it)));
    assert!(front - left > 0.04 && right - front > 0.04, "{left}, {front}, {right}");
}

#[test]
fn the_camera_frames_what_stands_on_hilly_land() {
    let hill = |x: i8, z: i8| {
        let [x, z] = [x, z].map(|it| f32::from(it) * 8.0);
        [x, 3.0 * (-(x * x + z * z) / 500.0).exp() - 1.0, z]
    };
    let cells = (-5..5).flat_map(|x| (-5..5).map(move |z| (x, z)));
    let land: String = cells
        .map(|(x, z)| quad([hill(x, z), hill(x, z + 1), hill(x + 1, z + 1), hill(x + 1, z)]))
        .collect();
    let sea = shell([[-200.0, -1.0, -200.0], [200.0, 0.0, 200.0]], &[0, 1, 2, 4, 5], false);
    let tree =
        block([-0.2, 1.9, -0.2], [0.2, 5.0, 0.2]) + &block([-1.0, 5.0, -1.0], [1.0, 5.4, 1.0]);
    let files = Files::new();
    for ground in [land.clone(), land + &sea] {
        let picture =
            draw(&format!("pcss {}", files.obj(&format!("{ground}usemtl red\n{tree}"), RED)));
        assert!(percent_red(&picture) > 2.0, "{}", percent_red(&picture));
    }
}

#[test]
fn a_mirror_is_grey_with_a_warning_and_black_paint_stays_black() {
    let (files, cube) = (Files::new(), format!("usemtl red\n{}", block([0.0; 3], [1.0; 3])));
    for (material, is_mirror) in [
        ("Kd 0 0 0\nKs 0.8 0.8 0.8", true),
        ("Kd 0.01 0.01 0.01\nKs 0.3 0.3 0.3\nillum 7", true),
        ("Kd 0 0 0\nKs 0.5 0.5 0.5\nillum 2", false),
    ] {
        let picture = draw(&format!("pcss {}", files.obj(&cube, material)));
        assert_eq!(picture.grey([140, 90]) > 0.25, is_mirror, "{material}");
        assert_eq!(picture.outcome.stderr.contains("mirrors"), is_mirror, "{material}");
    }
}

fn triangles(ends: [[f32; 3]; 2], sides: &[[usize; 4]]) -> Vec<[f32; 3]> {
    sides.iter().flat_map(|side| [0, 1, 2, 0, 2, 3].map(|it| corner(ends, side[it]))).collect()
}

#[test]
fn the_camera_does_not_see_back_faces_but_they_cast() {
    let (files, eye) = (Files::new(), Eye { position: [0.0, 4.0, 4.0], look_at: [0.0; 3] });
    let view = "--no-ground --camera 0,4,4 --look-at 0,0,0 --light -9,9,0 --light-target 0,0,0";
    let sheet =
        |half: f32, y, side: usize| triangles([[-half, y, -half], [half, y, half]], &[SIDES[side]]);
    for is_seen in [false, true] {
        // A red sheet that faces down, over a white one that faces up.
        let red = json!({"doubleSided": is_seen, "pbrMetallicRoughness": {"baseColorFactor": [1, 0, 0, 1]}});
        let flag =
            files.gltf(&[(sheet(4.0, 0.0, 3), json!({})), (sheet(1.0, 2.0, 2), red)], json!({}));
        for lesson in ["shadowmap", "denoise", "cascades"] {
            assert_eq!(percent_red(&draw(&format!("{lesson} {flag} {view}"))) > 0.0, is_seen);
        }
        for data in ["visibility", "reference"] {
            let picture = draw(&format!("shadowmap {flag} {view} --view {data}"));
            assert_eq!(picture.grey(eye.pixel_of([2.0, 0.0, 0.0])), 0.0, "{data}");
        }
        // The camera meets either its lit back, or its shadow.
        let from_above =
            "--no-ground --camera 0,9,0.1 --look-at 0,0,0 --light 0,9,0 --light-target 0,0,0";
        for data in ["visibility", "reference"] {
            let picture = draw(&format!("shadowmap {flag} {from_above} --view {data}"));
            assert_eq!(picture.grey([160, 90]), f32::from(u8::from(is_seen)), "{data}");
        }
    }
}

#[test]
fn nearest_magnification_keeps_texels_square() {
    let files = Files::new();
    let checks = RgbaImage::from_fn(2, 2, |x, y| Rgba([255 * u8::from(x == y), 0, 0, 255]));
    checks.save(files.0.path().join("checks.png")).unwrap();
    let sheet = triangles([[0.0; 3], [1.0, 0.0, 1.0]], &[SIDES[3]]);
    let material = json!({"pbrMetallicRoughness": {"baseColorTexture": {"index": 0}}});
    let percent_between = |filter: u32| {
        let document = json!({"images": [{"uri": "checks.png"}], "samplers": [{"magFilter": filter}],
            "textures": [{"source": 0, "sampler": 0}]});
        let flag = files.gltf(&[(sheet.clone(), material.clone())], document);
        let picture = draw(&format!("shadowmap {flag} --camera 0.5,0.4,0.51 --look-at 0.5,0,0.5"));
        picture.percent(|it| (0.5..0.9).contains(&picture.grey(it)))
    };
    assert!(percent_between(9728) == 0.0 && percent_between(9729) > 20.0);
}
