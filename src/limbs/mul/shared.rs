//! A factor of several products, which is transformed only once.

use super::high::mul_high;
use crate::limbs::hook::{Hook, Outcome};
use crate::limbs::thresholds::SHARED_TRANSFORM;
use crate::limbs::transform::{Shape, Spectrum};

pub(crate) struct SharedFactor<W> {
    words: W,
    spectrum: Option<Spectrum>,
}

impl<W: AsRef<[u64]>> SharedFactor<W> {
    /// Prepares `words` for `uses` products with factors of up to `other_len` words.
    pub(crate) fn new(words: W, other_len: usize, uses: usize, hook: Hook) -> Outcome<Self> {
        let len = words.as_ref().len();
        let pays = uses > 1 && len.min(other_len) >= SHARED_TRANSFORM.get();
        let shape = Shape::whole(len, other_len, 1).filter(|_| pays);
        let spectrum = shape.map(|shape| Spectrum::new(words.as_ref(), shape, hook)).transpose()?;
        Ok(Self { words, spectrum })
    }

    pub(crate) fn words(&self) -> &[u64] {
        self.words.as_ref()
    }

    /// As [`mul_high`], which from word 0 is the whole product.
    pub(crate) fn mul(&self, out: &mut [u64], first: usize, other: &[u64], hook: Hook) -> Outcome {
        match &self.spectrum {
            Some(spectrum) if 2 * out.len() > spectrum.shape().words() => {
                spectrum.mul(out, first, other, hook)
            }
            _ if first == 0 => super::dispatch::mul(out, self.words(), other, hook),
            _ => mul_high(out, first, self.words(), other, hook),
        }
    }
}
