//! Programs with very many names or operands.

use numtower::Limits;
use numtower::scheme::{Dialect, Evaluator, Library};

use crate::support::{evaluator, expect, outcome};

/// `pattern` for each number from 1 to `n`, which stands for `#`.
fn each(n: usize, pattern: &str) -> String {
    (1..=n).map(|i| pattern.replace('#', &i.to_string()) + " ").collect()
}

/// A walk to each variable would take two billion moves.
#[test]
fn a_variable_is_found_quickly_among_very_many() {
    let n = 10_000;
    let sum = format!("(do ((i 0 (+ i 1)) (s 0 (+ s {}))) ((= i 2000) s))", each(100, "x#"));
    for (open, binding, close) in
        [("(let (", "(x# #)", ")"), ("(let* (", "(x# #)", ")"), ("(let () ", "(define x# #)", "")]
    {
        let program = format!("{open}{}{close} {sum})", each(n, binding));
        assert_eq!(outcome(&mut evaluator(Dialect::Tower), &program), "10100000", "{open}");
    }
}

#[test]
fn far_variables_are_found_after_a_collection() {
    let (bindings, names) = (each(200, "(x# (+ k #))"), each(200, "x#"));
    let program = format!(
        "(define (f k) (let* ({bindings}) (lambda () (set! x7 0) (+ k {names}))))
         (do ((k 0 (+ k 1)) (all #t (and all (= ((f k)) (+ (* 200 k) 20093))))) ((= k 200) all))"
    );
    expect(&mut evaluator(Dialect::Tower), &program, "#t");
}

#[test]
fn a_long_fold_allocates_in_proportion() {
    for (operator, operand) in [("*", "#"), ("/", "#"), ("+", "1/#"), ("-", "1/#"), ("lcm", "#")] {
        let [small, large] = [2000, 20_000].map(|n| {
            let mut evaluator = evaluator(Dialect::Tower);
            let program = format!("(zero? ({operator} {}))", each(n, operand));
            allocation_counter::measure(|| expect(&mut evaluator, &program, "#f")).bytes_total
        });
        assert!(large < 20 * small, "{operator}: {small} bytes, then {large}");
    }
}

#[test]
fn a_regrouped_fold_has_the_value_or_the_error_of_the_left_fold() {
    let limits = Limits::new().with_max_bits(4000);
    let mut evaluator = Evaluator::new(Library::new(Dialect::R7rs).with_limits(limits));
    let operands =
        ["(expt 3 900)", "(expt 3 -900)", "(expt 7 700)", "0", "-5/3", "12", "0.1", "'x"];
    let mut random = fastrand::Rng::with_seed(1);
    for operator in ["+", "-", "*", "/", "lcm", "gcd"].repeat(60) {
        let chosen: Vec<_> =
            (0..6).map(|_| operands[random.usize(..8).min(random.usize(..8))]).collect();
        let nested =
            chosen.iter().fold(operands[0].to_owned(), |x, y| format!("({operator} {x} {y})"));
        let (left, flat) = (outcome(&mut evaluator, &nested), chosen.join(" "));
        let regrouped = outcome(&mut evaluator, &format!("({operator} {} {flat})", operands[0]));
        // Only the left fold's own totals may be too large.
        assert!(left == regrouped || left == "error:limit", "{nested}");
    }
}
