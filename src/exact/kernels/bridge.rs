//! Copies between num-bigint and dashu-int, whatever the width and byte order of their limbs.

use alloc::vec::Vec;

use dashu_int::{UBig, Word};
use num_bigint::{BigInt, Sign};

/// The magnitude of `x`.
pub(super) fn to_dashu(x: &BigInt) -> UBig {
    if Word::BITS == u64::BITS {
        collect_words(x.iter_u64_digits().map(|digit| digit as Word))
    } else {
        collect_words(x.iter_u32_digits().map(Word::from))
    }
}

/// dashu takes only a slice, which is on the stack where an allocation would show in the time.
fn collect_words(source: impl ExactSizeIterator<Item = Word>) -> UBig {
    let on_stack = |words: &mut [Word], source: _| {
        Iterator::zip(source, &mut *words).for_each(|(word, slot)| *slot = word);
        UBig::from_words(words)
    };
    match source.len() {
        len @ ..=16 => on_stack(&mut [0; 16][..len], source),
        len @ ..=32 => on_stack(&mut [0; 32][..len], source),
        len @ ..=128 => on_stack(&mut [0; 128][..len], source),
        _ => UBig::from_words(&source.collect::<Vec<_>>()),
    }
}

pub(super) fn from_dashu(sign: Sign, magnitude: &UBig) -> BigInt {
    if cfg!(target_endian = "little") {
        BigInt::from_slice(sign, bytemuck::cast_slice(magnitude.as_words()))
    } else {
        BigInt::from_bytes_le(sign, &magnitude.to_le_bytes())
    }
}

/// The integer whose magnitude has these words, least significant first.
pub(crate) fn from_words(sign: Sign, words: &[u64]) -> BigInt {
    if cfg!(target_endian = "little") {
        BigInt::from_slice(sign, bytemuck::cast_slice(words))
    } else {
        let halves = words.iter().flat_map(|word| [*word as u32, (word >> 32) as u32]);
        BigInt::new(sign, halves.collect())
    }
}
