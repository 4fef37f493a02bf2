//! Model files, from the command line to the picture. The loader's own tests are beside it.

use std::fs;

use crate::support::{LESSONS, draw, quoted, run, score, visibility};

const TABLE: &str = "assets/table.obj";

#[test]
fn a_model_looks_the_same_with_no_flags_at_any_size_and_place() {
    let folder = tempfile::tempdir().unwrap();
    let text = fs::read_to_string(crate::support::root().join(TABLE)).unwrap();
    for (lesson, _) in LESSONS {
        let original = visibility(&format!("{lesson} --scene {TABLE}"));
        assert!((3.0..40.0).contains(&original.percent(|it| original.grey(it) < 0.5)));
        for (scale, offset) in [(0.005, 0.0), (5000.0, 0.0), (1.0, 1e6)] {
            let moved = text.lines().map(|line| match line.strip_prefix("v ") {
                Some(numbers) => numbers.split(' ').fold("v".into(), |line: String, it| {
                    format!("{line} {}", it.parse::<f64>().unwrap() * scale + offset)
                }),
                None => line.into(),
            });
            let path = folder.path().join("moved.OBJ");
            fs::write(&path, moved.collect::<Vec<_>>().join("\r\n")).unwrap();
            let picture = visibility(&format!("{lesson} --scene {}", quoted(&path)));
            assert!(picture.percent_unlike(&original) < 0.1, "{lesson}, ×{scale}, +{offset}");
            assert!(picture.outcome.stderr.contains("warning: material file `table.mtl`"));
        }
    }
}

#[test]
fn a_model_gets_a_ground_and_true_shadows() {
    let found = score(&format!("pcss --scene {TABLE}"));
    assert!(found.penumbra <= 0.07 && found.acne <= 0.5 && found.leak <= 1.0, "{found:?}");
    let [with, without] = ["", "--no-ground"].map(|it| draw(&format!("pcf --scene {TABLE} {it}")));
    assert!(with.percent_unlike(&without) > 50.0);
}

#[test]
fn a_broken_model_is_an_error_that_names_it() {
    let folder = tempfile::tempdir().unwrap();
    let picture = quoted(&folder.path().join("never.png"));
    for (name, text) in [
        ("empty.obj", ""),
        ("index.obj", "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 9\n"),
        ("nan.obj", "v 0 0 nan\nv 1 0 0\nv 0 1 0\nf 1 2 3\n"),
        ("cut.gltf", "{\"asset\": {"),
    ] {
        let path = folder.path().join(name);
        fs::write(&path, text).unwrap();
        let outcome = run(&format!("pcss --scene {} --screenshot {picture}", quoted(&path)));
        assert!(outcome.status == Some(1) && outcome.stderr.contains(name), "{outcome:?}");
    }
}
