//! `solve`, and `run` on `.clp` programs.

use std::fs;
use std::path::Path;

use serde_json::{Value as Json, json};

use crate::program::{Run, command, run};

fn solve(options: &str, goal: &str) -> Run {
    Run::of(command(&format!("solve {options}")).arg(goal), b"")
}

#[test]
fn an_answer_has_the_documented_shape() {
    let printed = solve("--json", "X*X = 2, X > 0, B = 1/4, G = john").success();
    let expected = concat!(
        r#"{"query": 1, "status": "unique", "bindings": {"#,
        r#""X": {"lo": 1.414213562373095, "hi": 1.4142135623730951, "lo_open": true, "hi_open": true}, "#,
        r#""B": {"lo": 0.25, "hi": 0.25, "lo_open": false, "hi_open": false, "exact": "1/4"}, "#,
        r#""G": {"term": "john"}}, "constraints": ["X*X = 2"]}"#,
    );
    assert_eq!(printed.trim_end(), expected);
}

#[test]
fn queries_are_counted_and_a_fault_in_one_spares_the_rest() {
    let source = "?- X > 1.\n?- fail.\n?- p.\n?- X = 'a\"b', Y \\= Z.";
    let ran = run("run --json --language clp -", source);
    let objects = ran.objects();
    let open = json!({"lo": 1.0, "hi": null, "lo_open": true, "hi_open": true});
    assert_eq!(
        objects[0],
        json!({"query": 1, "status": "proved", "bindings": {"X": open}, "constraints": []})
    );
    assert_eq!(
        objects[1]["error"],
        json!({"kind": "type", "message": "unknown predicate `p/0`", "line": 3})
    );
    assert_eq!(
        (&objects[2]["query"], &objects[2]["constraints"]),
        (&json!(4), &json!(["Y \\= Z"]))
    );
    assert_eq!(objects[2]["bindings"]["X"]["term"], "'a\"b'");
    assert_eq!((objects.len(), ran.status), (3, 1));
}

#[test]
fn no_answer_is_no_error() {
    assert_eq!(solve("", "X*X < 0").success(), "no\n");
    assert_eq!(solve("--json", "X*X < 0").success(), "");
}

#[test]
fn goals_have_their_counts_with_and_without_domains() {
    let goals = [
        ("-X^2 + 2 = 0", 2, "unique"),
        ("cos(X) = X", 1, "unique"),
        ("X in [0, 10], sin(X) = X/10", 4, "unique"),
        ("X/Y = 2, X*X = 2", 2, "unique"),
        ("X + Y = 1, 2*X + 2*Y = 2, X*Y = -1", 2, "unique"),
        ("N in 2..4, X*X = N + 0.5", 6, "unique"),
        ("X*X = 2 ; X*X = 3", 4, "unique"),
        ("X*Y = 1, X + Y = 2", 1, "conditional"),
        ("X + Y = 1", 1, "proved"),
        ("X*X = 2, _Y*_Y = 3", 2, "unique"),
        ("X*X = 2, _N in 1..3", 2, "unique"),
        ("X = 1, _Y*_Y < 2", 1, "proved"),
        // Two values of X lie between the same two floats.
        ("X = sqrt(2) + _Y/10^30, _Y*_Y = 3", 1, "conditional"),
        ("[X, Y, Z] in 1..20, X^2 + Y^2 = Z^2, X < Y", 6, "proved"),
    ];
    for (goal, count, status) in goals {
        let answers = solve("--json", goal).objects();
        assert_eq!(
            answers.iter().map(|answer| &answer["status"]).collect::<Vec<_>>(),
            vec![status; count],
            "{goal}"
        );
    }
}

#[test]
fn the_width_bounds_a_split_and_a_curve() {
    let width = |side: &Json| side["hi"].as_f64().unwrap() - side["lo"].as_f64().unwrap();
    let pieces =
        run("run --json --language clp --width 0.25 -", "?- X in [0, 1], split([X]).").objects();
    assert_eq!(
        pieces.iter().map(|piece| width(&piece["bindings"]["X"])).collect::<Vec<_>>(),
        [0.25; 4]
    );
    let circle = solve("--json --width 0.1 --jobs 1", "X^2 + Y^2 = 1").objects();
    assert!(circle.len() > 40 && circle.iter().all(|piece| width(&piece["bindings"]["Y"]) <= 0.1));
    assert_eq!(circle, solve("--json --width 0.1 --jobs 3", "X^2 + Y^2 = 1").objects());
}

#[test]
fn a_limit_comes_after_the_answers_so_far() {
    let stopped = solve("--max-boxes 100", "X^2 + Y^2 = 1");
    assert!(stopped.status == 1 && stopped.stdout.lines().count() > 50, "{stopped:?}");
    assert!(stopped.stderr.contains("the answers are incomplete; --max-boxes"), "{stopped:?}");
    let stopped = run("run --language clp --max-steps 9999 -", "n(0). n(N + 1) :- n(N). ?- n(X).");
    assert!(stopped.stdout.starts_with("?- n(X).\nX = 0\nX = 1\n"), "{stopped:?}");
    assert!(stopped.stderr.contains("the answers are incomplete; --max-steps"), "{stopped:?}");
}

#[test]
#[cfg(unix)]
fn ctrl_c_keeps_the_answers_so_far() {
    use std::io::Read;
    let mut child = command("solve --max-steps 99999999999").arg("X in 1..10^12").spawn().unwrap();
    // The handler is in place before the first answer.
    child.stdout.as_mut().unwrap().read_exact(&mut [0; 6]).unwrap();
    let signal = std::process::Command::new("sh")
        .args(["-c", &format!("kill -INT {}", child.id())])
        .status();
    assert!(signal.unwrap().success());
    let output = child.wait_with_output().unwrap();
    assert!(output.stdout.starts_with(b"X = 2\n") && output.stdout.ends_with(b"\n"));
    assert!(
        String::from_utf8(output.stderr).unwrap().contains("cancelled; the answers are incomplete")
    );
    assert_eq!(output.status.code(), Some(1));
}

#[test]
fn a_width_that_floats_cannot_give_is_noted_once() {
    let split = "?- X^2 = 2, split([X]).";
    for noted in [
        solve("--width 1e-40", "exp(cos(X)) = X"),
        solve("--width 1e-40 --json", "X^2 = 2"),
        solve("--width 1e-3", "X^2 = 2e40"),
        run("run --language clp --width 1e-40 -", split),
    ] {
        assert!(noted.status == 0 && noted.stderr.lines().count() == 1, "{noted:?}");
        assert!(noted.stderr.contains("note: bounds are 64-bit floats"), "{noted:?}");
    }
    for (width, goal) in [("1e-15", "X^2 = 2"), ("0", "X^2 = 2"), ("1e-40", "X^2 = 4, Y in (0, 1)")]
    {
        solve(&format!("--width {width}"), goal).success();
    }
}

#[test]
fn wrong_usage_is_refused_before_the_search() {
    for options in
        ["--width=-1", "--width nan", "--plot p.svg", "--plot p.svg --axes X,Q", "--file f"]
    {
        let refused = solve(options, "X = 1");
        assert_eq!((refused.status, &*refused.stdout), (2, ""), "{options}");
    }
    let refused = solve("--plot no/such/folder/p.svg", "X = 1, Y = 1");
    assert!(
        refused.status == 1
            && refused.stdout.is_empty()
            && refused.stderr.contains("no/such/folder")
    );
}

#[test]
fn a_goal_file_may_be_as_an_editor_saved_it() {
    let text = "\u{FEFF}% caf\u{E9}\r\nX + Y = 3,\rX - Y = 1.\r\n";
    let utf_16: Vec<_> = text.encode_utf16().flat_map(u16::to_le_bytes).collect();
    for bytes in [text.as_bytes(), &utf_16] {
        assert_eq!(run("solve", bytes).success(), "X = 2, Y = 1\n");
    }
}

/// Each answer is unique, but for `on_border` that may be conditional.
fn check_system(name: &str, on_border: usize) {
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join(format!("benches/systems/{name}.goal"));
    let text = fs::read_to_string(&path).unwrap();
    let count: usize =
        text.lines().next().unwrap().trim_start_matches("% solutions: ").parse().unwrap();
    let solved = Run::of(command("solve --json --file").arg(path), b"");
    let answers = solved.objects();
    assert_eq!((answers.len(), solved.status), (count, 0), "{name}");
    assert!(
        answers.iter().filter(|answer| answer["status"] == "unique").count() + on_border >= count,
        "{name}"
    );
}

#[test]
fn the_quick_systems_have_their_counts() {
    for name in ["i1", "wilkinson-perturbed", "more-cosnard-10", "bratu-10", "brown-5"] {
        check_system(name, 0);
    }
}

#[test]
#[ignore = "takes minutes without optimization"]
fn the_slow_systems_have_their_counts() {
    for name in ["broyden-banded-20", "brent-5", "kin1", "caprasse"] {
        check_system(name, 0);
    }
    check_system("katsura-6", 1);
}
