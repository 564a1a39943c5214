//! Mixed arithmetic and flonum special cases, as the Scheme reports have them.

use num_rational::BigRational;
use num_traits::ToPrimitive;
use numtower::tower::Division;
use numtower::{Number, Rational};

use crate::operations::check_rows;
use crate::support::{Random, SCHEME};

#[test]
fn the_exact_operand_is_rounded_first_unless_it_is_out_of_range() {
    let mut random = Random::new();
    let mut out_of_range = 0;
    for _ in 0..3000 {
        let (x, y) = (random.rational(), random.finite());
        let (a, b) = (BigRational::from(x.clone()), BigRational::from_float(y).unwrap());
        let rounded = a.to_f64().unwrap();
        let expected = if rounded.is_normal() || x.is_zero() {
            [rounded + y, y - rounded, rounded * y, y / rounded]
        } else if y != 0.0 {
            out_of_range += 1;
            [&a + &b, &b - &a, &a * &b, b / a].map(|exact| exact.to_f64().unwrap())
        } else {
            continue;
        };
        let (x, y) = (&x.into(), &y.into());
        let got = [SCHEME.add(x, y), SCHEME.sub(y, x), SCHEME.mul(x, y), SCHEME.div(y, x)];
        assert_eq!(got.map(Result::unwrap), expected.map(Number::from), "{x} and {y}");
    }
    assert!(out_of_range > 20);
}

#[test]
fn comparison_sees_the_bits_that_rounding_would_lose() {
    let mut random = Random::new();
    let nudge = Rational::from(2).pow(-1100).unwrap();
    for _ in 0..1000 {
        let x = random.finite();
        let exact = Rational::try_from(x).unwrap();
        for step in [-1, 0, 1] {
            let near = Number::from(&exact + &nudge * step);
            assert_eq!(SCHEME.compare(&near, &x.into()).unwrap(), Some(step.cmp(&0)));
            assert_eq!(SCHEME.compare(&x.into(), &near).unwrap(), Some(0.cmp(&step)));
        }
    }
}

#[test]
fn a_truncating_remainder_is_the_hardwares() {
    let mut random = Random::new();
    for _ in 0..1000 {
        let (x, y) = (random.finite(), random.finite());
        let remainder = SCHEME.div_rem(&x.into(), &y.into(), Division::Truncate).ok();
        assert_eq!(remainder.and_then(|(_, r)| r.to_flonum()), (y != 0.0).then_some(x % y));
    }
}

#[test]
fn real_examples() {
    check_rows(
        &SCHEME,
        "add 1/10 0.2 => 0.30000000000000004
        mul 0 1.5 => 0.0
        mul 0 +inf.0 => +nan.0
        div 1.0 0 => +inf.0
        div 0 0.0 => +nan.0
        neg 0.0 => -0.0
        abs -0.0 => 0.0
        sign -0.0 => -0.0
        sign -2.5 => -1.0
        mul #e1e400 1e-300 => 1e100
        sub #e2e308 1.5e308 => 5e307
        sub #e1e400 +inf.0 => -inf.0
        mul #e-1e400 0.0 => -0.0
        mul #e1e-400 -inf.0 => -inf.0
        div #e1e-400 0.0 => +inf.0
        div 1e-300 #e1e-400 => 1e100
        add #e1e400 0.0 => +inf.0
        compare #e1e400 +inf.0 => less
        compare -inf.0 #e-1e400 => less
        rationalize 0.25 1/12 => 0.3333333333333333
        compare 9223372036854775807 9223372036854775808.0 => less
        compare +nan.0 1 => unordered
        equal +nan.0 +nan.0 => false
        is_negative -0.0 => false
        is_non_negative +nan.0 => false
        max 3.9 4 => 4.0
        max 0.0 -0.0 => 0.0
        max -0.0 0 => 0.0
        min 0 -0.0 => -0.0
        min 1 +nan.0 => +nan.0
        half-even 2.5 => 2.0
        ceiling -0.3 => -0.0
        floor +inf.0 => +inf.0
        gcd 1099511627776 12157665459056928801.0 => 2048.0
        gcd 9007199254740993 440.0 => 1.0
        lcm 32.0 -36 => 288.0
        gcd +inf.0 1 => type
        is_odd 3.0 => true
        is_even 1e300 => true
        is_odd 1.5 => type
        denominator 1.5 => 2.0
        numerator -0.0 => -0.0
        numerator +inf.0 => domain
        integer-truncate/ -5.0 2 => -2.0 -1.0
        integer-truncate/ -1.0 2 => -0.0 -1.0
        integer-floor/ 5 -2.0 => -3.0 -1.0
        integer-floor/ #e1e400 7.0 => +inf.0 4.0
        integer-floor/ 5.5 2 => type
        euclidean/ -123.0 -10 => 13.0 7.0
        balanced/ -123 -10.0 => 12.0 -3.0
        euclidean/ 1.0 0.0 => division-by-zero
        euclidean/ +inf.0 1 => domain
        euclidean/ +nan.0 1 => domain
        euclidean/ 5 +inf.0 => 0.0 5.0
        euclidean/ -5 +inf.0 => -1.0 +inf.0
        balanced/ -5 +inf.0 => -0.0 -5.0
        euclidean/ 5 +nan.0 => +nan.0 +nan.0
        rationalize 0.3 1/10 => 0.3333333333333333
        rationalize +inf.0 3 => +inf.0
        rationalize +inf.0 +inf.0 => +nan.0
        rationalize +inf.0 +nan.0 => +nan.0
        rationalize 3 +inf.0 => 0.0
        exact_integer_sqrt 4.0 => type",
    );
}

#[test]
fn complex_examples() {
    check_rows(
        &SCHEME,
        "make_rectangular 1 2.5 => 1.0+2.5i
        make_rectangular 1.5 0 => 1.5
        make_rectangular 1 0.0 => 1.0+0.0i
        make_rectangular +i 1 => type
        imag_part 1.5 => 0
        add 1.0 2.0-0.0i => 3.0-0.0i
        sub 1.0 2.0+0.0i => -1.0-0.0i
        add 1+2i 0.5 => 1.5+2.0i
        mul 2.0 +inf.0+1.0i => +inf.0+2.0i
        mul 1.0+2.0i 3-i => 5.0+5.0i
        mul 1e200+1e200i 1e200-1e200i => +inf.0+0.0i
        mul 1.4e154+0.5e154i 1.4e154+0.5e154i => 1.7099999999999999e308+1.4e308i
        mul #e1e400+1e400i 1e-300+0.0i => 1e100+1e100i
        div 1.0+2.0i 3.0+4.0i => 0.44+0.08i
        div 1e308+1e308i 1e308+1e308i => 1.0+0.0i
        div 5e-324+5e-324i 5e-324-5e-324i => 0.0+1.0i
        div 1.0+1.0i 1.0+1e308i => 1e-308-1e-308i
        div 1.0-1.0i 0.0+0.0i => +inf.0-inf.0i
        div 1.0+1.0i +inf.0+1.0i => 0.0+0.0i
        div +inf.0+1.0i 1e300+1e300i => +inf.0-inf.0i
        div 1.0+1.0i +nan.0+1.0i => +nan.0+nan.0i
        equal 1 1.0-0.0i => true
        is_zero 0.0-0.0i => true
        abs 3+4i => type
        max 1 1.0+0.0i => type",
    );
}
