//! Rounding to significant digits: floats, `round_fraction`, and the exponent alone.

use super::places::AT_BOUNDARY;
use crate::float::{Float, Format};
use crate::limbs::{Halt, Hook, Outcome};
use crate::real::Real;
use crate::real::ball::Ball;
use crate::real::engine::Search;
use crate::{Error, ErrorKind, Integer, Limits, Rational, Result, Rounding};

/// Where a value other than zero lies.
enum Place {
    /// Between these, which agree in the bits that were asked for.
    Between([Rational; 2]),
    /// Its magnitude is below `2^−range` or above `2^range`. The sign is given.
    Tiny(i32),
    Huge(i32),
}

impl Real {
    /// The value rounded once to a float, with overflow and underflow as in
    /// [`Float::from_rational`].
    ///
    /// ```
    /// use numtower::float::Format;
    /// use numtower::{Limits, Real, Rounding};
    ///
    /// let pi = Real::pi().to_float(Format::F64, Rounding::HalfEven, &Limits::new())?;
    /// assert_eq!(pi.nearest_f64(), std::f64::consts::PI);
    /// # Ok::<(), numtower::Error>(())
    /// ```
    ///
    /// # Errors
    /// As [`round_with`](Self::round_with). Zero is a boundary, since it lies between −0 and +0.
    pub fn to_float(&self, format: Format, mode: Rounding, limits: &Limits) -> Result<Float> {
        let round = |x: &Rational| Float::from_rational(x, format, mode);
        let mut search = Search::new(self);
        if let Some(value) = self.rational_or_zero(&mut search, limits)? {
            return Ok(round(&value));
        }
        let (grid, bits) = (format.grid(), i64::from(format.precision()));
        let range = 2 - grid.min_quantum;
        let power = |sign: i32, exponent| Rational::from_binary(sign.into(), exponent);
        match self.place(&mut search, bits, range, limits)? {
            Place::Tiny(sign) => Ok(round(&power(sign, -range))),
            Place::Huge(sign) => Ok(round(&power(sign, range))),
            Place::Between(ends) => {
                // An infinity stands where the next power of two would.
                let beyond = power(ends[0].sign(), grid.max_exponent + 1);
                let value = |x: &Float| x.to_rational().unwrap_or_else(|_| beyond.clone());
                self.round_between(&search, ends, |x| Ok(round(x)), value, limits)
            }
        }
    }

    /// The value rounded to `digits` significant digits in `base`. With base 2 this is the value of
    /// the tagged literal of that width.
    ///
    /// # Errors
    /// As [`round_with`](Self::round_with) and [`Rational::round_fraction_within`].
    pub fn round_fraction(
        &self,
        base: &Integer,
        digits: u64,
        mode: Rounding,
        limits: &Limits,
    ) -> Result<Rational> {
        let round = |x: &Rational| x.round_fraction_within(base, digits, mode, limits);
        round(&Rational::ZERO)?;
        let mut search = Search::new(self);
        if let Some(value) = self.rational_or_zero(&mut search, limits)? {
            return round(&value);
        }
        let bits = digits.saturating_mul((base - 1u8).bits());
        limits.check_bits(bits)?;
        match self.place(
            &mut search,
            bits.cast_signed(),
            limits.max_bits().cast_signed(),
            limits,
        )? {
            Place::Between(ends) => {
                self.round_between(&search, ends, round, Rational::clone, limits)
            }
            _ => Err(limits.too_many_bits()),
        }
    }

    /// The integer `e` with `base^e ≤ |self| < base^(e+1)`.
    ///
    /// # Errors
    /// As [`round_with`](Self::round_with) and [`Rational::floor_log_abs`].
    pub fn floor_log_abs(&self, base: &Integer, limits: &Limits) -> Result<i64> {
        Rational::ONE.floor_log_abs(base)?;
        if let Some(value) = self.rational_or_zero(&mut Search::new(self), limits)? {
            return value.try_floor_log_abs(base, limits);
        }
        let (size, base) = (self.abs(), Self::from(base.clone()));
        let logarithm = size.log_base(&base).enclose(16, limits)?;
        let [low, high] = [logarithm.start(), logarithm.end()].map(Rational::floor);
        if &high - &low > Integer::ONE {
            return Err(Error::too_wide());
        }
        let reaches = low == high || size.compare(&base.pow(&high.clone().into()), limits)?.is_ge();
        let exponent = if reaches { high } else { low };
        exponent
            .to_i64()
            .ok_or_else(|| Error::new(ErrorKind::Limit, "the exponent has more than 63 bits"))
    }

    /// The value if it is known to be rational, or proves to be zero.
    fn rational_or_zero(&self, search: &mut Search, limits: &Limits) -> Result<Option<Rational>> {
        let is_zero = search.sign("the value is zero", limits)? == 0;
        Ok(if is_zero { Some(Rational::ZERO) } else { self.to_rational() })
    }

    /// Narrows a value that is not zero to a few more than `bits` significant bits.
    fn place(&self, search: &mut Search, bits: i64, range: i64, limits: &Limits) -> Result<Place> {
        loop {
            let value = match (search.value(limits), search.overflow) {
                (Err(_), Some(sign)) => return Ok(Place::Huge(sign)),
                (value, _) => value?,
            };
            let (ball, lower) = (&value.ball, value.ball.lower());
            if ball.upper().top() < -range {
                return search.sign("the value is zero", limits).map(Place::Tiny);
            } else if lower.top() > range {
                return Ok(Place::Huge(if ball.leans_negative() { -1 } else { 1 }));
            } else if lower.is_zero() {
                search.double(Some(ball.radius()), value.blur, limits)?;
            } else if ball.accuracy() > bits + 8 {
                return Ok(Place::Between(
                    ball.rounded(bits + 64).ends().each_ref().map(Ball::to_rational),
                ));
            } else {
                search.narrow(&value, lower.top() - bits - 10, limits)?;
            }
        }
    }

    /// Rounds a value between two close ends. If they round apart, the boundary between them is one
    /// of the two results or their middle.
    fn round_between<T: PartialEq>(
        &self,
        search: &Search,
        [low, high]: [Rational; 2],
        round: impl Fn(&Rational) -> Result<T>,
        value: impl Fn(&T) -> Rational,
        limits: &Limits,
    ) -> Result<T> {
        let (below, above) = (round(&low)?, round(&high)?);
        if below == above {
            return Ok(below);
        }
        let pair = [value(&below), value(&above)];
        let boundary = boundary(pair, [&low, &high], limits).map_err(Halt::into_error)?;
        match search.turn_to(&(self - &boundary)).sign(AT_BOUNDARY, limits)? {
            0 => round(&boundary),
            side => Ok(if side < 0 { below } else { above }),
        }
    }
}

/// The first of `pair` that lies from `low` to `high`, or else their middle.
fn boundary(pair: [Rational; 2], [low, high]: [&Rational; 2], hook: Hook) -> Outcome<Rational> {
    for x in &pair {
        if low.try_cmp(x, hook)?.is_le() && x.try_cmp(high, hook)?.is_le() {
            return Ok(x.clone());
        }
    }
    Ok(pair[0].try_add(&pair[1], hook)? / 2u8)
}
