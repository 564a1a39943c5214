//! When binary splitting is the way to a function, and the short chunks that it needs.

use super::leading_zeros;
use super::series::fixed_point;
use crate::Integer;
use crate::real::ball::Significand;
use crate::real::ball::{Ball, Bound};

/// A short argument has at most this many bits. So has the first chunk of a long one.
const SHORT_BITS: i64 = 32;

/// The precisions from which a function is faster by binary splitting.
pub(super) struct Splitting {
    /// For a short argument.
    pub(super) short_bits: i64,
    /// For a short argument even where there is a table, which would make it long.
    pub(super) over_table_bits: i64,
    /// For a long argument, in [`chunks`].
    pub(super) long_bits: i64,
}

impl Splitting {
    pub(super) fn suits(&self, x: &Ball, bits: i64) -> bool {
        bits >= if is_short(x) { self.short_bits } else { self.long_bits }
    }

    pub(super) fn outruns_table(&self, x: &Ball, bits: i64) -> bool {
        is_short(x) && bits >= self.over_table_bits
    }
}

fn is_short(x: &Ball) -> bool {
    x.parts().0.length() <= SHORT_BITS
}

/// Brent's bit-burst: a point `|x| < 1` as chunks, each about as long as its leading zeros, and a
/// bound on what they leave out.
pub(super) fn chunks(x: &Ball, bits: i64) -> (Vec<Ball>, Bound) {
    let last = bits + leading_zeros(x);
    let (mut chunks, mut taken) = (Vec::new(), Integer::ZERO);
    let (mut place, mut next) = (0, leading_zeros(x) + SHORT_BITS);
    while place < last.min(-x.parts().1) {
        let prefix = fixed_point(x, next);
        let chunk = Ball::exact(&prefix - taken.scaled(next - place), -next);
        chunks.extend((!chunk.is_zero()).then_some(chunk));
        (taken, place, next) = (prefix, next, last.min(2 * next));
    }
    (chunks, if place >= -x.parts().1 { Bound::ZERO } else { Bound::power_of_two(-place) })
}
