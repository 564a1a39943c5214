//! Square roots of any number. A root has half the words of its operand, rounded up.

use super::zimmermann;
use crate::limbs::add::{add_word, compare, sub_word, trimmed};
use crate::limbs::arch;
use crate::limbs::bits::{bit_len, word_at};
use crate::limbs::div::approximate::{self, MAX_ERROR};
use crate::limbs::hook::{Hook, Outcome};
use crate::limbs::mul::mul;
use crate::limbs::scratch::with_scratch;
use crate::limbs::shift::{shl, shl_assign, shr};
use crate::limbs::thresholds::SQRT_WITHOUT_REST;

/// The bits after the point that decide most roots whose remainder is not found.
const GUARD_BITS: u64 = 16;

/// Runs `work` on room for twice a root, on `a · 4^scale` in the range that [`zimmermann`] takes, and
/// on that scale, which is at least `least_scale`.
#[inline(always)]
fn with_scaled(
    a: &[u64],
    least_scale: u64,
    work: impl FnOnce(&mut [u64], &mut [u64], u64) -> Outcome,
) -> Outcome {
    let root_bits = bit_len(a).div_ceil(2);
    let n = (root_bits + least_scale + 1).div_ceil(64) as usize;
    let scale = 64 * n as u64 - 1 - root_bits;
    with_scratch(3 * n + 1, |scratch| {
        let (twice, scaled) = scratch.split_at_mut(n);
        let shifted = &mut scaled[scale as usize / 32..];
        shifted[a.len()] = shl(&mut shifted[..a.len()], a, (2 * scale % 64) as u32);
        work(twice, &mut scaled[..2 * n], scale)
    })
}

/// `out = ⌊a / 2^count⌋`, which fits it.
#[inline]
fn shift_into(out: &mut [u64], a: &[u64], count: u64) {
    let a = &a[count as usize / 64..];
    let len = out.len().min(a.len());
    shr(&mut out[..len], &a[..len], (count % 64) as u32);
    out[len - 1] = word_at(&a[len - 1..], count % 64);
    out[len..].iter_mut().for_each(|word| *word = 0);
}

/// The root, and what its square leaves over, which has one word more than the root.
pub(crate) fn sqrt_rem(root: &mut [u64], rest: &mut [u64], a: &[u64], hook: Hook) -> Outcome {
    #[cfg(feature = "gmp")]
    if root.len() >= crate::limbs::thresholds::GMP.get() {
        crate::limbs::gmp::sqrt_rem(root, rest, a);
        return hook.poll();
    }
    with_scaled(a, 0, |twice, scaled, scale| {
        let n = twice.len();
        zimmermann::sqrt_rem(twice, scaled, hook)?;
        shift_into(root, twice, scale + 1);
        // Dropping the bits `t` from a root `s` adds t · (2s − t) to the remainder. The sum is a
        // multiple of 4^scale, which is above t², so the shift takes care of that term.
        let dropped = word_at(twice, 1) & !(u64::MAX << scale);
        scaled[n] = arch::add_mul_word(&mut scaled[..n], twice, dropped);
        shift_into(rest, &scaled[..=n], 2 * scale);
        Ok(())
    })
}

/// The root alone.
pub(crate) fn sqrt(root: &mut [u64], a: &[u64], hook: Hook) -> Outcome {
    #[cfg(feature = "gmp")]
    if root.len() >= crate::limbs::thresholds::GMP.get() {
        crate::limbs::gmp::sqrt(root, a);
        return hook.poll();
    }
    if root.len() < SQRT_WITHOUT_REST.get() {
        exactly(root, a, hook)
    } else {
        by_estimate(root, a, hook)
    }
}

pub(crate) fn exactly(root: &mut [u64], a: &[u64], hook: Hook) -> Outcome {
    with_scaled(a, 0, |twice, scaled, scale| {
        zimmermann::sqrt_rem(twice, scaled, hook)?;
        shift_into(root, twice, scale + 1);
        Ok(())
    })
}

/// The last step takes an approximate quotient, and no square. The root has at least three words.
pub(crate) fn by_estimate(root: &mut [u64], a: &[u64], hook: Hook) -> Outcome {
    with_scaled(a, GUARD_BITS, |twice, scaled, scale| {
        // With fewer low words than high ones, the exact quotient is the root or 1 more.
        let (n, half) = (twice.len(), (twice.len() - 1) / 2);
        let (low, high) = twice.split_at_mut(half);
        zimmermann::sqrt_rem(high, &mut scaled[2 * half..], hook)?;
        approximate::quotient(low, &mut scaled[half..n + half], high, hook)?;
        high[0] |= shl_assign(low, 1);
        // An estimate that lies just below an integer is raised past it, and every one that then lies
        // just above is tested by its square.
        let margin = 2 * (MAX_ERROR + 1);
        if add_word(twice, margin) {
            twice.fill(u64::MAX);
        }
        shift_into(root, twice, scale + 1);
        if word_at(twice, 0) & ((2 << scale.min(62)) - 1) <= 2 * margin {
            let square = &mut scaled[..2 * root.len()];
            mul(square, root, root, hook)?;
            sub_word(root, compare(trimmed(square), a).is_gt().into());
        }
        Ok(())
    })
}
