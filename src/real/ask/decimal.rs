//! Decimal text.

use std::fmt;

use super::places::Units;
use crate::real::Real;
use crate::{Integer, Limits, Rational, Result, Rounding};

/// The places that `Display` prints unless the format gives a precision.
const DEFAULT_PLACES: usize = 20;

/// A real rounded to a number of decimal places. It prints with exactly that many, with no exponent,
/// and with no sign on zero.
///
/// ```
/// use numtower::{Limits, Real, Rounding};
///
/// let decimal = (-Real::pi()).to_decimal(3, Rounding::Floor, &Limits::new())?;
/// assert_eq!(decimal.to_string(), "-3.142");
/// assert!(!decimal.is_undecided_tie());
/// # Ok::<(), numtower::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Decimal {
    units: Integer,
    /// The digits of `units`. They are found under the limits, which `Display` has no way to take.
    digits: String,
    places: u64,
    is_undecided_tie: bool,
}

impl Real {
    /// The value correctly rounded to `places` decimal places.
    ///
    /// A tie to nearest that cannot be decided is no error: see [`Decimal::is_undecided_tie`].
    ///
    /// # Errors
    /// Those of [every question](Self#errors). In a directed mode, a value that has no more than
    /// `places` places is `Undecided` unless that can be proved.
    pub fn to_decimal(&self, places: u64, mode: Rounding, limits: &Limits) -> Result<Decimal> {
        use Rounding::{Ceiling, Extend, Floor, Truncate};
        let Units { count, doubt } = self.round_to_places(places, mode, limits)?;
        let is_undecided_tie = match doubt {
            Some(error) if matches!(mode, Floor | Ceiling | Truncate | Extend) => {
                return Err(error);
            }
            doubt => doubt.is_some(),
        };
        let mut digits = String::new();
        count.abs().write_radix(&mut digits, 10, limits)?;
        limits.check_cancel()?;
        Ok(Decimal { units: count, digits, places, is_undecided_tie })
    }
}

impl Decimal {
    /// Whether the real was too close to the middle of two decimals to tell which is nearer. This
    /// one is then either of the two, and still within one unit of the last place.
    pub fn is_undecided_tie(&self) -> bool {
        self.is_undecided_tie
    }

    /// The value of the decimal.
    pub fn to_rational(&self) -> Rational {
        Rational::from_scaled(self.units.clone(), 10, -self.places.cast_signed())
    }
}

impl fmt::Display for Decimal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (digits, places) = (&self.digits, self.places as usize);
        let mut text = "0".repeat((places + 1).saturating_sub(digits.len())) + digits;
        if places > 0 {
            text.insert(text.len() - places, '.');
        }
        f.pad_integral(!self.units.is_negative(), "", &text)
    }
}

/// Rounds to nearest under the default [`Limits`], to the format's precision or else to 20 places.
/// A value with no digits prints its error in angle brackets; [`Real::to_decimal`] returns it.
impl fmt::Display for Real {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let places = f.precision().unwrap_or(DEFAULT_PLACES) as u64;
        match self.to_decimal(places, Rounding::HalfEven, &Limits::new()) {
            Ok(decimal) => decimal.fmt(f),
            Err(error) => write!(f, "<{error}>"),
        }
    }
}

/// Shows what is already known, and computes nothing.
impl fmt::Debug for Real {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match (self.to_rational(), self.recall(0)) {
            (Some(value), _) => write!(f, "Real({value})"),
            (_, Some(value)) => write!(f, "Real(about {:e})", value.ball.to_f64()),
            _ => f.write_str("Real(..)"),
        }
    }
}
