//! Digits as they stand in the text, and the three things that can be asked of them: their exact
//! value, their value at a mantissa width, and their leading bits.

use super::chunk::Chunk;
use super::cursor::Tally;
use super::significant::Significant;
use super::words;
use crate::float::Truncated;
use crate::limbs::Halt;
use crate::{Integer, Limits, Rational, Result};

/// The magnitude `n · base^exponent`, where the digits spell the integer `n`, and `base` is 10 in
/// radix 10 and else 2.
#[derive(Clone, Copy)]
pub(super) struct Digits<'a> {
    /// With any point, separators and `#`s.
    text: &'a [u8],
    pub(super) radix: u32,
    /// `n`, if there are few enough digits to be sure that it fits.
    word: Option<u64>,
    exponent: i64,
}

/// Up to this exponent a value is too cheap to be worth sizing before the work.
pub(super) const SMALL_EXPONENT: u64 = 400;

impl<'a> Digits<'a> {
    pub(super) const ZERO: Self = Self { text: b"0", radix: 10, word: Some(0), exponent: 0 };
    pub(super) const ONE: Self = Self { text: b"1", radix: 10, word: Some(1), exponent: 0 };

    #[inline]
    pub(super) fn new(text: &'a [u8], radix: u32, tally: Tally, exponent: i64) -> Self {
        let room = if radix == 10 { 19 } else { 64 / ((radix - 1).ilog2() + 1) };
        Self { text, radix, word: (tally.count <= room as usize).then_some(tally.word), exponent }
    }

    pub(super) fn as_octal(self) -> Self {
        Self { radix: 8, word: None, ..self }
    }

    #[inline]
    pub(super) fn is_zero(&self) -> bool {
        self.word.map_or_else(|| self.ascii().all(|digit| digit == b'0'), |word| word == 0)
    }

    #[inline]
    pub(super) fn exact(&self, negative: bool, limits: &Limits) -> Result<Rational> {
        let value = match self.word {
            Some(word) if self.exponent.unsigned_abs() <= SMALL_EXPONENT => {
                let n = Integer::from(if negative { -i128::from(word) } else { word.into() });
                super::significant::scale(n, self.radix, self.exponent, limits)?
            }
            _ => {
                let digits = self.significant()?;
                limits.check_bits(digits.least_bits())?;
                digits.into_rational(negative, limits)?
            }
        };
        limits.check_bits(value.bits())?;
        Ok(value)
    }

    /// The integer that digits without a point or an exponent spell.
    pub(super) fn integer(&self, negative: bool, limits: &Limits) -> Result<Integer> {
        self.exact(negative, limits)?.try_into()
    }

    /// Refuses an exact value that its length and exponent show to be too large.
    pub(super) fn check_size(&self, limits: &Limits) -> Result<()> {
        // No digit and no step of the exponent is worth six bits.
        let places = (self.text.len() as u64).saturating_add(self.exponent.unsigned_abs());
        if places.saturating_mul(6) > limits.max_bits() {
            limits.check_bits(self.significant()?.least_bits())?;
        }
        Ok(())
    }

    /// The two integers of a fraction. Both are sized before either is worked out.
    pub(super) fn over(
        &self,
        below: &Self,
        negative: bool,
        limits: &Limits,
    ) -> Result<(Integer, Integer)> {
        below.check_size(limits)?;
        Ok((self.integer(negative, limits)?, below.integer(false, limits)?))
    }

    /// The magnitude, not zero, well enough to round it to `precision` bits or fewer.
    #[inline]
    pub(super) fn truncated(&self, precision: u32) -> Result<Truncated> {
        let in_words = self.in_words().and_then(|decimal| decimal.truncated(precision));
        in_words.map_or_else(|| self.significant()?.truncated(), Ok)
    }

    /// The magnitude, not zero, for the paths that work in machine words.
    #[inline]
    pub(super) fn in_words(&self) -> Option<words::Decimal> {
        (self.radix == 10).then(|| match self.word {
            Some(word) => {
                words::Decimal { leading: word.into(), exponent: self.exponent, cut: false }
            }
            None => self.leading_decimal(),
        })
    }

    pub(super) fn significant(&self) -> Result<Significant> {
        let mut digits = alloc::vec::Vec::new();
        digits.try_reserve_exact(self.text.len()).map_err(|_| Halt::OutOfMemory.into_error())?;
        if self.text.iter().fold(true, |plain, byte| plain & byte.is_ascii_alphanumeric()) {
            digits.extend_from_slice(self.text);
        } else {
            digits.extend(self.ascii());
        }
        Ok(Significant::new(digits, self.radix, self.exponent))
    }

    /// As many digits as a `u128` holds.
    fn leading_decimal(&self) -> words::Decimal {
        let mut decimal = words::Decimal { leading: 0, exponent: self.exponent, cut: false };
        let mut rest = self.text;
        while let [byte, tail @ ..] = rest {
            let chunk = Chunk::new(rest, 0);
            if decimal.leading < 1 << 100 && chunk.digits() == 8 {
                decimal.leading = decimal.leading * 100_000_000 + u128::from(chunk.value());
                rest = &rest[8..];
                continue;
            }
            match ascii_digit(*byte) {
                None => {}
                Some(digit) if decimal.leading < u128::MAX / 10 => {
                    decimal.leading = decimal.leading * 10 + u128::from(digit - b'0');
                }
                Some(digit) => {
                    decimal.exponent += 1;
                    decimal.cut |= digit != b'0';
                }
            }
            rest = tail;
        }
        decimal
    }

    fn ascii(&self) -> impl Iterator<Item = u8> {
        self.text.iter().copied().filter_map(ascii_digit)
    }
}

/// The digit that a byte of scanned text stands for. Points and separators stand for none.
#[inline]
fn ascii_digit(byte: u8) -> Option<u8> {
    if byte == b'#' { Some(b'0') } else { byte.is_ascii_alphanumeric().then_some(byte) }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Rounding;
    use crate::float::Grid;

    #[test]
    fn words_agree_with_exact_arithmetic_and_seldom_give_up() {
        let mut random = quickcheck::Gen::from_size_and_seed(100, 1);
        let mut next = |bound: u64| <u64 as quickcheck::Arbitrary>::arbitrary(&mut random) % bound;
        let mut gave_up = 0;
        for _ in 0..5000 {
            let text: Vec<u8> =
                (0..=next(45)).map(|i| b'0' + next(10).max(u64::from(i == 0)) as u8).collect();
            let exponent = if next(2) == 0 { next(700) as i64 - 360 } else { next(20) as i64 - 10 };
            let digits = Digits { text: &text, radix: 10, word: None, exponent };
            let precision = 1 + next(64) as u32;
            let Some(fast) = digits.in_words().unwrap().truncated(precision) else {
                gave_up += 1;
                continue;
            };
            for &mode in Rounding::ALL {
                let round = |x| Grid::unbounded(precision).round(false, x, mode).unwrap();
                let (fast, slow) =
                    (round(fast), round(digits.significant().unwrap().truncated().unwrap()));
                assert_eq!(fast.to_rational(false), slow.to_rational(false), "{text:?} {exponent}");
            }
        }
        assert!(gave_up < 25, "{gave_up} of 5000 needed exact arithmetic");
    }
}
