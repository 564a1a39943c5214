//! The transform and its inverse, truncated in van der Hoeven's manner.
//!
//! A block's length is a power of two. Going forward its entries keep size 1.9, and going back 1.5.
//! The inverse leaves the coefficients multiplied by the block's length.

use core::iter::zip;

use super::roots::Roots;
use crate::limbs::hook::{Hook, Outcome};
use crate::limbs::residues::{Arithmetic, Residues};

/// A block this short fits the first cache, and is done a level at a time.
const CACHED_LEN: usize = 512;

/// Runs a body that is compiled with the instructions of an [`Arithmetic`].
macro_rules! compiled_for {
    ($arithmetic:expr, $body:block) => {
        $arithmetic.enter(
            #[inline(always)]
            || $body,
        )
    };
}
pub(super) use compiled_for;

impl<A: Arithmetic> Roots<A> {
    /// Turns coefficients into the first `wanted` values. The other entries are spoiled.
    pub(super) fn forward(
        &self,
        block: &mut [Residues],
        index: usize,
        wanted: usize,
        hook: Hook,
    ) -> Outcome {
        let (len, half) = (block.len(), block.len() / 2);
        if len > CACHED_LEN {
            hook.poll()?;
        }
        if wanted == len && len <= CACHED_LEN && len.ilog2().is_multiple_of(2) {
            for level in (0..len.ilog2()).step_by(2) {
                self.split_in_four(block, len >> level, index << level);
            }
        } else if wanted > len - len / 4 && (wanted < len || len > CACHED_LEN) {
            self.split_in_four(block, len, index);
            for (number, part) in block.chunks_exact_mut(len / 4).enumerate() {
                let wanted = part.len().min(wanted - number * (len / 4));
                self.forward(part, 4 * index + number, wanted, hook)?;
            }
        } else if wanted > 0 {
            let ((left, right), m) = (block.split_at_mut(half), self.arithmetic);
            compiled_for!(m, {
                let root = self.get(index);
                for (left, right) in zip(&mut *left, &mut *right) {
                    (*left, *right) = split(m, m.reduce(*left), *right, root);
                }
            });
            self.forward(left, 2 * index, wanted.min(half), hook)?;
            self.forward(right, 2 * index + 1, wanted.saturating_sub(half), hook)?;
        }
        Ok(())
    }

    /// Turns the first `known` values into as many coefficients. The other entries come in as
    /// coefficients, multiplied by the length, and are spoiled.
    pub(super) fn inverse(
        &self,
        block: &mut [Residues],
        index: usize,
        known: usize,
        hook: Hook,
    ) -> Outcome {
        let (len, half) = (block.len(), block.len() / 2);
        if len > CACHED_LEN {
            hook.poll()?;
        }
        if known == len && len <= CACHED_LEN && len.ilog2().is_multiple_of(2) {
            for level in (0..len.ilog2()).step_by(2).rev() {
                self.join_four(block, len >> level, index << level);
            }
        } else if known == len && len > CACHED_LEN {
            for (part, index) in zip(block.chunks_exact_mut(len / 4), 4 * index..) {
                self.inverse(part, index, len / 4, hook)?;
            }
            self.join_four(block, len, index);
        } else if known >= half {
            self.inverse_of_both_halves(block.split_at_mut(half), index, known - half, hook)?;
        } else if known > 0 {
            self.inverse_of_left_half(block.split_at_mut(half), index, known, hook)?;
        }
        Ok(())
    }

    /// The left half is all values, and the right has `known`. With the block as low + x^half · high,
    /// the halves are low ± root · high, so the left and `high` give the rest of the right.
    fn inverse_of_both_halves(
        &self,
        (left, right): Halves<'_>,
        index: usize,
        known: usize,
        hook: Hook,
    ) -> Outcome {
        let m = self.arithmetic;
        self.inverse(left, 2 * index, left.len(), hook)?;
        compiled_for!(m, {
            let root = self.get(index);
            for (left, right) in zip(&mut left[known..], &mut right[known..]) {
                *right = m.reduce(m.sub(*left, m.mul(*right, root)));
                *left = m.reduce(m.add(*left, *right));
            }
        });
        self.inverse(right, 2 * index + 1, known, hook)?;
        compiled_for!(m, {
            let [inverse, ..] = self.negated_inverses(index);
            for (left, right) in zip(left, &mut right[..known]) {
                let (sum, difference) = join(m, *left, *right, inverse);
                (*left, *right) = (m.reduce(sum), difference);
            }
        });
        Ok(())
    }

    /// Only the left half has values, and it has `known`.
    fn inverse_of_left_half(
        &self,
        (left, high): Halves<'_>,
        index: usize,
        known: usize,
        hook: Hook,
    ) -> Outcome {
        let (m, root, one_half) = (self.arithmetic, self.get(index), self.one_half);
        compiled_for!(m, {
            for (left, high) in zip(&mut left[known..], &high[known..]) {
                *left = m.mul(m.add(*left, m.mul(*high, root)), one_half);
            }
        });
        self.inverse(left, 2 * index, known, hook)?;
        compiled_for!(m, {
            for (left, high) in zip(left, &high[..known]) {
                *left = m.reduce(m.sub(m.add(*left, *left), m.mul(*high, root)));
            }
        });
        Ok(())
    }

    /// Two levels in one pass, for blocks of `len` from number `first` on. A product has size under
    /// 0.7, so a result has under 0.5 + 2 · 0.7.
    fn split_in_four(&self, blocks: &mut [Residues], len: usize, first: usize) {
        let m = self.arithmetic;
        compiled_for!(m, {
            each_four(
                (blocks, len, first),
                #[inline(always)]
                |index| self.of_two_levels(index),
                #[inline(always)]
                |[a, b, c, d], [root, left, right]| {
                    let (e, g) = split(m, m.reduce(*a), *c, root);
                    let (f, h) = split(m, *b, *d, root);
                    ((*a, *b), (*c, *d)) = (split(m, e, f, left), split(m, g, h, right));
                },
            );
        });
    }

    /// The reverse. No factor has size over 6, and `b` is two products of under 0.75.
    fn join_four(&self, blocks: &mut [Residues], len: usize, first: usize) {
        let m = self.arithmetic;
        compiled_for!(m, {
            each_four(
                (blocks, len, first),
                #[inline(always)]
                |index| self.negated_inverses(index),
                #[inline(always)]
                |[a, b, c, d], [root, left, right]| {
                    let ((e, f), (g, h)) = (join(m, *a, *b, left), join(m, *c, *d, right));
                    let ((sum, third), odd) = (join(m, e, g, root), join(m, f, h, root));
                    (*a, *c, (*b, *d)) = (m.reduce(sum), third, odd);
                },
            );
        });
    }
}

type Halves<'a> = (&'a mut [Residues], &'a mut [Residues]);

/// Takes `step` through each block's quarters side by side, with the block's roots.
#[inline(always)]
fn each_four(
    (blocks, len, first): (&mut [Residues], usize, usize),
    roots: impl Fn(usize) -> [Residues; 3],
    step: impl Fn([&mut Residues; 4], [Residues; 3]),
) {
    if len == 4 {
        let (fours, _) = blocks.as_chunks_mut();
        for ([a, b, c, d], index) in zip(fours, first..) {
            step([a, b, c, d], roots(index));
        }
        return;
    }
    for (block, index) in zip(blocks.chunks_exact_mut(len), first..) {
        let ((left, right), roots) = (block.split_at_mut(len / 2), roots(index));
        let ((a, b), (c, d)) = (left.split_at_mut(len / 4), right.split_at_mut(len / 4));
        for i in 0..len / 4 {
            step([&mut a[i], &mut b[i], &mut c[i], &mut d[i]], roots);
        }
    }
}

#[inline(always)]
fn split(
    m: impl Arithmetic,
    low: Residues,
    high: Residues,
    root: Residues,
) -> (Residues, Residues) {
    let product = m.mul(high, root);
    (m.add(low, product), m.sub(low, product))
}

/// Twice what [`split`] was given.
#[inline(always)]
fn join(
    m: impl Arithmetic,
    left: Residues,
    right: Residues,
    negated_inverse: Residues,
) -> (Residues, Residues) {
    (m.add(left, right), m.mul(m.sub(right, left), negated_inverse))
}
