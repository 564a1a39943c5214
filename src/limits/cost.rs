//! What arithmetic costs, in steps.
//!
//! A step is one move of an interpreter, one pass over 16 words, or 1,024 products of two words. The
//! last takes about ten times as long as the first, so that the default limit has room for results
//! as long as the default size allows.

/// A node of an exact real. This is more than its time, as steps must also bound the graph's memory.
#[cfg(any(feature = "scheme", feature = "lang"))]
pub(crate) const NODE_STEPS: u64 = 40;

const WORDS_PER_STEP: u64 = 16;
const WORD_PRODUCTS_PER_STEP: u64 = 1024;

/// A copy, sum or comparison of so many bits.
#[inline]
pub(crate) fn pass(bits: u64) -> u64 {
    bits / (64 * WORDS_PER_STEP)
}

/// `count` products of numbers of these sizes in bits: quadratic for short ones, and then n log n.
#[inline]
pub(crate) fn products(count: u64, left: u64, right: u64) -> u64 {
    let (short, long) = (left.min(right) / 64 + 1, left.max(right) / 64 + 1);
    let per_word = short.min(12 * u64::from(short.ilog2() + 1));
    // No product is cheaper than a pass over its longer operand.
    let per_word = per_word.max(WORD_PRODUCTS_PER_STEP / WORDS_PER_STEP);
    long.saturating_mul(per_word).saturating_mul(count) / WORD_PRODUCTS_PER_STEP
}
