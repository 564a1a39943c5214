//! `solve --plot`.

use std::fs;
use std::path::Path;

use serde_json::Value as Json;

use crate::program::{Run, command};

/// The bounds of X and of Y in each answer, with no `--width`.
fn boxes(file: &str, goal: &str) -> Vec<[[f64; 2]; 2]> {
    let mut command = command(&format!("solve --json --plot {file}"));
    let plotted = Run::of(command.arg(goal).current_dir(env!("CARGO_TARGET_TMPDIR")), b"");
    assert_eq!((plotted.status, &*plotted.stderr), (0, ""), "{goal}");
    let side = |side: &Json| {
        [
            side["lo"].as_f64().unwrap_or(f64::NEG_INFINITY),
            side["hi"].as_f64().unwrap_or(f64::INFINITY),
        ]
    };
    plotted
        .objects()
        .iter()
        .map(|answer| ["X", "Y"].map(|name| side(&answer["bindings"][name])))
        .collect()
}

/// Whether a box that is at most `size` across and upward holds the point, but for its rounding.
fn is_drawn(boxes: &[[[f64; 2]; 2]], point: [f64; 2], size: [f64; 2]) -> bool {
    boxes.iter().any(|sides| {
        (0..2).all(|axis| {
            let [lo, hi] = sides[axis];
            (lo - 1e-12..=hi + 1e-12).contains(&point[axis]) && hi - lo <= size[axis]
        })
    })
}

#[test]
fn a_curve_is_split_to_a_pixel_on_each_axis() {
    for (goal, a, b) in [("X^2 + Y^2 = 1", 1.0, 1.0), ("(X/1000)^2 + (Y*1000)^2 = 1", 1e3, 1e-3)] {
        let boxes = boxes("ellipse.svg", goal);
        assert!(boxes.len() < 6000, "{goal}: {}", boxes.len());
        for angle in (0..100).map(f64::from) {
            let point = [a * angle.cos(), b * angle.sin()];
            assert!(is_drawn(&boxes, point, [a / 290.0, b / 290.0]), "{goal}: {point:?}");
        }
    }
}

#[test]
fn an_endless_curve_is_drawn_in_a_window_and_the_rest_is_kept() {
    let boxes = boxes("parabola.svg", "Y = X^2");
    assert!(boxes.len() < 6000, "{}", boxes.len());
    for x in (-30..=30).map(|tenths| f64::from(tenths) / 10.0) {
        assert!(is_drawn(&boxes, [x, x * x], [0.02; 2]), "{x}");
    }
    for x in [-1e100, -4.0, 4.0, 1e100] {
        assert!(is_drawn(&boxes, [x, x * x], [f64::INFINITY; 2]), "{x}");
    }
}

#[test]
fn a_closed_curve_fills_the_picture_though_no_bound_is_proved() {
    let boxes = boxes("tilted.svg", "X^2 + X*Y + Y^2 = 10000");
    for point in [[100.0, 0.0], [100.0, -100.0], [0.0, -100.0]] {
        assert!(is_drawn(&boxes, point, [0.5; 2]), "{point:?}");
    }
    let bounds = boxes.as_flattened().as_flattened();
    assert!(bounds.iter().all(|bound| bound.is_infinite() || bound.abs() < 130.0));
}

#[test]
fn isolated_solutions_keep_the_default_width() {
    let boxes = boxes("points.svg", "X^2 + Y^2 = 2, Y = X^2");
    assert!(boxes.len() == 2 && is_drawn(&boxes, [-1.0, 1.0], [1e-8; 2]), "{boxes:?}");
}

#[test]
fn a_plot_covers_a_linear_region_too() {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR"));
    let goal = "X >= 0, Y >= 0, X + Y < 1";
    Run::of(
        command("solve --width 0.1 --axes Y,X --plot triangle.svg").arg(goal).current_dir(folder),
        b"",
    )
    .success();
    let svg = fs::read_to_string(folder.join("triangle.svg")).unwrap();
    assert!(svg.contains("X + Y &lt; 1") && svg.matches("<rect").count() > 20, "{svg}");
}
