//! From words to chunks: halves split level by level, and then short pieces divided by the base.

use alloc::vec;

use super::chunks::Radix;
use super::powers::{Power, piece_len};
use crate::limbs::add::trimmed;
use crate::limbs::arch::with_best_instructions;
use crate::limbs::bits::{extend, word_at};
use crate::limbs::div::by_word::WordDivisor;
use crate::limbs::div::dispatch::normalize;
use crate::limbs::div::normalized::{self, reciprocal_for};
use crate::limbs::hook::{Hook, Outcome};
use crate::limbs::scratch::with_scratch;
use crate::limbs::shift::{shl_assign, shr};
use crate::limbs::thresholds::PRINT_BY_HALVES;

/// The chunks of `a`, from the lowest. `out` has [`Radix::chunks_for`] its bits.
pub(crate) fn to_chunks(out: &mut [u64], a: &[u64], radix: Radix, hook: Hook) -> Outcome {
    if let Some(bits) = radix.chunk_bits() {
        for (start, chunk) in (0..).step_by(bits as usize).zip(out) {
            *chunk = word_at(a, start) & (radix.base - 1);
        }
        return Ok(());
    }
    extend(out, a, false);
    if out.len() < PRINT_BY_HALVES.get() {
        by_division(out, radix);
        return Ok(());
    }
    by_halves(out, radix, hook)
}

/// Turns a piece into its chunks, in quadratic time. The words move up a place for each chunk that
/// they give.
pub(crate) fn by_division(piece: &mut [u64], radix: Radix) {
    if radix.base != Radix::DECIMAL.base {
        let divisor = WordDivisor::new(radix.base);
        for at in 1..piece.len() {
            let rest = &mut piece[at - 1..];
            let chunk = divisor.div_rem(rest);
            rest.rotate_right(1);
            rest[0] = chunk;
        }
        return;
    }
    with_best_instructions(
        #[inline(always)]
        || {
            let mut rest = piece;
            while rest.len() > 4 {
                rest = take_decimal_chunks::<4>(rest);
            }
            while rest.len() > 1 {
                rest = take_decimal_chunks::<1>(rest);
            }
        },
    );
}

/// Puts the lowest `N` chunks at the bottom, and gives the words above them. A division waits for its
/// last remainder, so several in one pass cost little more than one. 10^19 is normalized.
#[inline(always)]
fn take_decimal_chunks<const N: usize>(piece: &mut [u64]) -> &mut [u64] {
    const DIVISOR: WordDivisor = WordDivisor::new(Radix::DECIMAL.base);
    let len = piece.len();
    let mut chunks = [0; N];
    // The quotient's top words are zero, so each division starts a word lower than the one before.
    for top in 0..N {
        let mut word = piece[len - 1 - top];
        for chunk in &mut chunks[..top] {
            (word, *chunk) = DIVISOR.divide_normalized(word, *chunk);
        }
        chunks[top] = word;
    }
    for at in (0..len - N).rev() {
        let mut word = piece[at];
        for chunk in &mut chunks {
            (word, *chunk) = DIVISOR.divide_normalized(word, *chunk);
        }
        piece[at + N] = word;
    }
    let (low, high) = piece.split_at_mut(N);
    low.copy_from_slice(&chunks);
    high
}

pub(crate) fn by_halves(out: &mut [u64], radix: Radix, hook: Hook) -> Outcome {
    let piece = piece_len(out.len(), PRINT_BY_HALVES.get());
    let mut powers = vec![Power::new(radix, piece, hook)?];
    while let Some(last) = powers.last().filter(|last| 2 * last.chunks < out.len()) {
        powers.push(last.squared(hook)?);
    }
    while let Some(power) = powers.pop() {
        split_in_two(out, power, hook)?;
    }
    for piece in out.chunks_mut(piece) {
        hook.poll()?;
        by_division(piece, radix);
    }
    Ok(())
}

/// Makes each piece of twice `power.chunks` words its remainder and its quotient by that power.
fn split_in_two(pieces: &mut [u64], mut power: Power, hook: Hook) -> Outcome {
    let (len, n) = (power.chunks, power.words.len());
    let shift = power.words[n - 1].leading_zeros();
    shl_assign(&mut power.words, shift);
    let divisor = &power.words;
    let reciprocal = reciprocal_for(divisor, len + 1, pieces.len().div_ceil(2 * len), hook)?;
    let most = 2 * len - power.zeros + 1;
    with_scratch(2 * most - n, |scratch| {
        let (work, quotient) = scratch.split_at_mut(most);
        for pair in pieces.chunks_mut(2 * len).filter(|pair| pair.len() > len) {
            hook.poll()?;
            let top = trimmed(&pair[power.zeros..]);
            let Some(extra) = top.len().checked_sub(n) else { continue };
            let (quotient, work) =
                normalize(&mut quotient[..=extra], work, top, shift, divisor[n - 1]);
            match &reciprocal {
                Some(reciprocal) => reciprocal.div_rem(quotient, work, hook)?,
                None => normalized::div_rem(quotient, work, divisor, hook)?,
            }
            let (low, high) = pair.split_at_mut(len);
            let (rest, above) = low[power.zeros..].split_at_mut(n);
            shr(rest, &work[..n], shift);
            above.fill(0);
            extend(high, quotient, false);
        }
        Ok(())
    })
}
