//! Cascades, on wide scenes. With `--nocapture` the tests of shimmer and seams print their figures.

mod reports;
mod sets;
mod steadiness;

use crate::support::{Eye, Picture, Set, draw, number_after, run, score, visibility};
use sets::{HIGH_SUN, LOW_SUN, WALKER, hall, town};

#[test]
fn a_long_street_is_close_to_the_rays_under_a_high_sun_and_a_low_one() {
    let town = town();
    let own = [HIGH_SUN, LOW_SUN].map(|sun| town.flags(WALKER, sun, 4.0));
    for flags in [&own[0], &own[1], "", "--step 15"] {
        let it = score(&format!("cascades {flags}"));
        assert!(it.penumbra <= 0.06 && it.acne <= 0.5 && it.leak <= 2.0, "{flags}: {it:?}");
    }
    assert!(score("cascades --step 1").penumbra > 0.15);
}

#[test]
fn the_tints_follow_each_other_from_near_to_far() {
    let eye = Eye { position: [0.0, 4.0, 290.0], look_at: [0.0, 0.0, 270.0] };
    let town = town();
    let flags = town.flags(eye, [0.0, 40.0, 10.0], 1.0);
    let line = format!("cascades {flags} --map-size 256 --shadow-distance 600");
    let picture = draw(&format!("{line} --view cascades --filter hard"));
    // The slices end at 8, 21 and 80.
    for (ahead, tint) in
        [(6.0, [1, 0, 0]), (14.0, [0, 1, 0]), (45.0, [0, 0, 1]), (150.0, [0, 1, 1])]
    {
        let [x, y] = eye.pixel_of([0.0, 0.0, 290.0 - ahead]);
        let color = picture.pixels[(x, y)].0;
        let brightest = color.into_iter().max().unwrap();
        assert_eq!(color.map(|it| u8::from(it > brightest / 4 * 3)), tint, "{ahead}: {color:?}");
    }
}

#[test]
fn the_probe_reports_the_pixel_drawn_and_its_cascade() {
    let picture = visibility("cascades --map-size 512");
    let is_partly = |it: &[u32; 2]| (0.2..0.8).contains(&picture.grey(*it));
    let nearest = picture.places().filter(is_partly).last().unwrap();
    let far_off = picture.places().filter(is_partly).find(|it| it[0] == 160 && it[1] > 80).unwrap();
    let [near, far] = [nearest, far_off].map(|[x, y]| {
        let text = draw(&format!("cascades --map-size 512 --probe {x},{y}")).outcome.stdout;
        assert!((number_after(&text, "visibility") - picture.grey([x, y])).abs() < 0.004, "{text}");
        number_after(&text, "cascade")
    });
    assert!(near == 0.0 && far > 0.0, "{near}, {far}");
}

#[test]
fn a_filter_file_for_one_map_reads_the_cascades() {
    let town = town();
    let line = format!("cascades {} --map-size 1024", town.flags(WALKER, LOW_SUN, 4.0));
    let theirs = visibility(&format!("{line} --shader lessons/4-pcss/portable.glsl"));
    assert_eq!(theirs.outcome.stderr, "");
    assert!(theirs.percent_on_wrong_side(&visibility(&line)) < 0.3);
}

#[test]
fn the_previous_lesson_is_pcss_with_one_map() {
    let flags = "--scene street --map-size 256 --size 160x90";
    let compared = visibility(&format!("cascades {flags} --compare previous --divider 0"));
    let pcss = visibility(&format!("pcss {flags}"));
    // The top rows hold the labels, and the left edge the divider.
    let differs = |it: [u32; 2]| it[0] > 4 && it[1] > 45 && compared.grey(it) != pcss.grey(it);
    assert_eq!(compared.percent(differs), 0.0);
}

#[test]
fn any_count_draws_under_a_sun_straight_overhead_or_a_lamp() {
    let set = Set::of(&[[[-2.0, 1.0, -2.0], [2.0, 1.2, 2.0]]]);
    let eye = Eye { position: [0.0, 0.6, 4.0], look_at: [0.0; 3] };
    let flags = set.flags(eye, [0.0, 20.0, 0.0], 2.0) + " --map-size 256";
    for extra in ["--cascades 1", "--cascades 8", "--projection perspective", "--closed-corners on"]
    {
        let picture = visibility(&format!("cascades {flags} {extra}"));
        for (point, grey) in
            [([0.0, 0.0, 1.5], 0.0), ([0.0, 0.0, 2.5], 1.0), ([2.6, 0.0, 0.0], 1.0)]
        {
            assert_eq!(picture.grey(eye.pixel_of(point)), grey, "{extra}: {point:?}");
        }
    }
}

#[test]
fn a_count_or_size_past_the_limit_is_named() {
    for (flag, status) in [("--cascades 0", 2), ("--cascades 9", 2), ("--map-size 65536", 1)] {
        let outcome = run(&format!("cascades {flag} --bench 1 --size 16x9"));
        let name = flag.split(' ').next().unwrap();
        assert!(outcome.status == Some(status) && outcome.stderr.contains(name), "{outcome:?}");
    }
}

#[test]
fn shadows_fade_out_towards_the_shadow_distance() {
    let eye = Eye { position: [0.0, 6.0, 0.0], look_at: [0.0, 6.0, -1.0] };
    let hall = hall();
    let flags = hall.flags(eye, HIGH_SUN, 1.0) + " --map-size 256 --shadow-distance 30";
    let greys = |picture: Picture| {
        [14.0, 19.0, 22.5, 26.0, 32.0].map(|it| picture.grey(eye.pixel_of([0.0, 0.0, -it])))
    };
    let cut = greys(visibility(&format!("cascades {flags} --shadow-fade 0")));
    assert_eq!(cut, [0.0, 0.0, 0.0, 0.0, 1.0]);
    let faded = greys(visibility(&format!("cascades {flags} --shadow-fade 0.5")));
    for (grey, wanted) in faded.into_iter().zip([0.0, 0.175, 0.5, 0.825, 1.0]) {
        assert!((grey - wanted).abs() < 0.05, "{faded:?}");
    }
}
