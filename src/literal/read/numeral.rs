//! One scanned real, and the value that its [`Meaning`] gives it.

use super::digits::Digits;
use super::typed;
use crate::float::{Dyadic, Float, Format, Grid, Truncated};
use crate::limbs::Halt;
use crate::literal::Value;
use crate::literal::syntax::{FloatType, Meaning};
use crate::{Error, ErrorKind, Limits, Rational, Result, Rounding};

#[derive(Clone, Copy)]
pub(super) struct Numeral<'a> {
    pub(super) negative: bool,
    /// Whether a sign was written.
    pub(super) signed: bool,
    pub(super) body: Body<'a>,
    pub(super) meaning: &'static Meaning,
}

#[derive(Clone, Copy)]
pub(super) enum Body<'a> {
    /// Digits and their mantissa width.
    Positional(Digits<'a>, Option<u64>),
    Ratio(Digits<'a>, Digits<'a>),
    Infinity,
    Nan,
}

impl Numeral<'_> {
    #[inline]
    pub(super) fn is_real(&self) -> bool {
        !matches!(self.meaning, Meaning::Imaginary)
    }

    /// What the numeral means in its language.
    #[inline]
    pub(super) fn value(&self, limits: &Limits) -> Result<Value> {
        let negative = self.negative;
        let exact = match (self.meaning, &self.body) {
            (Meaning::Float(float), _) => return self.typed_float(float, limits).map(Value::Float),
            (Meaning::Imaginary, _) => {
                let grid = Format::F64.grid();
                return self.round(Format::F64, grid, Rounding::HalfEven, limits).map(Value::Float);
            }
            (Meaning::Tagged, Body::Positional(digits, Some(width))) => {
                return flonum_or_fraction(negative, digits, *width, limits);
            }
            (Meaning::Bounded(range), _) => typed::bounded(negative, self.exact(limits)?, range)?,
            (Meaning::BitPrecise, Body::Positional(digits, _)) => {
                typed::bit_precise(digits.integer(negative, limits)?)
            }
            (&Meaning::CInteger { unsigned, long }, Body::Positional(digits, _)) => {
                typed::c_integer(negative, digits, unsigned, long, limits)?
            }
            (Meaning::DecimalFloat(decimal), Body::Positional(digits, _)) => {
                typed::decimal_float(negative, digits, decimal)?
            }
            _ => self.exact(limits)?,
        };
        Ok(Value::Exact(exact))
    }

    /// Refuses, with no arithmetic, most of what [`value`](Self::value) would find too large.
    pub(super) fn check_size(&self, limits: &Limits) -> Result<()> {
        match (self.meaning, &self.body) {
            (Meaning::Exact, Body::Positional(digits, None)) => digits.check_size(limits),
            (_, Body::Ratio(above, below)) if !above.is_zero() && !below.is_zero() => {
                above.check_size(limits).and_then(|()| below.check_size(limits))
            }
            _ => Ok(()),
        }
    }

    /// The numeral rounded to `format`, straight from its digits where no width or range applies.
    pub(super) fn to_float(self, format: Format, mode: Rounding, limits: &Limits) -> Result<Float> {
        let means_its_digits = match (self.meaning, &self.body) {
            (Meaning::Exact, Body::Infinity | Body::Nan) => false,
            (_, Body::Positional(digits, _)) if digits.is_zero() => true,
            (Meaning::Bounded(_) | Meaning::CInteger { .. } | Meaning::BitPrecise, _) => false,
            (Meaning::Float(_), Body::Positional(_, Some(_))) => false,
            (_, Body::Positional(digits, Some(width))) => {
                digits.significant().is_ok_and(|digits| digits.ignores_width(*width))
            }
            _ => true,
        };
        if means_its_digits {
            return self.round(format, format.grid(), mode, limits);
        }
        Ok(self.value(limits)?.to_float(format, mode))
    }

    #[inline]
    fn exact(&self, limits: &Limits) -> Result<Rational> {
        let negative = self.negative;
        match &self.body {
            Body::Positional(digits, None) => digits.exact(negative, limits),
            Body::Positional(digits, Some(width)) => {
                flonum_or_fraction(negative, digits, *width, limits)?.to_rational()
            }
            Body::Ratio(_, below) if below.is_zero() => Err(zero_denominator()),
            Body::Ratio(above, below) => {
                let (numerator, denominator) = above.over(below, negative, limits)?;
                Rational::reduce(numerator, denominator, limits).map_err(Halt::into_error)
            }
            Body::Infinity => Float::infinity(Format::F64, negative).to_rational(),
            Body::Nan => Float::nan(Format::F64, negative).to_rational(),
        }
    }

    fn typed_float(&self, float: &FloatType, limits: &Limits) -> Result<Float> {
        let grid = match self.body {
            Body::Positional(_, Some(width)) => float.grid.narrowed(width),
            _ => float.grid,
        };
        let rounded = self.round(float.format, grid, Rounding::HalfEven, limits)?;
        match float.bounded {
            Some(name) if !rounded.is_finite() => Err(typed::out_of_range(name)),
            _ => Ok(rounded),
        }
    }

    /// The digits rounded once to `grid`, whatever width follows them.
    fn round(&self, format: Format, grid: Grid, mode: Rounding, limits: &Limits) -> Result<Float> {
        let magnitude = match &self.body {
            Body::Infinity => return Ok(Float::infinity(format, self.negative)),
            Body::Nan => return Ok(Float::nan(format, self.negative)),
            Body::Ratio(_, below) if below.is_zero() => return Err(zero_denominator()),
            Body::Positional(digits, _) | Body::Ratio(digits, _) if digits.is_zero() => {
                return Ok(Float::zero(format, self.negative));
            }
            Body::Positional(digits, _) => digits.truncated(grid.precision)?,
            Body::Ratio(above, below) => {
                let (numerator, denominator) = above.over(below, false, limits)?;
                Truncated::of_quotient(&numerator, &denominator)
            }
        };
        Ok(Float::round(format, grid, self.negative, magnitude, mode))
    }
}

/// The paper's `x|w`, as a double where one holds it.
#[inline]
fn flonum_or_fraction(
    negative: bool,
    x: &Digits<'_>,
    width: u64,
    limits: &Limits,
) -> Result<Value> {
    match if x.is_zero() {
        Some(Dyadic::ZERO)
    } else {
        x.in_words().and_then(|x| x.at_width(width))
    } {
        Some(rounded) => held_as_double(negative, rounded, limits),
        None => Ok(Value::held(x.significant()?.tagged(negative, width, limits)?, Format::F64)),
    }
}

/// `x` as a double if one holds it, and else exactly.
#[inline]
pub(super) fn held_as_double(negative: bool, x: Dyadic, limits: &Limits) -> Result<Value> {
    if let Some(float) = Float::from_magnitude(Format::F64, negative, x) {
        return Ok(Value::Float(float));
    }
    let fraction = x.to_rational(negative);
    limits.check_bits(fraction.bits())?;
    Ok(Value::Exact(fraction))
}

fn zero_denominator() -> Error {
    Error::new(ErrorKind::DivisionByZero, "the denominator is zero")
}
