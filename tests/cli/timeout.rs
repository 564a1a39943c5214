//! `--timeout`, on work that would otherwise never end.

use std::io::Write;

use crate::program::{command, run};

const UNBOUNDED: &str = "--timeout 0.3 --max-steps 18446744073709551615";

#[test]
fn endless_work_ends_with_one_error() {
    for (arguments, program) in [
        ("eval", "(do () (#f)) (do () (#f))\n3"),
        ("run - --language lll", "main: jmp main"),
        ("run - --language lpr", r"(mu f:num -> num. \n:num. f n) 0"),
        ("run - --language clp", "p :- p. ?- p. ?- p."),
    ] {
        let run = run(&format!("{arguments} {UNBOUNDED}"), program);
        assert_eq!((run.status, run.stderr.matches("error[limit]").count()), (1, 1), "{run:?}");
        assert!(run.stderr.contains("--timeout raises the limit"), "{run:?}");
        assert!(!run.stdout.contains('3'), "{run:?}");
    }
}

#[test]
fn the_answers_so_far_come_first() {
    let objects = run(&format!("eval --json {UNBOUNDED}"), "1 (do () (#f))").objects();
    assert_eq!((objects.len(), &objects[0]["value"]), (2, &"1".into()));
    assert_eq!(objects[1]["error"]["kind"], "limit");
}

#[test]
fn a_wait_for_input_ends_too() {
    let mut child = command("convert --timeout 0.3").spawn().unwrap();
    let mut stdin = child.stdin.take().unwrap();
    stdin.write_all(b"0.5\n").unwrap();
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), &*output.stdout), (Some(1), &b"1/2\n"[..]));
    assert!(output.stderr.starts_with(b"error[limit]: "));
}

#[test]
fn work_that_ends_in_time_is_untouched() {
    for arguments in ["convert 2", "eval 2", "real --digits 0 2"] {
        assert_eq!(run(&format!("{arguments} --timeout 1e9"), "").success(), "2\n");
    }
    assert_eq!(run("convert --timeout -1 2", "").status, 2);
}
