//! The results of `--race`, and their plot.

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Runner {
    Pcss,
    Denoise,
    Views,
    Rays,
}

pub(crate) struct Lap {
    pub runner: Runner,
    /// Of views, or of rays a pixel.
    pub count: u32,
    pub milliseconds: f64,
    pub error: f64,
}

impl Lap {
    pub fn name(&self) -> String {
        match self.runner {
            Runner::Pcss => "pcss".into(),
            Runner::Denoise => "denoise".into(),
            Runner::Views => format!("{} views", self.count),
            Runner::Rays => format!("{} rays", self.count),
        }
    }
}

/// A logarithmic scale.
struct Axis {
    /// At 1, 2 and 5 times each power of ten. The first and the last are the axis's ends.
    ticks: Vec<f64>,
    pixels: [f64; 2],
}

impl Axis {
    fn around(values: impl Iterator<Item = f64> + Clone, pixels: [f64; 2]) -> Self {
        let all = (-4..9).flat_map(|power| [1, 2, 5].map(|it| format!("{it}e{power}").parse()));
        let all: Vec<f64> = all.flatten().collect();
        let [least, most] = [f64::min, f64::max].map(|pick| values.clone().fold(f64::NAN, pick));
        let first = all.iter().rposition(|&it| it < least).unwrap_or(0);
        let last = all.iter().position(|&it| it > most).unwrap_or(all.len() - 1);
        Self { ticks: all[first..=last.max(1)].into(), pixels }
    }

    fn place(&self, value: f64) -> f64 {
        let (low, high) = (self.ticks[0], self.ticks[self.ticks.len() - 1]);
        let share = (value.clamp(low, high) / low).ln() / (high / low).ln();
        (self.pixels[0] + share * (self.pixels[1] - self.pixels[0])).round()
    }
}

/// Error against time, as an SVG file.
pub(crate) fn draw(title: &str, laps: &[Lap]) -> String {
    let time = Axis::around(laps.iter().map(|it| it.milliseconds), [80.0, 700.0]);
    let error = Axis::around(laps.iter().map(|it| it.error), [380.0, 50.0]);
    let title = title.replace('&', "&amp;").replace('<', "&lt;");
    let mut svg = format!(
        r##"<svg xmlns="http://www.w3.org/2000/svg" width="760" height="440" viewBox="0 0 760 440" role="img" font-family="Helvetica, Arial, sans-serif" font-size="13" fill="#1f2733" text-anchor="middle">
  <title>Penumbra error against time, for shadow maps and for rays</title>
  <rect x="0.5" y="0.5" width="759" height="439" rx="12" fill="#f8f6f1" stroke="#d0ccc0"/>
  <text x="390" y="30">{title}</text>
  <text x="390" y="424">milliseconds for the finished picture</text>
  <text transform="translate(24 215) rotate(-90)">penumbra error</text>
"##
    );
    let mut add = |element: String| svg += &format!("  {element}\n");
    for &tick in &time.ticks {
        let x = time.place(tick);
        add(format!(r##"<path d="M{x},50V380" stroke="#e0ddd3"/>"##));
        add(format!(r#"<text x="{x}" y="400">{tick}</text>"#));
    }
    for &tick in &error.ticks {
        let y = error.place(tick);
        add(format!(r##"<path d="M80,{y}H700" stroke="#e0ddd3"/>"##));
        add(format!(r#"<text x="72" y="{y}" dy="4" text-anchor="end">{tick}</text>"#));
    }
    for curve in laps.chunk_by(|one, next| one.runner == next.runner) {
        let beside = r#"dx="7" dy="-7" text-anchor="start""#;
        let (color, label) = match curve[0].runner {
            Runner::Views => ("#1c7ed6", beside),
            Runner::Rays => ("#c2460a", beside),
            Runner::Pcss | Runner::Denoise => ("#4a5568", r#"dy="19""#),
        };
        let place = |lap: &Lap| (time.place(lap.milliseconds), error.place(lap.error));
        let line: String = curve.iter().map(place).map(|(x, y)| format!(" {x},{y}")).collect();
        add(format!(r#"<path d="M{line}" fill="none" stroke="{color}" stroke-width="2"/>"#));
        for lap in curve {
            let ((x, y), name) = (place(lap), lap.name());
            add(format!(r#"<circle cx="{x}" cy="{y}" r="4" fill="{color}"/>"#));
            add(format!(r#"<text x="{x}" y="{y}" {label} fill="{color}">{name}</text>"#));
        }
    }
    svg + "</svg>\n"
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn equal_ratios_are_equally_far_apart() {
        let axis = Axis::around([12.0, 700.0].into_iter(), [0.0, 200.0]);
        assert_eq!(axis.ticks, [10.0, 20.0, 50.0, 100.0, 200.0, 500.0, 1000.0]);
        assert_eq!([0.0, 10.0, 100.0, 1000.0].map(|it| axis.place(it)), [0.0, 0.0, 100.0, 200.0]);
    }
}
