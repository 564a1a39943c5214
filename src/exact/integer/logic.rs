//! And, or and exclusive or past one word, in two's complement.

use super::{Integer, Operand};
use crate::exact::magnitude::Buffer;
use crate::limbs::add::negate;
use crate::limbs::{Outcome, bits};

impl Operand<'_> {
    pub(super) fn bitwise(
        self,
        other: Self,
        operation: impl Fn(u64, u64) -> u64,
    ) -> Outcome<Integer> {
        let mut out = Buffer::new(result_len(self, other, &operation))?;
        bits::extend(&mut out, self.words(), false);
        Ok(Integer::from_buffer(apply(self.negative, &mut out, other, operation), out))
    }
}

impl Integer {
    pub(super) fn bitwise_assign(
        &mut self,
        other: Operand,
        operation: impl Fn(u64, u64) -> u64,
    ) -> Outcome {
        let len = result_len(self.operand(), other, &operation);
        let in_place = self.update(|negative, words| {
            words.pad(len)?;
            words.truncate(len);
            *negative = apply(*negative, words, other, &operation);
            Ok(())
        });
        in_place.unwrap_or_else(|| self.operand().bitwise(other, operation).map(|x| *self = x))
    }
}

/// The words of the result, with one for its sign. Above an operand whose sign bits decide the
/// operation, the other's words do not count, so masking a long number takes no long work.
fn result_len(x: Operand, y: Operand, operation: impl Fn(u64, u64) -> u64) -> usize {
    let decides = |x: &Operand| {
        let sign = u64::from(x.negative).wrapping_neg();
        operation(sign, 0) == operation(sign, u64::MAX)
    };
    let shortest = [x, y].iter().filter(|x| decides(x)).map(|x| x.words().len()).min();
    shortest.unwrap_or_else(|| x.words().len().max(y.words().len())) + 1
}

/// Turns the magnitude of one operand into that of the result, and gives its sign.
fn apply(
    negative: bool,
    words: &mut [u64],
    other: Operand,
    operation: impl Fn(u64, u64) -> u64,
) -> bool {
    if negative {
        negate(words);
    }
    bits::combine(words, other.words(), other.negative, &operation);
    let is_negative = operation(negative.into(), other.negative.into()) == 1;
    if is_negative {
        negate(words);
    }
    is_negative
}
