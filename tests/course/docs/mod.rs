//! The text and the pictures cannot drift from the code.
//!
//! With `UPDATE=1` in the environment, these tests rewrite what is stale instead of failing.

mod figures;
mod flags;
mod generated;
mod page;

use std::collections::BTreeSet;

use page::{Page, Part};

use crate::support::{LESSONS, draw, quoted, root, run};

fn is_updating() -> bool {
    std::env::var_os("UPDATE").is_some_and(|it| it == "1")
}

/// Turns `cargo run --bin pcf -- --notes` into `pcf --notes`.
fn as_lesson_command(line: &str) -> Option<String> {
    Some(line.strip_prefix("cargo run --bin ")?.replacen(" -- ", " ", 1))
}

pub fn lesson_commands(page: &str) -> Vec<String> {
    Page::read(&root().join(page))
        .commands()
        .iter()
        .filter_map(|it| as_lesson_command(it))
        .collect()
}

#[test]
fn every_command_runs() {
    let ci = ["run", "packaged"].map(|it| std::fs::read_to_string(root().join(".ci").join(it)));
    let ci = ci.map(Result::unwrap).concat();
    // The figures' test runs these at full size.
    let drawn: BTreeSet<_> = figures::all().into_iter().map(|it| it.command).collect();
    for command in Page::all().iter().flat_map(Page::commands).collect::<BTreeSet<_>>() {
        let Some(line) = as_lesson_command(&command) else {
            let command = command.trim_start_matches("sudo apt-get ");
            let command = command.replace("UPDATE=1 cargo test docs", "cargo test");
            assert!(ci.contains(&command), "CI never runs: {command}");
            continue;
        };
        let folder = tempfile::tempdir().unwrap();
        let small = if line.contains("--probe") { "" } else { "--size 64x36" };
        let outcome = if line.contains("--bench") || line.contains("--help") {
            run(&format!("{line} --bench 1 {small}"))
        } else if line.contains("--dump-glsl") {
            run(&format!("{line} --dump-glsl {}", quoted(folder.path())))
        } else if drawn.contains(&line) {
            continue;
        } else {
            draw(&format!("{line} {small}")).outcome
        };
        assert!(outcome.status == Some(0) && outcome.stderr.is_empty(), "{line}: {outcome:?}");
    }
}

#[test]
fn every_step_has_its_command_in_its_chapter() {
    for (number, (lesson, _)) in (1..).zip(LESSONS) {
        let commands = lesson_commands(&format!("lessons/{number}-{lesson}/README.md"));
        for (step, name) in (1..).zip(flags::Help::of(lesson).steps) {
            let opens = |line: &String| {
                let is_default = !line.contains("--step") && !line.contains("--notes");
                line.split(' ').next() == Some(lesson)
                    && (format!("{line} ").contains(&format!("--step {step} "))
                        || (name.contains("(--notes)") && line.contains("--notes"))
                        || (name.contains("(default)") && is_default))
            };
            assert!(commands.iter().any(opens), "{lesson}: no command opens step {step}, {name}");
        }
    }
}

#[test]
fn every_flag_that_is_mentioned_exists() {
    let known = flags::Help::of("denoise").flags;
    for page in Page::all() {
        for part in &page.parts {
            let Part::Inline(code) = part else { continue };
            let Some(flag) = code.split(' ').next().filter(|it| it.starts_with("--")) else {
                continue;
            };
            assert!(known.iter().any(|it| it.name() == flag), "{}: {flag}", page.path.display());
        }
    }
}

#[test]
fn every_relative_link_leads_somewhere() {
    for page in Page::all() {
        for part in &page.parts {
            let (Part::Link { target, .. } | Part::Image(target)) = part else { continue };
            if target.starts_with("https://") {
                continue;
            }
            let (file, anchor) = target.split_once('#').unwrap_or((target, ""));
            let path = if file.is_empty() { page.path.clone() } else { page.resolve(file) };
            let is_there =
                path.exists() && (anchor.is_empty() || Page::read(&path).has_anchor(anchor));
            assert!(is_there, "{}: {target}", page.path.display());
        }
    }
}
