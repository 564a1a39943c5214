//! The boxes of two variables, drawn as SVG.

use std::collections::BTreeSet;
use std::fmt::{self, Write};

use super::{Interval, Status};

/// The side of the square that holds the boxes, and the room around it, in pixels.
pub(super) const SIDE: f64 = 600.0;
const LEFT: f64 = 90.0;
const TOP: f64 = 50.0;
const RIGHT: f64 = 40.0;
const BOTTOM: f64 = 90.0;
/// No box is drawn smaller than this, and positions are rounded to a tenth of a pixel.
const LEAST_SIZE: f64 = 1.5;
/// Boxes of at most this size get a ring, if there are so few that each is of interest.
const RINGED_SIZE: f64 = 4.0;
const MOST_RINGS: usize = 500;
const LONGEST_TITLE: usize = 80;

/// The kinds of box from back to front, with a name and a colour that the colour-blind can tell apart.
const LAYERS: [(Status, &str, &str); 3] = [
    (Status::Proved, "only solutions", "#56b4e9"),
    (Status::Conditional, "may hold solutions", "#d55e00"),
    (Status::Unique, "exactly one solution", "#007a5a"),
];

/// Draws answers as boxes in the plane of two variables.
///
/// ```
/// use numtower::interval::{Comparison, Constraint, Interval, Plot, Solver, System};
///
/// let mut system = System::new();
/// let [x, y] = [Interval::ENTIRE; 2].map(|domain| system.variable(domain));
/// system.add(Constraint::new(x * x + y * y, Comparison::LessOrEqual, 1));
/// let disc = Solver::new().with_width(0.1)?.solve(&system);
/// let boxes = disc.answers.iter().map(|a| (a.domains[x.index()], a.domains[y.index()], a.status));
/// let svg = Plot::new("x", "y").with_title("x² + y² <= 1").svg(boxes);
/// assert!(svg.contains("x² + y² &lt;= 1"));
/// # Ok::<(), numtower::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Plot {
    names: [String; 2],
    title: String,
}

/// The range of values that an axis shows.
#[derive(Clone, Copy)]
struct Scale {
    lo: f64,
    hi: f64,
}

impl Plot {
    /// A plot whose variables have these names.
    pub fn new(across: &str, upward: &str) -> Self {
        Self { names: [across, upward].map(String::from), title: String::new() }
    }

    /// Sets the line above the picture. A long one is cut short.
    #[must_use]
    pub fn with_title(mut self, title: &str) -> Self {
        self.title = title.split_whitespace().collect::<Vec<_>>().join(" ");
        if let Some((end, _)) = self.title.char_indices().nth(LONGEST_TITLE) {
            self.title.replace_range(end.., "…");
        }
        self
    }

    /// The text of an SVG file with boxes that are each an interval across, one upward, and a status.
    /// The axes fit the finite bounds, and an unbounded box runs to the frame.
    pub fn svg(&self, boxes: impl IntoIterator<Item = (Interval, Interval, Status)>) -> String {
        let boxes = boxes.into_iter().filter(|(x, y, _)| !x.is_empty() && !y.is_empty());
        let boxes: Vec<_> = boxes.map(|(x, y, status)| ([x, y], status)).collect();
        let mut svg = String::new();
        self.write(&mut svg, &boxes).expect("a string takes any text");
        svg
    }

    fn write(&self, out: &mut String, boxes: &[([Interval; 2], Status)]) -> fmt::Result {
        let scales = [0, 1].map(|axis| Scale::around(boxes.iter().map(|(sides, _)| sides[axis])));
        let (width, height) = (LEFT + SIDE + RIGHT, TOP + SIDE + BOTTOM);
        writeln!(
            out,
            r#"<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}" font-family="sans-serif" font-size="13">"#
        )?;
        writeln!(out, "<title>{}</title>", escape(&self.title))?;
        writeln!(out, r#"<rect width="{width}" height="{height}" fill="white"/>"#)?;
        writeln!(out, r#"<g transform="translate({LEFT} {TOP})">"#)?;
        self.write_axes(out, scales)?;
        let mut legend = 0.0;
        for (status, name, colour) in LAYERS {
            let layer = boxes.iter().filter(|(_, other)| *other == status);
            let extents: BTreeSet<_> = layer
                .map(|(sides, _)| [0, 1].map(|axis| scales[axis].extent(sides[axis])))
                .collect();
            if !extents.is_empty() {
                write_boxes(out, &extents, colour, boxes.len() <= MOST_RINGS)?;
                let y = SIDE + BOTTOM - 26.0;
                writeln!(
                    out,
                    r#"<rect x="{legend}" y="{y}" width="12" height="12" fill="{colour}"/>"#
                )?;
                write_text(out, (legend + 18.0, y + 11.0), "start", name)?;
                legend += 170.0;
            }
        }
        if legend == 0.0 {
            write_text(out, (SIDE / 2.0, SIDE / 2.0), "middle", "no solution")?;
        }
        writeln!(out, r#"<rect width="{SIDE}" height="{SIDE}" fill="none" stroke="black"/>"#)?;
        writeln!(out, "</g>\n</svg>")
    }

    fn write_axes(&self, out: &mut String, [across, upward]: [Scale; 2]) -> fmt::Result {
        for (value, label) in across.ticks() {
            let x = across.place(value);
            writeln!(out, r##"<path d="M{x:.1} 0v{}" stroke="#e4e4e4"/>"##, SIDE + 5.0)?;
            write_text(out, (x, SIDE + 20.0), "middle", &label)?;
        }
        for (value, label) in upward.ticks() {
            let y = SIDE - upward.place(value);
            writeln!(out, r##"<path d="M-5 {y:.1}h{}" stroke="#e4e4e4"/>"##, SIDE + 5.0)?;
            write_text(out, (-9.0, y + 4.0), "end", &label)?;
        }
        write_text(out, (SIDE / 2.0, -20.0), "middle", &self.title)?;
        write_text(out, (SIDE / 2.0, SIDE + 44.0), "middle", &self.names[0])?;
        writeln!(out, r#"<g transform="rotate(-90)">"#)?;
        write_text(out, (-SIDE / 2.0, 18.0 - LEFT), "middle", &self.names[1])?;
        writeln!(out, "</g>")
    }
}

/// The boxes are a set, so those that fall on the same pixels are drawn once.
fn write_boxes(
    out: &mut String,
    extents: &BTreeSet<[[i32; 2]; 2]>,
    colour: &str,
    rings: bool,
) -> fmt::Result {
    writeln!(
        out,
        r#"<g fill="{colour}" fill-opacity="0.7" stroke="{colour}" stroke-width="0.5">"#
    )?;
    for tenths in extents {
        let [[x, width], [bottom, height]] = tenths.map(|pair| pair.map(|n| f64::from(n) / 10.0));
        let y = SIDE - bottom - height;
        writeln!(out, r#"<rect x="{x}" y="{y:.1}" width="{width}" height="{height}"/>"#)?;
        if rings && width.max(height) <= RINGED_SIZE {
            let (x, y) = (x + width / 2.0, y + height / 2.0);
            writeln!(
                out,
                r#"<circle cx="{x:.1}" cy="{y:.1}" r="5" fill="none" stroke-width="1.5"/>"#
            )?;
        }
    }
    writeln!(out, "</g>")
}

impl Scale {
    /// A range that holds the finite bounds with a margin, and is wide enough to label.
    fn around(intervals: impl Iterator<Item = Interval>) -> Self {
        const FAR: f64 = 1e300;
        let bounds = intervals.flat_map(|x| [x.lo(), x.hi()]).filter(|bound| bound.abs() < FAR);
        let hull = bounds.map(Interval::point).fold(Interval::EMPTY, Interval::hull);
        let hull = if hull.is_empty() { Interval::ZERO } else { hull };
        let is_dot = hull.span() <= 1e-7 * hull.magnitude() || hull.span() < 1.0 / FAR;
        let margin = if is_dot { (hull.magnitude() / 2.0).max(1.0) } else { hull.span() / 20.0 };
        Self { lo: hull.lo() - margin, hi: hull.hi() + margin }
    }

    /// Pixels from the start of the axis, up to its end.
    fn place(self, value: f64) -> f64 {
        ((value - self.lo) / (self.hi - self.lo) * SIDE).clamp(0.0, SIDE)
    }

    /// The start and the length of an interval, in tenths of a pixel.
    fn extent(self, interval: Interval) -> [i32; 2] {
        let (start, end) = (self.place(interval.lo()), self.place(interval.hi()));
        let extent = if end - start < LEAST_SIZE {
            [(start + end).round() / 2.0 - LEAST_SIZE / 2.0, LEAST_SIZE]
        } else {
            [start, end - start]
        };
        extent.map(|pixels| (pixels * 10.0).round() as i32)
    }

    /// Up to eight multiples of 1, 2 or 5 times a power of ten, with their labels.
    fn ticks(self) -> impl Iterator<Item = (f64, String)> {
        let least_step = (self.hi - self.lo) / 8.0;
        let exponent = least_step.log10().floor() as i32;
        let value = move |n: i64| format!("{n}e{exponent}").parse().unwrap_or(f64::NAN);
        let digit = [1, 2, 5].into_iter().find(|&digit| value(digit) >= least_step).unwrap_or(10);
        let multiples =
            (self.lo / value(digit)).ceil() as i64..=(self.hi / value(digit)).floor() as i64;
        multiples.map(move |n| value(n * digit)).map(|x: f64| {
            let is_plain = x == 0.0 || (1e-4..1e6).contains(&x.abs());
            (x, if is_plain { format!("{x}") } else { format!("{x:e}") })
        })
    }
}

fn write_text(out: &mut String, (x, y): (f64, f64), anchor: &str, text: &str) -> fmt::Result {
    writeln!(out, r#"<text x="{x:.1}" y="{y:.1}" text-anchor="{anchor}">{}</text>"#, escape(text))
}

/// Text as the content of an element. Characters that XML cannot hold are replaced.
fn escape(text: &str) -> String {
    let mut escaped = String::new();
    for character in text.chars() {
        match character {
            '&' => escaped.push_str("&amp;"),
            '<' => escaped.push_str("&lt;"),
            '>' => escaped.push_str("&gt;"),
            '\0'..='\x1f' | '\u{fffe}' | '\u{ffff}' => escaped.push(char::REPLACEMENT_CHARACTER),
            _ => escaped.push(character),
        }
    }
    escaped
}
