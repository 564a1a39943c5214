//! The three stages of a product: to values, their products, and back to words.

use alloc::vec::Vec;
use core::ops::Range;

use super::blocks::compiled_for;
use super::coefficients::{self, GROUP_LEN, GROUP_WORDS, Remainders};
use super::roots::Roots;
use super::shape::part_len;
use crate::limbs::hook::{Hook, Outcome};
use crate::limbs::residues::{Arithmetic, Residues};

/// The stages, whichever [`Arithmetic`] they run on.
pub(crate) trait Convolution: Send + Sync {
    /// Appends these values of `words` to `block`. They start at a multiple of [`part_len`], and there is
    /// room up to the next multiple after them.
    fn evaluate(
        &self,
        block: &mut Vec<Residues>,
        words: &[u64],
        wanted: Range<usize>,
        hook: Hook,
    ) -> Outcome;

    /// Multiplies each value by the one in `other`, or by itself.
    fn multiply(&self, values: &mut [Residues], other: Option<&[Residues]>);

    /// Adds the products of `x` and `y` to `values`, or subtracts them.
    fn accumulate(&self, values: &mut [Residues], x: &[Residues], y: &[Residues], subtract: bool);

    /// Writes the number that has the values in `block`, in two's complement. It may leave out the
    /// words below `first`, and what those carry: at most 1 in word `first`.
    fn interpolate(
        &self,
        out: &mut [u64],
        first: usize,
        block: &mut Vec<Residues>,
        hook: Hook,
    ) -> Outcome;
}

pub(crate) struct Tables<A> {
    roots: Roots<A>,
    remainders: Remainders,
}

impl<A: Arithmetic> Tables<A> {
    pub(crate) fn new(m: A) -> Self {
        Self { roots: Roots::new(m), remainders: Remainders::new(m) }
    }
}

impl<A: Arithmetic> Convolution for Tables<A> {
    fn evaluate(
        &self,
        block: &mut Vec<Residues>,
        words: &[u64],
        wanted: Range<usize>,
        hook: Hook,
    ) -> Outcome {
        let start = block.len();
        coefficients::append(self.roots.arithmetic, block, words, hook)?;
        let len = part_len(words.len());
        block.resize(start + len, Residues::ZERO);
        while block.len() < start + wanted.len() {
            block.extend_from_within(start..start + len);
        }
        for (part, first) in block[start..].chunks_exact_mut(len).zip(wanted.clone().step_by(len)) {
            self.roots.forward(part, first / len, len.min(wanted.end - first), hook)?;
        }
        block.truncate(start + wanted.len());
        Ok(())
    }

    fn multiply(&self, values: &mut [Residues], other: Option<&[Residues]>) {
        let m = self.roots.arithmetic;
        compiled_for!(m, {
            if let Some(other) = other {
                for (x, y) in values.iter_mut().zip(other) {
                    *x = m.mul(*x, *y);
                }
            } else {
                for x in values {
                    *x = m.mul(*x, *x);
                }
            }
        });
    }

    fn accumulate(&self, values: &mut [Residues], x: &[Residues], y: &[Residues], subtract: bool) {
        let m = self.roots.arithmetic;
        compiled_for!(m, {
            for (sum, (x, y)) in values.iter_mut().zip(x.iter().zip(y)) {
                let product = m.mul(*x, *y);
                *sum = m.reduce(if subtract { m.sub(*sum, product) } else { m.add(*sum, product) });
            }
        });
    }

    fn interpolate(
        &self,
        out: &mut [u64],
        first: usize,
        block: &mut Vec<Residues>,
        hook: Hook,
    ) -> Outcome {
        let (count, len) = (block.len(), block.len().next_power_of_two());
        block.resize(len, Residues::ZERO);
        self.roots.inverse(block, 0, count, hook)?;
        // A coefficient reaches under two words past the start of the next.
        let skipped = first.saturating_sub(2) / GROUP_WORDS;
        let (out, block) = (&mut out[skipped * GROUP_WORDS..], &block[skipped * GROUP_LEN..count]);
        self.remainders.join(self.roots.arithmetic, out, block, len.ilog2(), hook)
    }
}
