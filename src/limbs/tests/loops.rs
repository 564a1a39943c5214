//! This processor's loops against their portable twins, at every short length.

use fastrand::Rng;

use super::operands::{SHAPES, shaped};
use super::oracle::{big, noise};
use crate::limbs::UNSTOPPED;
use crate::limbs::arch::{self, portable};
use crate::limbs::transform::{self, Convolution, Shape, Tables};

/// Calls both loops of this name on copies of `$out`.
macro_rules! assert_twins {
    ($name:ident($out:expr $(, $argument:expr)*)) => {{
        let (mut ours, mut twin) = ($out.to_vec(), $out.to_vec());
        let carries = (arch::$name(&mut ours $(, $argument)*), portable::$name(&mut twin $(, $argument)*));
        assert_eq!((carries.0, ours), (carries.1, twin), stringify!($name));
    }};
}

#[test]
fn linear_loops_agree() {
    let rng = &mut Rng::with_seed(1);
    for (len, turn) in (0..=100).flat_map(|len| (0..SHAPES * SHAPES).map(move |turn| (len, turn))) {
        let [a, b] = [turn, turn / SHAPES].map(|shape| shaped(rng, len + 1, shape)[1..].to_vec());
        let (word, count) = (shaped(rng, 1, turn + len)[0], rng.u32(1..64));
        assert_twins!(add(noise(len), &a, &b));
        assert_twins!(sub(noise(len), &a, &b));
        assert_twins!(add_assign(a, &b));
        assert_twins!(sub_assign(a, &b));
        assert_twins!(sub_reversed(a, &b));
        assert_twins!(mul_word(noise(len), &a, word));
        assert_twins!(mul_word_assign(a, word, !word >> (turn % 2)));
        assert_twins!(add_mul_word(a, &b, word));
        assert_twins!(sub_mul_word(a, &b, word));
        assert_twins!(shl(noise(len), &a, count));
        assert_twins!(shr(noise(len), &a, count));
    }
}

#[test]
fn quadratic_loops_agree() {
    let rng = &mut Rng::with_seed(2);
    for (m, n) in (1..=64).flat_map(|m| (1..=34).map(move |n| (m, n))) {
        for shape in [0, 1, m + n] {
            let (a, b) = (shaped(rng, m, shape), shaped(rng, n, shape));
            assert_twins!(product(noise(m + n), &a, &b));
            assert_twins!(add_product(shaped(rng, m + n, 1), &a, &b));
            if n <= SHAPES {
                assert_twins!(square(noise(2 * m), &a));
            }
        }
    }
}

fn assert_transform(stages: &dyn Convolution, a: &[u64], b: &[u64]) {
    let (mut out, shape) = (noise(a.len() + b.len()), Shape::whole(a.len(), b.len(), 1).unwrap());
    transform::mul(stages, (&mut out, 0), [a, b], shape, UNSTOPPED).unwrap();
    assert!(big(&out) == big(a) * big(b), "{} by {} words", a.len(), b.len());
}

#[test]
fn both_transforms_are_right_at_every_truncation() {
    let (rng, portable) = (&mut Rng::with_seed(3), Tables::new(portable::Montgomery));
    for (turn, len) in (2..1500).step_by(21).chain([2100, 2810, 4800, 17_000]).enumerate() {
        let short = (len / [2, 2, 3, 9][turn % 4]).max(1);
        let (a, b) = (shaped(rng, len - short, turn % 2), shaped(rng, short, turn % 2));
        for stages in [transform::stages(), &portable] {
            assert_transform(stages, &a, &b);
            if turn % 5 == 0 {
                assert_transform(stages, &a, &a);
            }
        }
    }
}

#[test]
#[ignore = "takes some seconds"]
fn the_largest_coefficients_and_the_longest_product_fit() {
    let (short, long) = ((1 << 19) / 8 * 11, ((1 << 22) - (1 << 19)) / 8 * 11);
    assert!(Shape::whole(short + 1, short + 1, 1).or(Shape::whole(short, long + 1, 1)).is_none());
    let (a, b) = (vec![u64::MAX; long], vec![u64::MAX; short]);
    let shape = Shape::whole(long, short, 1).unwrap();
    for stages in [transform::stages(), &Tables::new(portable::Montgomery)] {
        let mut out = noise(long + short);
        transform::mul(stages, (&mut out, 0), [&a, &b], shape, UNSTOPPED).unwrap();
        assert!(big(&out) == (big(&a) << (64 * short)) - big(&a));
    }
}
