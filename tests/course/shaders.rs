//! The GLSL that a learner reads is the GLSL that runs.

use std::fs;

use crate::support::{LESSONS, draw, files_under, quoted, read, root, run, visibility};

/// The files of each fragment shader that `--print-glsl` prints: their names and their text.
fn fragment_shaders(line: &str) -> Vec<Vec<(String, String)>> {
    let outcome = run(&format!("{line} --print-glsl"));
    assert!(outcome.status == Some(0) && outcome.stderr.is_empty(), "{line}: {outcome:?}");
    let file = |text: &str| {
        let (name, text) = text.split_once(" ----\n").unwrap();
        (name.to_owned(), text.trim().to_owned())
    };
    let shaders = outcome.stdout.split("// ======== ").filter(|it| it.starts_with("Fragment"));
    shaders.map(|it| it.split("\n// ---- ").skip(1).map(file).collect()).collect()
}

fn lines_of_code(text: &str) -> usize {
    text.lines().map(str::trim).filter(|it| !it.is_empty() && !it.starts_with("//")).count()
}

#[test]
fn a_finished_shader_is_at_most_five_whole_files() {
    for (lesson, _) in LESSONS {
        let shaders = fragment_shaders(lesson);
        assert!(shaders.len() >= 3, "{lesson}");
        for shader in &shaders {
            let [(_, preamble), files @ ..] = &shader[..] else { panic!("{lesson}") };
            let is_plain = |line: &str| match line.split(' ').collect::<Vec<_>>()[..] {
                ["#version", "330", "core"] | ["#define", _] => true,
                ["#define", _, value] => value.parse::<u32>().is_ok(),
                _ => false,
            };
            assert!(preamble.lines().all(is_plain), "{lesson}: {preamble}");
            assert!((1..=5).contains(&files.len()), "{lesson}: {} files", files.len());
            for (name, text) in files {
                assert!(!name.starts_with("shaders/lab/"), "{lesson}: {name}");
                assert_eq!(text, read(name).trim(), "{lesson}: {name}");
            }
        }
    }
}

#[test]
fn a_finished_shader_is_short() {
    for (lesson, most) in
        [("shadowmap", 100), ("pcss", 200), ("cascades", 250), ("pointlight", 230)]
    {
        let lines = |shader: &Vec<(String, String)>| -> usize {
            shader.iter().map(|it| lines_of_code(&it.1)).sum()
        };
        let longest = fragment_shaders(lesson).iter().map(lines).max().unwrap();
        assert!((50..=most).contains(&longest), "{lesson}: {longest} lines");
    }
}

#[test]
fn each_notes_file_stands_alone_and_draws_what_its_step_does() {
    let steps = [
        ("pcf.glsl", "pcf --notes"),
        ("pcss.glsl", "pcss --notes"),
        ("piccolo.glsl", "pcss --notes --filter pcss-piccolo"),
        ("point_light.glsl", "pointlight --notes"),
        ("poisson.glsl", "poisson --notes"),
        ("rings.glsl", "poisson --notes --filter rings"),
        ("shadow_map.glsl", "shadowmap --notes"),
    ];
    assert_eq!(files_under(&root().join("shaders/notes")).len(), steps.len());
    let folder = tempfile::tempdir().unwrap();
    for (name, line) in steps {
        let text = read(&format!("shaders/notes/{name}"));
        assert!(!text.contains("#include"), "{name}");
        let copy = folder.path().join(name);
        fs::write(&copy, text).unwrap();
        // With another filter chosen, so that only the file can have drawn the picture.
        let other = if name == "shadow_map.glsl" { "" } else { "--filter hard" };
        let ours = draw(&format!("{line} {other} --shader {}", quoted(&copy)));
        let mut warnings = ours.outcome.stderr.lines();
        assert!(warnings.all(|it| it.contains("--filter changes nothing")), "{:?}", ours.outcome);
        assert_eq!(ours.percent_unlike(&draw(line)), 0.0, "{name}");
    }
}

#[test]
fn no_lesson_sets_a_uniform_by_name_or_pushes_a_patch() {
    for (number, (lesson, _)) in (1..).zip(LESSONS) {
        let main = read(&format!("lessons/{number}-{lesson}/main.rs"));
        assert!(!main.contains("uniforms") && !main.contains("patches"), "{lesson}");
    }
}

#[test]
fn a_uniform_may_be_declared_in_both_branches_of_an_if() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("branches.glsl");
    for entry in [
        "float shadowAmount(vec3 normal, vec3 lightDir) { return pcfRadius; }",
        "Shade filterShadow(Receiver receiver, float turn) { return Shade(pcfRadius, 0.0); }",
    ] {
        for condition in [0, 1] {
            let declared = "uniform float pcfRadius;\nuniform float lightSize;";
            let text = format!("#if {condition}\n{declared}\n#else\n{declared}\n#endif\n{entry}\n");
            fs::write(&path, text).unwrap();
            let picture = visibility(&format!("pcf --pcf-radius 0.6 --shader {}", quoted(&path)));
            assert!(picture.levels().contains(&102), "#if {condition}, {entry}");
        }
    }
}
