//! Sums and differences past one word.

use super::{Integer, Operand};
use crate::exact::magnitude::Buffer;
use crate::limbs::{Outcome, add, arch};

impl Operand<'_> {
    #[inline(always)]
    pub(crate) fn plus(self, other: Self) -> Outcome<Integer> {
        let (a, b) = (self.words(), other.words());
        if self.negative == other.negative {
            let (long, short) = if a.len() < b.len() { (b, a) } else { (a, b) };
            return Ok(Integer::from_buffer(self.negative, Buffer::sum(long, short)?));
        }
        let is_less = add::compare(a, b).is_lt();
        let (large, small) = if is_less { (b, a) } else { (a, b) };
        Ok(Integer::from_buffer(self.negative != is_less, Buffer::difference(large, small)?))
    }
}

impl Integer {
    /// `self += other`, in its own words if nothing shares them. An error leaves it as it was.
    #[inline]
    pub(crate) fn try_add_assign(&mut self, other: Operand) -> Outcome {
        let b = other.words();
        let in_place = self.update(|negative, a| {
            if *negative == other.negative {
                // Room is made first, so that an error loses nothing.
                let len = a.len().max(b.len());
                let [x, y] = [&**a, b].map(|x| x.get(len - 1).copied().unwrap_or(0));
                a.pad(len + usize::from(x >= !y))?;
                add::add_assign(a, b);
            } else if add::compare(a, b).is_ge() {
                add::sub_assign(a, b);
            } else {
                a.pad(b.len())?;
                arch::sub_reversed(a, b);
                *negative = other.negative;
            }
            Ok(())
        });
        in_place.unwrap_or_else(|| self.operand().plus(other).map(|sum| *self = sum))
    }
}
