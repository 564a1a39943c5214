//! Flonums and complex numbers as the Scheme reports write them.

use core::fmt::Write;

use super::layout::Layout;
use super::tagged::write_tag;
use super::typed::write_digits;
use super::{non_finite_name, write_sign};
use crate::float::Format;
use crate::limbs::Hook;
use crate::literal::syntax::Grammar;
use crate::literal::{Literal, Value};
use crate::{Rational, Result};

pub(super) struct Scheme<'a> {
    pub(super) hook: Hook<'a>,
    pub(super) grammar: &'static Grammar,
    pub(super) radix: u32,
    /// The least mantissa width to write.
    pub(super) width: Option<u64>,
}

impl Scheme<'_> {
    pub(super) fn write_literal(&self, out: &mut impl Write, literal: &Literal) -> Result<()> {
        match literal {
            Literal::Real(x) => {
                self.write_prefix(out, &[x])?;
                self.write_part(out, x)
            }
            Literal::Polar(magnitude, angle) => {
                self.write_prefix(out, &[magnitude, angle])?;
                self.write_part(out, magnitude)?;
                out.write_char('@')?;
                self.write_part(out, angle)
            }
            Literal::Rectangular(real, imaginary) => {
                self.write_prefix(out, &[real, imaginary])?;
                self.write_rectangular(out, real, imaginary)
            }
        }
    }

    /// Refuses parts that the report cannot write. Outside radix 10 only `#i` can mark a flonum.
    fn write_prefix(&self, out: &mut impl Write, parts: &[&Value]) -> Result<()> {
        let mut marked = false;
        for part in parts {
            match part {
                Value::Exact(_) => {}
                Value::Float(x) if x.is_finite() => {
                    marked |= self.radix != 10 && x.held_in(Format::F64).is_some();
                }
                Value::Float(x) => _ = non_finite_name(*x, self.grammar)?,
            }
        }
        Ok(out.write_str(if marked { "#i" } else { "" })?)
    }

    fn write_rectangular(
        &self,
        out: &mut impl Write,
        real: &Value,
        imaginary: &Value,
    ) -> Result<()> {
        // From radix 19 `i` is a digit, so `+i` and `+2i` would be integers.
        let may_abbreviate = self.radix <= 18;
        if !(may_abbreviate && real.is_exact_zero()) {
            self.write_part(out, real)?;
        }
        let has_sign = match imaginary {
            Value::Exact(x) if may_abbreviate && x.abs() == Rational::ONE => {
                return Ok(out.write_str(if x.is_negative() { "-i" } else { "+i" })?);
            }
            Value::Exact(x) => x.is_negative(),
            Value::Float(x) => x.is_sign_negative() || !x.is_finite(),
        };
        out.write_str(if has_sign { "" } else { "+" })?;
        self.write_part(out, imaginary)?;
        Ok(out.write_char('i')?)
    }

    fn write_part(&self, out: &mut impl Write, part: &Value) -> Result<()> {
        let x = match part {
            Value::Exact(x) => return x.write_radix(out, self.radix, self.hook),
            Value::Float(x) if !x.is_finite() => return Ok(out.write_str(x.special_name())?),
            Value::Float(x) => *x,
        };
        let Some(double) = x.held_in(Format::F64).filter(|_| self.radix == 10) else {
            write_sign(out, x.is_sign_negative())?;
            return x.to_rational()?.abs().write_radix(out, self.radix, self.hook);
        };
        let grid = Format::F64.grid();
        let Some((width, magnitude)) = self.width.zip(double.magnitude()) else {
            return Ok(write_digits(out, double, grid, Layout::Float)?);
        };
        let width = width.max(magnitude.least_width().into());
        write_digits(out, double, grid.narrowed(width), Layout::Float)?;
        Ok(write_tag(out, width)?)
    }
}
