//! `--max-memory` holds on every command, also where no estimate sees the memory.

use crate::program::{Run, run};

const LIMIT: usize = 10_000_000;

#[track_caller]
fn assert_refused(run: &Run) {
    let is_named = run.stderr.contains("; --max-memory raises the limit");
    assert!(run.status == 1 && run.stderr.contains("error[limit]") && is_named, "{run:?}");
}

#[test]
fn a_long_text_is_not_held() {
    for command in ["convert", "inspect", "eval", "real", "solve", "run - --language lpr"] {
        assert_refused(&run(&format!("{command} --max-memory 1000"), "1".repeat(100_000)));
    }
}

#[test]
fn the_boxes_of_a_search_are_counted() {
    assert_refused(&run("solve --max-memory 100000", "X^2 + Y^2 + Z^2 = 1"));
}

#[test]
fn the_next_expression_has_the_memory_again() {
    let text = "(do ((x pi (+ (sin x) (expt 2 9000000)))) (#f)) (+ 1 2)";
    let run = run(&format!("eval --max-memory {LIMIT}"), text);
    assert_refused(&run);
    assert_eq!(run.stdout, "3\n");
}

/// The process waits for more input after its error, and Linux shows its peak meanwhile.
#[cfg(target_os = "linux")]
#[test]
fn the_peak_stays_near_the_limit() {
    use std::io::{BufRead, BufReader, Write};

    for (command, text) in [
        ("eval", "(let l((x 1))(l(cons x x)))"),
        ("eval", "(do((i 0(+ i 1))(l 0(cons(+ pi(expt 2 9000000))l)))((= i 700)0))"),
        ("eval", "(do ((x pi (+ (abs x) (sqrt 2) (expt 2 9000000)))) (#f))"),
        ("eval", &format!("(+ {})", "1 ".repeat(150_000))),
        ("real", &("1^".repeat(600_000) + "1")),
    ] {
        let arguments = format!("{command} --json --max-memory {LIMIT}");
        let mut child = crate::program::command(&arguments).spawn().unwrap();
        writeln!(child.stdin.as_ref().unwrap(), "{text}").unwrap();
        let answer = BufReader::new(child.stdout.take().unwrap()).lines().next().unwrap().unwrap();
        let status = std::fs::read_to_string(format!("/proc/{}/status", child.id())).unwrap();
        child.wait().unwrap();
        let peak = status.lines().find_map(|line| line.strip_prefix("VmHWM:")).unwrap();
        let peak = 1024 * peak.trim_end_matches("kB").trim().parse::<usize>().unwrap();
        assert!(answer.contains("--max-memory raises"), "{text:.80}");
        assert!(peak <= LIMIT * 3 / 2 + 20_000_000, "{peak} bytes for {text:.80}");
    }
}
