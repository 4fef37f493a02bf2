//! Each chapter's starter falls short, and its solution passes, by the chapter's own command.

use crate::docs::lesson_commands;
use crate::support::{draw, first_number, number_after};

/// What the chapter's command prints with the starter, and with the solution.
fn outputs(chapter: &str) -> [String; 2] {
    let commands = lesson_commands(&format!("lessons/{chapter}/README.md"));
    let line = commands.iter().find(|it| it.contains("starter.glsl")).expect("an exercise");
    ["starter.glsl", "solution.glsl"].map(|it| {
        let outcome = draw(&(line.replace("starter.glsl", it) + " --size 640x360")).outcome;
        assert_eq!(outcome.stderr, "");
        outcome.stdout
    })
}

#[test]
fn the_first_three_solutions_match_the_lessons_filter() {
    for chapter in ["1-shadowmap", "2-pcf", "3-poisson"] {
        let [starter, solution] = outputs(chapter).map(|it| first_number(&it));
        assert!(starter > 1.0 && solution < 0.1, "{chapter}: {starter}%, then {solution}%");
    }
}

#[test]
fn the_last_two_solutions_come_near_the_truth() {
    for (chapter, goal) in [("4-pcss", 0.07), ("5-denoise", 0.03)] {
        let [starter, solution] = outputs(chapter).map(|it| number_after(&it, "penumbra error"));
        assert!(starter > 1.5 * goal && solution < goal, "{chapter}: {starter}, then {solution}");
    }
}
