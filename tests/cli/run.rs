//! `numtower run`, and the programs in examples/.

use std::fs;
use std::path::Path;

use serde_json::json;

use crate::program::{Run, command, run};

fn run_in_root(arguments: &str, input: &str) -> Run {
    Run::of(command(arguments).current_dir(env!("CARGO_MANIFEST_DIR")), input.as_bytes())
}

/// The rest of each comment that starts with `label`.
fn comments<'a>(text: &'a str, label: &'a str) -> impl Iterator<Item = &'a str> {
    text.lines()
        .filter_map(move |line| Some(line.split_once(label)?.1.trim_end_matches("*)").trim()))
}

#[test]
fn every_example_prints_what_its_comments_say() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("examples");
    let names = fs::read_dir(&folder)
        .unwrap()
        .map(|entry| entry.unwrap().file_name().into_string().unwrap());
    let names: Vec<_> = names
        .filter(|name| [".lpr", ".erlc", ".lll"].iter().any(|end| name.ends_with(end)))
        .collect();
    assert!(names.len() >= 12, "{names:?}");
    for name in names {
        let text = fs::read_to_string(folder.join(&name)).unwrap();
        let options: String = comments(&text, " run:").collect();
        let printed = run_in_root(&format!("run examples/{name} {options}"), "").success();
        assert_eq!(
            printed.lines().collect::<Vec<_>>(),
            comments(&text, " prints:").collect::<Vec<_>>(),
            "{name}"
        );
    }
}

#[test]
fn the_three_square_roots_have_the_digits_of_real() {
    let expected = run("real --digits 100 sqrt(2)", "").success();
    for program in ["sqrt.lpr", "sqrt.erlc", "sqrt.lll --arg 2"] {
        let printed = run_in_root(&format!("run --digits 100 examples/{program}"), "").success();
        assert_eq!(printed.lines().last(), expected.lines().next(), "{program}");
    }
}

#[test]
fn a_fault_shows_its_line_in_any_encoding() {
    let text = "eval 1;\r\n\teval λx. x +. 1;\reval 2;";
    let utf_16 = format!("\u{FEFF}{text}").encode_utf16().flat_map(u16::to_be_bytes).collect();
    for bytes in [text.as_bytes().to_vec(), utf_16] {
        let Run { stdout, stderr, status } = run("run --language erlc -", bytes);
        assert_eq!((&*stdout, status), ("1\n2\n", 1));
        let lines = [
            "<stdin>:2:16: error[type]: expected type `real`, found `nat`",
            "     eval λx. x +. 1;",
            "                   ^",
        ];
        assert_eq!(stderr.lines().collect::<Vec<_>>(), lines);
    }
}

#[test]
fn json() {
    let error = json!({"kind": "division-by-zero", "message": "division by zero", "line": 2});
    let objects = run("run --json --language erlc -", "eval 1;\neval inj 1 /. inj 0;").objects();
    assert_eq!(objects, [json!({"value": "1"}), json!({"input": "<stdin>", "error": error})]);
    let objects = run("run --json --trace --digits 0 --language lpr -", "succ(1)").objects();
    assert_eq!(objects, [json!({"trace": "Succ      [0, +inf.0]"}), json!({"value": "2"})]);
}

#[test]
fn arguments_are_pushed_in_order() {
    let printed = run("run --language lll - --digits 2 --arg -pi --arg -1/4", "main:").success();
    assert_eq!(printed, "-3.14\n-0.25\n");
    let bad = run("run --language lll - --arg 1/0", "main:");
    assert!(bad.status == 1 && bad.stderr.contains("error[division-by-zero]"), "{bad:?}");
}

#[test]
fn a_stream_reads_on_past_wide_and_bad_lines() {
    let input = "-9 9\n\n1 x\n3 1\n-0.5001 -0.4999\n7 8\n-1/2\t-1/2\n";
    let Run { stdout, stderr, status } =
        run_in_root("run examples/abs.lll --stream --digits 2", input);
    assert_eq!((&*stdout, status), ("0.49 0.51\n0.49 0.51\n", 1));
    let places: Vec<_> = stderr.lines().filter_map(|line| Some(line.split_once("]:")?.0)).collect();
    assert_eq!(
        places,
        ["<stdin>:3:3: error[syntax", "<stdin>:4:1: error[domain", "<stdin>:6:1: error[domain"]
    );
}

#[test]
fn an_undecided_tie_is_noted_and_succeeds() {
    let tie =
        run("run --language lpr --digits 0 -", "<((1, 0), (0, 2))> (mu x:I. <((3, 1), (1, 3))> x)");
    assert!(tie.stdout == "0\n" && tie.status == 0 && tie.stderr.contains("tie"), "{tie:?}");
}

#[test]
fn a_limit_names_its_option() {
    let endless = run("run --language lll --max-steps 100 -", "main: jmp main");
    assert!(endless.stderr.contains("100 steps; --max-steps raises the limit"), "{endless:?}");
    let huge = run("run --language lll -", "main: ipush 99999999999\n arnew");
    assert!(huge.stderr.contains("of memory; --max-memory raises the limit"), "{huge:?}");
}

#[test]
fn wrong_usage() {
    for (arguments, status, message) in [
        ("run program.txt", 2, "pass --language"),
        ("run program.erlc --trace", 2, "--trace does not go with a .erlc program"),
        ("run program.lpr --arg 1", 2, "--arg does not go with a .lpr program"),
        ("run - --language lll --stream", 2, "the program needs a file"),
        ("run missing.LPR", 1, "cannot read missing.LPR"),
    ] {
        let wrong = run(arguments, "main:");
        assert!(wrong.status == status && wrong.stderr.contains(message), "{wrong:?}");
    }
}

#[test]
fn a_closed_pipe_ends_an_endless_trace() {
    use std::io::Write;
    let mut child =
        command("run --trace --language lpr --max-steps 99999999999999 -").spawn().unwrap();
    drop(child.stdout.take());
    child.stdin.take().unwrap().write_all(br"(mu f:num -> num. \n:num. f n) 0").unwrap();
    assert_eq!(child.wait_with_output().unwrap().stderr, b"");
}
