//! Pictures against what geometry says they must be.

use std::f64::consts::PI;

use crate::support::{Eye, LESSONS, Picture, Set, draw, visibility};

/// Under a slab whose straight edge lies along x = 0, looking down at the floor.
const UNDER: Eye = Eye { position: [0.0, 0.9, 0.01], look_at: [0.0; 3] };

fn slab(height: f64) -> Set {
    Set::of(&[[[-4.0, height, -4.0], [0.0, height + 1e-3, 4.0]]])
}

/// The floor's x at each pixel of the middle row, and the grey there.
fn across(picture: &Picture) -> Vec<(f64, f64)> {
    let per_pixel = 0.9 * 30f64.to_radians().tan() / 90.0;
    (0..320).map(|x| ((f64::from(x) - 159.5) * per_pixel, picture.grey([x, 90]).into())).collect()
}

/// The share of a unit disk that shows past a straight edge, `offset` from its middle.
fn disk_showing(offset: f64) -> f64 {
    let offset = offset.clamp(-1.0, 1.0);
    0.5 + (offset.asin() + offset * (1.0 - offset * offset).sqrt()) / PI
}

#[test]
fn the_shadows_edge_falls_where_the_rays_say() {
    let set = slab(1.0);
    // A ray from (3, 10) through the edge lands at −1/3. A sun's parallel one lands at −0.3.
    for (projection, expected) in [("orthographic", -0.3), ("perspective", -1.0 / 3.0)] {
        for (lesson, _) in LESSONS {
            let flags = set.flags(UNDER, [3.0, 10.0, 0.0], 3.0);
            let line = format!("{lesson} {flags} --projection {projection} --view visibility");
            let (edge, _) = *across(&draw(&line)).iter().find(|it| it.1 > 0.5).unwrap();
            assert!((edge - expected).abs() < 0.012, "{lesson}, {projection}: {edge}");
        }
    }
}

#[test]
fn the_notes_box_casts_its_shadow_along_their_light() {
    // The light shines along (−0.707, −0.5, −0.5), so the corner (−1, 1, 1) lands at (−2.414, 0, 0).
    let eye = Eye { position: [-3.0, 2.5, 1.0], look_at: [-2.0, 0.0, 0.0] };
    let picture = draw("shadowmap --notes --camera -3,2.5,1 --look-at -2,0,0 --view visibility");
    for (point, grey) in [([-2.36, -0.05], 0.0), ([-2.47, -0.05], 1.0), ([-2.36, 0.1], 1.0)] {
        assert_eq!(picture.grey(eye.pixel_of([point[0], 0.0, point[1]])), grey, "{point:?}");
    }
}

#[test]
fn a_3x3_kernel_has_exactly_ten_greys() {
    let levels = draw("pcf --step 3 --view visibility --size 640x360").levels();
    assert_eq!(levels.len(), 10, "{levels:?}");
    for (ninths, level) in (0u8..).zip(levels) {
        assert!((f32::from(level) - f32::from(ninths) * 255.0 / 9.0).abs() <= 1.0);
    }
}

#[test]
fn the_penumbra_is_that_of_a_disk_behind_a_straight_edge() {
    let tangent = 3f64.to_radians().tan();
    for height in [1.0, 3.0, 6.0] {
        let set = slab(height);
        let flags = set.flags(UNDER, [0.0, 12.0, 0.0], 6.0);
        let lamp = 12.0 * tangent * height / (12.0 - height);
        for (projection, radius) in [("orthographic", height * tangent), ("perspective", lamp)] {
            for (what, tolerance) in [
                ("pcss --view reference", 0.008),
                ("pcss --view visibility", 0.045),
                ("denoise --view visibility", 0.035),
            ] {
                let row = across(&draw(&format!("{what} {flags} --projection {projection}")));
                let inside: Vec<_> = row.iter().filter(|it| it.0.abs() < radius).collect();
                let square = |it: &&(f64, f64)| (it.1 - disk_showing(it.0 / radius)).powi(2);
                let error = (inside.iter().map(square).sum::<f64>() / inside.len() as f64).sqrt();
                assert!(error < tolerance, "{what}, {projection}, height {height}: {error}");
            }
        }
    }
}

#[test]
fn the_rising_planes_penumbra_grows_under_pcss_and_not_under_pcf() {
    // The camera stays under the plane, which is at 1.7, 3.2 and 6.2.
    let penumbrae = |step: &str, x: [f32; 3]| {
        [0, 1, 2].map(|it| {
            let (time, x) = ([0.5, 1.0, 2.0][it], x[it]);
            let camera = format!("--camera {x},1.5,0.01 --look-at {x},0,0 --fov 90");
            visibility(&format!("pcss {step} --time {time} {camera}")).percent_in_penumbra()
        })
    };
    let plain = penumbrae("--step 1", [0.0; 3]);
    assert!(plain[0] > 0.1 && (plain[2] / plain[0] - 1.0).abs() < 0.05, "{plain:?}");
    for soft in [penumbrae("--step 12", [0.0; 3]), penumbrae("--step 13", [-0.4, -0.8, -2.1])] {
        assert!(soft[1] > 1.5 * soft[0] && soft[2] > 1.5 * soft[1], "{soft:?}");
    }
}

#[test]
fn the_depth_view_holds_the_notes_depths() {
    // The map is 20 wide and the light 15 up, with near 0.1 and far 80. The plane is at 6.2.
    let map = draw("pcss --notes --time 2 --view depth --size 200x200");
    let stored = |height: f32| (15.0 - height - 0.1) / 79.9;
    for (pixel, depth) in [([70, 100], stored(6.2)), ([90, 100], stored(0.0)), ([190, 9], 1.0)] {
        assert!((map.grey(pixel) - depth).abs() < 0.004, "{pixel:?}: {}", map.grey(pixel));
    }
}

#[test]
fn the_data_views_agree_on_the_sky_and_on_faces_turned_away() {
    let eye = Eye { position: [-4.0, 1.0, 0.0], look_at: [0.0, 1.0, 0.0] };
    let flags = "--scene box --camera -4,1,0 --look-at 0,1,0 --light 3,3,3";
    for (lesson, _) in LESSONS {
        let (drawn, truth) = Picture::beside_truth(&format!("{lesson} {flags}"));
        for picture in [drawn, truth] {
            assert_eq!(picture.grey([5, 5]), 1.0);
            assert_eq!(picture.grey(eye.pixel_of([-1.0, 0.5, 0.0])), 0.0);
        }
    }
}
