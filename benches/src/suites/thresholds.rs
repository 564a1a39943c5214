//! The crossovers in `src/limbs/thresholds.rs`. Each row times one step of the method for longer
//! operands beside the method for shorter ones, so a threshold belongs where the ratio passes 1.

#![allow(
    clippy::unit_arg,
    reason = "`done` gives a method that cannot fail the type of the others"
)]

use numtower_benches::{Row, Table, Work, inputs};

use crate::limbs::div::schoolbook::{self, Leading};
use crate::limbs::div::{approximate, dispatch, newton, normalized, recursive};
use crate::limbs::gcd::half;
use crate::limbs::gcd::pair::Pair;
use crate::limbs::mul::{self, high, karatsuba, toom3};
use crate::limbs::radix::{Radix, print, read};
use crate::limbs::root::{square, zimmermann};
use crate::limbs::thresholds::*;
use crate::limbs::transform::{self, Shape, Spectrum};
use crate::limbs::{Outcome, UNSTOPPED, arch};

/// Two normalized numbers of n words, room for a result of 2n, and scratch.
struct Operands {
    n: usize,
    a: Vec<u64>,
    b: Vec<u64>,
    out: Vec<u64>,
    scratch: Vec<u64>,
}

impl Operands {
    /// A number of 2n words whose top is less than `b`, and in the range of a square root's operand.
    fn dividend(&self) -> Vec<u64> {
        let mut words = [&self.b[..], &self.a].concat();
        words[2 * self.n - 1] >>= 2;
        words
    }
}

type Method = fn(&mut Operands) -> Outcome;

const CROSSOVERS: &[(&str, Threshold, Method, Method)] = &[
    ("KARATSUBA", KARATSUBA, by_karatsuba, |x| done(arch::product(&mut x.out, &x.a, &x.b))),
    (
        "KARATSUBA_SQUARE",
        KARATSUBA_SQUARE,
        |x| karatsuba::mul(&mut x.out, &x.a, &x.a, &mut x.scratch, recurse),
        |x| done(arch::square(&mut x.out, &x.a)),
    ),
    ("TOOM3", TOOM3, by_toom3, by_karatsuba),
    (
        "TRANSFORM",
        TRANSFORM,
        |x| {
            transform::mul(
                transform::stages(),
                (&mut x.out, 0),
                [&x.a, &x.b],
                shape(x.n),
                UNSTOPPED,
            )
        },
        |x| if x.n < TOOM3.get() { by_karatsuba(x) } else { by_toom3(x) },
    ),
    (
        "SHARED_TRANSFORM",
        SHARED_TRANSFORM,
        |x| {
            let spectrum = Spectrum::new(&x.a, shape(x.n), UNSTOPPED)?;
            (0..4).try_for_each(|_| spectrum.mul(&mut x.out, 0, &x.b, UNSTOPPED))
        },
        |x| (0..4).try_for_each(|_| whole_product(x)),
    ),
    ("HIGH_PRODUCT", HIGH_PRODUCT, by_staircase, whole_product),
    (
        "MULDERS",
        MULDERS,
        |x| {
            x.out.fill(0);
            high::mulders(&mut x.out, x.n - 2, &x.a, &x.b, UNSTOPPED)
        },
        by_staircase,
    ),
    (
        "RECURSIVE_DIVISION",
        RECURSIVE_DIVISION,
        |x| {
            let (mut a, leading) = (x.dividend(), Leading::of(&x.b));
            recursive::by_halves(
                &mut x.out[..x.n],
                &mut a,
                &x.b,
                leading,
                &mut x.scratch,
                UNSTOPPED,
            )
        },
        |x| {
            let (mut a, leading) = (x.dividend(), Leading::of(&x.b));
            done(schoolbook::div_rem(&mut x.out[..x.n], &mut a, &x.b, leading))
        },
    ),
    ("NEWTON_DIVISION", NEWTON_DIVISION, by_reciprocal::<1>, by_recursion::<1>),
    ("SHARED_RECIPROCAL", SHARED_RECIPROCAL, by_reciprocal::<4>, by_recursion::<4>),
    (
        "NEWTON_RECIPROCAL",
        NEWTON_RECIPROCAL,
        |x| newton::by_iteration(&x.b, UNSTOPPED).map(drop),
        |x| newton::by_division(&x.b, UNSTOPPED).map(drop),
    ),
    ("APPROXIMATE_QUOTIENT", APPROXIMATE_QUOTIENT, from_top, |x| {
        let a = x.dividend();
        dispatch::div_rem(&mut x.out[..=x.n], &mut x.scratch[..x.n], &a, &x.b, UNSTOPPED)
    }),
    (
        "APPROXIMATE_BY_HALVES",
        APPROXIMATE_BY_HALVES,
        |x| approximate::by_halves(&mut vec![0; x.n], &mut x.dividend(), &x.b, UNSTOPPED),
        |x| {
            done(schoolbook::approximate(
                &mut vec![0; x.n],
                &mut x.dividend(),
                &x.b,
                Leading::of(&x.b),
            ))
        },
    ),
    // Its time is the same whether or not the division is exact.
    ("EXACT_FROM_TOP", EXACT_FROM_TOP, from_top, |x| {
        let a = x.dividend();
        dispatch::exact_from_bottom(&mut x.out[..=x.n], &a, &x.b, UNSTOPPED)
    }),
    ("HALF_GCD", HALF_GCD, halve::<true>, halve::<false>),
    (
        "GCD_BY_HALVES",
        GCD_BY_HALVES,
        |x| {
            half::halve_top(
                &mut Pair::new(&mut x.a.clone(), &mut x.b.clone()),
                x.n / 2,
                usize::MAX,
                UNSTOPPED,
            )
            .map(drop)
        },
        |x| {
            Pair::new(&mut x.a.clone(), &mut x.b.clone())
                .shorten(3 * x.n / 4 + 2, None, &mut [], UNSTOPPED)
                .map(drop)
        },
    ),
    (
        "SQRT_BY_HALVES",
        SQRT_BY_HALVES,
        |x| zimmermann::by_halves(&mut vec![0; x.n], &mut x.dividend(), UNSTOPPED),
        |x| done(zimmermann::by_words(&mut vec![0; x.n], &mut x.dividend())),
    ),
    (
        "SQRT_WITHOUT_REST",
        SQRT_WITHOUT_REST,
        |x| square::by_estimate(&mut vec![0; x.n], &x.dividend(), UNSTOPPED),
        |x| square::exactly(&mut vec![0; x.n], &x.dividend(), UNSTOPPED),
    ),
    (
        "READ_BY_HALVES",
        READ_BY_HALVES,
        |x| read::by_halves(&mut x.out[..x.n], &b"7".repeat(19 * x.n), Radix::new(10), UNSTOPPED),
        |x| done(read::horner(&mut x.out[..x.n], &b"7".repeat(19 * x.n), Radix::new(10))),
    ),
    (
        "PRINT_BY_HALVES",
        PRINT_BY_HALVES,
        |x| print::by_halves(&mut piece(x), Radix::new(10), UNSTOPPED),
        |x| done(print::by_division(&mut piece(x), Radix::new(10))),
    ),
];

pub fn run(table: &mut Table) {
    for &(name, threshold, long, short) in CROSSOVERS {
        for eighths in [4, 6, 8, 11, 16] {
            let words = threshold.get() * eighths / 8;
            table.row(&format!("{name}, {words} words"), || {
                Row::new(work(words, long)).beside([("the shorter method", work(words, short))])
            });
        }
    }
}

/// Enough operands that the processor cannot learn their branches. Their lengths vary by a tenth, which
/// evens out the steps in the transform's time.
fn work(words: usize, method: Method) -> Work {
    let mut all = inputs::varied((4096 / words).max(8), |rng| {
        let n = rng.usize(words - words / 10..=words + words / 10);
        let [a, b] =
            [(); 2].map(|()| (1..=n).map(|at| rng.u64(..) | u64::from(at == n) << 63).collect());
        Operands { n, a, b, out: vec![0; 2 * n], scratch: vec![0; 8 * n + 40] }
    });
    Work::batch(all.len(), move || all.iter_mut().try_for_each(method))
}

fn done((): ()) -> Outcome {
    Ok(())
}

fn recurse(out: &mut [u64], a: &[u64], b: &[u64], scratch: &mut [u64]) -> Outcome {
    mul::mul_with_scratch(out, a, b, scratch, UNSTOPPED)
}

fn whole_product(x: &mut Operands) -> Outcome {
    mul::mul(&mut x.out, &x.a, &x.b, UNSTOPPED)
}

fn by_karatsuba(x: &mut Operands) -> Outcome {
    karatsuba::mul(&mut x.out, &x.a, &x.b, &mut x.scratch, recurse)
}

fn by_toom3(x: &mut Operands) -> Outcome {
    toom3::mul(&mut x.out, &x.a, &x.b, &mut x.scratch, recurse)
}

fn shape(n: usize) -> Shape {
    Shape::whole(n, n, 1).expect("the factors are short")
}

fn by_staircase(x: &mut Operands) -> Outcome {
    x.out.fill(0);
    done(high::staircase(&mut x.out, x.n - 2, &x.a, &x.b))
}

fn by_reciprocal<const DIVISIONS: usize>(x: &mut Operands) -> Outcome {
    let reciprocal = newton::Reciprocal::new(&x.b, x.n.div_ceil(2), 2 * DIVISIONS, UNSTOPPED)?;
    (0..DIVISIONS)
        .try_for_each(|_| reciprocal.div_rem(&mut vec![0; x.n], &mut x.dividend(), UNSTOPPED))
}

fn by_recursion<const DIVISIONS: usize>(x: &mut Operands) -> Outcome {
    (0..DIVISIONS).try_for_each(|_| {
        normalized::by_blocks(&mut vec![0; x.n], &mut x.dividend(), &x.b, UNSTOPPED)
    })
}

fn from_top(x: &mut Operands) -> Outcome {
    let a = x.dividend();
    dispatch::nearest_quotient(&mut x.out[..=x.n], &a, &x.b, UNSTOPPED).map(drop)
}

fn halve<const RECURSES: bool>(x: &mut Operands) -> Outcome {
    half::halve(&mut Pair::new(&mut x.a.clone(), &mut x.b.clone()), RECURSES, UNSTOPPED).map(drop)
}

/// A number that has as many chunks as words.
fn piece(x: &Operands) -> Vec<u64> {
    let mut words = x.a.clone();
    words[x.n - x.n / 60 - 1..].fill(0);
    words
}
