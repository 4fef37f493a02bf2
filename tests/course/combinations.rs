//! Any map works with any filter, in any pass.

use crate::support::{Eye, Picture, Set, draw, run, score, visibility};

type Block = [[f64; 3]; 2];

const YARD: [Block; 3] = [
    [[-1.5, 0.9, -1.0], [0.5, 1.0, 0.4]],
    [[-0.6, 0.0, -0.4], [-0.4, 0.9, -0.2]],
    [[1.2, 0.0, -0.5], [2.0, 1.4, 0.3]],
];
const EYE: Eye = Eye { position: [1.0, 2.8, 3.6], look_at: [0.0; 3] };

const MAPS: [&str; 4] = [
    "--projection orthographic",
    "--projection perspective",
    "--projection orthographic --cascades 3",
    "--projection point",
];
/// One lesson for each pass.
const PASSES: [&str; 3] =
    ["converge --views 1", "lights --add-light none --mask on", "converge --views 20"];

fn yard(set: &Set) -> String {
    format!("{} --map-size 512 --size 160x90", set.flags(EYE, [-3.0, 6.0, -2.0], 8.0))
}

#[test]
fn every_map_with_every_filter_in_every_pass_is_close_to_the_rays() {
    let set = Set::of(&YARD).on_floor(6.0);
    for map in MAPS {
        let line = format!("{} {map} --samples 16 --pcf-radius 0.002", yard(&set));
        let truth = draw(&format!("converge {line} --view reference"));
        assert!(truth.percent_in_penumbra() > 1.0, "{map}");
        for filter in ["hard", "grid-plane", "spiral-plane", "pcss"] {
            for pass in PASSES {
                let drawn = visibility(&format!("{pass} {line} --filter {filter}"));
                let what = format!("{pass} {map} --filter {filter}");
                let wrong = drawn.percent_on_wrong_side(&truth);
                assert!(wrong < 0.3, "{what}: {wrong}% of the pixels are on the wrong side");
                // Only these know the light's size.
                if filter == "pcss" || pass == PASSES[2] {
                    let error = penumbra_error(&drawn, &truth);
                    assert!(error < 0.09, "{what}: {error}");
                }
            }
        }
    }
}

fn penumbra_error(drawn: &Picture, truth: &Picture) -> f32 {
    let inside = truth.places().filter(|&it| (0.02..0.98).contains(&truth.grey(it)));
    let squares: Vec<f32> = inside.map(|it| (drawn.grey(it) - truth.grey(it)).powi(2)).collect();
    (squares.iter().sum::<f32>() / squares.len() as f32).sqrt()
}

#[test]
fn the_probe_the_views_and_a_filter_file_work_in_each_combination() {
    let set = Set::of(&YARD).on_floor(6.0);
    let [x, y] = EYE.pixel_of([0.0, 0.0, 0.1]).map(|it| it / 2);
    for lesson in [
        "cascades --mask on",
        "pointlight --mask on",
        "converge --projection point --views 4",
        "converge --cascades 4 --views 4",
    ] {
        let line = format!("{lesson} {}", yard(&set));
        let probed = draw(&format!("{line} --probe {x},{y}")).outcome.stdout;
        assert!(probed.contains("dBlocker"), "{lesson}: {probed}");
        for view in ["penumbra", "depth"] {
            assert!(draw(&format!("{line} --view {view}")).levels().len() > 4, "{lesson} {view}");
        }
        let ours = visibility(&line);
        let file = visibility(&format!("{line} --shader lessons/reference/own-filter.glsl"));
        assert!(file.grey([x, y]) < 0.1 && file.percent_unlike(&ours) > 0.0, "{lesson}");
        assert!(file.percent_on_wrong_side(&ours) < 0.5, "{lesson}");
    }
}

#[test]
fn many_views_of_a_bulb_see_past_a_bar_that_hides_a_post_from_its_middle() {
    let bar = [[0.3, 1.5, -0.012], [0.32, 2.5, 0.012]];
    let set = Set::of(&[bar, [[2.0, 0.0, -0.075], [2.15, 1.5, 0.075]]]);
    let eye = Eye { position: [3.0, 3.0, 2.0], look_at: [3.0, 0.0, 0.0] };
    let flags = format!("{} --light-size 0.15", set.flags(eye, [0.0, 2.0, 0.0], 0.0));
    let one_cube = score(&format!("pointlight {flags}"));
    let many = score(&format!("converge --projection point {flags}"));
    assert!(one_cube.leak > 20.0 && many.leak < 1.0, "{one_cube:?} {many:?}");
}

#[test]
fn a_caster_out_of_sight_keeps_its_shadow_in_every_map() {
    // Enough blocks that the mesh is split by place, and one that hangs far above the view.
    let spot = |index: u32| [index % 20, index / 20].map(|it| f64::from(it) * 0.5 + 4.0);
    let mut blocks: Vec<Block> =
        (0..400).map(spot).map(|[x, z]| [[x, 0.0, z], [x + 0.2, 0.2, z + 0.2]]).collect();
    blocks.push([[-3.4, 6.0, -0.4], [-2.6, 6.1, 0.4]]);
    let set = Set::of(&blocks).on_floor(15.0);
    let eye = Eye { position: [0.0, 2.0, 3.0], look_at: [0.0; 3] };
    let flags = set.flags(eye, [-6.0, 12.0, 0.0], 0.5);
    for map in MAPS {
        let picture = visibility(&format!("converge --views 1 {flags} {map}"));
        let grey = |point| picture.grey(eye.pixel_of(point));
        assert!(grey([0.0; 3]) < 0.01 && grey([2.0, 0.0, 0.0]) > 0.99, "{map}");
    }
}

#[test]
fn what_cannot_combine_is_refused_by_name() {
    for (line, cause) in [
        ("converge --projection point --cascades 4", "--cascades"),
        ("lights --views 12", "--views"),
    ] {
        let outcome = run(&format!("{line} --size 32x18 --bench 1"));
        assert!(outcome.status == Some(2) && outcome.stderr.contains(cause), "{line}: {outcome:?}");
    }
}
