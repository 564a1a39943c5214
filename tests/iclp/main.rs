//! Tests of ICLP, and of the linear constraints and finite relations under it.

mod bounds;
mod errors;
mod finite;
mod growth;
mod language;
mod linear;
mod planted;
mod programs;
mod unbounded;

use numtower::lang::iclp::{Answer, Options, Program};
use numtower::{Limits, Result};

/// The answers to each query of `source`.
fn run_within(source: &str, options: &Options, limits: &Limits) -> Result<Vec<Vec<Answer>>> {
    let program = Program::parse(source, limits)?;
    program.queries().map(|query| query.run(options, limits).answers().collect()).collect()
}

fn run(source: &str) -> Result<Vec<Vec<Answer>>> {
    run_within(source, &Options::new(), &Limits::new())
}

/// The answers to `goal`, as text with ` ; ` between them.
#[track_caller]
fn ask(clauses: &str, goal: &str) -> String {
    let answers = run(&format!("{clauses}\n?- {goal}.")).unwrap_or_else(|e| panic!("{goal}: {e}"));
    let lines: Vec<_> = answers[0].iter().map(Answer::to_string).collect();
    if lines.is_empty() { "no".to_owned() } else { lines.join(" ; ") }
}

/// Checks each line of `table`, which is a goal, `==>` and its answers.
#[track_caller]
fn check(clauses: &str, table: &str) {
    for line in table.trim().lines() {
        let (goal, expected) = line.split_once("==>").unwrap();
        assert_eq!(ask(clauses, goal), expected.trim(), "{}", goal.trim());
    }
}
