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
    pub steps: Vec<String>,
}

impl Help {
    pub fn of(lesson: &str) -> Self {
        let text = run(&format!("{lesson} --help")).stdout;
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
        let steps = steps.lines().map_while(|it| Some(it.trim().split_once("  ")?.1.into()));
        Self { flags, steps: steps.collect() }
    }
}

pub fn reference() -> String {
    let helps = LESSONS.map(|(lesson, _)| Help::of(lesson));
    let (mut text, mut heading) = (String::new(), "");
    for flag in helps[4].flags.iter().filter(|it| it.heading != "Options") {
        if flag.heading != heading {
            heading = &flag.heading;
            text +=
                &format!("\n### {heading}\n\n| Flag | From lesson | Meaning |\n|---|:-:|---|\n");
        }
        let offers = |help: &Help| help.flags.iter().any(|it| it.usage == flag.usage);
        let lesson = helps.iter().position(offers).unwrap() + 1;
        text += &format!(
            "| `{}` | {lesson} | {} |\n",
            flag.usage.replace('|', "\\|"),
            flag.help.trim()
        );
    }
    text.trim_start().into()
}
