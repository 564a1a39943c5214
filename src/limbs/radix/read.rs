//! From digits to words: Horner's rule on short pieces, and then neighbours joined level by level.

use super::chunks::Radix;
use super::powers::{Power, piece_len};
use crate::limbs::add::{add_assign, trimmed};
use crate::limbs::arch;
use crate::limbs::hook::{Hook, Outcome};
use crate::limbs::mul::SharedFactor;
use crate::limbs::scratch::zeros;
use crate::limbs::thresholds::READ_BY_HALVES;
use crate::limbs::word::split;

/// The value of valid digits of either case. `out` has a word for each chunk of them.
pub(crate) fn from_digits(out: &mut [u64], digits: &[u8], radix: Radix, hook: Hook) -> Outcome {
    match radix.chunk_bits() {
        Some(bits) => pack(out, digits, radix, bits),
        None if out.len() < READ_BY_HALVES.get() => horner(out, digits, radix),
        None => return by_halves(out, digits, radix, hook),
    }
    Ok(())
}

fn pack(out: &mut [u64], digits: &[u8], radix: Radix, bits: u32) {
    out.fill(0);
    for (start, chunk) in (0u64..).step_by(bits as usize).zip(digits.rchunks(radix.digits)) {
        let (low, high) = split(u128::from(radix.read_chunk(chunk)) << (start % 64));
        let at = (start / 64) as usize;
        out[at] |= low;
        if high != 0 {
            out[at + 1] = high;
        }
    }
}

#[inline]
pub(crate) fn horner(out: &mut [u64], digits: &[u8], radix: Radix) {
    let mut end = digits.len() - (out.len() - 1) * radix.digits;
    out[0] = radix.read_chunk(&digits[..end]);
    for len in 1..out.len() {
        let chunk = radix.read_chunk(&digits[end..end + radix.digits]);
        out[len] = arch::mul_word_assign(&mut out[..len], radix.base, chunk);
        end += radix.digits;
    }
}

pub(crate) fn by_halves(out: &mut [u64], digits: &[u8], radix: Radix, hook: Hook) -> Outcome {
    let piece = piece_len(out.len(), READ_BY_HALVES.get());
    for (out, digits) in out.chunks_mut(piece).zip(digits.rchunks(piece * radix.digits)) {
        hook.poll()?;
        horner(out, digits, radix);
    }
    let mut power = Power::new(radix, piece, hook)?;
    loop {
        join_neighbours(out, &power, hook)?;
        if 2 * power.chunks >= out.len() {
            return Ok(());
        }
        power = power.squared(hook)?;
    }
}

/// Makes each two pieces of `power.chunks` words one.
fn join_neighbours(pieces: &mut [u64], power: &Power, hook: Hook) -> Outcome {
    let len = power.chunks;
    let factor = SharedFactor::new(&power.words, len, pieces.len().div_ceil(2 * len), hook)?;
    let mut product = zeros(len + power.words.len())?;
    for pair in pieces.chunks_mut(2 * len) {
        hook.poll()?;
        let high @ [_, ..] = trimmed(pair.get(len..).unwrap_or(&[])) else { continue };
        let product = &mut product[..high.len() + power.words.len()];
        factor.mul(product, 0, high, hook)?;
        pair[len..].fill(0);
        add_assign(&mut pair[power.zeros..], trimmed(product));
    }
    Ok(())
}
