//! The four operations on an accumulator.

use super::arithmetic::past_fixnums;
use super::operator::Operator;
use super::{Context, Number};
use crate::limbs::Halt;
use crate::{Integer, Rational, Result};

/// These give what [`add`](Self::add) and its kin give, and leave `x` as it was on an error.
///
/// A long integer that nothing else shares is updated in its own storage, by any integer in a sum or
/// a difference, and by a word in a product. It allocates only to grow, by an eighth at a time.
impl Context {
    /// `x ← x + y`.
    ///
    /// ```
    /// use numtower::{Context, Number};
    ///
    /// let (context, mut factorial) = (Context::default(), Number::ONE);
    /// for n in 1..=25 {
    ///     context.mul_assign(&mut factorial, &n.into())?;
    /// }
    /// context.add_assign(&mut factorial, &Number::ONE)?;
    /// assert_eq!(factorial.to_string(), "15511210043330985984000001");
    /// # Ok::<(), numtower::Error>(())
    /// ```
    #[inline]
    pub fn add_assign(&self, x: &mut Number, y: &Number) -> Result<()> {
        self.assign(Operator::Add, x, y)
    }

    /// `x ← x − y`.
    #[inline]
    pub fn sub_assign(&self, x: &mut Number, y: &Number) -> Result<()> {
        self.assign(Operator::Sub, x, y)
    }

    /// `x ← x × y`.
    #[inline]
    pub fn mul_assign(&self, x: &mut Number, y: &Number) -> Result<()> {
        self.assign(Operator::Mul, x, y)
    }

    /// `x ← x ÷ y`.
    #[inline]
    pub fn div_assign(&self, x: &mut Number, y: &Number) -> Result<()> {
        self.assign(Operator::Div, x, y)
    }

    #[inline]
    fn assign(&self, operator: Operator, x: &mut Number, y: &Number) -> Result<()> {
        if let (Some(a), Some(b)) = (x.to_fixnum(), y.to_fixnum())
            && let Some(result) = operator.on_fixnums(a, b)
        {
            *x = result.into();
            return Ok(());
        }
        past_fixnums();
        self.assign_to_any(operator, x, y)
    }

    #[inline(never)]
    fn assign_to_any(&self, operator: Operator, x: &mut Number, y: &Number) -> Result<()> {
        // An integer that is stored as a word and an exponent has to be written out.
        let written = y
            .as_rational()
            .filter(|y| y.integer_operand().is_none())
            .and_then(Rational::to_integer);
        let operand = written.as_ref().map(Integer::operand);
        if let Some(b) = operand.or_else(|| y.as_rational()?.integer_operand())
            && let Some(x) = x.rational_mut()
            && x.integer_operand().is_some_and(|a| self.is_within_limits(operator, a, b))
            && let Some(outcome) = x.update_long_integer(|a| match operator {
                Operator::Mul => a.try_mul_assign(b, self.limits()),
                _ => a.try_add_assign(b.negated_if(operator == Operator::Sub)),
            })
        {
            return outcome.map_err(Halt::into_error);
        }
        self.apply(operator, x, y).map(|result| *x = result)
    }
}
