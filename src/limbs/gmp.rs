//! GMP as the back end for long operands. It cannot be stopped, and aborts if memory runs out.
//!
//! Each function has the contract of the dispatcher with its name.

use rug::integer::Order;
use rug::{Complete, Integer};

fn load(a: &[u64]) -> Integer {
    Integer::from_digits(a, Order::Lsf)
}

fn store(out: &mut [u64], value: &Integer) {
    value.write_digits(out, Order::Lsf);
}

pub(super) fn mul(out: &mut [u64], a: &[u64], b: &[u64]) {
    let x = load(a);
    let product = match core::ptr::eq(a, b) {
        true => x.square_ref().complete(),
        false => (&x * &load(b)).complete(),
    };
    store(out, &product);
}

pub(super) fn div_rem(quotient: &mut [u64], rest: &mut [u64], a: &[u64], divisor: &[u64]) {
    let (whole, left) = load(a).div_rem(load(divisor));
    store(quotient, &whole);
    store(rest, &left);
}

pub(super) fn quotient(out: &mut [u64], a: &[u64], divisor: &[u64]) {
    store(out, &(load(a) / load(divisor)));
}

pub(super) fn gcd(out: &mut [u64], a: &[u64], b: &[u64]) {
    store(out, &load(a).gcd(&load(b)));
}

pub(super) fn sqrt(root: &mut [u64], a: &[u64]) {
    store(root, &load(a).sqrt());
}

pub(super) fn sqrt_rem(root: &mut [u64], rest: &mut [u64], a: &[u64]) {
    let (floor, left) = load(a).sqrt_rem(Integer::new());
    store(root, &floor);
    store(rest, &left);
}
