//! Decimal digits, eight bytes at a time and with no branch on how many there are.

use crate::limbs::radix::eight_decimals;

const EACH_BYTE: u64 = u64::MAX / 255;

/// Eight bytes of text, the first in the lowest, in which a digit has become its value.
#[derive(Clone, Copy)]
pub(super) struct Chunk(u64);

impl Chunk {
    /// The bytes from `at` on, padded with zeros.
    #[inline]
    pub(super) fn new(text: &[u8], at: usize) -> Self {
        let start = at.min(text.len().saturating_sub(8));
        let bytes = match text[start..].first_chunk() {
            Some(&bytes) => u64::from_le_bytes(bytes),
            None => text.iter().rev().fold(0, |bytes, &byte| bytes << 8 | u64::from(byte)),
        };
        Self(bytes.unbounded_shr(8 * (at - start) as u32) ^ (EACH_BYTE * b'0' as u64))
    }

    /// How many digits the chunk starts with.
    #[inline]
    pub(super) fn digits(self) -> usize {
        // A byte above 9 has its top bit set, before or after adding 118. A carry out of it spoils
        // only later bytes.
        let others = (self.0 | self.0.wrapping_add(EACH_BYTE * 118)) & (EACH_BYTE * 128);
        others.trailing_zeros() as usize / 8
    }

    #[inline]
    pub(super) fn has_point(self) -> bool {
        let others = self.0 ^ (EACH_BYTE * (b'.' ^ b'0') as u64);
        // Only a zero byte gains its top bit when 1 is taken away.
        others.wrapping_sub(EACH_BYTE) & !others & (EACH_BYTE * 128) != 0
    }

    /// The number that the leading digits spell.
    #[inline]
    pub(super) fn value(self) -> u64 {
        eight_decimals(self.0.unbounded_shl(64 - 8 * self.digits() as u32).to_le_bytes())
    }
}

/// Appends the digits from `at` on to `word`, modulo 2^64, and counts them.
#[inline]
pub(super) fn append_digits(text: &[u8], at: usize, word: &mut u64) -> usize {
    const SCALES: [u64; 9] =
        [1, 10, 100, 1000, 10_000, 100_000, 1_000_000, 10_000_000, 100_000_000];
    let mut count = 0;
    loop {
        let chunk = Chunk::new(text, at + count);
        *word = word.wrapping_mul(SCALES[chunk.digits()]).wrapping_add(chunk.value());
        count += chunk.digits();
        if chunk.digits() < 8 {
            return count;
        }
    }
}
