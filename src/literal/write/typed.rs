//! Literals of languages in which a number has an integer or a float type.

use core::fmt::{self, Write};

use super::interval::shortest_on_grid;
use super::layout::{Decimal, Layout};
use super::{hex, no_literal, non_finite_name, write_sign};
use crate::float::{Float, Format, Grid};
use crate::limbs::{Hook, UNSTOPPED};
use crate::literal::Value;
use crate::literal::syntax::{BigIntegers, Grammar, Meaning, Types};
use crate::{Integer, Rational, Result};

/// An integer type if one holds `x`, and else a float type.
pub(super) fn write_exact(
    out: &mut impl Write,
    x: &Rational,
    grammar: &Grammar,
    types: &Types,
    hook: Hook,
) -> Result<()> {
    x.to_integer()
        .and_then(|n| write_integer(out, &n, types, hook))
        .or_else(|| write_wide(out, Float::holding(x, Format::F128)?, grammar, types))
        .unwrap_or_else(|| Err(no_literal(grammar, "this value")))
}

/// A float type if one holds `x`, which is finite, and else an integer type.
pub(super) fn write_float(
    out: &mut impl Write,
    x: Float,
    grammar: &Grammar,
    types: &Types,
) -> Result<()> {
    if let Some(suffix) = types.single.filter(|_| x.format().storage_bits() <= 32) {
        write_digits(out, x, Format::F32.grid(), Layout::Float)?;
        return Ok(out.write_str(suffix)?);
    }
    write_wide(out, x, grammar, types)
        .unwrap_or_else(|| write_exact(out, &x.to_rational()?, grammar, types, UNSTOPPED))
}

pub(super) fn write_imaginary(
    out: &mut impl Write,
    real: &Value,
    imaginary: &Value,
    grammar: &Grammar,
    types: &Types,
) -> Result<()> {
    let suffix = types.imaginary.ok_or_else(|| no_literal(grammar, "a complex number"))?;
    if !real.to_rational().is_ok_and(|real| real.is_zero()) {
        return Err(no_literal(grammar, "a complex number with a real part"));
    }
    let double = match imaginary {
        Value::Exact(x) => Float::holding(x, Format::F64),
        Value::Float(x) if x.is_finite() => x.held_in(Format::F64),
        Value::Float(x) => non_finite_name(*x, grammar).map(|_| None)?,
    };
    let double = double.ok_or_else(|| no_literal(grammar, "this value"))?;
    write_digits(out, double, Format::F64.grid(), Layout::Script)?;
    Ok(out.write_str(suffix)?)
}

/// The shortest digits that round to `x` on `grid`, of which `x` is zero or a point.
pub(super) fn write_digits(
    out: &mut impl Write,
    x: Float,
    grid: Grid,
    layout: Layout,
) -> fmt::Result {
    let magnitude = x.magnitude().ok_or(fmt::Error)?;
    let digits = match magnitude.significand {
        0 => Decimal::ZERO,
        _ => shortest_on_grid(grid.locate(magnitude).ok_or(fmt::Error)?, grid),
    };
    write_sign(out, x.is_sign_negative())?;
    digits.write(out, layout)
}

/// `None` if no integer type holds `n`.
fn write_integer(
    out: &mut impl Write,
    n: &Integer,
    types: &Types,
    hook: Hook,
) -> Option<Result<()>> {
    let holds = |min: i128, max: u128| (Integer::from(min)..=Integer::from(max)).contains(n);
    let typed = types.integers.iter().find(|&&(min, max, _)| holds(min, max));
    let suffix = match (typed, types.big_integers) {
        (Some(&(_, _, suffix)), _) | (None, BigIntegers::Suffixed(suffix)) => suffix,
        (None, BigIntegers::HexFrom(bits)) if n.bits() >= bits => {
            return Some(write!(out, "{n:#x}").map_err(Into::into));
        }
        (None, BigIntegers::HexFrom(_)) => "",
        (None, BigIntegers::None) => return None,
    };
    Some(n.write_radix(out, 10, hook).and_then(|()| Ok(out.write_str(suffix)?)))
}

/// `None` if neither a double nor a wider type holds `x`.
fn write_wide(
    out: &mut impl Write,
    x: Float,
    grammar: &Grammar,
    types: &Types,
) -> Option<Result<()>> {
    if let Some(double) = x.held_in(Format::F64) {
        // Where digits alone are a double, no `.0` need say so.
        let integers_are_doubles = matches!(grammar.integer, Meaning::Float(_));
        let layout = if integers_are_doubles { Layout::Script } else { Layout::Float };
        return Some(write_digits(out, double, Format::F64.grid(), layout).map_err(Into::into));
    }
    let magnitude = x.magnitude()?;
    let (_, suffix) = types.wide.iter().find(|(grid, _)| grid.locate(magnitude).is_some())?;
    Some(hex::write_float(out, x).and_then(|()| Ok(out.write_str(suffix)?)))
}
