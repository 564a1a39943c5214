//! `Integer` and `Rational` against GMP, on both sides of every threshold.

use std::cell::Cell;

use fastrand::Rng;
use num_bigint::{BigInt, Sign};
use num_integer::Integer as _;
use numtower::{Integer, Rational, Rounding};
use rug::integer::Order;
use rug::ops::Pow;
use rug::{Complete, Integer as Mpz, Rational as Mpq};

use crate::limbs::thresholds::*;
use crate::operands::{SHAPES, around, shaped};

#[path = "../../src/limbs"]
mod limbs {
    pub(crate) mod thresholds;

    /// Stands in for the processor, so that both columns of the table can be read.
    mod arch {
        pub(super) fn has_tuned_loops() -> bool {
            crate::IS_TUNED.get()
        }

        pub(super) fn vector_arithmetic() -> Option<()> {
            has_tuned_loops().then_some(())
        }
    }
}
#[path = "../../src/limbs/tests/operands.rs"]
mod operands;

thread_local! {
    static IS_TUNED: Cell<bool> = const { Cell::new(true) };
}

/// A threshold that is missing here is dead code, which the lints refuse.
const THRESHOLDS: &[Threshold] = &[
    KARATSUBA,
    KARATSUBA_SQUARE,
    TOOM3,
    TRANSFORM,
    SHARED_TRANSFORM,
    HIGH_PRODUCT,
    MULDERS,
    RECURSIVE_DIVISION,
    NEWTON_DIVISION,
    SHARED_RECIPROCAL,
    NEWTON_RECIPROCAL,
    APPROXIMATE_QUOTIENT,
    APPROXIMATE_BY_HALVES,
    EXACT_FROM_TOP,
    SQRT_WITHOUT_REST,
    HALF_GCD,
    GCD_BY_HALVES,
    SQRT_BY_HALVES,
    READ_BY_HALVES,
    PRINT_BY_HALVES,
    #[cfg(feature = "gmp")]
    GMP,
];

/// Every short length, and those around each threshold and its double, where a half meets it.
fn lengths() -> Vec<usize> {
    let mut lengths = Vec::from_iter(1..=18);
    for is_tuned in [true, false] {
        IS_TUNED.set(is_tuned);
        lengths.extend(around(THRESHOLDS).into_iter().flat_map(|len| [len, 2 * len]));
    }
    lengths.sort_unstable();
    lengths.dedup();
    lengths
}

/// A length in words, and a source of operands.
struct Case<'a> {
    len: usize,
    rng: &'a mut Rng,
    shape: usize,
}

impl Case<'_> {
    /// An operand of this case's shape, with either sign.
    fn first(&mut self, len: usize) -> Mpz {
        let magnitude = Mpz::from_digits(&shaped(self.rng, len.max(1), self.shape), Order::Lsf);
        if self.rng.bool() { -magnitude } else { magnitude }
    }

    /// An operand of any shape, with either sign.
    fn other(&mut self, len: usize) -> Mpz {
        Case { shape: self.rng.usize(..SHAPES), len, rng: self.rng }.first(len)
    }

    /// Lengths to pair with this one: equal, at the edges of the balanced algorithms, and far off.
    fn partners(&mut self) -> [usize; 7] {
        let (len, jitter) = (self.len, self.rng.usize(..3));
        let edges = [3 * len / 2 + jitter - 1, 2 * len + jitter - 1];
        [1 + jitter, len / 2 + 1, len, len + 1, edges[0], edges[1], 5 * len + jitter]
    }

    /// One of the partners, for the slower operations.
    fn partner(&mut self) -> usize {
        let partners = self.partners();
        partners[self.rng.usize(..partners.len())]
    }
}

/// Runs `check` on every shape at every length, and more often where that is quick.
fn each_case(check: impl Fn(&mut Case)) {
    let rng = &mut Rng::with_seed(2004);
    for len in lengths() {
        for shape in 0..SHAPES * (200 / len).clamp(1, SHAPES) {
            // Only a test that fails shows its output, whose last line then names the case.
            println!("{len} words of shape {}", shape % SHAPES);
            check(&mut Case { len, rng, shape });
        }
    }
}

fn int(a: &Mpz) -> Integer {
    let sign = if *a < 0 { Sign::Minus } else { Sign::Plus };
    BigInt::from_slice(sign, &a.to_digits(Order::Lsf)).into()
}

/// Equality sees the storage, so a value in the wrong form fails too.
#[track_caller]
fn assert_int(ours: Integer, theirs: impl Into<Mpz>) {
    assert!(ours == int(&theirs.into()), "the result is not GMP's");
}

#[track_caller]
fn assert_rat(ours: &Rational, theirs: &Mpq) {
    assert_int(ours.numerator(), theirs.numer());
    assert_int(ours.denominator(), theirs.denom());
}

/// Checks an operator into a fresh result, in a sole owner's storage, and on a shared value.
macro_rules! assert_operator {
    ($a:ident $operator:tt $b:ident) => {{
        let (x, y, theirs) = (int(&$a), int(&$b), Mpz::from(&$a $operator &$b));
        assert_int(&x $operator &y, &theirs);
        assert_int(int(&$a) $operator &y, &theirs);
        assert_int(x.clone() $operator y, theirs);
        assert_int(x, &$a);
    }};
}

#[test]
fn sums_and_bit_operations() {
    each_case(|case| {
        let a = case.first(case.len);
        let cancelling = -a.clone() + case.other(case.len / 2);
        for b in case.partners().map(|len| case.other(len)).into_iter().chain([cancelling]) {
            assert_operator!(a + b);
            assert_operator!(a - b);
            assert_operator!(a & b);
            assert_operator!(a | b);
            assert_operator!(a ^ b);
            assert_eq!(int(&a).cmp(&int(&b)), a.cmp(&b));
        }
        assert_int(!int(&a), !a);
    });
}

#[test]
fn shifts_and_single_bits() {
    each_case(|case| {
        let a = case.first(case.len);
        let (x, bits) = (int(&a), a.significant_bits());
        assert_eq!((x.bits(), x.trailing_zeros()), (bits.into(), a.find_one(0).map(u64::from)));
        for count in [0, 1, 63, 64, 65, case.rng.u32(..bits), bits - 1, bits, bits + 64] {
            assert_int(&x << count, &a << count);
            assert_int(int(&a) << count, &a << count);
            assert_int(&x >> count, &a >> count);
            assert_int(int(&a) >> count, &a >> count);
            assert_eq!(x.bit(count.into()), a.get_bit(count));
        }
    });
}

#[test]
fn products() {
    each_case(|case| {
        let a = case.first(case.len);
        for b in case.partners().map(|len| case.other(len)) {
            assert_operator!(a * b);
        }
        // Two factors of all ones give the largest coefficients.
        let b = case.first(case.len);
        assert_operator!(b * a);
    });
}

#[test]
fn aliased_operands() {
    each_case(|case| {
        let a = case.first(case.len);
        let x = int(&a);
        macro_rules! assert_aliased {
            ($($operator:tt $assign:tt),*) => {$(
                let (mut updated, theirs) = (int(&a), Mpz::from(&a $operator &a));
                updated $assign &updated.clone();
                assert_int(updated, &theirs);
                assert_int(&x $operator &x, theirs);
            )*};
        }
        assert_aliased!(+ +=, - -=, * *=, / /=, % %=, & &=, | |=, ^ ^=);
        assert_int(&x * -&x, -a.clone().square());
        assert_int(x.gcd(&x), a.abs());
    });
}

fn assert_division(a: Mpz, b: &Mpz) {
    let (x, y, (quotient, rest)) = (int(&a), int(b), a.div_rem_ref(b).complete());
    assert_int(&x / &y, &quotient);
    assert_int(int(&a) / &y, &quotient);
    assert_int(&x % &y, &rest);
    for (mode, theirs) in [
        (Rounding::Truncate, (quotient, rest)),
        (Rounding::Floor, a.div_rem_floor_ref(b).complete()),
        (Rounding::Ceiling, a.div_rem_ceil_ref(b).complete()),
    ] {
        let ours = x.div_round(&y, mode).unwrap();
        assert_int(ours.0, theirs.0);
        assert_int(ours.1, theirs.1);
    }
}

#[test]
fn quotients() {
    each_case(|case| {
        let (len, partner) = (case.len, case.partner());
        for (divisor_len, quotient_len) in [(len, len), (len, partner), (partner, len)] {
            let divisor = case.first(divisor_len);
            assert_division(case.other(divisor_len + quotient_len - 1), &divisor);
        }
    });
}

/// Beside a multiple, a quotient that is estimated from the top words is off by one.
#[test]
fn quotients_that_need_the_rare_corrections() {
    each_case(|case| {
        let (divisor, partner) = (case.first(case.len), case.partner());
        let multiple = case.other(partner) * &divisor;
        for offset in [-1, 0, 1] {
            assert_division(multiple.clone() + offset, &divisor);
        }
        // Every partial remainder has the divisor's top words, so a trial digit overflows its word.
        assert_division((divisor.clone() << (64 * partner as u32)) - 1, &divisor);
    });
}

#[test]
fn gcds_and_cofactors() {
    each_case(|case| {
        let (len, partner) = (case.len, case.partner());
        let common = case.other([1, 2, len / 2][case.shape % 3]);
        let plain = (case.first(len), case.other(len));
        for (a, b) in [plain, (case.first(len) * &common, case.other(partner) * &common)] {
            let (x, y, gcd) = (int(&a), int(&b), a.gcd_ref(&b).complete());
            assert_int(x.gcd(&y), &gcd);
            assert_int(x.lcm(&y), (a.clone().div_exact(&gcd) * &b).abs());
            // Both give the least cofactors, which are unique unless a number divides twice the gcd.
            let (ours, theirs) = (x.extended_gcd(&y), a.extended_gcd(b, Mpz::new()));
            assert_int(&ours.x * &x + &ours.y * &y, &gcd);
            if x.abs().min(y.abs()) > ours.gcd.clone() * 2 {
                assert_int(ours.x, theirs.1);
                assert_int(ours.y, theirs.2);
            }
            assert_int(ours.gcd, gcd);
        }
    });
}

#[test]
fn gcds_with_the_most_steps() {
    for len in lengths() {
        // A Fibonacci number has 0.694 bits for each unit of its index.
        let (a, b) = Mpz::fibonacci_2(92 * len as u32).complete();
        assert_int((int(&a) * 6u8).gcd(&(int(&b) * 6u8)), 6);
    }
}

#[test]
fn roots_and_powers() {
    each_case(|case| {
        let square = case.first(case.len).square();
        let plain = case.first(2 * case.len - case.shape % 2).abs();
        for a in [plain, square.clone() - 1, square] {
            let (x, theirs) = (int(&a), a.sqrt_rem(Mpz::new()));
            assert_int(x.sqrt().unwrap(), &theirs.0);
            let ours = x.sqrt_rem().unwrap();
            assert_int(ours.0, theirs.0);
            assert_int(ours.1, theirs.1);
        }
        let degree = [3, 4, 5, 7, 64, 101][case.rng.usize(..6)];
        let base = case.first(2 * case.len / degree as usize);
        let power = base.clone().pow(degree);
        assert_int(int(&base).pow(degree.into()).unwrap(), &power);
        for a in [case.first(case.len), power.clone() - 1, power.clone() + 1, power] {
            let a = if degree % 2 == 0 { a.abs() } else { a };
            assert_int(int(&a).root(degree).unwrap(), a.root(degree));
        }
    });
}

#[test]
fn digits_in_every_radix() {
    each_case(|case| {
        // Among them, the shapes of one length take every radix.
        for radix in (2 + case.shape % SHAPES..=36).step_by(SHAPES).chain([10]) {
            let digits = 64.0 * case.len as f64 / (radix as f64).log2();
            let power = Mpz::from(radix).pow(digits as u32);
            for a in [case.first(case.len), power + case.rng.i32(-1..=1)] {
                let text = a.to_string_radix(radix as i32);
                assert!(int(&a).to_string_radix(radix as u32).unwrap() == text, "radix {radix}");
                assert_int(Integer::from_str_radix(&text, radix as u32).unwrap(), a);
            }
        }
    });
}

#[test]
fn rationals() {
    each_case(|case| {
        // The gcds of longer ones would take minutes.
        if case.len > 1000 {
            return;
        }
        // In turn, the common factors cancel in a product, and in a sum and a quotient.
        let (len, partner) = (case.len, case.partner());
        let [f, g] = [len, 1 + case.shape % 2].map(|len| case.other(len));
        let (above, below) = if case.shape % 2 == 0 { (&f, &g) } else { (&g, &f) };
        let parts = [
            (case.first(len) * &g, case.other(len) * &f),
            (case.other(partner) * above, case.other(len) * below),
        ];
        let [x, y] = parts.each_ref().map(|(n, d)| Rational::new(int(n), int(d)).unwrap());
        let [a, b] = parts.map(Mpq::from);
        assert_eq!(x.cmp(&y), a.cmp(&b));
        assert_rat(&(&x + &y), &(&a + &b).complete());
        assert_rat(&(x.clone() - &y), &(&a - &b).complete());
        assert_rat(&(&x * &y), &(&a * &b).complete());
        assert_rat(&(x.clone() / &y), &(&a / &b).complete());
        assert_rat(&(&x * &x), &(&a * &a).complete());
        assert_rat(&(&x + &x), &(&a + &a).complete());
        assert_rat(&(&x + &y - &y), &a);
        assert_rat(&x, &a);
        assert_int(y.floor(), b.floor_ref());
    });
}
