//! Decimal literals with huge exponents, answered without forming the power of ten.
//!
//! Beyond the range of every float format, a greater exponent changes a number's text only in its
//! own exponent, its run of zeros or its mantissa width. So the work is done on the same digits with
//! a moderate exponent, and the text is then scaled back.

use std::f64::consts::LOG2_10;

use numtower::literal::{Form, Literal, Printer, Value};
use numtower::{Integer, Limits, Rational, Result, Rounding};

use crate::reading::Source;

/// Ten to this power is beyond every float, and beyond the last decimal place of every ulp.
const MODERATE: u64 = 20_000;
/// The digits of an exponent that is worth reducing, and whose logarithms an `f64` resolves.
const EXPONENT_DIGITS: std::ops::RangeInclusive<usize> = 5..=11;
/// More than the relative error of a logarithm here.
const LOG_ERROR: f64 = 1e-15;

/// The number `reduced · 10^shift`, where `reduced` is huge, or tiny if `shift` is negative.
pub(crate) struct Scaled {
    reduced: Rational,
    shift: i64,
}

impl Scaled {
    /// `None` unless `text` means an exact real with a huge decimal exponent, within the limits.
    #[inline]
    pub(crate) fn read(source: &Source, text: &[u8], limits: &Limits) -> Option<Self> {
        let tail = text.iter().rev().take(EXPONENT_DIGITS.end() + 1);
        let count = tail.take_while(|byte| byte.is_ascii_digit()).count();
        let (head, digits) = text.split_at(text.len() - count);
        match (source, head) {
            _ if !EXPONENT_DIGITS.contains(&count) => None,
            (Source::Text(_), [.., mark, b'+' | b'-'] | [.., mark])
                if mark.is_ascii_alphabetic() =>
            {
                Self::reduce(source, head, str::from_utf8(digits).ok()?.parse().ok()?, limits)
            }
            _ => None,
        }
    }

    #[cold]
    fn reduce(source: &Source, head: &[u8], exponent: u64, limits: &Limits) -> Option<Self> {
        // No digit cancels as many as four twos or fives.
        let kept = MODERATE + 4 * head.len() as u64;
        let dropped = exponent.checked_sub(kept).filter(|&dropped| dropped > kept)?.cast_signed();
        let read =
            |exponent: u64| match source.read(&[head, exponent.to_string().as_bytes()].concat()) {
                Ok(Literal::Real(Value::Exact(x))) if !x.is_zero() => Some(x),
                _ => None,
            };
        // The reader alone knows the syntax, so it is asked whether the digits are such an exponent.
        let (reduced, next) = (read(kept)?, read(kept + 1)?);
        let (shift, is_decimal) = match head.last() {
            Some(b'-') => (-dropped, next * 10 == reduced),
            _ => (dropped, next == &reduced * 10),
        };
        Self { reduced, shift }.within(limits).filter(|_| is_decimal)
    }

    /// The number to `digits` significant decimal digits.
    pub(crate) fn rounded(self, digits: u64, mode: Rounding, limits: &Limits) -> Option<Self> {
        let reduced = self.reduced.round_fraction_within(&10.into(), digits, mode, limits).ok()?;
        Self { reduced, ..self }.within(limits)
    }

    /// A value that every float format rounds as it does the number, in the same place in the tower.
    pub(crate) fn reduced(&self) -> Value {
        Value::Exact(self.reduced.clone())
    }

    /// The number in `form` and radix 10, or `None` if that takes the long number.
    pub(crate) fn print(&self, form: Form) -> Option<Result<String>> {
        let text = match Printer::new(form).print(&self.reduced()) {
            Ok(text) => text,
            refusal => return Some(refusal),
        };
        let text = match text.split_once('|') {
            _ if text.contains("0x") => return None,
            Some((digits, _)) => format!("{}|{}", self.restore_exponent(digits), self.width()?),
            None if text.contains('e') => self.restore_exponent(&text),
            None => {
                let (digits, suffix) = text.split_at(text.rfind('0')? + 1);
                [digits, &"0".repeat(self.shift.unsigned_abs().try_into().ok()?), suffix].concat()
            }
        };
        Some(Ok(text))
    }

    /// `text` with the shift added to its first exponent, if it has one.
    pub(crate) fn restore_exponent(&self, text: &str) -> String {
        let restored = text.split_once('e').and_then(|(digits, rest)| {
            let (exponent, unit) = rest.split_at(rest.find(' ').unwrap_or(rest.len()));
            Some(format!("{digits}e{}{unit}", exponent.parse::<i64>().ok()? + self.shift))
        });
        restored.unwrap_or_else(|| text.to_owned())
    }

    fn within(self, limits: &Limits) -> Option<Self> {
        let long =
            if self.shift < 0 { self.reduced.denominator() } else { self.reduced.numerator() };
        (self.bits(&long, LOG2_10)? <= limits.max_bits()).then_some(self)
    }

    /// The bits of the odd part of a huge number.
    fn width(&self) -> Option<u64> {
        let n = self.reduced.numerator();
        self.bits(&(&n >> n.trailing_zeros()?), LOG2_10 - 1.0)
    }

    /// The bits of `n · b^|shift|`, given log₂ b. `None` if that is too near a power of two to tell.
    fn bits(&self, n: &Integer, log2_base: f64) -> Option<u64> {
        let dropped = n.bits().saturating_sub(64);
        let leading = (n.abs() >> dropped).to_u64()? as f64;
        let log = leading.log2() + dropped as f64 + self.shift.unsigned_abs() as f64 * log2_base;
        let [low, high] = [-LOG_ERROR, LOG_ERROR].map(|error| (log + log * error) as u64);
        (low == high).then_some(low + 1)
    }
}
