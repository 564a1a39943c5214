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
use super::arch::{self, portable::Montgomery};
use super::hook::{Hook, Outcome};
use super::residues::Residues;
use super::scratch::reserved;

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
    let is_square = core::ptr::eq(a, b);
    let mut block = reserved(shape.len() + if is_square { 0 } else { shape.count })?;
    stages.evaluate(&mut block, a, shape, hook)?;
    if !is_square {
        stages.evaluate(&mut block, b, shape, hook)?;
    }
    let (values, other) = block.split_at_mut(shape.count);
    stages.multiply(values, (!is_square).then_some(other));
    block.truncate(shape.count);
    stages.interpolate(out, first, &mut block, hook)
}

/// The values of a factor, kept for several products.
pub(crate) struct Spectrum {
    shape: Shape,
    values: Vec<Residues>,
}

impl Spectrum {
    pub(crate) fn new(words: &[u64], shape: Shape, hook: Hook) -> Outcome<Self> {
        let mut values = reserved(shape.len())?;
        stages().evaluate(&mut values, words, shape, hook)?;
        Ok(Self { shape, values })
    }

    pub(crate) fn shape(&self) -> Shape {
        self.shape
    }

    /// `out = self · other`, from word `first` up.
    pub(crate) fn mul(&self, out: &mut [u64], first: usize, other: &[u64], hook: Hook) -> Outcome {
        let mut block = Self::new(other, self.shape, hook)?.values;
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
        let mut block = reserved(shape.count + shape.len())?;
        stages.evaluate(&mut block, a, shape, hook)?;
        stages.evaluate(&mut block, b, shape, hook)?;
        let (values, other) = block.split_at_mut(shape.count);
        stages.multiply(values, Some(&x.values));
        stages.accumulate(values, other, &y.values, subtract);
        block.truncate(shape.count);
        stages.interpolate(out, 0, &mut block, hook)
    }
}
