//! Division of any numbers. The divisor is trimmed, and no longer than the dividend `a`. A quotient
//! has `a.len() − divisor.len() + 1` words.

use super::approximate::{self, MAX_ERROR};
use super::{by_word, hensel, normalized};
use crate::limbs::add::{add_word, compare, sub_word, trimmed};
use crate::limbs::bits::{bit_len, extend, leading_word, trailing_zeros, word_at};
use crate::limbs::hook::{Hook, Outcome};
use crate::limbs::mul::mul;
use crate::limbs::scratch::with_scratch;
use crate::limbs::shift::{high_bits, shl, shr};
use crate::limbs::thresholds::{APPROXIMATE_QUOTIENT, EXACT_FROM_TOP};

/// The quotient, and the remainder at the length of the divisor.
#[inline]
pub(crate) fn div_rem(
    quotient: &mut [u64],
    rest: &mut [u64],
    a: &[u64],
    divisor: &[u64],
    hook: Hook,
) -> Outcome {
    let n = divisor.len();
    if n == 1 {
        quotient.copy_from_slice(a);
        rest[0] = by_word::div_rem(quotient, divisor[0]);
        return Ok(());
    }
    #[cfg(feature = "gmp")]
    if n.min(quotient.len()) >= crate::limbs::thresholds::GMP.get() {
        crate::limbs::gmp::div_rem(quotient, rest, a, divisor);
        return hook.poll();
    }
    with_scratch(a.len() + 1, |work| {
        let shift = divisor[n - 1].leading_zeros();
        shl(rest, divisor, shift);
        let (quotient, work) = normalize(quotient, work, a, shift, rest[n - 1]);
        normalized::div_rem(quotient, work, rest, hook)?;
        shr(rest, &work[..n], shift);
        Ok(())
    })
}

/// Shifts `a` into `work`, which has one word more, and gives the quotient and dividend in the shared
/// form. They leave out a top word that is plainly zero.
#[inline(always)]
pub(crate) fn normalize<'a>(
    quotient: &'a mut [u64],
    work: &'a mut [u64],
    a: &[u64],
    shift: u32,
    divisor_top: u64,
) -> (&'a mut [u64], &'a mut [u64]) {
    work[a.len()] = shl(&mut work[..a.len()], a, shift);
    let spare = usize::from((work[a.len()] == 0) & (work[a.len() - 1] < divisor_top));
    let len = quotient.len();
    quotient[len - 1] = 0;
    (&mut quotient[..len - spare], &mut work[..a.len() + 1 - spare])
}

/// The quotient alone.
pub(crate) fn quotient(out: &mut [u64], a: &[u64], divisor: &[u64], hook: Hook) -> Outcome {
    let (n, k) = (divisor.len(), out.len());
    #[cfg(feature = "gmp")]
    if n.min(k) >= crate::limbs::thresholds::GMP.get() {
        crate::limbs::gmp::quotient(out, a, divisor);
        return hook.poll();
    }
    if let Some(word) = word_quotient(a, divisor) {
        extend(out, &[word], false);
        return Ok(());
    }
    // An estimate saves little unless it drops much of the divisor, for much of the quotient.
    if n < k + 6 && (n < APPROXIMATE_QUOTIENT.get() || k > 4 * n) {
        return with_scratch(n, |rest| div_rem(out, rest, a, divisor, hook));
    }
    if nearest_quotient(out, a, divisor, hook)? {
        return Ok(());
    }
    with_scratch(n + k, |product| {
        mul(product, divisor, out, hook)?;
        sub_word(out, compare(trimmed(product), trimmed(a)).is_gt().into());
        Ok(())
    })
}

/// A quotient of up to 32 bits, unless the leading words of both leave it in doubt.
#[inline]
fn word_quotient(a: &[u64], divisor: &[u64]) -> Option<u64> {
    let shift = bit_len(trimmed(a)).checked_sub(bit_len(divisor)).filter(|&shift| shift < 32)?;
    let top = leading_word(divisor);
    let scaled = u128::from(leading_word(trimmed(a))) << shift;
    let quotient = (scaled / u128::from(top)) as u64;
    // The words that are left out move the remainder by under 2^32 either way.
    let rest = (scaled as u64).wrapping_sub(quotient.wrapping_mul(top));
    (1 << 32..top - (1 << 32)).contains(&rest).then_some(quotient)
}

/// Finds the quotient with a word after the point. If that shows the floor, this gives the floor and
/// true. Otherwise it gives the integer that the ratio is very near.
pub(crate) fn nearest_quotient(
    out: &mut [u64],
    a: &[u64],
    divisor: &[u64],
    hook: Hook,
) -> Outcome<bool> {
    let k = out.len() + 1;
    let n = divisor.len().min(k + 1);
    let (dropped, shift) = (divisor.len() - n, divisor[divisor.len() - 1].leading_zeros());
    with_scratch(2 * (n + k), |scratch| {
        let (estimate, scratch) = scratch.split_at_mut(k);
        let (top, work) = scratch.split_at_mut(n);
        shl_from(top, divisor, dropped, shift);
        let (low, high) = work.split_at_mut(n + k - 1);
        high[0] = match dropped {
            0 => shl(&mut low[1..], a, shift),
            _ => shl_from(low, a, dropped - 1, shift),
        };
        approximate::quotient(estimate, work, top, hook)?;
        out.copy_from_slice(&estimate[1..]);
        let is_clear = (MAX_ERROR..=u64::MAX - MAX_ERROR).contains(&estimate[0]);
        if !is_clear && estimate[0] > MAX_ERROR && add_word(out, 1) {
            out.fill(u64::MAX);
        }
        Ok(is_clear)
    })
}

/// [`shl`] without the words below `start`.
#[inline]
fn shl_from(out: &mut [u64], a: &[u64], start: usize, shift: u32) -> u64 {
    let above = shl(out, &a[start..], shift);
    out[0] |= a[..start].last().map_or(0, |&word| high_bits(word, shift));
    above
}

/// The quotient by a divisor of `a`.
pub(crate) fn exact_quotient(out: &mut [u64], a: &[u64], divisor: &[u64], hook: Hook) -> Outcome {
    if let &[divisor] = divisor {
        by_word::exact_quotient(out, a, divisor);
        return Ok(());
    }
    if out.len().min(divisor.len()) < EXACT_FROM_TOP.get() {
        return exact_from_bottom(out, a, divisor, hook);
    }
    nearest_quotient(out, a, divisor, hook).map(drop)
}

pub(crate) fn exact_from_bottom(
    out: &mut [u64],
    a: &[u64],
    divisor: &[u64],
    hook: Hook,
) -> Outcome {
    let twos = trailing_zeros(divisor).unwrap_or(0);
    let without_twos = |out: &mut [u64], x: &[u64]| {
        (twos..).step_by(64).zip(out).for_each(|(start, word)| *word = word_at(x, start));
    };
    without_twos(out, a);
    with_scratch(divisor.len().min(out.len()), |odd| {
        without_twos(odd, divisor);
        hensel::divide(out, odd, hook)
    })
}
