//! No result depends on the sign or the payload of a NaN, which differ between processors.

use numtower::Number;

use crate::operations;
use crate::support::{SCHEME, number};

/// Quiet and signalling, of either sign.
const NANS: [u64; 4] = [0x7FF8 << 48, 0xFFF8 << 48, 0x7FF0 << 48 | 1, u64::MAX];
const PARTS: [f64; 8] = [0.0, -0.0, 1.0, -2.5, 800.0, -1e200, f64::INFINITY, f64::NEG_INFINITY];

fn complex(re: f64, im: f64) -> Number {
    SCHEME.make_rectangular(&re.into(), &im.into()).unwrap()
}

fn holding(nan: f64) -> Vec<Number> {
    let halves = PARTS.into_iter().flat_map(|part| [complex(nan, part), complex(part, nan)]);
    halves.chain([nan.into(), complex(nan, nan)]).collect()
}

#[test]
fn every_nan_gives_the_same_result() {
    let operands = NANS.map(|bits| holding(f64::from_bits(bits)));
    let mut others: Vec<_> = "0 1 -3 1/2 #e1e400 +i 0.0+0.0i".split(' ').map(number).collect();
    others.extend(PARTS.into_iter().flat_map(|part| [part.into(), complex(part, -1.0)]));
    others.extend(holding(f64::NAN));
    let mut failures = Vec::new();
    for operation in operations::all().iter().filter(|operation| operation.arity > 0) {
        let mut check = |with: &dyn Fn(Number) -> Vec<Number>| {
            for at in 0..operands[0].len() {
                let calls = operands.each_ref().map(|x| with(x[at].clone()));
                let results = calls.each_ref().map(|call| (operation.call)(&SCHEME, call));
                if results.iter().any(|result| *result != results[0]) {
                    failures.push(format!("{} of {:?}", operation.name, calls[0]));
                }
            }
        };
        if operation.arity == 1 {
            check(&|x| vec![x]);
            continue;
        }
        for y in &others {
            check(&|x| vec![x, y.clone()]);
            check(&|x| vec![y.clone(), x]);
        }
    }
    assert!(failures.is_empty(), "{}", failures.join("\n"));
}

/// Annex G of the C standard leaves most of these signs open.
#[cfg(feature = "real")]
#[test]
fn a_nan_that_must_give_a_sign_counts_as_positive() {
    operations::check_rows(
        &SCHEME,
        "exp -nan.0+0.0i => +nan.0+0.0i
        exp -nan.0-0.0i => +nan.0-0.0i
        cosh -nan.0+0.0i => +nan.0+0.0i
        sqrt -inf.0-nan.0i => +nan.0+inf.0i
        asin +inf.0-nan.0i => +nan.0+inf.0i
        acos +inf.0-nan.0i => +nan.0-inf.0i
        atanh -nan.0+inf.0i => 0.0+1.5707963267948966i",
    );
}
