//! Shimmer and seams, measured.

use nalgebra_glm::{self as glm, DVec3};

use super::sets::{HIGH_SUN, Point, block};
use crate::support::{Eye, Picture, Set, visibility};

/// Where the middle of a pixel of a 320×180 picture meets the floor.
fn floor_at(eye: Eye, [x, y]: [u32; 2]) -> Point {
    let view = glm::look_at(&eye.position.into(), &eye.look_at.into(), &DVec3::y());
    let ahead = 90.0 / 30f64.to_radians().tan();
    let ray = DVec3::new(f64::from(x) - 159.5, 89.5 - f64::from(y), -ahead);
    let (ray, from) = (view.transpose().fixed_view::<3, 3>(0, 0) * ray, DVec3::from(eye.position));
    (from - ray * (from.y / ray.y)).into()
}

/// Overhead and out of sight, over a street 600 long. They run along Z.
fn rails(spacing: f64, count: i32) -> Set {
    let rail = |x: f64| [[x, 6.0, -300.0], [x + spacing / 2.0, 6.01, 300.0]];
    let mut blocks: Vec<_> = (-count..count).map(|it| rail(f64::from(it) * spacing)).collect();
    blocks.push(block(290.0, 0.0, [1.0; 3]));
    Set::of(&blocks).on_floor(300.0)
}

/// LearnOpenGL 385. The percentage of points on the floor whose hard shadow changes as the camera
/// takes a step, and as it turns. They are all in the first cascade.
fn shimmer(flags: &str) -> [f32; 2] {
    let set = rails(0.2, 40);
    // So close that a texel is several pixels wide.
    let eye = Eye { position: [0.0, 0.4, 250.0], look_at: [0.0, 0.0, 249.9] };
    let stepped = Eye { position: [0.017, 0.41, 249.987], look_at: [0.017, 0.01, 249.887] };
    let turned = Eye { look_at: [0.013, 0.0, 249.89], ..eye };
    let picture = |eye| {
        visibility(&format!("cascades {} --filter hard {flags}", set.flags(eye, HIGH_SUN, 4.0)))
    };
    let before = picture(eye);
    [stepped, turned].map(|moved| {
        let after = picture(moved);
        // A pixel on an edge could fall on either side of it.
        let is_fair = |&it: &[u32; 2]| {
            (60..260).contains(&it[0]) && (40..140).contains(&it[1]) && before.is_flat_around(it, 1)
        };
        let points: Vec<_> = before.places().filter(is_fair).collect();
        let dark = points.iter().filter(|&&it| before.grey(it) == 0.0).count();
        assert!(dark > 4000 && points.len() - dark > 4000, "{dark} of {}", points.len());
        let changes =
            |&&it: &&[u32; 2]| before.grey(it) != after.grey(moved.pixel_of(floor_at(eye, it)));
        100.0 * points.iter().filter(changes).count() as f32 / points.len() as f32
    })
}

#[test]
fn a_point_keeps_its_shadow_as_the_camera_moves_and_turns() {
    let [tight, sphere, snapped] =
        ["tight", "sphere", "snapped"].map(|it| shimmer(&format!("--cascade-fit {it}")));
    println!(
        "% changed by a step and a turn: {tight:.2?} tight, {sphere:.2?} sphere, {snapped:.2?}"
    );
    assert!(tight[0] + tight[1] > 0.5 && sphere[0] + sphere[1] > 0.5);
    assert!(snapped.into_iter().all(|it| it < 0.05));
}

/// The rails' shadows are as soft in one row of the picture as in the next. So this takes the
/// softness of each row, from 0 for black and white to 1 for flat grey, and finds its largest jump.
fn seam(degrees: f64, flags: &str) -> f32 {
    // The rows run from 4 to 45 ahead, across the ends of two slices.
    let eye = Eye { position: [0.0, 5.0, 250.0], look_at: [0.0, 0.0, 241.0] };
    let set = rails(0.71, 60);
    let scene = set.flags(eye, HIGH_SUN, degrees);
    let picture: Picture =
        visibility(&format!("cascades {scene} --shadow-distance 750 --size 640x360 {flags}"));
    let softness = |y| {
        let greys = (0..640).map(|x| picture.grey([x, y]));
        greys.map(|it| 4.0 * it * (1.0 - it)).sum::<f32>() / 640.0
    };
    let rows: Vec<f32> = (50..360).map(softness).collect();
    assert!(rows.iter().all(|&it| it > 0.01));
    // Two rows against two, since stairs make single rows differ.
    rows.windows(4).map(|it| (it[0] + it[1] - it[2] - it[3]).abs() / 2.0).fold(0.0, f32::max)
}

#[test]
fn a_penumbra_keeps_its_width_from_one_cascade_to_the_next() {
    let in_world = seam(2.0, "");
    let in_uv = seam(2.0, "--cascade-blend 0 --filter spiral-plane --pcf-radius 0.002");
    println!(
        "the largest jump in softness: {in_uv:.3} with a radius in uv, {in_world:.3} with PCSS"
    );
    assert!(in_world < 0.06 && in_uv > 0.15);
}

#[test]
fn blending_hides_the_change_of_texels_under_a_small_sun() {
    let [abrupt, blended] = ["--cascade-blend 0", ""].map(|it| seam(0.1, it));
    println!("the largest jump in softness: {abrupt:.3} with no blend, {blended:.3} blended");
    assert!(abrupt > 0.1 && blended < abrupt / 2.0);
}

#[test]
fn the_mask_brings_no_seam_and_no_shimmer() {
    let (wide, narrow) = (seam(2.0, "--mask on"), seam(0.1, "--mask on"));
    let changed = shimmer("--mask on");
    println!("with the mask: jumps of {wide:.3} and {narrow:.3}, and {changed:.2?}% changed");
    assert!(wide < 0.06 && narrow < seam(0.1, "") + 0.02);
    assert!(changed.into_iter().all(|it| it < 0.05));
}
