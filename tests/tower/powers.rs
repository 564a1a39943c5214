//! What a table of true values cannot say of complex powers: the signs of zeros, and the limits.

use numtower::{ErrorKind, Integer, Number, Rational};

use crate::operations::check_rows;
use crate::support::{Random, SCHEME, number};

fn complex(re: f64, im: f64) -> Number {
    SCHEME.make_rectangular(&re.into(), &im.into()).unwrap()
}

#[test]
fn an_exponent_of_a_half_gives_the_square_root() {
    let mut random = Random::new();
    for _ in 0..300 {
        let x = random.number();
        let root = SCHEME.sqrt(&x).unwrap();
        assert_eq!(SCHEME.pow(&x, &number("1/2")).as_ref(), Ok(&root), "{x}");
        if !SCHEME.is_real(&x) {
            assert_eq!(SCHEME.pow(&x, &0.5.into()), SCHEME.inexact(&root), "{x}");
        }
    }
}

#[test]
fn the_conjugate_of_the_base_gives_the_conjugate_power() {
    let mut random = Random::new();
    for _ in 0..100 {
        let (a, b, y) = (random.finite(), random.finite(), random.rational().into());
        let [above, below] = [b, -b].map(|b| SCHEME.pow(&complex(a, b), &y).unwrap());
        let [re, im] = [SCHEME.real_part(&above), SCHEME.imag_part(&above)].map(Result::unwrap);
        let conjugate = SCHEME.make_rectangular(&re, &SCHEME.neg(&im).unwrap());
        assert_eq!(Ok(below), conjugate, "{a:e} {b:e} {y}");
    }
}

#[test]
fn a_zero_part_has_the_sign_of_its_limit() {
    check_rows(
        &SCHEME,
        "pow 2.0+0.0i -1 => 0.5-0.0i
        pow -2.0+0.0i 2 => 4.0-0.0i
        pow -2.0+0.0i 1025 => -inf.0+0.0i
        pow -4.0+0.0i 1.5 => -0.0-8.0i
        pow -4.0-0.0i 1.5 => -0.0+8.0i
        pow 0.0+1.0i 2 => -1.0+0.0i
        pow -0.0+1.0i 2 => -1.0-0.0i
        pow 2 3.0-0.0i => 8.0-0.0i
        pow 1/2 3.0-0.0i => 0.125+0.0i
        pow 1.0+1.0i 4100 => -inf.0+0.0i
        pow -inf.0+0.0i 2 => +inf.0-0.0i
        pow +inf.0+inf.0i 2 => 0.0+inf.0i
        pow +inf.0+inf.0i -1 => 0.0-0.0i",
    );
}

/// 3³⁴ and 2⁻¹⁰⁷⁵ lie halfway between two flonums.
#[test]
fn a_part_that_is_a_tie_is_rounded() {
    check_rows(
        &SCHEME,
        "pow 0.0+3.0i 34 => -16677181699666568.0+0.0i
        pow 0.5+0.5i 2150 => 0.0-0.0i",
    );
}

#[test]
fn a_base_close_to_a_diagonal_cancels_nothing() {
    let above_one = Rational::from(2).pow(-200_000).unwrap() + 1u8;
    let x = SCHEME.make_rectangular(&1.into(), &above_one.into()).unwrap();
    assert_eq!(SCHEME.pow(&x, &2.0.into()), Ok(complex(-0.0, 2.0)));
}

#[test]
fn a_huge_exponent_is_reduced_exactly_or_refused() {
    let huge = (Integer::ONE << 1_000_000u32) + 1u8;
    let (odd, thirds) = (Number::from(huge.clone()), Rational::new(huge, 3).unwrap().into());
    assert_eq!(SCHEME.pow(&complex(0.0, 1.0), &odd), Ok(complex(0.0, 1.0)));
    assert_eq!(SCHEME.pow(&complex(-2.0, 2.0), &odd), Ok(complex(-f64::INFINITY, f64::INFINITY)));
    assert_eq!(SCHEME.pow(&complex(-1.0, 0.0), &thirds), Ok(complex(0.5, -0.8660254037844386)));
    assert_eq!(SCHEME.pow(&1.0000000000000002.into(), &thirds), Ok(f64::INFINITY.into()));
    assert_eq!(SCHEME.pow(&complex(0.6, 0.8), &odd).unwrap_err().kind(), ErrorKind::Limit);
}
