//! Matrices and the dot product.

use std::ops::{Mul, Range};

use super::{Tensor, Vector};
use crate::Integer;
use crate::limbs::{Hook, Outcome};

/// The map `x ↦ (ax + c) / (bx + d)`. `*` is the paper's dot product, which composes.
///
/// ```
/// use numtower::real::lft::{Matrix, Vector};
///
/// let m = Matrix::from_rows([2, 1], [1, 1]);
/// assert_eq!(m.info().unwrap().to_string(), "[1, 2]");
/// assert_eq!(&(&m * &m) * &Vector::new(1, 1), Vector::new(8, 5));
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Matrix(pub(super) [Vector; 2]);

impl Matrix {
    /// The map `x ↦ x`.
    pub fn identity() -> Self {
        Self::from_rows([1, 0], [0, 1])
    }

    /// From `[a, c]` and `[b, d]`.
    pub fn from_rows<T: Into<Integer>>([a, c]: [T; 2], [b, d]: [T; 2]) -> Self {
        Self([Vector::new(a, b), Vector::new(c, d)])
    }

    /// From its values at `∞` and at 0.
    pub fn from_columns(columns: [Vector; 2]) -> Self {
        Self(columns)
    }

    /// The step `x ↦ a + b/x` of a continued fraction.
    pub fn from_fraction_term(a: impl Into<Integer>, b: impl Into<Integer>) -> Self {
        Self([Vector::new(a, 1), Vector::new(b, 0)])
    }

    /// The values at `∞` and at 0.
    pub fn columns(&self) -> &[Vector; 2] {
        &self.0
    }

    /// `ad − bc`. The map rises where this is positive.
    pub fn determinant(&self) -> Integer {
        self.0[0].cross(&self.0[1])
    }

    /// Whether the determinant is zero, so that the map is a constant.
    pub fn is_singular(&self) -> bool {
        self.determinant().is_zero()
    }

    /// The sum of the columns, which is the value at 1.
    pub fn mediant(&self) -> Vector {
        self * &Vector::new(1, 1)
    }

    /// The inverse map, `[d −c; −b a]`.
    #[must_use]
    pub fn inverse(&self) -> Self {
        let [Vector([a, b]), Vector([c, d])] = &self.0;
        Self::from_rows([d.clone(), -c], [-b, a.clone()])
    }

    /// The product of `factor(n)` over the range, as a balanced tree. Its cost is close to that of
    /// the last multiplication, where one factor at a time costs the square of the length.
    ///
    /// # Errors
    /// The first that `factor` gives.
    pub fn product<E>(
        range: Range<u64>,
        mut factor: impl FnMut(u64) -> Result<Self, E>,
    ) -> Result<Self, E> {
        Self::tree(range, &mut factor, &|left, right| Ok(left * right))
    }

    /// `self · other`, which `hook` can stop.
    pub(super) fn try_mul(&self, other: &Self, hook: Hook) -> Outcome<Self> {
        let [Vector([a, b]), Vector([c, d])] = &self.0;
        let times = |Vector([p, q]): &Vector| -> Outcome<Vector> {
            let above = a.try_mul(p, hook)? + c.try_mul(q, hook)?;
            Ok(Vector([above, b.try_mul(p, hook)? + d.try_mul(q, hook)?]))
        };
        Ok(Self([times(&other.0[0])?, times(&other.0[1])?]))
    }

    /// [`product`](Self::product), with the multiplication that `times` does.
    pub(super) fn tree<E>(
        range: Range<u64>,
        factor: &mut impl FnMut(u64) -> Result<Self, E>,
        times: &impl Fn(&Self, &Self) -> Result<Self, E>,
    ) -> Result<Self, E> {
        let Range { start, end } = range;
        match end.saturating_sub(start) {
            0 => Ok(Self::identity()),
            1 => factor(start),
            length => {
                let middle = start + length / 2;
                times(
                    &Self::tree(start..middle, factor, times)?,
                    &Self::tree(middle..end, factor, times)?,
                )
            }
        }
    }
}

impl Mul<&Vector> for &Matrix {
    type Output = Vector;
    fn mul(self, Vector([p, q]): &Vector) -> Vector {
        Vector([0, 1].map(|row| &self.0[0].0[row] * p + &self.0[1].0[row] * q))
    }
}

impl Mul for &Matrix {
    type Output = Matrix;
    fn mul(self, other: Self) -> Matrix {
        Matrix(other.0.each_ref().map(|column| self * column))
    }
}

impl Mul<&Tensor> for &Matrix {
    type Output = Tensor;
    fn mul(self, other: &Tensor) -> Tensor {
        Tensor(other.0.each_ref().map(|column| self * column))
    }
}
