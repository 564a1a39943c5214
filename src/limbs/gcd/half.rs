//! Schönhage's half-gcd in Möller's form, which takes O(M(n) log n).
//!
//! *Halving* a pair of n words takes steps for as long as both members keep more than ⌊n/2⌋ + 1.

use super::pair::Pair;
use super::row::{Matrix, Row, Terms};
use crate::limbs::add::{add_assign, sub_word};
use crate::limbs::hook::{Hook, Outcome};
use crate::limbs::thresholds::HALF_GCD;

/// Halves the words from `cut` up, and carries the steps over to the words below. It gives their
/// matrix, unless there were none. No product of over `most_kept` words keeps a transform.
pub(crate) fn halve_top(
    pair: &mut Pair,
    cut: usize,
    most_kept: usize,
    hook: Hook,
) -> Outcome<Option<Matrix>> {
    let [(a_low, a_top), (b_low, b_top)] = pair.members.each_mut().map(|x| x.split_at_mut(cut));
    let mut top = Pair::new(a_top, b_top);
    let recurses = top.len() >= HALF_GCD.get();
    let matrix = halve(&mut top, recurses, hook)?;
    let [Row([p, q]), Row([r, s])] = &matrix;
    if q.iter().chain(r).all(|&word| word == 0) {
        return Ok(None);
    }
    let terms = Terms::new([a_low, b_low], &matrix, most_kept, hook)?;
    let lows = [terms.sum([(0, s), (1, q)], true, hook)?, terms.sum([(1, p), (0, r)], true, hook)?];
    drop(terms);
    for (member, low) in pair.members.iter_mut().zip(lows) {
        let (below, above) = low.split_at(cut);
        member[..cut].copy_from_slice(below);
        add_assign(&mut member[cut..], above);
        sub_word(&mut member[low.len()..], low[low.len() - 1] >> 63);
    }
    pair.trim();
    Ok(Some(matrix))
}

pub(crate) fn halve(pair: &mut Pair, recurses: bool, hook: Hook) -> Outcome<Matrix> {
    let (len, floor) = (pair.len(), pair.len() / 2 + 1);
    let capacity = if recurses { 1 } else { floor };
    let mut matrix = [Row::unit(0, capacity)?, Row::unit(1, capacity)?];
    if pair.shorter_len() <= floor {
        return Ok(matrix);
    }
    if recurses {
        matrix = halve_top(pair, len / 2, usize::MAX, hook)?.unwrap_or(matrix);
        if !pair.shorten(3 * len / 4 + 2, Some(floor), &mut matrix, hook)? {
            return Ok(matrix);
        }
        // This cut makes p + s − 1 for the top equal to the floor.
        if pair.len() > floor + 2
            && let Some(later) = halve_top(pair, 2 * floor + 1 - pair.len(), usize::MAX, hook)?
        {
            matrix.iter_mut().try_for_each(|row| row.append_matrix(&later, hook))?;
        }
    }
    // The last word's worth of steps would end in divisions, and is left to the caller.
    pair.shorten(floor + 1, Some(floor), &mut matrix, hook)?;
    Ok(matrix)
}
