//! The powers at which a long conversion joins or splits its pieces.

use alloc::vec::Vec;

use super::chunks::Radix;
use crate::limbs::hook::{Hook, Outcome};
use crate::limbs::mul::{power, product};

/// The base to the power `chunks`, without the zero words that an even radix leaves at its bottom.
/// In decimal those are three tenths of it.
pub(super) struct Power {
    pub(super) chunks: usize,
    pub(super) zeros: usize,
    pub(super) words: Vec<u64>,
}

/// The length of pieces shorter than `limit` that a power of two of, at least two, cover `chunks`.
pub(super) fn piece_len(chunks: usize, limit: usize) -> usize {
    chunks.div_ceil(chunks.div_ceil(limit - 1).next_power_of_two().max(2))
}

impl Power {
    pub(super) fn new(radix: Radix, chunks: usize, hook: Hook) -> Outcome<Self> {
        Ok(Self::stripped(chunks, 0, power(&[radix.base], chunks as u64, hook)?))
    }

    pub(super) fn squared(&self, hook: Hook) -> Outcome<Self> {
        Ok(Self::stripped(
            2 * self.chunks,
            2 * self.zeros,
            product(&self.words, &self.words, hook)?,
        ))
    }

    fn stripped(chunks: usize, zeros: usize, mut words: Vec<u64>) -> Self {
        // Division wants two words.
        let more = words.iter().take_while(|&&word| word == 0).count();
        let more = more.min(words.len().saturating_sub(2));
        words.drain(..more);
        Self { chunks, zeros: zeros + more, words }
    }
}
