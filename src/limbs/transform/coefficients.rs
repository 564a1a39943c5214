//! A number as a polynomial with coefficients of 88 bits, and back from a product's residues.
//!
//! Both ways go by groups of 11 words, which are 16 digits and 8 coefficients.

use alloc::vec::Vec;

use super::blocks::compiled_for;
use super::modular::{factor, inverse_of_others, power, times};
use crate::limbs::hook::{Hook, Outcome};
use crate::limbs::residues::{Arithmetic, DIGIT_BITS, MAX_LEVELS, PRIMES, Residues};
use crate::limbs::word::{join, mul_add, split, wide_mul};

pub(super) const GROUP_WORDS: usize = 11;
pub(super) const GROUP_LEN: usize = 8;
const DIGIT_MASK: u64 = (1 << DIGIT_BITS) - 1;
/// The groups between two polls.
const RUN: usize = 1024;

/// The coefficients that `words` words need.
pub(super) fn count(words: usize) -> usize {
    words / GROUP_WORDS * GROUP_LEN + (words % GROUP_WORDS * GROUP_LEN).div_ceil(GROUP_WORDS)
}

/// Appends the coefficients of `words`, and zeros to make whole groups. `block` has the room.
pub(super) fn append<A: Arithmetic>(
    m: A,
    block: &mut Vec<Residues>,
    words: &[u64],
    hook: Hook,
) -> Outcome {
    let (groups, rest) = words.as_chunks::<GROUP_WORDS>();
    let mut last = [0; GROUP_WORDS];
    last[..rest.len()].copy_from_slice(rest);
    let last = (!rest.is_empty()).then_some(core::slice::from_ref(&last));
    for run in groups.chunks(RUN).chain(last) {
        hook.poll()?;
        compiled_for!(m, {
            for group in run {
                let mut coefficients = [Residues::ZERO; GROUP_LEN];
                for (at, slot) in coefficients.iter_mut().enumerate() {
                    *slot = m.coefficient(digit(group, 2 * at), digit(group, 2 * at + 1));
                }
                block.extend_from_slice(&coefficients);
            }
        });
    }
    Ok(())
}

#[inline(always)]
fn digit(group: &[u64; GROUP_WORDS], index: usize) -> u64 {
    let start = index * DIGIT_BITS as usize;
    let above = group.get(start / 64 + 1).copied().unwrap_or(0);
    (join(group[start / 64], above) >> (start % 64)) as u64 & DIGIT_MASK
}

/// The Chinese remainder theorem for M, the product of the primes: with y the residue over M/p, a
/// coefficient is the sum of the y · M/p, less a small multiple of M.
pub(super) struct Remainders {
    /// For each length 2^k, what divides by that length and by M/p.
    factors: [Residues; MAX_LEVELS as usize + 1],
}

/// Each M/p in three digits, of which the top one has 59 bits.
const COFACTORS: [[i64; 3]; 4] = {
    let mut cofactors = [[0; 3]; 4];
    let mut i = 0;
    while i < 4 {
        let (low, high) = split(wide_mul(PRIMES[(i + 1) % 4], PRIMES[(i + 2) % 4]));
        let (first, carry) = mul_add(low, PRIMES[(i + 3) % 4], 0, 0);
        let (second, third) = mul_add(high, PRIMES[(i + 3) % 4], carry, 0);
        cofactors[i] = [
            (first & DIGIT_MASK) as i64,
            ((join(first, second) >> DIGIT_BITS) as u64 & DIGIT_MASK) as i64,
            (join(second, third) >> (2 * DIGIT_BITS - 64)) as i64,
        ];
        i += 1;
    }
    cofactors
};

impl Remainders {
    pub(super) fn new<A: Arithmetic>(m: A) -> Self {
        // The product of two values took Montgomery's factor out once more.
        let montgomery = |prime| power(2, A::MONTGOMERY_BITS.into(), prime);
        let whole = factor(m, |prime| times(inverse_of_others(prime), montgomery(prime), prime));
        let one_half = factor(m, |prime| prime.div_ceil(2));
        let mut factors = [whole; MAX_LEVELS as usize + 1];
        for level in 1..factors.len() {
            factors[level] = m.reduce(m.mul(factors[level - 1], one_half));
        }
        Self { factors }
    }

    /// Fills `out` with the low words, in two's complement, of the number whose coefficients are
    /// these over `2^levels`. Each lies between −0.37 M and 0.62 M, and they make whole groups.
    pub(super) fn join<A: Arithmetic>(
        &self,
        m: A,
        out: &mut [u64],
        coefficients: &[Residues],
        levels: u32,
        hook: Hook,
    ) -> Outcome {
        let (factor, mut carry) = (self.factors[levels as usize], 0);
        let mut groups = coefficients.as_chunks::<GROUP_LEN>().0.iter();
        for run in out.chunks_mut(RUN * GROUP_WORDS) {
            hook.poll()?;
            compiled_for!(m, {
                for out in run.chunks_mut(GROUP_WORDS) {
                    let group = groups.next().unwrap_or(&[Residues::ZERO; GROUP_LEN]);
                    let mut weights = [[0; 4]; GROUP_LEN];
                    for (weights, &coefficient) in weights.iter_mut().zip(group) {
                        *weights = m.decode(m.mul(coefficient, factor));
                    }
                    let words = join_group(&weights, &mut carry);
                    match out.first_chunk_mut() {
                        Some(out) => *out = words,
                        None => out.copy_from_slice(&words[..out.len()]),
                    }
                }
            });
        }
        Ok(())
    }
}

#[inline(always)]
fn join_group(weights: &[[i64; 4]; GROUP_LEN], carry: &mut i128) -> [u64; GROUP_WORDS] {
    let mut digits = [0; 2 * GROUP_LEN];
    for (&(mut weights), digits) in weights.iter().zip(digits.as_chunks_mut::<2>().0) {
        // Each prime is 2^49 to within a millionth, so this is the sum of the y/p. That is whole
        // but for the coefficient's share of M.
        let multiple = (weights.iter().sum::<i64>() + (3 << 46)) >> 49;
        weights[0] -= multiple * PRIMES[0].cast_signed();
        let column = |digit: usize| -> i128 {
            (0..4).map(|i| i128::from(weights[i]) * i128::from(COFACTORS[i][digit])).sum()
        };
        let low = column(0) + *carry;
        let high = column(1) + (low >> DIGIT_BITS);
        // The middle column has under 96 bits, so what it carries fits a word.
        *carry = column(2) + i128::from((high >> DIGIT_BITS) as i64);
        *digits = [low as u64 & DIGIT_MASK, high as u64 & DIGIT_MASK];
    }
    let mut words = [0; GROUP_WORDS + 1];
    for (index, digit) in digits.into_iter().enumerate() {
        let start = index * DIGIT_BITS as usize;
        let (low, high) = split(u128::from(digit) << (start % 64));
        words[start / 64] |= low;
        words[start / 64 + 1] |= high;
    }
    let [words @ .., _] = words;
    words
}
