//! What a learner can do to a lesson without touching `src/`.

use std::sync::LazyLock;

use crate::support::patch::replace;
use crate::support::{Bundle, Picture, Scratch, draw, number_after, read, visibility};

const SPHERE: &str = "    let red = PhongShadowMaterial::plain(vec3(0.8, 0.1, 0.1));
    world.scene.add_child(Mesh::new(Geometry::create_sphere(0.7), red).at(-1.0, 1.2, 4.6));
    // One tap";

const FAINT: &str = r#"shadow;
world.light.shadow.filter = shadow_lessons::Glsl::text("faint.glsl", "uniform float shadowStrength;
float shadowAmount(vec3 normal, vec3 lightDir) { return shadowStrength; }")"#;

const SETTING: &str = r#"steps::lesson()
    .setting(shadow_lessons::Setting::number("shadowStrength", 0.25, 0.0..=1.0).help("How dark."))"#;

static CHANGED: LazyLock<Bundle> = LazyLock::new(|| {
    let [main, steps] = ["main", "steps"].map(|it| read(&format!("lessons/1-shadowmap/{it}.rs")));
    let with = |changes: &[(&str, &str)]| {
        changes.iter().fold(main.clone(), |text, (old, new)| replace(&text, old, new))
    };
    let guide = read("lessons/reference/own-lesson.rs");
    Bundle::build(
        &[
            ("sphere", with(&[("    // One tap", SPHERE)])),
            ("skip", with(&[("renderer.render_shadow_map(&world.scene, &world.light)?;", "")])),
            (
                "setting",
                with(&[
                    ("shadow.with_filter(ShadowFilter::Hard)", FAINT),
                    ("steps::lesson()", SETTING),
                ]),
            ),
            ("small", with(&[("Shadow::new(2048)", "Shadow::new(64)")])),
            ("new", guide),
        ]
        .map(|(name, main)| (name.into(), main, steps.clone())),
    )
});

fn percent_darker(picture: &Picture, than: &Picture) -> f32 {
    picture.percent(|it| picture.grey(it) < than.grey(it) - 0.5)
}

#[test]
fn a_sphere_added_in_prepare_casts_a_shadow_that_the_reference_sees_too() {
    let (drawn, truth) =
        (CHANGED.draw("sphere --view visibility"), CHANGED.draw("sphere --view reference"));
    let (before, truth_before) = Picture::beside_truth("shadowmap");
    assert!(percent_darker(&drawn, &before) > 0.5 && percent_darker(&truth, &truth_before) > 0.5);
    assert!(drawn.percent_on_wrong_side(&truth) < 0.2);
}

#[test]
fn without_the_first_pass_there_are_no_shadows() {
    let folder = tempfile::tempdir().unwrap();
    let none = folder.path().join("none.glsl");
    std::fs::write(&none, "float shadowAmount(vec3 n, vec3 l) { return 0.0; }").unwrap();
    let unshadowed = draw(&format!("shadowmap --shader {}", crate::support::quoted(&none)));
    assert!(unshadowed.percent_unlike(&draw("shadowmap")) > 2.0);
    // The other side of a comparison draws a map, which must not reach ours.
    for flags in ["", "--compare notes --divider 1", "--compare finished --divider 1"] {
        let skipped = CHANGED.draw(&format!("skip {flags}"));
        let unlike = skipped
            .percent(|it| it[1] > 40 && (skipped.grey(it) - unshadowed.grey(it)).abs() > 0.01);
        assert!(unlike < 0.01, "{flags}: {unlike}%");
    }
    for flags in ["--view depth", "--probe 99,99", "--step 12", "--measure"] {
        CHANGED.draw(&format!("skip {flags}"));
    }
}

#[test]
fn a_setting_of_ones_own_has_a_flag_and_a_uniform() {
    assert!(CHANGED.run("setting --help").stdout.contains("--shadow-strength <X>"));
    for (flags, visibility) in [("", 0.75), ("--shadow-strength 0.6", 0.4)] {
        let picture = CHANGED.draw(&format!("setting --view visibility {flags}"));
        assert!((picture.grey([160, 170]) - visibility).abs() < 0.01);
        assert_eq!(picture.outcome.stderr, "");
    }
    let refused = CHANGED.run("setting --shadow-strength 2");
    assert!(refused.status == Some(2) && refused.stderr.contains("from 0 to 1"), "{refused:?}");
}

#[test]
fn what_prepare_says_is_what_runs_until_a_flag_says_otherwise() {
    assert_eq!(CHANGED.draw("small").pixels, draw("shadowmap --map-size 64").pixels);
    assert_eq!(CHANGED.draw("small --map-size 2048").pixels, draw("shadowmap").pixels);
}

#[test]
fn a_new_lesson_needs_one_file_and_gets_the_whole_lab() {
    let scores = CHANGED.draw("new --step 1 --measure").outcome.stdout;
    assert!(number_after(&scores, "penumbra error") < 0.06, "{scores}");
    let [plain, faint] =
        [1, 2].map(|it| CHANGED.draw(&format!("new --step {it} --view visibility")));
    assert!(plain.percent_unlike(&faint) > 1.0);
    assert!(plain.percent_unlike(&visibility("pcss")) > 5.0);
}

#[test]
fn lesson_1_draws_the_same_in_a_crate_of_its_own() {
    let files = ["main.rs", "steps.rs"].map(|it| (it, read(&format!("lessons/1-shadowmap/{it}"))));
    let own = Scratch::build(&files, &["shadow_lessons"]);
    own.run(&["--size", "320x180", "--screenshot", "own.png"]);
    let picture = image::open(own.folder().join("own.png")).unwrap().into_rgb8();
    assert!(picture == draw("shadowmap").pixels);
}
