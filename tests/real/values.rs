//! Digits and errors of expressions.

use numtower::{ErrorKind, Rounding};

use crate::support::{decimal, kind, limits, rational, real};

/// Each line is an expression and its value to 40 places, from mpmath.
const VALUES: &str = include_str!("values.tsv");

#[test]
fn digits_match_an_independent_library() {
    assert_eq!(VALUES.lines().count(), 72);
    for (text, expected) in VALUES.lines().map(|line| line.split_once('\t').unwrap()) {
        assert_eq!(decimal(text, 40, Rounding::HalfEven).as_deref(), Ok(expected), "{text}");
    }
}

/// The precisions cross each threshold between two algorithms but the last.
#[test]
fn identities_hold_at_every_size() {
    let zeros = [
        "sin(1)^2 + cos(1)^2 - 1",
        "sin(3 * sqrt(2)) - 3 * sin(sqrt(2)) + 4 * sin(sqrt(2))^3",
        "16 * atan(1/5) - 4 * atan(1/239) - pi",
        "exp(1/2 + sqrt(3)) / exp(sqrt(3)) - sqrt(e)",
        "exp(log(pi) + log(7)) - 7 * pi",
        "cbrt(pi) - exp(log(pi) / 3 + 1) / e",
        "asin(3/5) + acos(3/5) - pi / 2",
        "asinh(3/4) + acosh(5/4) + atanh(3/5) - log(8)",
        "sin(1000 + 2 * pi) - sin(1000)",
    ];
    for (text, bits) in
        zeros.iter().flat_map(|text| [10, 500, 1000, 2000, 15_000].map(|bits| (text, bits)))
    {
        let range = real(text).enclose(bits, &limits()).unwrap();
        assert!(range.contains(&0.into()), "{text} at {bits}");
        assert!(range.end() - range.start() <= rational("1/2").pow(bits as i64).unwrap());
    }
}

#[test]
fn errors_have_their_kinds() {
    use ErrorKind::{DivisionByZero, Domain, Limit, Syntax, Undecided};
    let rows: [(ErrorKind, &[&str]); 5] = [
        (
            Domain,
            &[
                "sqrt(-1)",
                "sqrt(3 - pi)",
                "sqrt(1 - exp(1e-100))",
                "log(0)",
                "log(sin(pi))",
                "asin(1 + 1e-999)",
                "acos(pi)",
                "acosh(1/2)",
                "atanh(1)",
                "tan(pi/2)",
                "atan2(0, 0)",
                "(-8)^(1/3)",
                "(-2)^pi",
                "root(-4, 2)",
                "root(4, 0)",
                "root(4, 1/2)",
                "log(2, -1)",
                "log(sqrt(3+2*sqrt(2))-sqrt(2)-1)",
            ],
        ),
        (
            DivisionByZero,
            &["1/0", "1/(pi-pi)", "0^-1", "0^-pi", "log(2, 1)", "1/(sqrt(3+2*sqrt(2))-sqrt(2)-1)"],
        ),
        (
            Limit,
            &[
                "exp(exp(exp(10)))",
                "10^10^10",
                "sin(exp(exp(20)))",
                "sin(2^2^30)",
                "1e99999999999",
                "cosh(1e30)",
                "1/exp(-1e30)",
                "sin(exp(1e7))",
                "tan(10^10^7)",
                "cos(2^2^25)",
                "exp(1e7) + pi - exp(1e7)",
            ],
        ),
        (Undecided, &["1/(16*atan(1/5)-4*atan(1/239)-pi)", "floor(16*atan(1/5)-4*atan(1/239)-pi)"]),
        (
            Syntax,
            &[
                "", "1+*2", "(1", "1)", "2pi", "sin", "sin()", "sin(1,2)", "pi(1)", "x", "1,2",
                "1.2.3", "1 2", "min(1)",
            ],
        ),
    ];
    for (expected, texts) in rows {
        for text in texts {
            assert_eq!(kind(decimal(text, 20, Rounding::HalfEven)), Some(expected), "{text}");
        }
    }
}

#[test]
fn a_function_without_parentheses_is_the_fault() {
    let error = "1 + sin 1".parse::<numtower::Real>().unwrap_err();
    assert_eq!(error.message(), "sin takes one argument, in parentheses");
    assert_eq!(error.span(), Some(4..7));
}

#[test]
fn two_stars_get_the_sign_for_a_power() {
    let error = "2**3".parse::<numtower::Real>().unwrap_err();
    assert_eq!((error.message(), error.span()), ("a power is written with `^`", Some(2..3)));
}

#[test]
fn a_separator_inside_a_number_is_named() {
    for text in ["log(2,048)", "max(1,000, 2)", "1,000", "1,5", "max((1,5), 2)", "1_000", "1 000.5"]
    {
        let error = text.parse::<numtower::Real>().unwrap_err();
        assert!(error.message().contains("between thousands"), "{text}: {error}");
    }
    let error = "atan2(100 200)".parse::<numtower::Real>().unwrap_err();
    assert!(error.message().contains("a comma"), "{error}");
    for (text, value) in [("log(8,2)", "3.0"), ("max(1,0.5)", "1.0"), ("max(1,100)", "100.0")] {
        assert_eq!(decimal(text, 1, Rounding::HalfEven).as_deref(), Ok(value), "{text}");
    }
}

#[test]
fn a_part_may_be_beyond_the_range_of_exponents() {
    for (text, value) in [("3/exp(1e30)", "0.00000"), ("log(2^-1e30) / 1e30", "-0.69315")] {
        assert_eq!(decimal(text, 5, Rounding::HalfEven).as_deref(), Ok(value), "{text}");
    }
}

#[test]
fn only_lost_precision_is_held_to_a_share_of_the_size_limit() {
    // This lets 1,000 + 2,048 bits be lost.
    let limits = limits().with_max_bits(16_000);
    let fault = |text, places| kind(real(text).to_decimal(places, Rounding::HalfEven, &limits));
    for text in ["exp(9000)", "sin(2^3000)", "sin(exp(2000))", "exp(2000) + pi - exp(2000)"] {
        assert_eq!((fault(text, 0), fault(text, 800)), (None, None), "{text}");
    }
    for text in ["sin(2^3100)", "sin(exp(2300))", "exp(2300) + pi - exp(2300)"] {
        assert_eq!(fault(text, 800), Some(ErrorKind::Limit), "{text}");
    }
}
