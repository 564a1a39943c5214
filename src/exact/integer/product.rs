//! Products past one word.

use super::{Integer, Operand};
use crate::exact::magnitude::Buffer;
use crate::limbs::word::mul_add;
use crate::limbs::{Hook, Outcome, arch, mul};

/// Zero words at the bottom of a factor are looked for from this length.
const LEAST_STRIPPED: usize = 8;

impl Operand<'_> {
    #[inline(always)]
    pub(crate) fn times(self, other: Self, hook: Hook) -> Outcome<Integer> {
        let product = match (self.words(), other.words()) {
            ([], _) | (_, []) => return Ok(Integer::ZERO),
            (long, &[word]) | (&[word], long) => Buffer::multiple(long, word)?,
            (a, b) => product(a, b, hook)?,
        };
        Ok(Integer::from_buffer(self.negative != other.negative, product))
    }
}

#[inline]
fn product(a: &[u64], b: &[u64], hook: Hook) -> Outcome<Buffer> {
    let mut out = Buffer::new(a.len() + b.len())?;
    if out.len() < LEAST_STRIPPED || a[0] != 0 && b[0] != 0 {
        mul::mul(&mut out, a, b, hook)?;
        return Ok(out);
    }
    // This makes a product with a power of two linear.
    let [a, b] = [a, b].map(|x| &x[x.iter().take_while(|&&word| word == 0).count()..]);
    let zeros = out.len() - a.len() - b.len();
    out[..zeros].fill(0);
    mul::mul(&mut out[zeros..], a, b, hook)?;
    Ok(out)
}

impl Integer {
    #[inline]
    pub(crate) fn try_mul(&self, other: &Self, hook: Hook) -> Outcome<Self> {
        match self.to_i64().zip(other.to_i64()) {
            Some((a, b)) => Ok((i128::from(a) * i128::from(b)).into()),
            None => self.long_product(other, hook),
        }
    }

    #[inline(never)]
    fn long_product(&self, other: &Self, hook: Hook) -> Outcome<Self> {
        self.operand().times(other.operand(), hook)
    }

    /// `self ·= other`, in its own words if `other` is one word and nothing shares them. An error
    /// leaves it as it was.
    #[inline]
    pub(crate) fn try_mul_assign(&mut self, other: Operand, hook: Hook) -> Outcome {
        if let &[word] = other.words()
            && let Some(outcome) = self.update(|negative, a| {
                let (_, carry) = mul_add(a[a.len() - 1], word, word, 0);
                a.pad(a.len() + usize::from(carry != 0))?;
                arch::mul_word_assign(a, word, 0);
                *negative ^= other.negative;
                Ok(())
            })
        {
            return outcome;
        }
        self.operand().times(other, hook).map(|product| *self = product)
    }

    /// `self · other / 2^shift`, short of the true magnitude by less than 2.
    #[cfg(feature = "real")]
    pub(crate) fn mul_shr(&self, other: &Self, shift: u64, hook: Hook) -> Outcome<Self> {
        use crate::limbs::with_scratch;
        let (x, y) = (self.operand(), other.operand());
        let (a, b) = (x.words(), y.words());
        if x.bits() + y.bits() <= shift || a.is_empty() || b.is_empty() {
            return Ok(Self::ZERO);
        }
        with_scratch(a.len() + b.len(), |product| {
            mul::mul_high(product, (shift / 64) as usize, a, b, hook)?;
            Ok(Self::from_buffer(x.negative != y.negative, Buffer::shifted_right(product, shift)?))
        })
    }
}
