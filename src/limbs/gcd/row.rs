//! The rows of a matrix of steps, and products of two-by-two matrices with long entries.

use alloc::vec::Vec;

use super::lehmer::{self, Steps};
use crate::limbs::add::{add_assign, sub_assign, trimmed};
use crate::limbs::hook::{Halt, Hook, Outcome};
use crate::limbs::mul::{mul, product};
use crate::limbs::scratch::{pad, reserved, zeros};
use crate::limbs::thresholds::SHARED_TRANSFORM;
use crate::limbs::transform::{Shape, Spectrum};

/// Two entries of one length.
pub(crate) struct Row(pub(super) [Vec<u64>; 2]);

pub(super) type Matrix = [Row; 2];

impl Row {
    /// A row of the identity, with room for entries of `capacity` words.
    pub(super) fn unit(index: usize, capacity: usize) -> Outcome<Self> {
        let mut entries = [reserved(capacity)?, reserved(capacity)?];
        entries[index].push(1);
        entries[1 - index].push(0);
        Ok(Self(entries))
    }

    pub(super) fn len(&self) -> usize {
        self.0[0].len()
    }

    /// Makes room for entries that are `more` words longer.
    pub(super) fn reserve(&mut self, more: usize) -> Outcome {
        self.0
            .iter_mut()
            .try_for_each(|entry| entry.try_reserve(more).map_err(|_| Halt::OutOfMemory))
    }

    /// Multiplies by a word's worth of steps, for which there is room.
    #[inline(always)]
    pub(super) fn append_steps(&mut self, steps: Steps) {
        let [left, right] = &mut self.0;
        let [above_left, above_right] = lehmer::append(left, right, steps);
        if above_left | above_right != 0 {
            left.push(above_left);
            right.push(above_right);
        }
    }

    /// Multiplies by the step that takes `quotient` times one member from member `reduced`.
    pub(super) fn append_quotient(
        &mut self,
        reduced: usize,
        quotient: &[u64],
        hook: Hook,
    ) -> Outcome {
        let term = product(trimmed(&self.0[reduced]), quotient, hook)?;
        let len = self.len().max(term.len()) + 1;
        self.0.iter_mut().try_for_each(|entry| pad(entry, len))?;
        add_assign(&mut self.0[1 - reduced], &term);
        self.trim();
        Ok(())
    }

    pub(super) fn append_matrix(&mut self, matrix: &Matrix, hook: Hook) -> Outcome {
        let [Row([p, q]), Row([r, s])] = matrix;
        let terms = Terms::new([&self.0[0], &self.0[1]], matrix, usize::MAX, hook)?;
        self.0 =
            [terms.sum([(0, p), (1, r)], false, hook)?, terms.sum([(0, q), (1, s)], false, hook)?];
        self.trim();
        Ok(())
    }

    fn trim(&mut self) {
        let len = trimmed(&self.0[0]).len().max(trimmed(&self.0[1]).len());
        self.0.iter_mut().for_each(|entry| entry.truncate(len));
    }
}

/// Two numbers of one length that are each multiplied by two entries of a matrix.
pub(super) struct Terms<'a> {
    factors: [&'a [u64]; 2],
    spectra: Option<[Spectrum; 2]>,
    /// Enough for any sum, with its sign.
    len: usize,
}

impl<'a> Terms<'a> {
    /// Their transforms are kept if the products have up to `most_kept` words.
    pub(super) fn new(
        factors: [&'a [u64]; 2],
        matrix: &Matrix,
        most_kept: usize,
        hook: Hook,
    ) -> Outcome<Self> {
        let (len, entry_len) = (factors[0].len(), matrix[0].len().max(matrix[1].len()));
        let pays = len.min(entry_len) >= SHARED_TRANSFORM.get() && len + entry_len <= most_kept;
        let spectra = match Shape::whole(len, entry_len, 2).filter(|_| pays) {
            Some(shape) => {
                let [x, y] = factors.map(|factor| Spectrum::new(factor, shape, hook));
                Some([x?, y?])
            }
            None => None,
        };
        Ok(Self { factors, spectra, len: len + entry_len + 1 })
    }

    /// The sum or the difference of two products, in two's complement. Each is given as the index of
    /// one of these numbers, and an entry.
    pub(super) fn sum(
        &self,
        [(i, a), (j, b)]: [(usize, &[u64]); 2],
        subtract: bool,
        hook: Hook,
    ) -> Outcome<Vec<u64>> {
        let mut sum = zeros(self.len)?;
        if let Some(spectra) = &self.spectra {
            Spectrum::dot(&mut sum, [(&spectra[i], a), (&spectra[j], b)], subtract, hook)?;
            return Ok(sum);
        }
        let (x, y) = (self.factors[i], self.factors[j]);
        mul(&mut sum[..x.len() + a.len()], x, a, hook)?;
        let second = product(y, b, hook)?;
        (if subtract { sub_assign } else { add_assign })(&mut sum, &second);
        Ok(sum)
    }
}
