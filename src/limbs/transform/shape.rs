//! The size of a transform.

use super::coefficients::{GROUP_LEN, GROUP_WORDS, count};
use crate::limbs::residues::MAX_LEVELS;

/// The most products of two coefficients in one coefficient of a result, which then stays below
/// 2^195.
const MAX_TERMS: usize = 1 << 19;
/// The number of values is a multiple of this, so that no block is shorter.
const GRAIN: usize = 16;

/// The shortest block that holds a number of this many words. A polynomial is its own remainder in
/// every such block, so the levels above them are copies, and each can be done apart.
pub(super) fn part_len(words: usize) -> usize {
    count(words).next_power_of_two().max(GRAIN)
}

/// The first `count` values of a transform whose length is the next power of two.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Shape {
    pub(super) count: usize,
}

impl Shape {
    /// For a sum of `products` products of factors with up to these lengths, unless they are too long
    /// for the primes.
    pub(crate) fn whole(a: usize, b: usize, products: usize) -> Option<Self> {
        Self::checked((count(a) + count(b)).next_multiple_of(GRAIN), a.min(b), products)
    }

    /// For a product modulo B^n − 1, where n is [`words`](Self::words) and at least `least`. No
    /// factor is longer than that, and one has at most `short` words.
    pub(crate) fn wrapped(least: usize, short: usize) -> Option<Self> {
        Self::checked(part_len(least), short, 1)
    }

    fn checked(values: usize, short: usize, products: usize) -> Option<Self> {
        let fits = count(short) <= MAX_TERMS / products && values <= 1 << MAX_LEVELS;
        fits.then_some(Self { count: values })
    }

    /// The words that the coefficients of a result cover.
    pub(crate) fn words(self) -> usize {
        self.count / GROUP_LEN * GROUP_WORDS
    }

    pub(super) fn len(self) -> usize {
        self.count.next_power_of_two()
    }
}
