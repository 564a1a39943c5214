//! Residues as four doubles in one vector, multiplied exactly with the fused multiply-add.

use core::arch::x86_64::{
    __m256d, _mm256_add_pd, _mm256_fmadd_pd, _mm256_fmsub_pd, _mm256_fnmadd_pd, _mm256_mul_pd,
    _mm256_sub_pd,
};

use bytemuck::must_cast;

use super::features::Avx2;
use crate::limbs::residues::{Arithmetic, DIGIT_BITS, PRIMES, Residues};

/// Adding this rounds a double below 2^51 to an integer, and leaves that in its low bits.
const ROUNDER: f64 = (3u64 << 51) as f64;

const MODULI: [f64; 4] = [PRIMES[0] as f64, PRIMES[1] as f64, PRIMES[2] as f64, PRIMES[3] as f64];
const RECIPROCALS: [f64; 4] = [1.0 / MODULI[0], 1.0 / MODULI[1], 1.0 / MODULI[2], 1.0 / MODULI[3]];

#[inline(always)]
const fn vector(x: Residues) -> __m256d {
    must_cast(x.0)
}

#[inline(always)]
const fn residues(x: __m256d) -> Residues {
    Residues(must_cast(x))
}

#[inline(always)]
const fn splat(x: f64) -> Residues {
    Residues([x.to_bits(); 4])
}

impl Arithmetic for Avx2 {
    const MONTGOMERY_BITS: u32 = 0;

    #[inline(always)]
    fn enter<T>(self, work: impl FnOnce() -> T) -> T {
        self.run(work)
    }

    fn encode(self, integers: [i64; 4]) -> Residues {
        Residues(integers.map(|x| (x as f64).to_bits()))
    }

    #[inline(always)]
    fn decode(self, x: Residues) -> [i64; 4] {
        let [a, b, c, d]: [i64; 4] = must_cast(self.add(x, splat(ROUNDER)).0);
        let zero = ROUNDER.to_bits().cast_signed();
        [a - zero, b - zero, c - zero, d - zero]
    }

    #[inline(always)]
    fn coefficient(self, low: u64, high: u64) -> Residues {
        // A digit in the last bits of a power of two is that power plus the digit, at some scale.
        let [low_base, high_base] = [(1u128 << 52) as f64, (1u128 << (52 + DIGIT_BITS)) as f64];
        let low = self.sub(Residues([low | low_base.to_bits(); 4]), splat(low_base));
        let high = self.sub(Residues([high | high_base.to_bits(); 4]), splat(high_base));
        self.add(self.reduce(high), low)
    }

    #[inline(always)]
    fn add(self, x: Residues, y: Residues) -> Residues {
        // SAFETY: `self` shows that the processor has AVX.
        residues(unsafe { _mm256_add_pd(vector(x), vector(y)) })
    }

    #[inline(always)]
    fn sub(self, x: Residues, y: Residues) -> Residues {
        // SAFETY: `self` shows that the processor has AVX.
        residues(unsafe { _mm256_sub_pd(vector(x), vector(y)) })
    }

    /// The rounded product and its error are both integers. The quotient is off by half for its own
    /// rounding and s/16 for the reciprocal's, and the error adds s/16.
    #[inline(always)]
    fn mul(self, x: Residues, y: Residues) -> Residues {
        // SAFETY: `self` shows that the processor has AVX and FMA.
        let (rounded, error) = unsafe {
            let rounded = _mm256_mul_pd(vector(x), vector(y));
            (rounded, _mm256_fmsub_pd(vector(x), vector(y), rounded))
        };
        self.add(self.reduce(residues(rounded)), residues(error))
    }

    #[inline(always)]
    fn reduce(self, x: Residues) -> Residues {
        let rounder = vector(splat(ROUNDER));
        // SAFETY: `self` shows that the processor has AVX and FMA.
        residues(unsafe {
            let shifted = _mm256_fmadd_pd(vector(x), must_cast(RECIPROCALS), rounder);
            _mm256_fnmadd_pd(_mm256_sub_pd(shifted, rounder), must_cast(MODULI), vector(x))
        })
    }
}
