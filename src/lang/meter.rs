//! The work and the memory of one run, held against its [`Limits`].
//!
//! A step is about one instruction of an interpreter. Dearer operations count as several, so the
//! limit on steps bounds the time whatever a program does.

use std::cmp::Ordering;

use crate::{Integer, Limits, Real, Result, Tally};

/// The unit in which memory is counted: one value or one frame.
const CELL_BYTES: usize = 24;
/// What a cell counts for, with its share of the garbage and of the collector's tables.
const COUNTED_CELL_BYTES: usize = 40;
/// The steps for a cell that only a `Real` keeps. Such memory cannot be counted, so this bounds it.
pub(crate) const CELL_STEPS: u64 = 10;
/// The memory of a node of a `Real`.
const NODE_CELLS: usize = 4;
pub(crate) const NODE_STEPS: u64 = CELL_STEPS * NODE_CELLS as u64;
const QUESTION_STEPS: u64 = 16;

pub(crate) struct Meter {
    /// With `tally`, which they pass on to `Real` and through it to the terms of limits.
    limits: Limits,
    tally: Tally,
    steps: u64,
    /// How many of `steps` the tally has.
    shared: u64,
}

impl Meter {
    pub(crate) fn new(limits: &Limits) -> Self {
        let tally = limits.tally().cloned().unwrap_or_default();
        let (limits, steps) = (limits.clone().with_tally(tally.clone()), tally.steps());
        Self { limits, tally, steps, shared: steps }
    }

    pub(crate) fn limits(&self) -> &Limits {
        &self.limits
    }

    pub(crate) fn steps(&self) -> u64 {
        self.steps
    }

    /// Counts steps that the next [`charge`](Self::charge) will check.
    #[inline]
    pub(crate) fn count(&mut self, steps: u64) {
        self.steps = self.steps.saturating_add(steps);
    }

    #[inline]
    pub(crate) fn charge(&mut self, steps: u64) -> Result<()> {
        self.count(steps);
        self.limits.check_steps(self.steps)
    }

    /// Pays for `count` products or quotients of numbers of these sizes.
    pub(crate) fn charge_products(&mut self, count: u64, left: u64, right: u64) -> Result<()> {
        let (short, long) = (left.min(right) / 64 + 1, left.max(right) / 64 + 1);
        let passes = short.min(16 * u64::from(short.ilog2() + 1));
        self.charge((long.saturating_mul(passes) / 4 + 2).saturating_mul(count))
    }

    pub(crate) fn add(&mut self, left: &Integer, right: &Integer) -> Result<Integer> {
        let sum = left + right;
        self.limits.check_bits(sum.bits())?;
        self.charge_products(1, left.bits().max(right.bits()), 0)?;
        Ok(sum)
    }

    pub(crate) fn multiply(&mut self, left: &Integer, right: &Integer) -> Result<Integer> {
        self.limits.check_bits((left.bits() + right.bits()).saturating_sub(1))?;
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
        self.tally.add(self.steps - self.shared);
        let answer = question(&self.limits);
        self.steps = self.tally.steps();
        self.shared = self.steps;
        answer
    }

    pub(crate) fn check_memory(&self, cells: usize) -> Result<()> {
        self.limits.check_memory(cells.saturating_mul(COUNTED_CELL_BYTES))
    }
}

impl Drop for Meter {
    fn drop(&mut self) {
        self.tally.add(self.steps - self.shared);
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
