//! A pair of numbers on its way to their gcd, and the single steps that take it there.

use super::lehmer;
use super::row::Row;
use crate::limbs::add::{add_assign, compare, sub_word, trimmed};
use crate::limbs::arch::with_best_instructions;
use crate::limbs::bits::extend;
use crate::limbs::div::div_rem;
use crate::limbs::hook::{Hook, Outcome};
use crate::limbs::scratch::with_scratch;
use crate::limbs::word::join;

/// Two numbers of one length, of which at least one is trimmed. The words that they give up are left
/// as zeros.
pub(crate) struct Pair<'a> {
    pub(super) members: [&'a mut [u64]; 2],
}

impl<'a> Pair<'a> {
    pub(crate) fn new(a: &'a mut [u64], b: &'a mut [u64]) -> Self {
        let mut pair = Self { members: [a, b] };
        pair.trim();
        pair
    }

    pub(super) fn len(&self) -> usize {
        self.members[0].len()
    }

    pub(super) fn shorter_len(&self) -> usize {
        trimmed(self.members[0]).len().min(trimmed(self.members[1]).len())
    }

    #[inline(always)]
    pub(super) fn trim(&mut self) {
        while let [[.., 0], [.., 0]] = self.members {
            for member in &mut self.members {
                member.split_off_last_mut();
            }
        }
    }

    /// Takes steps until the pair has at most `len` words, and says whether it got there. With a
    /// `floor`, both members keep more words than that. Without one, it stops when a member is zero.
    pub(crate) fn shorten(
        &mut self,
        len: usize,
        floor: Option<usize>,
        rows: &mut [Row],
        hook: Hook,
    ) -> Outcome<bool> {
        loop {
            // The entries grow by about as much as the pair shrinks.
            rows.iter_mut().try_for_each(|row| row.reserve(self.len().saturating_sub(len) + 2))?;
            with_best_instructions(
                #[inline(always)]
                || while self.len() > len && self.lehmer_step(floor.unwrap_or(0), rows) {},
            );
            if self.len() <= len {
                return Ok(true);
            }
            if !self.division_step(floor, rows, hook)? {
                return Ok(false);
            }
        }
    }

    /// Takes the steps that the leading 128 bits show, if they show any.
    #[inline(always)]
    fn lehmer_step(&mut self, floor: usize, rows: &mut [Row]) -> bool {
        let [a, b] = &mut self.members;
        let len = a.len();
        let spare = if len > 2 { (a[len - 1] | b[len - 1]).leading_zeros() % 64 } else { 0 };
        let top = |x: &[u64]| match *x {
            [.., low, middle, high] => {
                join(middle, high) << spare | u128::from(low >> 1 >> (63 - spare))
            }
            [low, high] => join(low, high),
            _ => x[0].into(),
        };
        let cut = 64 * len.saturating_sub(2) as u64 - u64::from(spare);
        let floor = (64 * floor as u64 + 1).saturating_sub(cut).clamp(65, 128) as u32;
        let Some(steps) = lehmer::steps([top(a), top(b)], floor) else { return false };
        lehmer::undo(a, b, steps);
        for row in rows {
            row.append_steps(steps);
        }
        self.trim();
        true
    }

    /// Takes as much of the smaller member from the larger as `floor` allows, if that is any.
    pub(super) fn division_step(
        &mut self,
        floor: Option<usize>,
        rows: &mut [Row],
        hook: Hook,
    ) -> Outcome<bool> {
        hook.poll()?;
        let [a, b] = &mut self.members;
        let reduced = usize::from(compare(a, b).is_lt());
        let (large, small) = if reduced == 0 { (a, trimmed(b)) } else { (b, trimmed(a)) };
        if small.is_empty() {
            return Ok(false);
        }
        let has_moved = with_scratch(large.len() + 1, |scratch| {
            let (rest, quotient) = scratch.split_at_mut(small.len());
            div_rem(quotient, rest, large, small, hook)?;
            extend(large, rest, false);
            if floor.is_some_and(|floor| trimmed(rest).len() <= floor) {
                sub_word(quotient, 1);
                add_assign(large, small);
            }
            let quotient = trimmed(quotient);
            if !quotient.is_empty() {
                rows.iter_mut().try_for_each(|row| row.append_quotient(reduced, quotient, hook))?;
            }
            Ok(!quotient.is_empty())
        })?;
        self.trim();
        Ok(has_moved)
    }
}
