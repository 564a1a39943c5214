//! A product whose top is known already, and so is needed only modulo B^n − 1.
//!
//! A cyclic transform gives that residue at the cost of n words, where the whole product would cost
//! the lengths of both factors. Its n is 11 times a power of two. If that falls a little short of
//! the words that are wanted, a product of the lowest words supplies the rest.

use super::dispatch::mul;
use super::shared::SharedFactor;
use crate::limbs::add::{add_assign, add_word, sub_assign};
use crate::limbs::arch;
use crate::limbs::hook::{Hook, Outcome};
use crate::limbs::scratch::zeros;
use crate::limbs::thresholds::SHARED_TRANSFORM;
use crate::limbs::transform::{self, Shape, Spectrum};

/// A factor that is prepared for [`subtract_from`](Self::subtract_from).
pub(crate) struct WrappedFactor<'a> {
    whole: SharedFactor<&'a [u64]>,
    /// The shape of the cyclic transform, if that pays.
    shape: Option<Shape>,
    kept: Option<Spectrum>,
}

impl<'a> WrappedFactor<'a> {
    /// Prepares `words` for `uses` products with factors of up to `other_len` words, which is at most
    /// one more than its own length.
    pub(crate) fn new(
        words: &'a [u64],
        other_len: usize,
        uses: usize,
        hook: Hook,
    ) -> Outcome<Self> {
        let wanted = words.len() + 1;
        // The cost in words of transform. The lowest words take a whole product, with none shared.
        let cost = |shape: &Shape| shape.words() + 3 * wanted.saturating_sub(shape.words());
        let shapes = [wanted, wanted.div_ceil(2)].map(|least| Shape::wrapped(least, other_len));
        let shape = shapes.into_iter().flatten().min_by_key(cost).filter(|shape| {
            other_len >= SHARED_TRANSFORM.get() && cost(shape) < words.len() + other_len
        });
        let keep = |shape| with_folded(words, shape, |words| Spectrum::new(words, shape, hook));
        let kept = shape.filter(|_| uses > 1).map(keep).transpose()?;
        let whole =
            SharedFactor::new(words, other_len, if shape.is_some() { 1 } else { uses }, hook)?;
        Ok(Self { whole, shape, kept })
    }

    /// Subtracts this factor times `other` from `a`, where the difference is known to fit one word
    /// more than this factor, with a sign and a bit to spare. Those words of `a` get it in two's
    /// complement, and the others are spoiled.
    pub(crate) fn subtract_from(&self, a: &mut [u64], other: &[u64], hook: Hook) -> Outcome {
        let words = self.whole.words();
        let (wanted, whole_len) = (words.len() + 1, words.len() + other.len());
        let Some(shape) = self.shape.filter(|shape| shape.words() < whole_len) else {
            let mut product = zeros(whole_len)?;
            self.whole.mul(&mut product, 0, other, hook)?;
            arch::sub_assign(&mut a[..wanted], &product[..wanted]);
            return Ok(());
        };
        let n = shape.words();
        // The last coefficient reaches two words past the end.
        let mut residue = zeros(wanted.max(n + 2))?;
        let out = &mut residue[..n + 2];
        with_folded(other, shape, |other| match &self.kept {
            Some(kept) => kept.mul(out, 0, other, hook),
            None => with_folded(words, shape, |words| {
                transform::mul(transform::stages(), (out, 0), [words, other], shape, hook)
            }),
        })?;
        let (low, beyond) = residue[..n + 2].split_at_mut(n);
        add_cyclic(low, beyond);
        // Modulo B^n − 1 the complement is the negative.
        low.iter_mut().for_each(|word| *word = !*word);
        a.chunks(n).for_each(|chunk| add_cyclic(low, chunk));
        let Some(missing @ 1..) = wanted.checked_sub(n) else {
            let is_negative = low[n - 1] >> 63;
            add_word(low, is_negative);
            a[..wanted].copy_from_slice(&low[..wanted]);
            return Ok(());
        };
        // The difference is `residue + t · (B^n − 1)` for a small t of either sign, and modulo
        // B^missing that is `residue − t`.
        let other = &other[..missing.min(other.len())];
        let mut t = zeros(missing + other.len())?;
        mul(&mut t, &words[..missing], other, hook)?;
        let t = &mut t[..missing];
        arch::sub_assign(t, &a[..missing]);
        arch::add_assign(t, &residue[..missing]);
        let a = &mut a[..wanted];
        a[..n].copy_from_slice(&residue[..n]);
        a[n..].copy_from_slice(t);
        sub_assign(a, t);
        add_word(&mut a[missing..], t[missing - 1] >> 63);
        Ok(())
    }
}

/// Runs `work` on a number that fits the shape, and equals `a` modulo its B^n − 1.
fn with_folded<T>(a: &[u64], shape: Shape, work: impl FnOnce(&[u64]) -> Outcome<T>) -> Outcome<T> {
    if a.len() <= shape.words() {
        return work(a);
    }
    let mut folded = zeros(shape.words())?;
    a.chunks(shape.words()).for_each(|chunk| add_cyclic(&mut folded, chunk));
    work(&folded)
}

/// `a += b` modulo B^n − 1, for `a` of n words.
fn add_cyclic(a: &mut [u64], b: &[u64]) {
    let carry = add_assign(a, b);
    add_word(a, carry.into());
}
