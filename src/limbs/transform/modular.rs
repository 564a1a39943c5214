//! Scalar arithmetic modulo one prime, for the transform's constants.

use crate::limbs::residues::{Arithmetic, MAX_LEVELS, PRIMES, Residues};
use crate::limbs::word::wide_mul;

/// What multiplies by `residue` of each prime, under `m`'s product.
pub(super) fn factor<A: Arithmetic>(m: A, residue: impl Fn(u64) -> u64) -> Residues {
    m.encode(PRIMES.map(|prime| {
        let scaled = times(residue(prime), power(2, A::MONTGOMERY_BITS.into(), prime), prime);
        scaled.cast_signed() - if scaled > prime / 2 { prime.cast_signed() } else { 0 }
    }))
}

pub(super) fn times(a: u64, b: u64, prime: u64) -> u64 {
    (wide_mul(a, b) % u128::from(prime)) as u64
}

pub(super) fn power(base: u64, exponent: u64, prime: u64) -> u64 {
    (0..u64::BITS - exponent.leading_zeros()).rev().fold(1, |power, bit| {
        let square = times(power, power, prime);
        if exponent >> bit & 1 == 1 { times(square, base, prime) } else { square }
    })
}

/// A root of unity of order `2^MAX_LEVELS`, which any non-square gives.
pub(super) fn root_of_unity(prime: u64) -> u64 {
    let non_square = (2..prime).find(|&x| power(x, prime / 2, prime) != 1);
    power(non_square.expect("half of the residues are no squares"), prime >> MAX_LEVELS, prime)
}

/// The inverse, modulo `prime`, of the product of the other three.
pub(super) fn inverse_of_others(prime: u64) -> u64 {
    let others = PRIMES.into_iter().filter(|&other| other != prime);
    power(others.fold(1, |product, other| times(product, other, prime)), prime - 2, prime)
}
