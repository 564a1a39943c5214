//! Every operation against num-bigint, on both sides of each of its thresholds.

use fastrand::Rng;
use num_bigint::BigUint;

use super::operands::{SHAPES, around, shaped};
use super::oracle::{self, big};
use crate::limbs::thresholds::*;

/// Runs `check` on each length with each shape, and with more pairs of shapes where that is quick.
fn each_case(
    lengths: impl IntoIterator<Item = usize>,
    mut check: impl FnMut(&mut Rng, usize, [usize; 2]),
) {
    let rng = &mut Rng::with_seed(2004);
    for (number, len) in lengths.into_iter().enumerate() {
        let turns = if len < 40 {
            SHAPES * SHAPES
        } else if len < 300 {
            SHAPES
        } else {
            3
        };
        for turn in number * turns..(number + 1) * turns {
            check(rng, len, [turn, turn + turn / SHAPES]);
        }
    }
}

#[test]
fn sums_and_shifts() {
    each_case((1..20).chain([70, 200]), |rng, len, [s, t]| {
        let short = rng.usize(1..=len);
        oracle::linear(&shaped(rng, len, s), &shaped(rng, short, t), rng.u32(..64));
    });
}

#[test]
fn products() {
    let thresholds = [KARATSUBA, KARATSUBA_SQUARE, TOOM3, TRANSFORM, HIGH_PRODUCT, MULDERS];
    each_case((1..10).chain(around(&thresholds)), |rng, len, [s, t]| {
        let b = shaped(rng, len, s);
        oracle::product(&b, &b);
        oracle::product(&b, &b[len / 3..]);
        // Each is at the edge of what one algorithm takes.
        let longer = [
            len + 1,
            (3 * len / 2 + t % 4).saturating_sub(2),
            2 * len - 2 + t % 3,
            3 * len,
            7 * len + 1,
        ];
        oracle::product(&shaped(rng, len, t), &b);
        oracle::product(&shaped(rng, longer[s % 5].max(1), t), &b);
    });
}

#[test]
fn wrapped_products() {
    // A cyclic transform covers 11 times a power of two.
    let cycle = 11 * SHARED_TRANSFORM.get().div_ceil(11).next_power_of_two();
    let lengths = [cycle - 2, cycle - 1, cycle, cycle + 1, cycle + 30, 2 * cycle - 40];
    each_case(lengths.into_iter().chain(around(&[SHARED_TRANSFORM])), |rng, len, [s, t]| {
        let short = if t % 2 == 0 { len } else { SHARED_TRANSFORM.get().min(len) };
        oracle::wrapped_product(&shaped(rng, len, s), &shaped(rng, short, t));
    });
}

#[test]
fn quotients() {
    let short =
        around(&[RECURSIVE_DIVISION, APPROXIMATE_QUOTIENT, APPROXIMATE_BY_HALVES, EXACT_FROM_TOP]);
    let newton = around(&[NEWTON_DIVISION, SHARED_RECIPROCAL]);
    let lengths = (1..8).chain(short).chain(newton).chain([2 * NEWTON_RECIPROCAL.get()]);
    each_case(lengths, |rng, len, [s, t]| {
        let divisor = shaped(rng, len, s);
        let quotient_len = [len, len + 1, 4 * len + 9, len / 2 + 1, 1 + t % 5][t % 5];
        oracle::division(&shaped(rng, len + quotient_len - 1, t), &divisor);
        // Beside a multiple, an estimate of the quotient needs its rare corrections.
        let multiple = big(&shaped(rng, quotient_len, t)) * big(&divisor);
        for near in [&multiple + big(&divisor) - 1u8, multiple] {
            oracle::division(&near.to_u64_digits(), &divisor);
        }
    });
    each_case([3 * NEWTON_DIVISION.get() + 9], |rng, len, [s, t]| {
        oracle::division(&shaped(rng, len + NEWTON_DIVISION.get() + 1, s), &shaped(rng, len, t));
    });
}

#[test]
fn quotients_by_a_short_divisor() {
    each_case((1..30).chain([4100]), |rng, len, [s, t]| {
        oracle::division(&shaped(rng, len + 2, s), &shaped(rng, 1 + t % 2, t / 2));
    });
}

#[test]
fn gcds() {
    let lengths = around(&[HALF_GCD, GCD_BY_HALVES]);
    let deep = [4 * SHARED_TRANSFORM.get() + 20, 5 * HALF_GCD.get()];
    each_case((1..10).chain(lengths).chain(deep), |rng, len, [s, t]| {
        let a = shaped(rng, len, s);
        oracle::common_divisor(&a, &shaped(rng, len, t));
        let common = big(&shaped(rng, [1, 2, len / 2 + 1][t % 3], s + t));
        let b = big(&shaped(rng, [len, len / 3 + 1][s % 2], 0)) * &common;
        oracle::common_divisor(&(big(&a) * common).to_u64_digits(), &b.to_u64_digits());
        oracle::common_divisor(&a, &a);
    });
}

#[test]
fn gcds_whatever_the_quotients() {
    let quotients: [fn(u32) -> BigUint; 4] = [
        |_| 1u8.into(),
        |i| BigUint::from(1u8) << (i * i % 131),
        |i| if i % 97 == 50 { BigUint::from(3u8).pow(i) } else { 1u8.into() },
        |i| BigUint::from(1u8) << if i % 4000 == 900 { 9000 } else { i % 2 },
    ];
    for quotient in quotients {
        let (mut a, mut b, mut step) = (BigUint::from(6u8), BigUint::ZERO, 0);
        while a.bits() < 64 * (GCD_BY_HALVES.get() as u64 + 50) {
            (a, b, step) = (&a * quotient(step) + b, a, step + 1);
        }
        oracle::common_divisor(&a.to_u64_digits(), &b.to_u64_digits());
    }
}

#[test]
fn square_roots() {
    let lengths = (1..15)
        .chain(around(&[SQRT_BY_HALVES, SQRT_WITHOUT_REST]))
        .chain([130, 2 * NEWTON_DIVISION.get() + 9]);
    each_case(lengths, |rng, len, [s, t]| {
        oracle::square_root(&shaped(rng, 2 * len - t % 2, s));
        let square = (big(&shaped(rng, len, t)) + 1u8).pow(2);
        for near in [&square - 1u8, square] {
            oracle::square_root(&near.to_u64_digits());
        }
    });
}

#[test]
fn roots_and_powers() {
    each_case([1, 2, 3, 5, 41, 90], |rng, len, [s, t]| {
        let degree = [2, 3, 5, 7, 64, 100, 1000][t % 7];
        oracle::root_and_power(&shaped(rng, len, s), degree);
        let power = (big(&shaped(rng, len, s)) + 1u8).pow(degree % 9 + 2);
        for near in [&power - 1u8, power] {
            oracle::root_and_power(&near.to_u64_digits(), degree % 9 + 2);
        }
    });
}

#[test]
fn digits_in_every_radix() {
    let lengths = (1..8).chain(around(&[READ_BY_HALVES, PRINT_BY_HALVES])).chain([150]);
    each_case(lengths, |rng, len, [s, t]| {
        oracle::digits(&shaped(rng, len, s), 10);
        let radix = 2 + (t + len) as u32 % 35;
        oracle::digits(&shaped(rng, len, s), radix);
        let power = BigUint::from(radix).pow(64 * len as u32 / radix.ilog2());
        oracle::digits(&(power - s % 2).to_u64_digits(), radix);
    });
    each_case([13 * SHARED_RECIPROCAL.get()], |rng, len, [s, _]| {
        oracle::digits(&shaped(rng, len, s), [10, 7, 12][s % 3]);
    });
}
