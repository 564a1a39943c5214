//! That each name is the function it says. `benches/tests/elementary` checks the last bit.

#![cfg(feature = "std")]

use std::f64::consts::PI;

use numtower::Rational;
use numtower::float::ops;

#[test]
fn each_function_is_close_to_the_systems() {
    macro_rules! assert_close {
        ($($ours:ident $std:ident($($x:expr),+))*) => {$(
            let expected = f64::$std($($x),+);
            assert!((ops::$ours::<f64>($($x),+) / expected - 1.0).abs() < 1e-14, stringify!($ours));
            assert_eq!(ops::$ours::<f32>($($x),+), expected as f32, stringify!($ours));
        )*};
    }
    assert_close! {
        exp exp(0.75) expm1 exp_m1(0.75) pow powf(0.75, 2.5) cbrt cbrt(0.75) hypot hypot(0.75, 2.5)
        log ln(0.75) log1p ln_1p(0.75) log2 log2(0.75) log10 log10(0.75)
        sin sin(0.75) cos cos(0.75) tan tan(0.75)
        asin asin(0.75) acos acos(0.75) atan atan(0.75) atan2 atan2(0.75, -2.5)
        sinh sinh(0.75) cosh cosh(0.75) tanh tanh(0.75)
        asinh asinh(0.75) acosh acosh(1.75) atanh atanh(0.75)
    }
}

#[test]
fn results_that_a_libm_often_misses() {
    let read = |text: &str| text.parse::<Rational>().unwrap().nearest_f64();
    assert_eq!(ops::exp(read("-715.375668018832|52")), read("2.0715474788707e-311|42"));
    assert_eq!(ops::log(8.38343937941964e-174), read("-398.5235479235338|52"));
    assert_eq!(ops::sin(30.967350206256594), read("-0.4336831538930076|52"));
    assert_eq!(ops::atan(read("294.5815939381826|51")), 1.567401694613529);
    // 3^34 has 54 bits, so it is a tie, which the conversion also takes to even.
    assert_eq!(ops::pow(3.0, 34.0), 3u64.pow(34) as f64);
}

/// The right values are MPFR's.
#[test]
fn results_that_metallic_misses() {
    assert_eq!(ops::tan(1698673.2849629424), -1.984860826006339e16);
    assert_eq!(ops::tan(-3.576149729694266e39), -5.4919205569206874e17);
    assert_eq!(ops::expm1(709.7826530829656), 1.797585617299078e308);
    assert_eq!(ops::expm1(709.782712893384), 1.7976931348622732e308);
    assert_eq!(ops::atan2(-2.37e-322, -8.4e-323), -1.9111782654368037);
    assert_eq!(ops::pow(3.10130032290503e-266, 1.2188208616780045), 5e-324);
    assert_eq!(ops::pow(0.5, 1075.0), 0.0);
}

/// `k⁴ + k²` is a quarter short of `(k² + ½)²`, and `(k² − 1)² + k²` is just past `(k² − ½)²`.
#[test]
fn a_subnormal_hypotenuse_beside_a_midpoint() {
    for k in (1..1 << 26).step_by(9973) {
        let [long, short] = [k * k, k].map(f64::from_bits);
        assert_eq!(ops::hypot(long, -short), long, "{k}");
        assert_eq!(ops::hypot(long.next_down(), short), long, "{k}");
    }
    for k in 1..2896 {
        let [long, short] = [k * k, k].map(f32::from_bits);
        assert_eq!(ops::hypot(long, short), long, "{k}");
    }
    let most = f64::MIN_POSITIVE.next_down();
    assert_eq!(ops::hypot(most, most), 3.1467296279827165e-308);
}

#[test]
fn zeros_choose_the_side_of_a_cut() {
    assert_eq!([ops::atan2(0.0, -1.0), ops::atan2(-0.0, -1.0)], [PI, -PI]);
    assert_eq!([ops::pow(-0.0, -3.0), ops::log(-0.0)], [f64::NEG_INFINITY; 2]);
    assert!(ops::is_sign_negative(ops::sin(-0.0)));
}

/// Annex F of the C standard lists the few results that are not NaN.
#[test]
fn every_nan_gives_a_nan() {
    fn check<F: ops::Flonum>(nan: F) {
        macro_rules! assert_nan {
            ($($name:ident)*) => {$(assert!(ops::is_nan(ops::$name(nan)), stringify!($name));)*};
        }
        assert_nan!(exp expm1 log log1p log2 log10 cbrt sin cos tan asin acos atan);
        assert_nan!(sinh cosh tanh asinh acosh atanh);
        let sizes = [0.0, 1e-45, 0.5, 1.0, 3.0, f32::MAX, f32::INFINITY, f32::NAN];
        for x in sizes.into_iter().flat_map(|x| [x, -x]) {
            let value = |result: F| (!ops::is_nan(result)).then(|| Into::<f64>::into(result));
            let y = F::from(x);
            assert_eq!(value(ops::pow(y, nan)), (x == 1.0).then_some(1.0), "{x}");
            assert_eq!(value(ops::pow(nan, y)), (x == 0.0).then_some(1.0), "{x}");
            for (a, b) in [(y, nan), (nan, y)] {
                assert_eq!(value(ops::hypot(a, b)), x.is_infinite().then_some(f64::INFINITY));
                assert_eq!(value(ops::atan2(a, b)), None);
            }
        }
    }
    for payload in [1, 1 << 21, 1 << 22, (1 << 23) - 1] {
        for sign in [0, 1] {
            check(f32::from_bits(sign << 31 | f32::INFINITY.to_bits() | payload));
            let bits = u64::from(sign) << 63 | f64::INFINITY.to_bits() | u64::from(payload) << 29;
            check(f64::from_bits(bits));
        }
    }
}
