//! The roots of unity, in the order of the blocks that use them.
//!
//! Block k is a polynomial modulo x^n − w², where w is root k. Its halves, modulo x^(n/2) − w and
//! x^(n/2) + w, are blocks 2k and 2k + 1. Root k is a product over the set bits j of k, of a root of
//! order 2^(j+2), so two short tables give them all.

use alloc::vec;
use alloc::vec::Vec;

use super::modular::{factor, root_of_unity};
use crate::limbs::residues::{Arithmetic, MAX_LEVELS, Residues};

/// Roots with an index of this many bits are stored, in 128 kB.
const LOW_BITS: usize = 12;

/// Every root has size at most 0.54.
pub(super) struct Roots<A> {
    pub(super) arithmetic: A,
    pub(super) one_half: Residues,
    minus_one: Residues,
    low: Vec<Residues>,
    high: Vec<Residues>,
}

impl<A: Arithmetic> Roots<A> {
    pub(super) fn new(m: A) -> Self {
        let mut of_bit = [factor(m, root_of_unity); MAX_LEVELS as usize - 1];
        for bit in (1..of_bit.len()).rev() {
            of_bit[bit - 1] = m.reduce(m.mul(of_bit[bit], of_bit[bit]));
        }
        let (low, high) = of_bit.split_at(LOW_BITS);
        Self {
            arithmetic: m,
            one_half: factor(m, |prime| prime.div_ceil(2)),
            minus_one: factor(m, |prime| prime - 1),
            low: products_of_subsets(m, low),
            high: products_of_subsets(m, high),
        }
    }

    #[inline(always)]
    pub(super) fn get(&self, index: usize) -> Residues {
        match self.low.get(index) {
            Some(&root) => root,
            None => {
                self.arithmetic.mul(self.low[index % (1 << LOW_BITS)], self.high[index >> LOW_BITS])
            }
        }
    }

    /// The roots of block `index` and of its two halves.
    #[inline(always)]
    pub(super) fn of_two_levels(&self, index: usize) -> [Residues; 3] {
        [self.get(index), self.get(2 * index), self.get(2 * index + 1)]
    }

    /// −1 over each of [`of_two_levels`](Self::of_two_levels): the root at the mirrored place among
    /// the indices of the same length.
    #[inline(always)]
    pub(super) fn negated_inverses(&self, index: usize) -> [Residues; 3] {
        match index.checked_ilog2() {
            Some(top) => {
                let [root, right, left] = self.of_two_levels(index ^ ((1 << top) - 1));
                [root, left, right]
            }
            None => [self.minus_one, self.minus_one, self.get(1)],
        }
    }
}

fn products_of_subsets<A: Arithmetic>(m: A, factors: &[Residues]) -> Vec<Residues> {
    let mut products = vec![factor(m, |_| 1); 1 << factors.len()];
    m.enter(
        #[inline(always)]
        || {
            for (bit, &factor) in factors.iter().enumerate() {
                let (without, with) = products.split_at_mut(1 << bit);
                for (without, with) in without.iter().zip(with) {
                    *with = m.reduce(m.mul(*without, factor));
                }
            }
        },
    );
    products
}
