//! The mantissa-width tagged form, `x|w`.

use core::fmt::{self, Write};

use super::interval::{Spacing, shortest_on_grid};
use super::layout::{Decimal, Layout};
use super::{not_binary, write_sign};
use crate::float::{Dyadic, Float, Grid};
use crate::limbs::{Hook, UNSTOPPED};
use crate::{Rational, Result};

/// Up to this binary exponent, a one-word value is printed too quickly to need stopping.
const SHORT_EXPONENT: u64 = 1 << 15;

pub(super) fn write(
    out: &mut impl Write,
    x: &Rational,
    width: Option<u64>,
    hook: Hook,
) -> Result<()> {
    if x.is_zero() {
        return Ok(write_words(out, false, Dyadic::ZERO, width)?);
    }
    if let Some((negative, odd, exponent)) = x.binary_words()
        && exponent.unsigned_abs() <= SHORT_EXPONENT
    {
        return Ok(write_words(
            out,
            negative,
            Dyadic { significand: odd.into(), exponent },
            width,
        )?);
    }
    write_any(out, x, width, hook)
}

/// [`write_float`] at the least width, without double words.
#[inline]
pub(super) fn write_normal_double(out: &mut impl Write, x: f64) -> fmt::Result {
    let significand = x.to_bits() & ((1 << 52) - 1) | 1 << 52;
    let zeros = significand.trailing_zeros();
    // Only at 53 bits is the interval of a double the one that ryu searches. An odd double below
    // 2^52 is no integer, so ryu adds no `.0`.
    if zeros == 0
        && let Some(written) = Layout::Shorter.write_by_ryu(out, x)
    {
        return written.and_then(|()| out.write_str("|53"));
    }
    let step = (x.abs().to_bits() >> 52).cast_signed() - 1075 + i64::from(zeros);
    let digits = Spacing { step, narrow_below: zeros == 52 }.shortest_of_word(significand >> zeros);
    write_parts(out, x.is_sign_negative(), &digits, (53 - zeros).into())
}

/// `x` is finite.
pub(super) fn write_float(out: &mut impl Write, x: Float, width: Option<u64>) -> Result<()> {
    let magnitude = x.magnitude().ok_or_else(not_binary)?;
    Ok(write_words(out, x.is_sign_negative(), magnitude, width)?)
}

fn write_words(out: &mut impl Write, negative: bool, x: Dyadic, width: Option<u64>) -> fmt::Result {
    let tag = width.unwrap_or(0).max(x.least_width().into());
    let digits = if x.significand == 0 {
        Decimal::ZERO
    } else if tag <= u64::from(Grid::MAX_PRECISION) {
        let grid = Grid::unbounded(tag as u32);
        shortest_on_grid(grid.locate(x).ok_or(fmt::Error)?, grid)
    } else {
        return write_any(out, &x.to_rational(negative), width, UNSTOPPED).map_err(|_| fmt::Error);
    };
    write_parts(out, negative, &digits, tag)
}

/// `x` is not zero.
fn write_any(out: &mut impl Write, x: &Rational, width: Option<u64>, hook: Hook) -> Result<()> {
    let (odd, exponent) = x.abs().to_binary().ok_or_else(not_binary)?;
    let tag = width.unwrap_or(0).max(odd.bits());
    // With this many zeros the interval holds no decimal as short as the exact one, so more of them
    // change nothing.
    let zeros = (tag - odd.bits()).min(3 * exponent.unsigned_abs() + 16);
    let spacing = Spacing { step: exponent - zeros.cast_signed(), narrow_below: odd.bits() == 1 };
    Ok(write_parts(out, x.is_negative(), &spacing.try_shortest(&(odd << zeros), hook)?, tag)?)
}

#[inline]
fn write_parts(out: &mut impl Write, negative: bool, digits: &Decimal, width: u64) -> fmt::Result {
    write_sign(out, negative)?;
    digits.write(out, Layout::Shorter)?;
    write_tag(out, width)
}

#[inline]
pub(super) fn write_tag(out: &mut impl Write, width: u64) -> fmt::Result {
    out.write_char('|')?;
    out.write_str(itoa::Buffer::new().format(width))
}
