//! Bad programs: the kind of the error, the text that it points to, and what it says.

use numtower::lang::iclp::{Options, Program};
use numtower::{Error, ErrorKind, Limits};

use crate::run;

#[track_caller]
fn assert_fault(source: &str, error: &Error, (kind, place, words): (ErrorKind, &str, &str)) {
    assert_eq!((error.kind(), &source[error.span().unwrap()]), (kind, place), "{source}: {error}");
    assert!(error.message().contains(words), "{source}: {error}");
}

#[test]
fn a_fault_is_placed_and_named() {
    use ErrorKind::{DivisionByZero, Domain, Limit, Syntax, Type};
    let cases = [
        ("p(1) p(2).", (Syntax, "p", "expected an operator, `,` or `.`")),
        ("p(1", (Syntax, "", "`)`")),
        ("p (1).", (Syntax, "(", "no space")),
        ("?- X = [1|2, 3].", (Syntax, ",", "expected `]`")),
        ("?- 2X = 4.", (Syntax, "X", "a product needs `*`")),
        ("?- X² = 4.", (Syntax, "²", "write the power out")),
        ("?- X = max(1,000).", (Syntax, "1", "between thousands")),
        ("?- X = 1,5.", (Type, "5", "between thousands")),
        ("?- X = 1_000.", (Syntax, "_000", "no separators")),
        ("?- X = .5.", (Syntax, ".", "0 before the point")),
        ("?- X == 4.", (Syntax, "==", "equality is `=`")),
        ("?- 0 < X =< 1.", (Syntax, "=<", "does not chain")),
        ("?- X in [1, 2, 3].", (Syntax, "[1, 2, 3]", "two bounds")),
        ("X > 1.", (Syntax, "X > 1", "a query starts with `?-`")),
        ("Parent :- a.", (Syntax, "Parent", "lower case")),
        ("lookahead p(x). p(1).", (Syntax, "x", "`d` or `g`")),
        ("lookahead p(d).", (Type, "p(d)", "`p/1` has no clauses")),
        ("p :- X.", (Type, "X", "not a goal")),
        ("p(X) :- X > sinh(1).", (Type, "sinh(1)", "unknown function `sinh/1`")),
        ("p(a - 1).", (Type, "a", "write `A`")),
        ("?- X < inf.", (Type, "inf", "end of an interval")),
        ("p :- q(1). ?- p.", (Type, "q(1)", "unknown predicate `q/1`")),
        ("p(1). ?- p(1, 2).", (Type, "p(1, 2)", "defined with 1 argument")),
        ("?- X is Y + 1.", (Type, "Y", "no value yet")),
        ("?- X = Y mod 2.", (Type, "X = Y mod 2", "`mod` needs")),
        ("?- X is 1/0.", (DivisionByZero, "X is 1/0", "division by zero")),
        ("?- X is sqrt(-1).", (Domain, "X is sqrt(-1)", "no even root")),
        ("?- X in [0, 1], indomain(X).", (Type, "indomain(X)", "finite domain")),
        ("?- X in 1..N.", (Type, "1..N", "two known integers")),
        ("?- X in {Y}.", (Type, "{Y}", "atoms and known rationals")),
        ("?- X in 3.", (Type, "3", "expected a domain")),
        ("?- L = [X|L], L in 1..2.", (Type, "L in 1..2", "does not end")),
        ("?- X = 1e999999999999.", (Limit, "1e999999999999", "bits")),
        ("?- X = 9^9^9^9.", (Limit, "X = 9^9^9^9", "bits")),
    ];
    for (source, expected) in cases {
        assert_fault(source, &run(source).unwrap_err(), expected);
    }
}

#[test]
fn a_lone_goal_gets_a_hint_for_a_lower_case_unknown() {
    for goal in [
        "x = 2",
        "2 = x",
        "x^2 = 2",
        "x > 0",
        "x in [0, 1]",
        "[Y, x] in 1..3",
        "add(x, 1, 2)",
        "Y = x, Y > 2",
        "Y > 2, x = Y",
        "Y = x, (Y < 1 ; Z = 1, Y > 2)",
        "Y = x, (Y < 1 -> true ; Y > 2)",
        "Y = x, Y + 1 \\= 2",
    ] {
        let error = Program::parse_goal(goal, &Limits::new()).unwrap_err();
        assert_fault(goal, &error, (ErrorKind::Type, "x", "write `X`"));
    }
    let error = Program::parse_goal("Y = ln(X)", &Limits::new()).unwrap_err();
    assert_fault("Y = ln(X)", &error, (ErrorKind::Type, "ln(X)", "there are sqrt, abs, exp, log"));
    for goal in ["G = john, X > 1", "X = π, X > 3", "X in {a, b}, X \\= a", "?- X > 1.", "← X > 1"]
    {
        assert!(Program::parse_goal(goal, &Limits::new()).is_ok(), "{goal}");
    }
}

#[test]
fn a_goal_that_an_atom_can_meet_gets_no_hint() {
    for goal in [
        "Y = x ; Y > 2",
        "Y = x, (Y = x ; Y > 2)",
        "Y = x, (Y > 2 -> fail ; true)",
        "Y = x, \\+ Y > 2",
        "Y = x, Y \\= 1",
    ] {
        let program = Program::parse_goal(goal, &Limits::new()).expect(goal);
        let run = program.queries().next().unwrap().solve(&Options::new(), &Limits::new());
        assert_eq!(run.answers().next().unwrap().unwrap().to_string(), "Y = x", "{goal}");
    }
}

#[test]
fn a_comment_may_be_in_any_encoding() {
    let program =
        Program::parse(b"% caf\xE9\r?- X > 1, /* \xFF */\r\n X < 2.", &Limits::new()).unwrap();
    assert_eq!(program.queries().map(|query| query.text()).collect::<Vec<_>>(), ["X > 1, X < 2"]);
}
