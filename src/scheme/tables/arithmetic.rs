//! The arithmetic that every dialect has. The policy decides what a flonum does to it.

use std::cmp::Ordering;

use super::{Answer, Arity, Call, Table, row};
use crate::{Context, Number, Result, Rounding};

#[rustfmt::skip]
pub(super) const ALL: Table = &[
    row("number?", Arity::exactly(1), "Whether the value is a number",
        |c| c.is(Context::is_number)),
    row("=", Arity::at_least(2), "Whether the numbers are equal",
        |c| c.chain(Call::number, |x, y| c.context.equal(x, y))),
    row("<", Arity::at_least(2), "Whether the numbers increase",
        |c| ordered(c, Ordering::is_lt)),
    row(">", Arity::at_least(2), "Whether the numbers decrease",
        |c| ordered(c, Ordering::is_gt)),
    row("<=", Arity::at_least(2), "Whether the numbers never decrease",
        |c| ordered(c, Ordering::is_le)),
    row(">=", Arity::at_least(2), "Whether the numbers never increase",
        |c| ordered(c, Ordering::is_ge)),
    row("zero?", Arity::exactly(1), "Whether the number is zero",
        |c| c.unary(Context::is_zero)),
    row("positive?", Arity::exactly(1), "Whether the number is above zero",
        |c| c.unary(Context::is_positive)),
    row("negative?", Arity::exactly(1), "Whether the number is below zero",
        |c| c.unary(Context::is_negative)),
    row("odd?", Arity::exactly(1), "Whether the integer is odd",
        |c| c.unary(Context::is_odd)),
    row("even?", Arity::exactly(1), "Whether the integer is even",
        |c| c.unary(Context::is_even)),
    row("max", Arity::at_least(1), "The greatest of the numbers",
        |c| c.fold(|cx, x| cx.max(x, x), Context::max)),
    row("min", Arity::at_least(1), "The least of the numbers",
        |c| c.fold(|cx, x| cx.min(x, x), Context::min)),
    row("+", Arity::at_least(0), "The sum",
        |c| associative(c, 0, Context::operand, Context::add)),
    row("*", Arity::at_least(0), "The product",
        |c| associative(c, 1, Context::operand, Context::mul)),
    row("-", Arity::at_least(1), "The first number less the others, or the negation of one",
        |c| c.fold_balanced(Context::neg, Context::sub, Context::add)),
    row("/", Arity::at_least(1), "The first number over the others, or the reciprocal of one",
        |c| c.fold_balanced(Context::recip, Context::div, Context::mul)),
    row("abs", Arity::exactly(1), "The absolute value",
        |c| c.unary(Context::abs)),
    row("gcd", Arity::at_least(0), "The greatest common divisor, never negative",
        |c| associative(c, 0, |cx, n| cx.gcd(n, &Number::ZERO), Context::gcd)),
    row("lcm", Arity::at_least(0), "The least common multiple, never negative",
        |c| associative(c, 1, |cx, n| cx.lcm(n, &Number::ONE), Context::lcm)),
    row("numerator", Arity::exactly(1), "The numerator in lowest terms",
        |c| c.unary(Context::numerator)),
    row("denominator", Arity::exactly(1), "The positive denominator in lowest terms",
        |c| c.unary(Context::denominator)),
    row("floor", Arity::exactly(1), "The number rounded down to an integer",
        |c| round(c, Rounding::Floor)),
    row("ceiling", Arity::exactly(1), "The number rounded up to an integer",
        |c| round(c, Rounding::Ceiling)),
    row("truncate", Arity::exactly(1), "The number rounded towards zero to an integer",
        |c| round(c, Rounding::Truncate)),
    row("round", Arity::exactly(1), "The nearest integer, the even one on a tie",
        |c| round(c, Rounding::HalfEven)),
];

/// `identity` is for no arguments. It is never an operand, since `0 + -0.0` would lose the sign.
#[inline]
fn associative(
    call: &Call,
    identity: i64,
    single: impl Fn(&Context, &Number) -> Result<Number>,
    combine: impl Fn(&Context, &Number, &Number) -> Result<Number> + Copy,
) -> Result<Answer> {
    if call.has(0) {
        call.fold_balanced(single, combine, combine)
    } else {
        Ok(Answer::Number(identity.into()))
    }
}

fn ordered(call: &Call, holds: impl Fn(Ordering) -> bool) -> Result<Answer> {
    call.chain(Call::number, |x, y| Ok(call.context.compare(x, y)?.is_some_and(&holds)))
}

pub(super) fn round(call: &Call, mode: Rounding) -> Result<Answer> {
    call.unary(|context, x| context.round_with(x, mode))
}
