//! Equality, order and hashing.

use core::cmp::Ordering;
use core::hash::{Hash, Hasher};

use super::{Ratio, Rational, Repr};
use crate::exact::Integer;
use crate::exact::halt::or_panic;
use crate::limbs::{Hook, Outcome, UNSTOPPED, add};

impl PartialEq for Rational {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        match (&self.0, &other.0) {
            (Repr::Small(_, a), Repr::Small(_, c)) => a == c,
            (Repr::SmallRatio(b, a), Repr::SmallRatio(d, c)) => a == c && b.0 == d.0,
            (Repr::Binary(x), Repr::Binary(y)) => x == y,
            (Repr::Big(s, a), Repr::Big(t, c)) => s == t && a == c,
            (Repr::BigRatio(x), Repr::BigRatio(y)) => x == y,
            _ => false,
        }
    }
}

impl Eq for Rational {}

impl Hash for Rational {
    fn hash<H: Hasher>(&self, state: &mut H) {
        match self.small_parts() {
            Some(parts) => (false, parts).hash(state),
            None => (true, self.parts()).hash(state),
        }
    }
}

impl Ord for Rational {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        if let (Repr::Small(_, a), Repr::Small(_, c)) = (&self.0, &other.0) {
            return a.cmp(c);
        }
        match (self.small_parts(), other.small_parts()) {
            (Some(x), Some(y)) => compare_words(x, y),
            _ => self.compare_on_heap(other),
        }
    }
}

impl PartialOrd for Rational {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl Rational {
    fn compare_on_heap(&self, other: &Self) -> Ordering {
        or_panic(self.try_cmp(other, UNSTOPPED))
    }

    #[inline]
    pub(crate) fn try_cmp(&self, other: &Self, hook: Hook) -> Outcome<Ordering> {
        if let Some(x) = self.word_parts()
            && let Some(y) = other.word_parts()
        {
            return Ok(compare_words(x, y));
        }
        if self.sign() != other.sign() {
            return Ok(self.sign().cmp(&other.sign()));
        }
        // One of the two is not small, so neither is zero.
        let order = match (&self.0, &other.0) {
            (Repr::Binary(x), Repr::Binary(y)) => x.magnitude_key().cmp(&y.magnitude_key()),
            (Repr::Big(_, a), Repr::Big(_, c)) => add::compare(a, c),
            (Repr::BigRatio(x), Repr::BigRatio(y)) => compare_magnitudes(x, y, hook)?,
            _ => compare_magnitudes(&self.parts(), &other.parts(), hook)?,
        };
        Ok(if self.is_negative() { order.reverse() } else { order })
    }
}

#[inline]
fn compare_words((a, b): (i64, u64), (c, d): (i64, u64)) -> Ordering {
    (i128::from(a) * i128::from(d)).cmp(&(i128::from(c) * i128::from(b)))
}

/// Compares non-zero `|a/b|` and `|c/d|`, which is to compare `|a·d|` and `|c·b|`.
fn compare_magnitudes(x: &Ratio, y: &Ratio, hook: Hook) -> Outcome<Ordering> {
    let parts @ [a, b, c, d] = [&x.numerator, &x.denominator, &y.numerator, &y.denominator];
    Ok(match compare_leading_bits(parts) {
        Some(order) => order,
        None if b == d => a.compare_magnitudes(c),
        None => a.try_mul(d, hook)?.compare_magnitudes(&c.try_mul(b, hook)?),
    })
}

fn compare_leading_bits([a, b, c, d]: [&Integer; 4]) -> Option<Ordering> {
    let (left_bits, right_bits) = (a.bits() + d.bits(), c.bits() + b.bits());
    if left_bits.abs_diff(right_bits) > 1 {
        return Some(left_bits.cmp(&right_bits));
    }
    // Each product lies in `low..high` on a common scale. With 63 bits a factor, the shift fits.
    let enclose = |factors: [&Integer; 2], longer: bool| {
        let [p, q] = factors.map(|factor| u128::from(factor.leading_word() >> 1));
        (p * q) << u8::from(longer)..((p + 1) * (q + 1)) << u8::from(longer)
    };
    let left = enclose([a, d], left_bits > right_bits);
    let right = enclose([c, b], right_bits > left_bits);
    (left.end <= right.start || right.end <= left.start).then(|| left.start.cmp(&right.start))
}
