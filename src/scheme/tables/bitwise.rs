//! The library `(rnrs arithmetic bitwise)` of R6RS, on two's complement with endless sign bits.
//!
//! An index may be of any size. Only a result that is too large is refused, so no mask is built
//! that is wider than the result needs.

use super::{Answer, Arity, Call, IntoAnswer, Table, row};
use crate::limbs::Halt;
use crate::{ErrorKind, Integer, Result};

#[rustfmt::skip]
pub(super) const ALL: Table = &[
    row("bitwise-not", Arity::exactly(1), "Every bit flipped",
        |c| not(c).answer()),
    row("bitwise-and", Arity::at_least(0), "The bits that all have",
        |c| and(c).answer()),
    row("bitwise-ior", Arity::at_least(0), "The bits that any has",
        |c| ior(c).answer()),
    row("bitwise-xor", Arity::at_least(0), "The bits that an odd number have",
        |c| xor(c).answer()),
    row("bitwise-if", Arity::exactly(3),
        "Given a mask, x and y: the bits of x where the mask has ones, else of y",
        |c| select(c).answer()),
    row("bitwise-bit-count", Arity::exactly(1),
        "The count of ones; for a negative, the complement of that of zeros",
        |c| bit_count(c).answer()),
    row("bitwise-length", Arity::exactly(1), "The bits needed besides the sign",
        |c| length(c).answer()),
    row("bitwise-first-bit-set", Arity::exactly(1), "The index of the lowest one, or -1 for zero",
        |c| first_bit_set(c).answer()),
    row("bitwise-copy-bit", Arity::exactly(3),
        "Given n, an index and 0 or 1: n with that bit there",
        |c| copy_bit(c).answer()),
    row("bitwise-bit-field", Arity::exactly(3),
        "Given n, start and end: the bits from start up to end, moved down",
        |c| bit_field(c).answer()),
    row("bitwise-copy-bit-field", Arity::exactly(4),
        "Given n, start, end and m: n with m's low bits in that field",
        |c| copy_bit_field(c).answer()),
    row("bitwise-arithmetic-shift", Arity::exactly(2), "n times 2^count, rounded down",
        |c| shift(c).answer()),
    row("bitwise-arithmetic-shift-left", Arity::exactly(2),
        "n times 2^count, for a count from 0 up",
        |c| shift_left(c).answer()),
    row("bitwise-arithmetic-shift-right", Arity::exactly(2),
        "n over 2^count rounded down, for a count from 0 up",
        |c| shift_right(c).answer()),
    row("bitwise-rotate-bit-field", Arity::exactly(4),
        "Given n, start, end and a count: n with that field rotated left",
        |c| rotate_bit_field(c).answer()),
    row("bitwise-reverse-bit-field", Arity::exactly(3),
        "Given n, start and end: n with that field reversed",
        |c| reverse_bit_field(c).answer()),
    row("bitwise-bit-set?", Arity::exactly(2), "Whether n has a one at the index",
        is_bit_set),
];

pub(super) fn not(call: &Call) -> Result<Integer> {
    Ok(!call.integer(0)?)
}

pub(super) fn and(call: &Call) -> Result<Integer> {
    fold(call, -1, |x, y| x & y)
}

pub(super) fn ior(call: &Call) -> Result<Integer> {
    fold(call, 0, |x, y| x | y)
}

pub(super) fn xor(call: &Call) -> Result<Integer> {
    fold(call, 0, |x, y| x ^ y)
}

pub(super) fn select(call: &Call) -> Result<Integer> {
    let mask = call.integer(0)?;
    Ok((&mask & call.integer(1)?) | (!mask & call.integer(2)?))
}

pub(super) fn bit_count(call: &Call) -> Result<Integer> {
    let n = call.integer(0)?;
    Ok(if n.is_negative() { !Integer::from((!n).count_ones()) } else { n.count_ones().into() })
}

pub(super) fn length(call: &Call) -> Result<Integer> {
    let n = call.integer(0)?;
    Ok(if n.is_negative() { !n } else { n }.bits().into())
}

pub(super) fn first_bit_set(call: &Call) -> Result<Integer> {
    Ok(call.integer(0)?.trailing_zeros().map_or(Integer::from(-1), Integer::from))
}

pub(super) fn is_bit_set(call: &Call) -> Result<Answer> {
    call.integer(0)?.bit(saturated(&index(call, 1)?)).answer()
}

pub(super) fn copy_bit(call: &Call) -> Result<Integer> {
    let (n, start, bit) = (call.integer(0)?, index(call, 1)?, call.integer(2)?);
    if !matches!(bit.to_i64(), Some(0 | 1)) {
        return Err(call.refuse(2, ErrorKind::Domain, "0 or 1"));
    }
    Field { call, n, start, width: Integer::ONE }.replaced(&bit)
}

pub(super) fn bit_field(call: &Call) -> Result<Integer> {
    Field::of(call)?.bits()
}

pub(super) fn copy_bit_field(call: &Call) -> Result<Integer> {
    Field::of(call)?.replaced(&call.integer(3)?)
}

pub(super) fn shift(call: &Call) -> Result<Integer> {
    let (n, count) = (call.integer(0)?, call.integer(1)?);
    if count.is_negative() { Ok(right(&n, &-count)) } else { left(call, &n, &count) }
}

pub(super) fn shift_left(call: &Call) -> Result<Integer> {
    left(call, &call.integer(0)?, &index(call, 1)?)
}

pub(super) fn shift_right(call: &Call) -> Result<Integer> {
    Ok(right(&call.integer(0)?, &index(call, 1)?))
}

pub(super) fn rotate_bit_field(call: &Call) -> Result<Integer> {
    let (field, count) = (Field::of(call)?, index(call, 3)?);
    if field.width.is_zero() {
        return Ok(field.n);
    }
    let count = count.modulo(&field.width)?;
    field.permuted(|bits, width| {
        let kept = width - &count;
        Ok(left(call, &low_bits(call, bits, &kept)?, &count)? | right(bits, &kept))
    })
}

pub(super) fn reverse_bit_field(call: &Call) -> Result<Integer> {
    Field::of(call)?.permuted(|bits, width| {
        let reversed: String = bits.to_string_radix(2)?.chars().rev().collect();
        left(call, &Integer::from_str_radix(&reversed, 2)?, &(width - Integer::from(bits.bits())))
    })
}

/// `width` bits of `n`, from `start` up.
struct Field<'a> {
    call: &'a Call<'a>,
    n: Integer,
    start: Integer,
    width: Integer,
}

impl<'a> Field<'a> {
    /// From the first three arguments: n, start and end.
    fn of(call: &'a Call<'a>) -> Result<Self> {
        let (n, start) = (call.integer(0)?, index(call, 1)?);
        let width = index(call, 2)? - &start;
        if width.is_negative() {
            return Err(call.refuse(2, ErrorKind::Domain, "no less than argument 2"));
        }
        Ok(Self { call, n, start, width })
    }

    fn bits(&self) -> Result<Integer> {
        low_bits(self.call, &right(&self.n, &self.start), &self.width)
    }

    /// `n` with the low bits of `source` in the field.
    fn replaced(&self, source: &Integer) -> Result<Integer> {
        let changed = low_bits(self.call, &(right(&self.n, &self.start) ^ source), &self.width)?;
        Ok(&self.n ^ left(self.call, &changed, &self.start)?)
    }

    /// `n` with the field reordered by `permute`, which takes its bits and its width.
    fn permuted(self, permute: impl Fn(&Integer, &Integer) -> Result<Integer>) -> Result<Integer> {
        // Reordering commutes with the complement, whose field has few ones however wide it is.
        if self.n.is_negative() {
            return Ok(!Self { n: !self.n, ..self }.permuted(permute)?);
        }
        self.replaced(&permute(&self.bits()?, &self.width)?)
    }
}

fn fold(call: &Call, identity: i64, combine: fn(Integer, Integer) -> Integer) -> Result<Integer> {
    if call.has(0) { call.reduce(Call::integer, combine) } else { Ok(identity.into()) }
}

fn index(call: &Call, position: usize) -> Result<Integer> {
    let index = call.integer(position)?;
    if index.is_negative() {
        return Err(call.refuse(position, ErrorKind::Domain, "0 or more"));
    }
    Ok(index)
}

/// No integer has 2^64 bits, so all larger counts act alike.
fn saturated(count: &Integer) -> u64 {
    count.to_u64().unwrap_or(u64::MAX)
}

fn left(call: &Call, n: &Integer, count: &Integer) -> Result<Integer> {
    if n.is_zero() {
        return Ok(Integer::ZERO);
    }
    call.context.limits().check_bits(n.bits().saturating_add(saturated(count)))?;
    n.try_shl(saturated(count)).map_err(Halt::into_error)
}

fn right(n: &Integer, count: &Integer) -> Integer {
    n >> saturated(count).min(n.bits())
}

fn low_bits(call: &Call, n: &Integer, count: &Integer) -> Result<Integer> {
    let count = saturated(count);
    if !n.is_negative() && n.bits() <= count {
        return Ok(n.clone());
    }
    call.context.limits().check_bits(count)?;
    Ok(n & !Integer::from(-1).try_shl(count).map_err(Halt::into_error)?)
}
