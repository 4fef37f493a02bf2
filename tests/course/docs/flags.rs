//! The flag reference, made from what the lessons say to `--help`.

use crate::support::{LESSONS, run};

pub struct Flag {
    heading: String,
    /// With its placeholder.
    usage: String,
    help: String,
}

impl Flag {
    pub fn name(&self) -> &str {
        self.usage.split(' ').next().unwrap()
    }
}

pub struct Help {
    pub flags: Vec<Flag>,
    /// Each with its label, such as `10a`, and its name.
    pub steps: Vec<(String, String)>,
}

impl Help {
    pub fn of(lesson: &str) -> Self {
        Self::read(&run(&format!("{lesson} --help")).stdout)
    }

    pub fn read(text: &str) -> Self {
        let (options, steps) = text.split_once("\nSteps:\n").unwrap();
        let mut flags: Vec<Flag> = Vec::new();
        let mut heading = "";
        for line in options.lines().filter(|it| !it.is_empty()) {
            let words = line.trim().trim_start_matches("-h, ").trim_start_matches("-V, ");
            if !line.starts_with(' ') {
                heading = line.trim_end_matches(':');
            } else if words.starts_with("--") {
                let (usage, help) = words.split_once("  ").unwrap_or((words, ""));
                let usage = usage.replace(['<', '>'], "");
                flags.push(Flag { heading: heading.into(), usage, help: help.trim().into() });
            } else {
                flags.last_mut().unwrap().help += &format!(" {words}");
            }
        }
        let steps = steps.lines().map_while(|it| it.trim().split_once("  "));
        let steps = steps.map(|(label, name)| (label.into(), name.into()));
        Self { flags, steps: steps.collect() }
    }
}

/// Every lesson's flags, each under its heading and with the first lesson that offers it.
pub fn reference() -> String {
    let mut rows: Vec<(usize, Flag)> = Vec::new();
    for (number, (lesson, _)) in (1..).zip(LESSONS) {
        for mut flag in Help::of(lesson).flags.into_iter().filter(|it| it.heading != "Options") {
            if flag.heading == "This lesson's own" {
                flag.heading = format!("Only in `{lesson}`");
            }
            let is_same = |it: &&mut (usize, Flag)| {
                (&it.1.heading, &it.1.usage) == (&flag.heading, &flag.usage)
            };
            match rows.iter_mut().find(is_same) {
                // A later lesson may offer more words.
                Some((_, known)) if flag.help.len() > known.help.len() => *known = flag,
                Some(_) => {}
                None => {
                    let last = rows.iter().rposition(|it| it.1.heading == flag.heading);
                    rows.insert(last.map_or(rows.len(), |it| it + 1), (number, flag));
                }
            }
        }
    }
    let mut text = String::new();
    for group in rows.chunk_by(|one, next| one.1.heading == next.1.heading) {
        let heading = &group[0].1.heading;
        text += &format!("\n### {heading}\n\n| Flag | From lesson | Meaning |\n|---|:-:|---|\n");
        for (lesson, flag) in group {
            let usage = flag.usage.replace('|', "\\|");
            text += &format!("| `{usage}` | {lesson} | {} |\n", flag.help.trim());
        }
    }
    text.trim_start().into()
}
