//! The correctly rounded functions beside the system's libm, and directed rounding beside nearest.

use numtower::Rounding;
use numtower::float::ops;
use numtower_benches::{Row, Table, Work, inputs};

pub fn run(table: &mut Table) {
    elementary(table);
    directed(table);
}

/// Pairs whose members lie evenly in a range.
fn between(low: f64, high: f64) -> Vec<[f64; 2]> {
    inputs::varied(20_000, |rng| [(); 2].map(|()| low + (high - low) * rng.f64()))
}

fn elementary(table: &mut Table) {
    macro_rules! rows {
        ($F:ident) => {
            rows! { $F:
                exp exp(x) in -80.0, 80.0;
                expm1 exp_m1(x) in -2.0, 2.0;
                log ln(x) in 0.0, 1000.0;
                log1p ln_1p(x) in -1.0, 2.0;
                log2 log2(x) in 0.0, 1000.0;
                log10 log10(x) in 0.0, 1000.0;
                pow powf(x, y) in 0.0, 20.0;
                cbrt cbrt(x) in -1000.0, 1000.0;
                hypot hypot(x, y) in -1000.0, 1000.0;
                sin sin(x) in -10.0, 10.0;
                cos cos(x) in -10.0, 10.0;
                tan tan(x) in -10.0, 10.0;
                asin asin(x) in -1.0, 1.0;
                acos acos(x) in -1.0, 1.0;
                atan atan(x) in -10.0, 10.0;
                atan2 atan2(x, y) in -10.0, 10.0;
                sinh sinh(x) in -10.0, 10.0;
                cosh cosh(x) in -10.0, 10.0;
                tanh tanh(x) in -10.0, 10.0;
                asinh asinh(x) in -10.0, 10.0;
                acosh acosh(x) in 1.0, 10.0;
                atanh atanh(x) in -1.0, 1.0;
            }
        };
        ($F:ident: $($ours:ident $std:ident($($x:ident),+) in $low:expr, $high:expr;)*) => {
            let ratios = [$(table.row(concat!(stringify!($F), " ", stringify!($ours)), || {
                let pairs = between($low, $high).into_iter().map(|pair| pair.map(|x| x as $F));
                let pairs: Vec<_> = pairs.collect();
                let ours = Work::each(pairs.clone(), |&[$($x),+, ..]| ops::$ours($($x),+));
                Row::new(ours).beside([("std", Work::each(pairs, |&[$($x),+, ..]| $F::$std($($x),+)))])
            })),*];
            table.mean(concat!(stringify!($F), " functions, geometric mean"), Some(5.0), &ratios);
        };
    }
    rows!(f64);
    rows!(f32);
}

/// Rounds one result down and another up, as an operation on an interval does.
fn both(work: impl Fn([f64; 2], Rounding) -> f64) -> impl Fn(&[[f64; 2]; 2]) -> (f64, f64) {
    move |&[low, high]| (work(low, Rounding::Floor), work(high, Rounding::Ceiling))
}

fn directed(table: &mut Table) {
    macro_rules! row {
        ($directed:ident $nearest:ident($($x:ident),+) in $low:expr) => {
            table.row(concat!("directed ", stringify!($nearest)), || {
                let bounds = between($low, 1000.0).as_chunks::<2>().0.to_vec();
                let ours = both(|[$($x),+, ..], mode| ops::$directed($($x),+, mode));
                let nearest = both(|[$($x),+, ..], _| ops::$nearest($($x),+));
                Row::new(Work::each(bounds.clone(), ours))
                    .beside([("nearest", Work::each(bounds, nearest))])
            });
        };
    }
    row!(add_with add(x, y) in -1000.0);
    row!(mul_with mul(x, y) in -1000.0);
    row!(div_with div(x, y) in -1000.0);
    row!(sqrt_with sqrt(x) in 0.0);
}
