//! Long products by a number-theoretic transform modulo four primes, in time O(n log n).
//!
//! The primes hold a product of up to 110 million digits whose shorter factor has up to 13 million.
//! Toom-3 and Karatsuba's method bring a longer one down to that.
//!
//! One value holds a coefficient modulo all four primes, so no step moves data between the lanes of
//! a vector. All the arithmetic is exact: [`residues`](super::residues) has the bounds.

mod blocks;
mod coefficients;
mod convolution;
mod modular;
mod roots;
mod shape;

use alloc::boxed::Box;
use alloc::vec::Vec;

use once_cell::race::OnceBox;

pub(crate) use self::convolution::{Convolution, Tables};
pub(crate) use self::shape::Shape;
use self::shape::part_len;
use super::arch::{self, portable::Montgomery};
use super::hook::{Hook, Outcome};
use super::residues::Residues;
use super::scratch::reserved;

/// The longest products of an operation set its peak of memory, so past this many words they keep no
/// transform. Those of half the length can, within that peak.
pub(crate) const MOST_KEPT: usize = 1 << 14;

/// The quickest stages that this processor can run.
pub(crate) fn stages() -> &'static dyn Convolution {
    static STAGES: OnceBox<Box<dyn Convolution>> = OnceBox::new();
    &**STAGES.get_or_init(|| {
        Box::new(match arch::vector_arithmetic() {
            Some(vectors) => Box::new(Tables::new(vectors)),
            None => Box::new(Tables::new(Montgomery)),
        })
    })
}

/// `out = a · b`, from word `first` up as [`Convolution::interpolate`] says. It is a square if they
/// are the same slice.
pub(crate) fn mul(
    stages: &dyn Convolution,
    (out, first): (&mut [u64], usize),
    [a, b]: [&[u64]; 2],
    shape: Shape,
    hook: Hook,
) -> Outcome {
    let (is_square, count) = (core::ptr::eq(a, b), shape.count);
    let mut block = reserved(if is_square { shape.len() } else { room_beside(b, shape) })?;
    stages.evaluate(&mut block, a, 0..count, hook)?;
    if is_square {
        stages.multiply(&mut block, None);
    } else {
        let multiply = |values: &mut _, other: &_, _| stages.multiply(values, Some(other));
        combine_with(stages, &mut block, b, shape, multiply, hook)?;
    }
    stages.interpolate(out, first, &mut block, hook)
}

/// The values of a second factor that are found at once: all of them, unless they take much memory.
fn run_len(words: &[u64], shape: Shape) -> usize {
    if shape.words() > MOST_KEPT { part_len(words.len()) } else { shape.len() }
}

/// The entries that [`combine_with`], and then the inverse, need.
fn room_beside(words: &[u64], shape: Shape) -> usize {
    shape.len().max(shape.count + run_len(words, shape))
}

/// Gives `combine` each run of the values in `block`, the same run of those of `words`, and its start.
fn combine_with(
    stages: &dyn Convolution,
    block: &mut Vec<Residues>,
    words: &[u64],
    shape: Shape,
    combine: impl Fn(&mut [Residues], &[Residues], usize),
    hook: Hook,
) -> Outcome {
    let (count, run) = (shape.count, run_len(words, shape));
    for start in (0..count).step_by(run) {
        let wanted = start..count.min(start + run);
        stages.evaluate(block, words, wanted.clone(), hook)?;
        let (values, other) = block.split_at_mut(count);
        combine(&mut values[wanted], other, start);
        block.truncate(count);
    }
    Ok(())
}

/// The values of a factor, kept for several products.
pub(crate) struct Spectrum {
    shape: Shape,
    values: Vec<Residues>,
}

impl Spectrum {
    pub(crate) fn new(words: &[u64], shape: Shape, hook: Hook) -> Outcome<Self> {
        let mut values = Self::evaluate(words, shape, shape.len(), hook)?;
        if shape.words() > MOST_KEPT {
            values.shrink_to_fit();
        }
        Ok(Self { shape, values })
    }

    fn evaluate(words: &[u64], shape: Shape, room: usize, hook: Hook) -> Outcome<Vec<Residues>> {
        let mut block = reserved(room)?;
        stages().evaluate(&mut block, words, 0..shape.count, hook)?;
        Ok(block)
    }

    pub(crate) fn shape(&self) -> Shape {
        self.shape
    }

    /// `out = self · other`, from word `first` up.
    pub(crate) fn mul(&self, out: &mut [u64], first: usize, other: &[u64], hook: Hook) -> Outcome {
        let mut block = Self::evaluate(other, self.shape, self.shape.len(), hook)?;
        stages().multiply(&mut block, Some(&self.values));
        stages().interpolate(out, first, &mut block, hook)
    }

    /// `out = x · a ± y · b` in two's complement, for spectra of one shape.
    pub(crate) fn dot(
        out: &mut [u64],
        [(x, a), (y, b)]: [(&Self, &[u64]); 2],
        subtract: bool,
        hook: Hook,
    ) -> Outcome {
        let (stages, shape) = (stages(), x.shape);
        let mut block = Self::evaluate(a, shape, room_beside(b, shape), hook)?;
        stages.multiply(&mut block, Some(&x.values));
        let accumulate = |values: &mut _, other: &_, start: usize| {
            stages.accumulate(values, other, &y.values[start..], subtract);
        };
        combine_with(stages, &mut block, b, shape, accumulate, hook)?;
        stages.interpolate(out, 0, &mut block, hook)
    }
}
