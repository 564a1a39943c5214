//! Exact decimal expansions, ending or repeating.

use alloc::string::String;
use core::fmt::Write;

use super::layout::{Decimal, Layout};
use super::{inexact, write_sign};
use crate::limbs::{Halt, Hook, UNSTOPPED};
use crate::{Integer, Rational, Result};

/// A decimal fraction's magnitude, `numerator / (2^twos · 5^fives)`.
pub(super) struct Expansion {
    numerator: Integer,
    twos: u64,
    fives: u64,
}

impl Expansion {
    /// `None` if the expansion of `x` does not end.
    pub(super) fn of(x: &Rational, hook: Hook) -> Result<Option<Self>> {
        let (twos, fives, rest) = split_denominator(x, hook)?;
        Ok((rest == Integer::ONE).then(|| Self { numerator: x.numerator().abs(), twos, fives }))
    }

    /// A lower bound on the bits of the integer that the significant digits spell.
    pub(super) fn least_bits(&self) -> u64 {
        let (twos, fives) = self.missing_factors();
        // Each trailing zero takes one factor of two, and under four bits in all.
        let zeros =
            if self.twos + self.fives == 0 { self.numerator.trailing_zeros() } else { None };
        (self.numerator.bits() + twos + 2 * fives).saturating_sub(4 * zeros.unwrap_or(0))
    }

    pub(super) fn write(
        self,
        out: &mut impl Write,
        negative: bool,
        layout: Layout,
        hook: Hook,
    ) -> Result<()> {
        write_sign(out, negative)?;
        Ok(self.into_decimal(hook)?.write(out, layout)?)
    }

    /// The twos and fives that make the denominator a power of ten.
    fn missing_factors(&self) -> (u64, u64) {
        (self.fives.saturating_sub(self.twos), self.twos.saturating_sub(self.fives))
    }

    fn into_decimal(self, hook: Hook) -> Result<Decimal> {
        let (twos, fives) = self.missing_factors();
        let power = Integer::from(5).try_pow(fives, hook).map_err(Halt::into_error)?;
        let digits = self.numerator.try_mul(&power, hook).map_err(Halt::into_error)? << twos;
        Decimal::new(&digits, -self.twos.max(self.fives).cast_signed(), hook)
    }
}

/// The twos and the fives in the denominator, and what is left of it.
fn split_denominator(x: &Rational, hook: Hook) -> Result<(u64, u64, Integer)> {
    let denominator = x.denominator();
    let twos = denominator.trailing_zeros().unwrap_or(0);
    let (rest, fives) = (denominator >> twos).remove_factor(5, hook).map_err(Halt::into_error)?;
    Ok((twos, fives, rest))
}

pub(super) fn write(out: &mut impl Write, x: &Rational, layout: Layout, hook: Hook) -> Result<()> {
    let expansion =
        Expansion::of(x, hook)?.ok_or_else(|| inexact("its decimal expansion does not end"))?;
    expansion.write(out, x.is_negative(), layout, hook)
}

/// Writes the decimal expansion of `x` with its period in parentheses. One of over `max_places`
/// places is cut there, and ends in `...`. This is for people: no reader takes it.
///
/// ```
/// use numtower::{Rational, literal};
///
/// let mut text = String::new();
/// literal::write_repeating(&mut text, &Rational::new(1, 6)?, 20)?;
/// assert_eq!(text, "0.1(6)");
/// # Ok::<(), numtower::Error>(())
/// ```
///
/// # Errors
/// `Limit` if `out` refuses the text.
pub fn write_repeating(out: &mut impl Write, x: &Rational, max_places: usize) -> Result<()> {
    let (twos, fives, _) = split_denominator(x, UNSTOPPED)?;
    let before_period = usize::try_from(twos.max(fives)).unwrap_or(usize::MAX);
    let denominator = x.denominator();
    let (whole, mut rest) = x.numerator().abs().div_mod(&denominator);
    write_sign(out, x.is_negative())?;
    write!(out, "{whole}{}", if rest.is_zero() { "" } else { "." })?;
    let (mut places, mut period_start) = (String::new(), None);
    while !rest.is_zero() && places.len() < max_places {
        if places.len() == before_period {
            period_start = Some(rest.clone());
        }
        let (digit, next) = (rest * 10u64).div_mod(&denominator);
        write!(places, "{digit}")?;
        rest = next;
        if period_start.as_ref() == Some(&rest) {
            let (before, period) = places.split_at(before_period);
            return Ok(write!(out, "{before}({period})")?);
        }
    }
    Ok(write!(out, "{places}{}", if rest.is_zero() { "" } else { "..." })?)
}
