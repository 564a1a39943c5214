//! Roots, powers and transcendental functions under the reports' policy.

use std::f64::consts::{FRAC_PI_2, FRAC_PI_4};

use numtower::{Context, Number, Rational};

use crate::operations::{self, Outcome, check_rows};
use crate::support::{Random, SCHEME, number};

/// Written by `elementary.py` beside it, from mpmath at 6,000 bits.
const TRUE_VALUES: &str = include_str!("elementary.tsv");

fn parts(z: &Number) -> [f64; 2] {
    let z = SCHEME.inexact(z).unwrap();
    let parts = [SCHEME.real_part(&z), SCHEME.imag_part(&z)];
    parts.map(|part| part.unwrap().to_flonum().unwrap_or(0.0))
}

#[test]
fn each_part_is_within_its_stated_ulps_of_the_true_value() {
    let operations = operations::elementary();
    let mut failures = Vec::new();
    for row in TRUE_VALUES.lines() {
        let [name, operands, value, ulps] = row.split('\t').collect::<Vec<_>>()[..] else {
            panic!("{row}")
        };
        let operation = operations.iter().find(|operation| operation.name == name).unwrap();
        let got = (operation.call)(&SCHEME, &operands.split(' ').map(number).collect::<Vec<_>>());
        let place = |x: f64| i128::from(x.abs().to_bits()) * x.signum() as i128;
        let is_close =
            |(x, y): (f64, f64)| (place(x) - place(y)).abs() <= ulps.parse::<i128>().unwrap();
        let agrees = |z: &Number| {
            !z.is_nan() && parts(z).into_iter().zip(parts(&number(value))).all(is_close)
        };
        if !matches!(&got, Ok(Outcome::Numbers(results)) if agrees(&results[0])) {
            failures.push(format!("{row}: {got:?}"));
        }
    }
    assert!(TRUE_VALUES.lines().count() > 1700);
    assert!(failures.is_empty(), "{}", failures.join("\n"));
}

#[test]
fn the_conjugate_of_the_argument_gives_the_conjugate_even_on_a_cut() {
    let mut random = Random::new();
    let complex = |re: f64, im: f64| SCHEME.make_rectangular(&re.into(), &im.into()).unwrap();
    for operation in operations::elementary().iter().filter(|operation| operation.arity == 1) {
        for _ in 0..200 {
            let (x, y) = (random.finite(), random.finite());
            let [above, below] = [y, -y].map(|y| (operation.call)(&SCHEME, &[complex(x, y)]));
            let Ok(Outcome::Numbers(above)) = above else { continue };
            let [re, im] = parts(&above[0]);
            assert!(!re.is_nan() && !im.is_nan(), "{} of {x:e}, {y:e}", operation.name);
            let conjugate = match operation.name.as_str() {
                "magnitude" => re.into(),
                "angle" => (-re).into(),
                _ => complex(re, -im),
            };
            assert_eq!(below, Ok(conjugate.into()), "{} of {x:e}, {y:e}", operation.name);
        }
    }
}

#[test]
fn roots_and_logarithms_undo_exact_powers() {
    let mut random = Random::new();
    for _ in 0..150 {
        let (x, [p, q]) = (random.rational().abs(), [(); 2].map(|()| 1 + random.below(5) as i64));
        let [power, other] = [p, -q].map(|n| Number::from(x.pow(n).unwrap_or_default()));
        let ratio = Number::from(Rational::new(-q, p).unwrap());
        if x.bits() > 1 {
            assert_eq!(SCHEME.pow(&power, &ratio).as_ref(), Ok(&other));
            assert_eq!(SCHEME.log_base(&other, &power), Ok(ratio));
        }
        let z = SCHEME.make_rectangular(&(x + 1u8).into(), &random.rational().into()).unwrap();
        let square = SCHEME.mul(&z, &z).unwrap();
        assert_eq!(SCHEME.sqrt(&square).as_ref(), Ok(&z));
        assert_eq!(SCHEME.pow(&z, &2.into()), Ok(square));
    }
}

#[test]
fn exact_results() {
    check_rows(
        &SCHEME,
        "sqrt -4 => +2i
        sqrt -5-12i => 2-3i
        exp 0 => 1
        log 1 => 0
        acos 1 => 0
        cosh 0 => 1
        log 0 => domain
        atan +i => domain
        atanh -1 => domain
        log_base 1 2 => 0
        log_base 1/8 4 => -3/2
        log_base 2 1 => domain
        pow 0 0 => 1
        pow 0 -1 => division-by-zero
        pow 0 5+.0000312i => 0
        pow 0 -5+i => division-by-zero
        pow 1 +i => 1
        pow -4 3/2 => -8i
        pow -4 1/4 => 1+i
        pow 1/2+1/2i -2 => -2i
        pow +i 100000000000000000000003 => -i
        pow 1+i 10000000000 => limit
        pow 3/5+4/5i 10000000000 => limit
        root 32 5 => 2
        root 2 0 => domain
        magnitude 3+4i => 5
        angle 7 => 0
        angle 0 => domain
        make_polar 0 1.5 => 0
        make_polar 2 0 => 2",
    );
}

#[test]
fn signed_zeros_infinities_and_cuts() {
    check_rows(
        &SCHEME,
        "sqrt -0.0 => -0.0
        sqrt -4.0 => 0.0+2.0i
        sqrt -4.0-0.0i => 0.0-2.0i
        sqrt -inf.0 => 0.0+inf.0i
        sqrt +nan.0+inf.0i => +inf.0+inf.0i
        sqrt +nan.0 => +nan.0
        log 0.0 => -inf.0
        log -0.0 => -inf.0+3.141592653589793i
        log -inf.0 => +inf.0+3.141592653589793i
        log -1.0-0.0i => 0.0-3.141592653589793i
        log_base 1000.0 10 => 3.0
        log_base 125.0 5 => 3.0
        log_base 2.0 1 => +inf.0
        exp -inf.0 => 0.0
        exp +inf.0+0.0i => +inf.0+0.0i
        exp -inf.0+inf.0i => 0.0+0.0i
        tan 1.0+inf.0i => 0.0+1.0i
        asin 2 => 1.5707963267948966-1.3169578969248168i
        asin -2.0 => -1.5707963267948966+1.3169578969248168i
        acos 2 => 0.0+1.3169578969248168i
        acos -2.0 => 3.141592653589793-1.3169578969248168i
        acosh 0 => 0.0+1.5707963267948966i
        atanh 1.0 => +inf.0
        atanh +inf.0 => 0.0-1.5707963267948966i
        atan -2i => -1.5707963267948966-0.5493061443340549i
        atan 0.0-2.0i => 1.5707963267948966-0.5493061443340549i
        atan 0.0+1.0i => 0.0+inf.0i
        atan2 0 1.0 => 0.0
        atan2 -0.0 -1 => -3.141592653589793
        atan2 -0.0 0 => -1.5707963267948966
        atan2 0.0 -0.0 => 3.141592653589793
        atan2 #e1e400 +inf.0 => 0.0
        atan2 0.0 #e-1e-400 => 3.141592653589793
        angle -1.0-0.0i => -3.141592653589793
        angle -1 => 3.141592653589793
        magnitude +nan.0-inf.0i => +inf.0
        make_polar +inf.0 0.0 => +inf.0+0.0i
        operand 2@0.0 => 2.0+0.0i
        operand 1@1 => 0.5403023058681398+0.8414709848078965i
        pow 0.0 0 => 1.0
        pow 0 0.0 => 1.0
        pow 0.0 -2.0 => +inf.0
        pow -0.0 -3 => -inf.0
        pow -1.0 9007199254740993 => -1.0
        pow -1.0 #e1e400 => 1.0
        pow -1.0 +nan.0 => +nan.0
        pow 0.5 #e1e400 => 0.0
        pow #e1e-400 -inf.0 => +inf.0
        pow -4.0 0.5 => 0.0+2.0i
        pow -inf.0 -0.5 => 0.0-0.0i
        pow 1.0+1.0i 2 => 0.0+2.0i
        pow 2 (div,(pow,10,30),3) => +inf.0
        cbrt -8.0 => -2.0
        root -32.0 5 => -2.0
        pow -0.0 1/3 => 0.0
        pow #e1.000000000000000000001 +inf.0 => +inf.0
        pow #e-0.999999999999999999999 +inf.0 => 0.0
        pow #e1.000000000000000000001 +nan.0 => +nan.0
        log_base 1.0 (add,1,#e1e-400) => 0.0
        log_base (add,1,#e1e-400) 1.0 => +inf.0
        log_base 2.0-0.0i 2 => 1.0-0.0i
        make_polar +inf.0 #e-1e-400 => +inf.0-inf.0i
        make_polar #e1e400 -0.0 => +inf.0-0.0i
        make_polar #e-1e-400 0.0 => -0.0-0.0i
        make_polar #e1e400 +inf.0 => +nan.0+nan.0i
        pi => 3.141592653589793",
    );
}

/// The right values are mpmath's.
#[test]
fn exact_parts_keep_their_distance_from_a_branch_point() {
    type Function = fn(&Context, &Number) -> numtower::Result<Number>;
    #[rustfmt::skip]
    let rows: &[(Function, &str, &str, f64, f64)] = &[
        (Context::asin, "1", "1e-400", FRAC_PI_2, 1e-200),
        (Context::acos, "1", "-1e-400", 1e-200, 1e-200),
        (Context::acos, "1.000000000000000000000000000001", "1e-30", 6.435942529055827e-16, -1.5537739740300372e-15),
        (Context::asin, "-1.000000000000000000000000000001", "1e-40", -FRAC_PI_2, 1.414213562373095e-15),
        (Context::acosh, "0.999999999999999999999999999999", "-1e-30", 6.435942529055827e-16, -1.5537739740300372e-15),
        (Context::atanh, "-1", "1e-400", -460.8635921890891, FRAC_PI_4),
        (Context::atan, "1e-400", "1", FRAC_PI_4, 460.8635921890891),
        (Context::atan, "0", "1.000000000000000000000000000001", FRAC_PI_2, 34.88534998519066),
        (Context::atan, "0", "-1.000000000000000000000000000001", -FRAC_PI_2, -34.88534998519066),
        (Context::asinh, "-1e-35", "-1.000000000000000000000000000001", -1.4142135623907727e-15, -FRAC_PI_2),
    ];
    for (f, a, b, re, im) in rows {
        let z = SCHEME.make_rectangular(&a.parse().unwrap(), &b.parse().unwrap()).unwrap();
        let value = f(&SCHEME, &z).unwrap();
        for (part, right) in parts(&value).into_iter().zip([re, im]) {
            assert!((part / right - 1.0).abs() < 1e-15, "{a} {b}: {value}");
        }
    }
}
