//! Chapter 9's exercises pass when they are solved, and not when they are half solved.

use crate::support::patch::{apply, replace};
use crate::support::{Bundle, Outcome, quoted, read, run};

const FOLDER: &str = "lessons/9-lights/exercises";

fn passes(run: impl Fn(&str) -> Outcome, line: &str) -> bool {
    let folder = tempfile::tempdir().unwrap();
    let picture = quoted(&folder.path().join("picture.png"));
    let outcome = run(&format!("{line} --size 320x180 --screenshot {picture}"));
    // A run that broke has no verdict, and must not count as a wrong answer.
    let has_passed = outcome.status == Some(0);
    let verdict = if has_passed { "Passed: " } else { "Not yet: " };
    assert!(outcome.stdout.contains(verdict), "{line}: {outcome:?}");
    has_passed
}

/// Each answer is a `main.rs`, and whether it is right.
fn assert_judged(answers: &[(&str, String, bool)]) {
    let lessons: Vec<_> =
        answers.iter().map(|it| (it.0.to_owned(), it.1.clone(), String::new())).collect();
    let bundle = Bundle::build(&lessons);
    for (name, _, is_right) in answers {
        assert_eq!(passes(|line| bundle.run(line), name), *is_right, "{name}");
    }
}

fn starter_and_solution(name: &str) -> (String, String) {
    let starter = read(&format!("{FOLDER}/{name}.rs"));
    let solution = apply(&starter, &read(&format!("{FOLDER}/{name}-solution.diff")));
    (starter, solution)
}

#[test]
fn ambient_first_needs_the_blending_the_depth_test_and_one_ambient() {
    let (starter, solution) = starter_and_solution("ambient-first");
    let no_ambient = "alone.ambient = AmbientLight::new(Vec3::zeros(), Vec3::zeros());";
    assert_judged(&[
        ("starter", starter, false),
        ("no-blending", replace(&solution, "(true, true)", "(false, true)"), false),
        ("strict-depth", replace(&solution, "(true, true)", "(true, false)"), false),
        ("ambient-each", replace(&solution, no_ambient, ""), false),
        ("sun-twice", replace(&solution, "unlit.light.intensity = 0.0;", ""), false),
        ("solution", solution, true),
    ]);
}

#[test]
fn the_twins_are_mended_by_a_second_map_or_by_taking_turns() {
    let (starter, solution) = starter_and_solution("twins");
    let add = "sum.add(renderer, world, number)?;";
    let draw = "renderer.render_shadow_map(&world.scene, &world.lit_by(number)?.light)?;";
    assert_judged(&[
        ("by-turns", replace(&starter, add, &format!("{draw} {add}")), true),
        ("starter", starter, false),
        ("solution", solution, true),
    ]);
}

#[test]
fn the_filter_for_any_light_needs_its_maps_texel_and_bias() {
    let solution = read(&format!("{FOLDER}/any-light-solution.glsl"));
    let own_tap = "planeTap(receiver, vec2(x, y) * receiver.texel)";
    let fixed_bias = "vec3(receiver.uv + vec2(x, y) * receiver.texel, receiver.depth - 0.002)";
    let folder = tempfile::tempdir().unwrap();
    for (name, glsl, is_right) in [
        ("starter", read(&format!("{FOLDER}/any-light.glsl")), false),
        ("fixed-texel", replace(&solution, "* receiver.texel", "/ 2048.0"), false),
        ("fixed-bias", replace(&solution, own_tap, fixed_bias), false),
        ("solution", solution, true),
    ] {
        let path = folder.path().join(format!("{name}.glsl"));
        std::fs::write(&path, glsl).unwrap();
        let flags = "--filter grid-plane --kernel-radius 2 --compare own --goal differ=0.1";
        let line = format!("lights {flags} --shader {}", quoted(&path));
        assert_eq!(passes(run, &line), is_right, "{name}");
    }
}
