//! Placing the point and the exponent among digits that have been chosen.

use alloc::string::String;
use core::fmt::{self, Write};

use crate::limbs::Hook;
use crate::{Integer, Result};

/// When to use an exponent.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Layout {
    /// If that is shorter.
    Shorter,
    /// Below 1e-7, or to save over 20 trailing zeros.
    Exact,
    /// Below 1e-6 and from 1e21, as JavaScript does.
    Script,
    /// The same, with `.0` where there is neither point nor exponent.
    Float,
}

/// The magnitude `significand · 10^exponent`.
#[derive(Debug, PartialEq)]
pub(super) struct Decimal {
    significand: Significand,
    exponent: i64,
}

#[derive(Debug, PartialEq)]
enum Significand {
    Word(u64),
    DoubleWord(u128),
    Digits(String),
}

impl Decimal {
    pub(super) const ZERO: Self = Self { significand: Significand::Word(0), exponent: 0 };

    #[inline]
    pub(super) fn of_words(significand: u128, exponent: i64) -> Self {
        let significand = u64::try_from(significand)
            .map_or(Significand::DoubleWord(significand), Significand::Word);
        Self { significand, exponent }
    }

    /// The significand is not negative.
    pub(super) fn new(significand: &Integer, exponent: i64, hook: Hook) -> Result<Self> {
        if let Some(words) = significand.to_u128() {
            return Ok(Self::of_words(words, exponent));
        }
        let mut digits = String::new();
        significand.write_radix(&mut digits, 10, hook)?;
        Ok(Self { significand: Significand::Digits(digits), exponent })
    }

    #[inline]
    pub(super) fn write(&self, out: &mut impl Write, layout: Layout) -> fmt::Result {
        let mut buffer = itoa::Buffer::new();
        let padded = match &self.significand {
            Significand::Word(word) => buffer.format(*word),
            Significand::DoubleWord(words) => buffer.format(*words),
            Significand::Digits(digits) => digits,
        };
        let digits = &padded[..=padded.bytes().rposition(|digit| digit != b'0').unwrap_or(0)];
        let whole = padded.len() as i64 + self.exponent;
        if layout.is_plain(digits.len() as i64, whole) {
            write_plain(out, digits, whole, layout)
        } else {
            write_scientific(out, digits, whole - 1)
        }
    }
}

impl Layout {
    /// Whether `count` digits with the point after `whole` of them go without an exponent.
    #[inline]
    fn is_plain(self, count: i64, whole: i64) -> bool {
        match self {
            Self::Exact => whole > -7 && whole - count <= 20,
            Self::Script | Self::Float => (-5..=21).contains(&whole),
            Self::Shorter => {
                let padding = if whole > 0 { whole - count } else { 2 - whole };
                let exponent_digits = (whole - 1).unsigned_abs().max(1).ilog10() + 1;
                let marks = i64::from(count > 1) + 1 + i64::from(whole <= 0);
                padding <= marks + i64::from(exponent_digits)
            }
        }
    }

    /// Writes the shortest digits of the double `x`, if ryu lays them out in this way too.
    #[inline]
    pub(super) fn write_by_ryu(self, out: &mut impl Write, x: f64) -> Option<fmt::Result> {
        // ryu uses an exponent below 1e-5 and from 1e16, and otherwise always has a point.
        let outside =
            |from: f64, to: f64| !(from.to_bits()..to.to_bits()).contains(&x.abs().to_bits());
        let agrees = match self {
            Self::Float => outside(1e-6, 1e-5) & outside(1e16, 1e21),
            Self::Shorter => outside(1e-5, 1e-2) & outside(1e15, 1e22),
            Self::Script | Self::Exact => false,
        };
        agrees.then(|| out.write_str(ryu::Buffer::new().format_finite(x)))
    }
}

fn write_plain(out: &mut impl Write, digits: &str, whole: i64, layout: Layout) -> fmt::Result {
    let zeros = |out: &mut dyn Write, count: i64| (0..count).try_for_each(|_| out.write_char('0'));
    if whole <= 0 {
        out.write_str("0.")?;
        zeros(out, -whole)?;
        return out.write_str(digits);
    }
    if whole < digits.len() as i64 {
        let (before, after) = digits.split_at(whole as usize);
        out.write_str(before)?;
        out.write_char('.')?;
        return out.write_str(after);
    }
    out.write_str(digits)?;
    zeros(out, whole - digits.len() as i64)?;
    if layout == Layout::Float { out.write_str(".0") } else { Ok(()) }
}

fn write_scientific(out: &mut impl Write, digits: &str, exponent: i64) -> fmt::Result {
    let (first, rest) = digits.split_at(1);
    out.write_str(first)?;
    if !rest.is_empty() {
        out.write_char('.')?;
        out.write_str(rest)?;
    }
    out.write_char('e')?;
    out.write_str(itoa::Buffer::new().format(exponent))
}
