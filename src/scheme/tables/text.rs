//! Numbers to strings and back.

use super::{Answer, Arity, Call, IntoAnswer, Table, row};
use crate::literal::{Form, Printer};
use crate::scheme::Argument;
use crate::{Error, ErrorKind, Number, Rational, Result};

#[rustfmt::skip]
pub(super) const READ: Table = &[
    row("string->number", Arity::between(1, 2), "The number that a string spells in a radix, or #f",
        |c| read(c).answer()),
];

#[rustfmt::skip]
pub(super) const WRITE: Table = &[
    row("number->string", Arity::between(1, 2), "The number as a string in a radix",
        write),
];

#[rustfmt::skip]
pub(super) const WRITE_WITH_PRECISION: Table = &[
    row("number->string", Arity::between(1, 3),
        "The number as a string in a radix, with a least mantissa width",
        write),
];

#[rustfmt::skip]
pub(super) const TOWER: Table = &[
    row("string->rational", Arity::between(1, 2),
        "The rational that a string spells in a radix, or #f",
        |c| read(c)?.and_then(|x| c.context.exact(&x).ok()).answer()),
    row("rational->string", Arity::between(1, 2),
        "The rational in its shortest form, a named form or a radix",
        write_rational),
];

fn radix(call: &Call) -> Result<u32> {
    if !call.has(1) {
        return Ok(10);
    }
    match call.integer(1)?.to_i64() {
        Some(radix @ 2..=36) => Ok(radix as u32),
        _ => Err(call.refuse(1, ErrorKind::Domain, "a radix from 2 to 36")),
    }
}

/// A number that is too large is an error, since `#f` would say that the text is no number.
fn read(call: &Call) -> Result<Option<Number>> {
    let text = call.string(0)?;
    match call.library.reader().clone().with_radix(radix(call)?)?.read_number(text) {
        Ok(x) => Ok(Some(x)),
        Err(error) if error.kind() == ErrorKind::Limit => Err(error),
        Err(_) => Ok(None),
    }
}

fn write(call: &Call) -> Result<Answer> {
    let x = call.number(0)?;
    let mut printer = call.library.dialect().printer().with_radix(radix(call)?)?;
    if call.has(2) {
        printer = printer.with_width(precision(call)?);
    }
    printer.try_print_number(x, call.context.limits()).answer()
}

fn precision(call: &Call) -> Result<u64> {
    let width = call.integer(2)?.to_u64().filter(|&width| width > 0);
    let width = width.ok_or_else(|| call.refuse(2, ErrorKind::Domain, "from 1 to 2^64 - 1"))?;
    if call.number(0)?.is_exact() {
        return Err(call.refuse(0, ErrorKind::Domain, "inexact where there is a precision"));
    }
    if radix(call)? != 10 {
        return Err(call.refuse(1, ErrorKind::Domain, "10 where there is a precision"));
    }
    Ok(width)
}

fn write_rational(call: &Call) -> Result<Answer> {
    let x: Rational = call.context.rational_operand(call.number(0)?)?;
    let printer = match call.arguments.get(1) {
        None => Printer::new(Form::Shortest),
        Some(Argument::String(name)) => Printer::new(form(name)?),
        Some(Argument::Number(_)) => Printer::new(Form::Fraction).with_radix(radix(call)?)?,
        Some(_) => return Err(call.refuse(1, ErrorKind::Type, "a string such as \"tagged\"")),
    };
    printer.try_print_number(&x.into(), call.context.limits()).answer()
}

fn form(name: &str) -> Result<Form> {
    name.parse().map_err(|error: Error| Error::new(ErrorKind::Domain, error.to_string()))
}
