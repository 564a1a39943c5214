//! Programs with very many clauses or constraints.

use numtower::Limits;
use numtower::lang::iclp::{Options, Program};

use crate::{ask, check, run_within};

/// `pattern` for each number below `n`, which stands for `#`, as the next does for `@`.
fn each(n: usize, pattern: &str) -> Vec<String> {
    (0..n)
        .map(|i| pattern.replace('#', &i.to_string()).replace('@', &(i + 1).to_string()))
        .collect()
}

#[test]
fn a_call_does_not_look_at_clauses_with_another_first_argument() {
    let limits = Limits::new().with_max_steps(2000);
    for key in ["#", "a#", "g#(_)", "#.5", "-#", "#/7"] {
        let source = each(3000, &format!("f({key}, #). ?- f({key}, X).")).join(" ");
        let answers = run_within(&source, &Options::new(), &limits).unwrap();
        let answers: Vec<_> = answers.iter().flatten().map(ToString::to_string).collect();
        assert!(answers == each(3000, "X = #"), "{key}");
    }
}

#[test]
fn indexed_clauses_keep_their_order() {
    check(
        "f(1, a). f(_, b). f(x, c). f(N + 1, d) :- N = 0. f(2/2, e). f(x(1), f). f(-0.5, g).
         f(1.0, h). f(-1/2, i). f(x(2), j). f(1/0, k). f([], l).",
        "f(1, Y) ==> Y = a ; Y = b ; Y = d ; Y = e ; Y = h
         f(-1/2, Y) ==> Y = b ; Y = g ; Y = i
         f(x, Y) ==> Y = b ; Y = c
         f(x(_), Y) ==> Y = b ; Y = f ; Y = j
         f(other, Y) ==> Y = b
         _X < 0, f(_X, Y) ==> Y = b ; Y = g ; Y = i",
    );
}

#[test]
fn a_query_does_not_copy_the_programs_numbers() {
    let [small, large] = [10, 1000].map(|n| {
        let source = each(n, "f(#.5).").join(" ") + " ?- f(0.5).";
        let program = Program::parse(source, &Limits::new()).unwrap();
        let query = program.queries().next().unwrap();
        let run = || assert_eq!(query.run(&Options::new(), &Limits::new()).count(), 1);
        allocation_counter::measure(run).bytes_total
    });
    assert!(large <= small, "{small} bytes, then {large}");
}

#[test]
fn a_chain_of_inequalities_takes_nearly_linear_steps() {
    let limits = Limits::new().with_max_steps(20_000_000);
    for (link, ends, relation) in [
        ("X# < X@", "true", "X# - X@ < 0"),
        ("X# >= X@", "X0 =< 5, X1000 > 0", "X# - X@ >= 0"),
        ("X# + 1 =< X@", "X0 >= 0, X1000 =< 2000", "X# - X@ =< -1"),
        ("X# in [0, 1], X# > X@", "X1000 >= 0", "X# - X@ > 0"),
        ("X# > X@", "[X0, X1000] in [0, 1]", "X# - X@ > 0"),
    ] {
        let source = format!("?- {}, {ends}.", each(1000, link).join(", "));
        let answers = run_within(&source, &Options::new(), &limits).expect(link);
        let relations = answers[0][0].constraints.iter().filter(|text| text.contains(" - "));
        assert!(relations.rev().eq(&each(1000, relation)), "{link}");
    }
}

#[test]
fn a_long_chain_may_be_tight_or_contradictory() {
    let chain = each(140, "_X# + 1 =< _X@").join(", ") + ", Y = _X30, _X0 >= 0";
    assert_eq!(ask("", &format!("{chain}, _X140 =< 141")), "Y in [30, 31]");
    assert_eq!(ask("", &format!("{chain}, _X140 =< 140")), "Y = 30");
    assert_eq!(ask("", &format!("{chain}, _X140 < 140")), "no");
}
