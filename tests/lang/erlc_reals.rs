//! erlc's `lim` and `mod`, against [`Real`](numtower::Real).

use numtower::Limits;

use crate::erlc::{LIBRARY, check};
use crate::run::Language::Erlc;
use crate::run::digits;

/// For |x| ≤ 2. The series is summed from its small end.
const SINE: &str = r"
    define sine := \x. lim @ (\n. x *. rec_nat(real -> real) @ (\s. s)
        @ (\k. \outer. \s. outer @ (inj 1 -. x *. x *. s /. inj ((2 * k + 2) * (2 * k + 3))))
        @ (n + 2) @ inj 1);
";

fn eval(term: &str, places: u64) -> String {
    Erlc.output(&format!("{LIBRARY}{SINE} eval[8, {places}] {term};"), 0, &Limits::new())
}

#[test]
fn limits() {
    for (term, expression, places) in [
        (r"lim @ (\n. inj 1 /. inj 3 -. half @ n)", "1/3", 50),
        ("sine @ (sine @ inj 1)", "sin(sin(1))", 30),
        ("abs @ (abs @ zero -. abs @ (inj 0 -. sine @ inj 1))", "sin(1)", 20),
        (r"lim @ (\n. lim @ (\m. inj 2 +. half @ m) -. half @ n)", "2", 20),
        ("inj 1 /. (zero +. half @ 100)", "2^100", 2),
        // Term n costs 2^n.
        (
            r"lim @ (\n. (\m. rec_nat(real) @ inj 0 @ (\k. \s. s +. inj k) @ m /. inj (m * m)) @ (rec_nat(nat) @ 1 @ (\k. \p. 2 * p) @ n))",
            "1/2",
            1,
        ),
    ] {
        assert_eq!(eval(term, places), digits(expression, places), "{term}");
    }
    check(&[
        ("eval lim @ inj;", "domain at «lim @ inj»: there is no limit…"),
        ("eval zero <. inj 0;", "undecided at «<.»: …"),
        (r"eval lim @ (\n. inj 1 /. inj 0);", "division-by-zero at «/.»: …"),
    ]);
}

#[test]
fn mod_gives_the_least_and_the_greatest_value() {
    for (arguments, least, greatest, places) in [
        (r"(\x. x *. x *. x -. x) @ inj 0 @ inj 2", "-2/sqrt(27)", "6", 25),
        (r"(\x. x /. (inj 2 +. x *. x)) @ inj 5 @ (inj 0 -. inj 5)", "-sqrt(2)/4", "sqrt(2)/4", 10),
        (r"(\x. inj 7) @ inj 0 @ inj 1", "7", "7", 10),
        (r"(\x. x *. x) @ inj 3 @ inj 3", "9", "9", 10),
        (r"(\x. x) @ zero @ (sine @ inj 1)", "0", "sin(1)", 4),
        (r"(\x. abs @ (x -. inj 1 /. inj 3)) @ inj 0 @ inj 1", "0", "2/3", 3),
        ("sine @ inj 1 @ inj 2", "sin(1)", "1", 3),
        // A spike that sampling would miss.
        (
            r"(\x. (\d. inj 1 /. (inj 1 +. d *. d)) @ (inj 3000000 *. x -. inj 1000000)) @ inj 0 @ inj 1",
            "0",
            "1",
            4,
        ),
        (r"(\x. fst (mod @ (\y. x +. y) @ inj 1 @ inj 2)) @ inj 0 @ inj 1", "1", "2", 1),
    ] {
        let expected = format!("({}, {})", digits(least, places), digits(greatest, places));
        assert_eq!(eval(&format!("mod @ {arguments}"), places), expected, "{arguments}");
    }
}

#[test]
fn a_limit_added_to_an_extreme_is_narrowed_with_it() {
    let term = r"(\s. s +. fst (mod @ (\x. x *. x -. x) @ s @ inj 1)) @ zero";
    assert_eq!(eval(term, 12), "-0.250000000000");
}

/// Within these few steps, only the true derivative of each operation finds an inner extreme.
#[test]
fn mod_follows_the_slope() {
    check(&[
        (r"eval mod @ (\x. inj 2 /. x +. x) @ inj 1 @ inj 3;", "(2.8284, 3.6667)"),
        (r"eval mod @ (\x. (inj 2 -. x *. x) *. x) @ inj 0 @ inj 1;", "(0.0000, 1.0887)"),
    ]);
}

#[test]
fn the_working_precision_rises_as_needed() {
    let greatest = r"snd (mod @ (\x. x *. (inj 2 -. x *. x)) @ inj 0 @ inj 1)";
    assert_eq!(eval(&format!("{greatest} *. inj 1000000000"), 2), digits("1e9*sqrt(32/27)", 2));
    assert_eq!(eval(&format!("{greatest} *. inj 1000000000 <. inj 1088662108"), 0), "true");
}

#[test]
fn a_limit_inside_mod_keeps_its_error() {
    let magnified = r"mod @ (\x. x +. lim @ half *. inj 1000000000) @ inj 1 @ inj 2";
    assert_eq!(eval(magnified, 2), "(1.00, 2.00)");
}

#[test]
fn mod_refuses_a_function_that_is_not_continuous() {
    check(&[
        (r"eval[1, 0] mod @ (\x. inj 1 /. x) @ inj 0 @ inj 1;", "division-by-zero at «/.»: …"),
        (
            r"eval[1, 0] mod @ (\x. inj 1 /. (inj 3 *. x -. inj 1)) @ inj 0 @ inj 1;",
            "undecided at …continuous",
        ),
        (
            r"eval[1, 0] mod @ (\x. rec_bool(real) @ x @ inj 5 @ (inj 3 *. x <. inj 1)) @ inj 0 @ inj 1;",
            "undecided at «<.»: …continuous",
        ),
    ]);
}
