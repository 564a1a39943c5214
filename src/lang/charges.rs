//! What the languages charge their [`Budget`] for arithmetic, for reals and for memory.

use std::cmp::Ordering;

use crate::limits::Budget;
use crate::limits::cost::{self, NODE_STEPS};
use crate::{Integer, Limits, Real, Result};

/// The unit in which memory is counted: one value or one frame.
const CELL_BYTES: usize = 24;
/// What a cell counts for, with its share of the garbage and of the collector's tables.
const COUNTED_CELL_BYTES: usize = 40;
/// The steps for a cell that only a `Real` keeps. Such memory cannot be counted, so this bounds it.
pub(crate) const CELL_STEPS: u64 = 10;
/// The memory of a node of a `Real`.
const NODE_CELLS: usize = 4;
const QUESTION_STEPS: u64 = 16;
/// The steps of an operation on numbers, however short they are.
const OPERATION_STEPS: u64 = 2;

impl Budget {
    /// Pays for `count` products or quotients of numbers of these sizes.
    pub(crate) fn charge_products(&mut self, count: u64, left: u64, right: u64) -> Result<()> {
        self.charge(cost::products(count, left, right).saturating_add(OPERATION_STEPS * count))
    }

    pub(crate) fn add(&mut self, left: &Integer, right: &Integer) -> Result<Integer> {
        let sum = left + right;
        self.limits().check_bits(sum.bits())?;
        self.charge_products(1, left.bits().max(right.bits()), 0)?;
        Ok(sum)
    }

    pub(crate) fn multiply(&mut self, left: &Integer, right: &Integer) -> Result<Integer> {
        self.limits().check_bits((left.bits() + right.bits()).saturating_sub(1))?;
        self.charge_products(1, left.bits(), right.bits())?;
        Ok(left * right)
    }

    pub(crate) fn quotient(&mut self, left: &Integer, right: &Integer) -> Result<Integer> {
        self.charge_products(2, left.bits(), right.bits())?;
        left.quotient(right)
    }

    pub(crate) fn compare(&mut self, left: &Integer, right: &Integer) -> Result<Ordering> {
        self.charge_products(1, left.bits().min(right.bits()), 0).map(|()| left.cmp(right))
    }

    pub(crate) fn charge_node(&mut self) -> Result<()> {
        self.charge(NODE_STEPS)
    }

    /// Pays for the arithmetic that gave a rational result, or else for a node and what it keeps.
    pub(crate) fn charge_real<const N: usize>(
        &mut self,
        result: &Real,
        operands: [&Real; N],
    ) -> Result<()> {
        let bits = operands.map(|x| x.to_rational().map_or(0, |x| x.bits()));
        if result.to_rational().is_some() {
            let (first, second) = (bits.first().unwrap_or(&0), bits.get(1).unwrap_or(&0));
            return self.charge_products(4, *first, *second);
        }
        let kept: usize = bits.into_iter().map(cells_for_bits).sum();
        self.charge(NODE_STEPS + CELL_STEPS * kept as u64)
    }

    /// Puts a question to a `Real`, and pays for the work.
    pub(crate) fn ask<T>(&mut self, question: impl FnOnce(&Limits) -> Result<T>) -> Result<T> {
        self.charge(QUESTION_STEPS)?;
        self.merge();
        let answer = question(self.limits());
        self.merge();
        answer
    }

    pub(crate) fn check_memory(&self, cells: usize) -> Result<()> {
        self.limits().check_memory(cells.saturating_mul(COUNTED_CELL_BYTES))
    }
}

/// The memory that a real takes besides its own cell, as far as that can be seen.
#[inline]
pub(crate) fn cells_for_real(real: &Real) -> usize {
    NODE_CELLS + real.to_rational().map_or(0, |value| cells_for_bits(value.bits()))
}

/// The memory that a number of this size takes besides its own cell.
#[inline]
pub(crate) fn cells_for_bits(bits: u64) -> usize {
    const HEADER_CELLS: usize = 3;
    if bits < 64 { 0 } else { HEADER_CELLS + (bits / (8 * CELL_BYTES as u64)) as usize }
}
