//! What the fifth lesson must keep while it saves taps.

use crate::support::{Eye, Picture, Set, draw, score, visibility};

const WIDE: &str = "--scene planes --time 2.5 --light-size 1.5 --camera 0,3,2 --look-at 0,0,0";

#[test]
fn a_wide_penumbra_has_a_third_of_the_grain_and_less_error() {
    let [pcss, denoised] =
        ["pcss", "denoise"].map(|it| score(&format!("{it} {WIDE} --size 640x360")));
    assert!(denoised.grain <= pcss.grain / 3.0, "{denoised:?} {pcss:?}");
    assert!(denoised.penumbra <= pcss.penumbra, "{denoised:?} {pcss:?}");
}

#[test]
fn the_edge_aware_blur_keeps_what_the_plain_one_smears() {
    let [plain, aware] = [5, 6].map(|it| score(&format!("denoise --step {it}")));
    assert!(aware.penumbra < plain.penumbra / 2.0, "{aware:?} {plain:?}");
    assert!(aware.leak < plain.leak / 10.0, "{aware:?} {plain:?}");
}

#[test]
fn nothing_bleeds_across_a_silhouette() {
    // A lit board hangs between the camera and a wide penumbra on the floor.
    let set =
        Set::of(&[[[-6.0, 6.0, -3.0], [-4.0, 6.1, 3.0]], [[0.0, 2.0, -0.3], [1.0, 2.01, 0.3]]]);
    let eye = Eye { position: [0.3, 3.5, 0.01], look_at: [0.3, 0.0, 0.0] };
    let line = format!("denoise {} --view visibility", set.flags(eye, [-8.0, 12.0, 0.0], 6.0));
    let ([left, top], [_, bottom]) =
        (eye.pixel_of([0.0, 2.01, -0.3]), eye.pixel_of([0.0, 2.01, 0.3]));
    // The board's first column is the first one that is wholly lit.
    let unblurred = draw(&format!("{line} --blur off"));
    let edge = (left - 2..).find(|&x| unblurred.grey([x, 90]) == 1.0).unwrap();
    assert!(edge <= left + 1 && unblurred.grey([edge - 1, 90]) < 0.5);
    let darkest_on_board = |picture: Picture| {
        (top + 2..bottom - 2).map(|y| picture.grey([edge, y])).fold(1.0, f32::min)
    };
    assert_eq!(darkest_on_board(draw(&line)), 1.0);
    assert!(darkest_on_board(draw(&format!("{line} --blur plain"))) < 0.9);
}

#[test]
fn classifying_filters_few_pixels_and_changes_few() {
    let shown = draw("denoise --view filtered --size 640x360");
    let filtered = shown.percent(|[x, y]| shown.pixels[(x, y)][0] != shown.pixels[(x, y)][2]);
    assert!((2.0..12.0).contains(&filtered), "{filtered}%");

    // An odd size, so that the last tiles stick out of the picture.
    let [some, all] = ["on", "off"]
        .map(|it| draw(&format!("denoise --classify {it} --view visibility --size 683x385")));
    assert!(some.percent(|it| (some.grey(it) - all.grey(it)).abs() > 0.1) < 0.05);
}

#[test]
fn the_mask_shades_as_the_forward_pass_does() {
    let masked = draw("denoise --step 4 --measure off --mask");
    assert!(masked.percent_unlike(&draw("denoise --step 4 --measure off")) < 0.5);
}

#[test]
fn the_floor_still_blocks_a_light_from_below() {
    let (drawn, truth) = Picture::beside_truth("denoise --light -3,-9,2");
    assert!(drawn.percent_leak(&truth) < 0.1);
}

#[test]
fn a_small_move_makes_a_small_change() {
    let before = visibility(&format!("denoise {WIDE}"));
    assert!(before.percent_in_penumbra() > 1.0);
    for nudge in ["--time 2.516", "--camera 0.005,3,2 --look-at 0.005,0,0"] {
        let after = draw(&format!("denoise {WIDE} --view visibility {nudge}"));
        assert!(after.pixels != before.pixels);
        assert_eq!(
            after.percent(|it| (after.grey(it) - before.grey(it)).abs() > 0.1),
            0.0,
            "{nudge}"
        );
    }
}
