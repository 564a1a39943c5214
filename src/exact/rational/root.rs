//! The roots of a rational that are rational.

use super::Rational;
use crate::Integer;
use crate::limbs::div::by_word;
use crate::limbs::{Hook, Outcome};

/// From this size, residues are cheaper than a root that turns out not to be exact.
const SIEVED_BITS: u64 = 1 << 18;
/// About one in `2^SIEVE_STRENGTH` of the numbers that are no powers passes the sieve.
const SIEVE_STRENGTH: u32 = 24;

impl Rational {
    /// The real root, if it is rational. The degree is not 0, and is odd if `self` is negative.
    pub(crate) fn exact_root(&self, degree: u32, hook: Hook) -> Outcome<Option<Self>> {
        let (above, below) = (self.numerator(), self.denominator());
        if may_be_power(&above, degree, hook)?
            && may_be_power(&below, degree, hook)?
            && let Some(above) = exact_root(above, degree, hook)?
            && let Some(below) = exact_root(below, degree, hook)?
        {
            return Ok(Some(Self::from_coprime(above, below)));
        }
        Ok(None)
    }
}

fn exact_root(n: Integer, degree: u32, hook: Hook) -> Outcome<Option<Integer>> {
    if degree == 2 {
        let (root, rest) = n.try_sqrt_rem(hook)?;
        return Ok(rest.is_zero().then_some(root));
    }
    let root = n.try_root(degree, hook)?;
    Ok((root.try_pow(degree.into(), hook)? == n).then_some(root))
}

/// Rules out most integers in linear time, by Euler's criterion: modulo a prime `k · degree + 1`,
/// the `k`th power of a perfect power is 0 or 1.
fn may_be_power(n: &Integer, degree: u32, hook: Hook) -> Outcome<bool> {
    let degree = u64::from(degree);
    if n.bits() <= 1 || degree == 1 {
        return Ok(true);
    }
    if degree >= n.bits() || n.trailing_zeros().is_some_and(|twos| twos % degree != 0) {
        return Ok(false);
    }
    if n.bits() < SIEVED_BITS {
        return Ok(true);
    }
    // Small primes would all divide a factorial.
    let cofactors = ((1 << 22) / degree + 1..).filter(|k| is_prime(k * degree + 1));
    for k in cofactors.take(SIEVE_STRENGTH.div_ceil(degree.ilog2()) as usize) {
        hook.poll()?;
        let prime = k * degree + 1;
        if pow_mod(by_word::remainder(n.operand().words(), prime), k, prime) > 1 {
            return Ok(false);
        }
    }
    Ok(true)
}

fn is_prime(n: u64) -> bool {
    (2..=n.isqrt()).all(|divisor| !n.is_multiple_of(divisor))
}

fn pow_mod(base: u64, exponent: u64, modulus: u64) -> u64 {
    let times = |a: u64, b: u64| (u128::from(a) * u128::from(b) % u128::from(modulus)) as u64;
    (0..=exponent.ilog2()).rev().fold(1, |power, place| {
        times(times(power, power), if exponent >> place & 1 == 1 { base } else { 1 })
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::limbs::UNSTOPPED;

    #[test]
    fn the_sieve_passes_powers_and_not_their_neighbours() {
        for degree in [2, 3, 6, 35, 4099] {
            let root = (Integer::ONE << (SIEVED_BITS / u64::from(degree) + 1)) + 12_345;
            let power = Integer::pow(&root, degree.into()).unwrap();
            assert_eq!(may_be_power(&power, degree, UNSTOPPED), Ok(true));
            assert_eq!(may_be_power(&(power + 2), degree, UNSTOPPED), Ok(false));
        }
    }
}
