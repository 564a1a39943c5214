//! Dropping the bounds that follow from another along a chain, as `y >= 0` does from `y >= x >= 0`.
//!
//! The simplex method finds them too, but along a chain each of its proofs fills in the tableau.

use std::collections::{HashMap, HashSet};

use super::{Form, Sign, Unknown};

/// A derived bound that is longer than this is left to the simplex method, which counts its work.
const MOST_BITS: u64 = 4096;

/// `inequalities` without bounds that another bound implies through inequalities in two unknowns.
pub(super) fn without_implied_bounds(inequalities: Vec<(Form, Sign)>) -> Vec<(Form, Sign)> {
    // The stated bounds, and the links that pass a bound on, by its unknown and whether it is lower.
    let (mut bounds, mut links) = (HashMap::new(), HashMap::<_, Vec<_>>::new());
    // Bounds to pass on, each with the stated one that it comes from.
    let mut waiting = Vec::new();
    for (at, inequality) in inequalities.iter().enumerate() {
        match inequality.0.terms() {
            [_] => {
                bounds.insert(end(&inequality.0), at);
                waiting.push((inequality.clone(), at));
            }
            terms @ [_, _] => terms.iter().for_each(|(unknown, coefficient)| {
                links.entry((*unknown, coefficient.is_negative())).or_default().push(inequality);
            }),
            _ => {}
        }
    }
    // A union-find forest, in which a dropped bound leads to the kept one that it follows from.
    let (mut reasons, mut reached): (Vec<_>, _) =
        ((0..inequalities.len()).collect(), HashSet::new());
    while let Some(((known, known_sign), reason)) = waiting.pop() {
        for (link, link_sign) in links.get(&end(&known)).into_iter().flatten() {
            let derived = where_met(link, &known);
            let sign = Sign::of_inequality([known_sign, *link_sign].contains(&Sign::Positive));
            let Some(&at) = bounds.get(&end(&derived)) else {
                if derived.bits() <= MOST_BITS && reached.insert(end(&derived)) {
                    waiting.push(((derived, sign), reason));
                }
                continue;
            };
            let (bound, bound_sign) = &inequalities[at];
            let gap = where_met(&derived, bound);
            let is_strict_enough = sign == Sign::Positive || *bound_sign != Sign::Positive;
            let follows =
                gap.constant().is_negative() || gap.constant().is_zero() && is_strict_enough;
            if follows && reasons[at] == at && root(&mut reasons, reason) != at {
                reasons[at] = reason;
            }
        }
    }
    let numbered = inequalities.into_iter().enumerate();
    numbered.filter(|&(at, _)| reasons[at] == at).map(|(_, inequality)| inequality).collect()
}

/// The unknown of a bound, and whether it is bounded below.
fn end(bound: &Form) -> (Unknown, bool) {
    let (unknown, coefficient) = &bound.terms()[0];
    (*unknown, coefficient.is_positive())
}

/// `form` where the unknown of `bound` lies on that bound.
fn where_met(form: &Form, bound: &Form) -> Form {
    let (unknown, _) = end(bound);
    form.clone().with(unknown, &bound.clone().solved_for(unknown))
}

fn root(parents: &mut [usize], mut at: usize) -> usize {
    while parents[at] != at {
        parents[at] = parents[parents[at]];
        at = parents[at];
    }
    at
}
