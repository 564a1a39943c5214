//! Residues as signed words, multiplied by Montgomery's method.

use core::array::from_fn;

use crate::limbs::residues::{Arithmetic, DIGIT_BITS, PRIMES, Residues};
use crate::limbs::word::inverse;

const INVERSES: [u64; 4] =
    [inverse(PRIMES[0]), inverse(PRIMES[1]), inverse(PRIMES[2]), inverse(PRIMES[3])];

#[derive(Clone, Copy)]
pub(crate) struct Montgomery;

#[inline(always)]
fn lanes(x: Residues, y: Residues, step: impl Fn(i64, i64, usize) -> i64) -> Residues {
    let lane = |i: usize| step(x.0[i].cast_signed(), y.0[i].cast_signed(), i).cast_unsigned();
    Residues([lane(0), lane(1), lane(2), lane(3)])
}

/// Subtracts the nearest multiple of the prime, which is 2^49 to within a millionth.
#[inline(always)]
fn reduce(x: i64, lane: usize) -> i64 {
    x - ((x + (1 << 48)) >> 49) * PRIMES[lane].cast_signed()
}

impl Arithmetic for Montgomery {
    const MONTGOMERY_BITS: u32 = 64;

    #[inline(always)]
    fn enter<T>(self, work: impl FnOnce() -> T) -> T {
        work()
    }

    fn encode(self, integers: [i64; 4]) -> Residues {
        Residues(integers.map(i64::cast_unsigned))
    }

    #[inline(always)]
    fn decode(self, x: Residues) -> [i64; 4] {
        x.0.map(u64::cast_signed)
    }

    #[inline(always)]
    fn coefficient(self, low: u64, high: u64) -> Residues {
        // 2^49 is below 2^28 modulo each prime, so folding there leaves 68 bits, and then 50.
        let whole = u128::from(high) << DIGIT_BITS | u128::from(low);
        Residues(from_fn(|i| {
            let excess = (1 << 49) - PRIMES[i];
            let fold = |x: u128| (x >> 49) * u128::from(excess) + (x & ((1 << 49) - 1));
            reduce(fold(fold(whole)) as i64, i).cast_unsigned()
        }))
    }

    #[inline(always)]
    fn add(self, x: Residues, y: Residues) -> Residues {
        lanes(x, y, |x, y, _| x + y)
    }

    #[inline(always)]
    fn sub(self, x: Residues, y: Residues) -> Residues {
        lanes(x, y, |x, y, _| x - y)
    }

    /// The multiple of the prime that clears the low word adds size 1/2, and the product s/2^15.
    #[inline(always)]
    fn mul(self, x: Residues, y: Residues) -> Residues {
        lanes(x, y, |x, y, i| {
            let product = i128::from(x) * i128::from(y);
            let quotient = (product as i64).wrapping_mul(INVERSES[i].cast_signed());
            let multiple = i128::from(quotient) * i128::from(PRIMES[i].cast_signed());
            (product >> 64) as i64 - (multiple >> 64) as i64
        })
    }

    #[inline(always)]
    fn reduce(self, x: Residues) -> Residues {
        lanes(x, x, |x, _, i| reduce(x, i))
    }
}
