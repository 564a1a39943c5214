//! Truncated quotients and remainders past one word. Each panics if the divisor is zero.

use super::{Integer, Operand};
use crate::exact::magnitude::Buffer;
use crate::limbs::div::{self, by_word};
use crate::limbs::{Hook, Outcome, with_scratch};

impl Operand<'_> {
    /// The words of the quotient, unless it is plainly zero.
    #[inline]
    fn quotient_len(self, divisor: Self) -> Option<usize> {
        assert!(!divisor.words().is_empty(), "attempt to divide by zero");
        Some(self.words().len().checked_sub(divisor.words().len())? + 1)
    }

    #[inline]
    pub(crate) fn div_rem(self, divisor: Self, hook: Hook) -> Outcome<(Integer, Integer)> {
        let Some(len) = self.quotient_len(divisor) else {
            return Ok((Integer::ZERO, self.to_integer()));
        };
        let (mut quotient, mut rest) = (Buffer::new(len)?, Buffer::new(divisor.words().len())?);
        div::div_rem(&mut quotient, &mut rest, self.words(), divisor.words(), hook)?;
        let quotient = Integer::from_buffer(self.negative != divisor.negative, quotient);
        Ok((quotient, Integer::from_buffer(self.negative, rest)))
    }

    pub(crate) fn quotient(self, divisor: Self, hook: Hook) -> Outcome<Integer> {
        self.quotient_by(divisor, |out, a, divisor| div::quotient(out, a, divisor, hook))
    }

    /// The quotient by a divisor of this.
    pub(in crate::exact) fn exact_quotient(self, divisor: Self, hook: Hook) -> Outcome<Integer> {
        self.quotient_by(divisor, |out, a, divisor| div::exact_quotient(out, a, divisor, hook))
    }

    #[inline(always)]
    fn quotient_by(
        self,
        divisor: Self,
        divide: impl FnOnce(&mut [u64], &[u64], &[u64]) -> Outcome,
    ) -> Outcome<Integer> {
        let Some(len) = self.quotient_len(divisor) else { return Ok(Integer::ZERO) };
        let mut quotient = Buffer::new(len)?;
        divide(&mut quotient, self.words(), divisor.words())?;
        Ok(Integer::from_buffer(self.negative != divisor.negative, quotient))
    }

    pub(super) fn remainder(self, divisor: Self, hook: Hook) -> Outcome<Integer> {
        let Some(len) = self.quotient_len(divisor) else { return Ok(self.to_integer()) };
        if let &[word] = divisor.words() {
            return Ok(Integer::from_word(self.negative, by_word::remainder(self.words(), word)));
        }
        let mut rest = Buffer::new(divisor.words().len())?;
        with_scratch(len, |out| div::div_rem(out, &mut rest, self.words(), divisor.words(), hook))?;
        Ok(Integer::from_buffer(self.negative, rest))
    }
}

impl Integer {
    /// `self /= divisor`, in its own words if the divisor is one word and nothing shares them.
    pub(super) fn try_div_assign(&mut self, divisor: Operand, hook: Hook) -> Outcome {
        if let &[word] = divisor.words()
            && let Some(()) = self.update(|negative, a| {
                by_word::div_rem(a, word);
                *negative ^= divisor.negative;
            })
        {
            return Ok(());
        }
        self.operand().quotient(divisor, hook).map(|quotient| *self = quotient)
    }
}
