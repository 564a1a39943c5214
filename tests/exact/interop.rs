//! Other crates' traits.

use std::fmt::Display;

use num_bigint::BigInt;
use num_integer::{Integer as _, Roots};
use num_traits::{CheckedEuclid, CheckedRem, Inv, Num, NumAssignRef, Pow, Signed};
use numtower::{Integer, Rational};

use crate::oracle::{Z, assert_int, check, int, ratio, seeded, with_bits};

/// What generic code sees of a type.
fn through_traits<T>(a: &T, b: &T) -> Vec<String>
where
    T: num_integer::Integer + Roots + Signed + NumAssignRef + CheckedEuclid + Clone + Display,
{
    let mut results = vec![a.abs_sub(b), a.signum(), a.gcd(b), a.lcm(b), a.abs().sqrt(), a.cbrt()];
    results.extend([a.checked_div_euclid(b), a.checked_rem_euclid(b)].into_iter().flatten());
    results.push(if a.is_multiple_of(b) { T::one() } else { T::zero() });
    results.extend(T::from_str_radix(&a.to_string(), 16));
    if !b.is_zero() {
        let (quotient, rest) = a.div_rem(b);
        results.extend([quotient, rest, a.div_floor(b), a.mod_floor(b), a.div_ceil(b)]);
    }
    results.iter().map(T::to_string).collect()
}

#[test]
fn generic_code_sees_what_it_sees_of_big_int() {
    fn property(Z(a): Z, Z(b): Z) {
        assert_eq!(through_traits(&int(&a), &int(&b)), through_traits(&a, &b));
    }
    check(1000, property as fn(_, _));
}

/// Cofactors are not unique, and code that moves from `BigInt` must get the same ones.
#[test]
fn extended_gcd_gives_the_cofactors_that_big_int_gives() {
    fn assert_cofactors(a: &BigInt, b: &BigInt) {
        for (a, b) in [(a, b), (&-a, b), (a, &-b), (&-a, &-b)] {
            let (ours, theirs) = (int(a).extended_gcd(&int(b)), a.extended_gcd(b));
            assert_int(ours.gcd, &theirs.gcd);
            assert_eq!([ours.x, ours.y], [int(&theirs.x), int(&theirs.y)], "{a} and {b}");
        }
    }
    fn property(Z(a): Z, Z(b): Z, Z(common): Z) {
        assert_cofactors(&a, &b);
        assert_cofactors(&(a * &common), &(b * common));
    }
    check(500, property as fn(_, _, _));
    // Zeros, equal numbers, multiples, and twice the gcd, where the least cofactors tie.
    let g = &mut seeded();
    for common in [1, 63, 64, 200].map(|bits| with_bits(g, bits)) {
        for (a, b) in (0..8).flat_map(|a| (0..8).map(move |b| (a, b))) {
            assert_cofactors(&(&common * a), &(&common * b));
        }
    }
    assert_cofactors(&with_bits(g, 3000), &with_bits(g, 2000));
}

#[test]
fn rationals_have_the_traits_of_a_field() {
    let x = ratio(-7, 2);
    assert_eq!((Inv::inv(&x), Pow::pow(&x, -2)), (ratio(-2, 7), ratio(4, 49)));
    assert_eq!(Pow::pow(Integer::from(3), 4u32), Integer::from(81));
    assert_eq!(x.checked_div_rem_euclid(&ratio(-3, 2)), Some((3.into(), 1.into())));
    assert_eq!(x.checked_rem(&Rational::ZERO), None);
    assert_eq!(<Rational as Num>::from_str_radix("-e/4", 16), Ok(x));
}

#[cfg(feature = "quickcheck")]
#[test]
fn arbitrary_values_vary_and_shrink_to_the_least_failure() {
    use quickcheck::Arbitrary;

    let g = &mut crate::oracle::seeded();
    let values: Vec<_> = (0..300).map(|_| Rational::arbitrary(g)).collect();
    assert!(values.iter().any(|x| x.is_positive_integer() && x.bits() < 8));
    assert!(values.iter().any(|x| !x.is_decimal_fraction() && x.is_negative() && x.bits() > 128));
    for mut x in values.into_iter().filter(|x| x.numerator().abs() >= 1000.into()).take(20) {
        while let Some(smaller) = x.shrink().find(|x| x.numerator().abs() >= 1000.into()) {
            x = smaller;
        }
        assert_eq!(x, 1000.into());
    }
    assert_eq!(Rational::ZERO.shrink().count(), 0);
}
