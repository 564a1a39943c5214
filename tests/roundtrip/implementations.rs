//! The drivers in `examples/roundtrip`, on the implementations that they are for.

use std::process::Command;

use numtower::literal::Syntax;
use numtower::roundtrip::{Checker, Class, Report};

fn check(syntax: Syntax, command: &str) -> Report {
    let words: Vec<_> = command.split(' ').collect();
    let mut command = Command::new(words[0]);
    command
        .args(&words[1..])
        .current_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/examples/roundtrip"));
    let checker = Checker::new(syntax).with_count(2000);
    let report = checker
        .with_timeout(std::time::Duration::from_secs(60))
        .check_command(&mut command)
        .unwrap();
    assert_eq!(report.cases(), 2000, "{report}");
    report
}

/// What an implementation itself makes of `literal`, with no checker or driver between. So the tests
/// know whether a fault is there to be found, in any version.
fn reading(command: &[&str], literal: &str) -> String {
    let script = format!("{}/reading-{}.scm", env!("CARGO_TARGET_TMPDIR"), command[0]);
    let text = format!(
        "(write (call/cc (lambda (exit) (with-exception-handler (lambda (_) (exit 'error))
           (lambda () (string->number \"{literal}\"))))))"
    );
    std::fs::write(&script, text).unwrap();
    let output = Command::new(command[0]).args(&command[1..]).arg(script).output().unwrap();
    String::from_utf8(output.stdout).unwrap()
}

#[test]
#[ignore = "needs python3 and node"]
fn python_and_node_agree_with_the_grammars() {
    for (syntax, command) in
        [(Syntax::Python, "python3 python.py"), (Syntax::JavaScript, "node node.js")]
    {
        let report = check(syntax, command);
        assert!(report.passed() && report.notes().is_empty(), "{report}");
    }
}

#[test]
#[ignore = "needs Guile"]
fn guile_is_found_to_raise_an_error_on_an_overflow() {
    let report = check(Syntax::R7rs, "guile --no-auto-compile guile.scm");
    let is_found = report.failures().iter().any(|failure| {
        let is_overflow =
            failure.literal().len() == "1e400".len() && failure.expected() == "+inf.0";
        is_overflow && failure.got().ends_with("raised out-of-range")
    });
    let expected = if is_found { "error" } else { "+inf.0" };
    assert_eq!(reading(&["guile", "--no-auto-compile"], "1e400"), expected, "{report}");
}

#[test]
#[ignore = "needs Chez Scheme"]
fn chez_is_found_to_ignore_the_width_of_an_exact_number() {
    let report = check(Syntax::R6rs, "scheme --script chez.ss");
    let is_found = report.failures().iter().any(|failure| {
        (failure.class(), failure.literal(), failure.got())
            == (Class::WrongValue, "#e.1|1", "1/10\t1/10")
    });
    let expected = if is_found { "1/10" } else { "1/8" };
    assert_eq!(reading(&["scheme", "--script"], "#e.1|1"), expected, "{report}");
}
