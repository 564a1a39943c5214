//! Operands that carry far, and the lengths at which to try them. The tests against GMP share this
//! file.

use fastrand::Rng;

use crate::limbs::thresholds::Threshold;

pub(crate) const SHAPES: usize = 7;

/// A trimmed number of `len` words: random, all ones, a power of two and its two neighbours, long
/// runs of zeros and ones, or words from the ends and the middle of their range.
pub(crate) fn shaped(rng: &mut Rng, len: usize, shape: usize) -> Vec<u64> {
    let top = 1 << rng.u32(..64);
    let mut run = 0;
    let word = |at: usize| match shape % SHAPES {
        0 if at + 1 == len => rng.u64(..) >> rng.u32(..64),
        0 => rng.u64(..),
        1 => u64::MAX,
        2 | 3 if at + 1 == len => top,
        2 => 0,
        3 => u64::from(at == 0),
        4 if at + 1 == len => top - 1,
        4 => u64::MAX,
        5 if rng.usize(..1 + len / 4) > 0 => run,
        5 => {
            run = !run;
            run << rng.u32(..64) ^ !run & rng.u64(..2)
        }
        _ => [0, 1 << 63][rng.usize(..2)] ^ rng.i64(-2..2).cast_unsigned(),
    };
    let mut words: Vec<u64> = (0..len).map(word).collect();
    words[len - 1] = words[len - 1].max(1);
    words.into_boxed_slice().into()
}

/// The lengths on both sides of each threshold.
pub(crate) fn around(thresholds: &[Threshold]) -> Vec<usize> {
    thresholds.iter().flat_map(|threshold| threshold.get() - 1..=threshold.get() + 1).collect()
}
