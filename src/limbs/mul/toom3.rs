//! Toom and Cook's product from five of a third of the length: at 0, 1, −1, 2 and ∞, with Bodrato's
//! order of interpolation.

use crate::limbs::add::{add, add_assign, distance, sub_assign, sub_word, trimmed};
use crate::limbs::arch;
use crate::limbs::hook::Outcome;
use crate::limbs::shift::{shl_assign, shr_assign};
use crate::limbs::word::{split, wide_mul};

/// Whether both factors have three parts.
pub(super) fn fits(long: usize, short: usize) -> bool {
    short > 2 * long.div_ceil(3)
}

/// `out = a · b`, for lengths that [`fits`] allows. Its own share of `scratch` is 8 times a part and
/// a word.
pub(crate) fn mul(
    out: &mut [u64],
    a: &[u64],
    b: &[u64],
    scratch: &mut [u64],
    recurse: impl Fn(&mut [u64], &[u64], &[u64], &mut [u64]) -> Outcome,
) -> Outcome {
    let part = a.len().div_ceil(3);
    let (at_one, scratch) = scratch.split_at_mut(2 * part + 2);
    let (at_minus_one, scratch) = scratch.split_at_mut(2 * part + 2);
    let (at_two, scratch) = scratch.split_at_mut(2 * part + 2);
    let (values, scratch) = scratch.split_at_mut(2 * part + 2);
    let (x, y) = values.split_at_mut(part + 1);
    let is_square = core::ptr::eq(a, b);
    let mut multiply = |out: &mut [u64], x: &[u64], y: &[u64]| {
        recurse(out, x, if is_square { x } else { y }, scratch)
    };

    let (x_below, y_below) = at_two.split_at_mut(part + 1);
    let a_is_negative = evaluate_at_units(x, x_below, a);
    let is_negative = !is_square && evaluate_at_units(y, y_below, b) != a_is_negative;
    multiply(at_minus_one, x_below, y_below)?;
    multiply(at_one, x, y)?;
    evaluate_at_two(x, a);
    if !is_square {
        evaluate_at_two(y, b);
    }
    multiply(at_two, x, y)?;
    let (low, high) = out.split_at_mut(4 * part);
    let (at_zero, middle) = low.split_at_mut(2 * part);
    multiply(at_zero, &a[..part], &b[..part])?;
    multiply(high, &a[2 * part..], &b[2 * part..])?;

    // With the product as c₀ + c₁x + … + c₄x⁴, each comment says what the line above it leaves.
    if is_negative {
        arch::add_assign(at_two, at_minus_one);
        arch::add_assign(at_minus_one, at_one);
    } else {
        arch::sub_assign(at_two, at_minus_one);
        arch::sub_reversed(at_minus_one, at_one);
    }
    let (c1, c2, c3) = (at_minus_one, at_one, at_two);
    divide_by_three(c3); // c₁ + c₂ + 3c₃ + 5c₄
    shr_assign(c1, 1); // c₁ + c₃
    sub_assign(c2, at_zero); // c₁ + c₂ + c₃ + c₄
    arch::sub_assign(c3, c2);
    shr_assign(c3, 1); // c₃ + 2c₄
    arch::sub_assign(c2, c1);
    sub_assign(c2, high); // c₂
    let borrow = arch::sub_mul_word(&mut c3[..high.len()], high, 2);
    sub_word(&mut c3[high.len()..], borrow); // c₃
    arch::sub_assign(c1, c3); // c₁

    middle.copy_from_slice(&c2[..2 * part]);
    add_assign(high, trimmed(&c2[2 * part..]));
    add_assign(&mut out[part..], trimmed(c1));
    add_assign(&mut out[3 * part..], trimmed(c3));
    Ok(())
}

/// The value at 1, the magnitude of that at −1, and whether that is negative.
fn evaluate_at_units(at_one: &mut [u64], at_minus_one: &mut [u64], a: &[u64]) -> bool {
    let part = at_one.len() - 1;
    let (low, middle, high) = (&a[..part], &a[part..2 * part], &a[2 * part..]);
    at_one[part] = add(&mut at_one[..part], low, high).into();
    let is_negative = distance(at_minus_one, at_one, middle);
    add_assign(at_one, middle);
    is_negative
}

/// Turns the value at 1 into that at 2, which is `2 · (value + a₂) − a₀`.
fn evaluate_at_two(value: &mut [u64], a: &[u64]) {
    let part = value.len() - 1;
    add_assign(value, &a[2 * part..]);
    shl_assign(value, 1);
    sub_assign(value, &a[..part]);
}

/// Divides a multiple of 3. The quotient q has `q · (B − 1) = a · (B − 1)/3`, so it is `q · B` less
/// that product, and no multiplication waits for another.
fn divide_by_three(a: &mut [u64]) {
    let mut above = 0u64;
    for word in a {
        let (low, high) = split(wide_mul(*word, u64::MAX / 3));
        let borrow;
        (*word, borrow) = above.overflowing_sub(low);
        above = word.wrapping_sub(high).wrapping_sub(borrow.into());
    }
}
