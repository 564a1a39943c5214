//! Constraints that follow from the stated ones and narrow where those do not.
//!
//! Every equation is linear in its terms, so exact elimination can combine equations into shorter
//! ones. And a polynomial in Horner's form stays away from 0 for large arguments, where its separate
//! terms give ∞ − ∞.

use std::collections::{BTreeMap, BTreeSet};

use super::System;
use crate::interval::expression::{Builder, Condition, Linear, Node, NodeId};
use crate::interval::{Constraint, Variable};
use crate::{Interval, Rational};

/// Elimination is given up after this many operations on coefficients.
const ELIMINATION_WORK: usize = 200_000;
/// It is also given up when a coefficient has this many bits.
const ELIMINATION_BITS: u64 = 2048;
/// A difference of two equations is of use if it has at most this many variables, and they have more
/// than one more.
const FEW_VARIABLES: usize = 2;
/// An equation is compared with this many earlier ones.
const COMPARED: usize = 4;
/// A domain that reaches further than this is as good as unbounded.
const VAST: f64 = 1e30;

/// Adds goals to those that constrain `sums`. It gives the number of independent `equations`, or a
/// greater number.
pub(super) fn add(
    builder: &mut Builder,
    sums: Vec<Linear>,
    equations: &[usize],
    domains: &[Interval],
) -> usize {
    let stated: Vec<_> = equations.iter().map(|&goal| sums[goal].clone()).collect();
    let conditions = builder.graph().goals.iter().map(|goal| goal.condition);
    let mut all: Vec<_> = sums.into_iter().zip(conditions).collect();
    let mut rank = stated.len();
    for order in pivot_orders(builder, &stated) {
        let Some(reduced) = eliminate(builder, stated.clone(), &order) else { continue };
        rank = reduced.iter().filter(|row| !row.terms.is_empty()).count();
        for (row, original) in reduced.into_iter().zip(&stated) {
            let is_simpler = row.terms.len() < original.terms.len()
                || variables(builder, &row).len() < variables(builder, original).len();
            let row = (monic(row), Condition::ZERO);
            if is_simpler && !all.contains(&row) {
                builder.add_goal(row.0.clone(), Condition::ZERO);
                all.push(row);
            }
        }
    }
    for row in differences(builder, &stated) {
        let row = (monic(row), Condition::ZERO);
        if !all.contains(&row) {
            builder.add_goal(row.0.clone(), Condition::ZERO);
            all.push(row);
        }
    }
    for (sum, condition) in all {
        let variables = variables(builder, &sum);
        let is_vast = variables.iter().any(|&variable| domains[variable].magnitude() > VAST);
        if (is_vast || variables.len() == 1)
            && let Some(nested) = builder.nested(sum)
        {
            builder.add_goal(nested, condition);
        }
    }
    rank
}

/// Adds the expansion of each polynomial whose one variable has a vast domain, and gives their sums.
pub(super) fn add_expansions(builder: &mut Builder, system: &System) -> Vec<Linear> {
    let is_vast = |x: &Variable| system.domains[x.0].magnitude() > VAST;
    let vast = system.constraints.iter().filter(|c| c.variables().iter().all(is_vast));
    vast.filter_map(Constraint::expanded).map(|expanded| builder.add(&expanded, |x| x.0)).collect()
}

/// Where equations share a long sum, as `f(xᵢ) + Σ xⱼ = i` do: each of them less the first. The sum
/// hides from narrowing what the rest says, and elimination does not isolate it.
fn differences(builder: &Builder, rows: &[Linear]) -> Vec<Linear> {
    let (mut firsts, mut found) = (Vec::new(), Vec::new());
    for row in rows.iter().filter(|row| variables(builder, row).len() > FEW_VARIABLES + 1) {
        let differences = firsts.iter().rev().take(COMPARED).map(|first| less(builder, row, first));
        match differences.flatten().find(|rest| variables(builder, rest).len() <= FEW_VARIABLES) {
            Some(rest) => found.push(rest),
            None => firsts.push(row.clone()),
        }
    }
    found
}

/// `row` less the multiple of `other` that cancels most terms, if that is more than one.
fn less(builder: &Builder, row: &Linear, other: &Linear) -> Option<Linear> {
    let mut counts = BTreeMap::<Rational, usize>::new();
    for (term, theirs) in other.terms.iter().filter(|(_, theirs)| !theirs.is_zero()) {
        if let Some(ours) = row.terms.get(term) {
            *counts.entry(ours / theirs).or_default() += 1;
        }
    }
    let (ratio, _) = counts.into_iter().filter(|&(_, n)| n > 1).max_by_key(|&(_, n)| n)?;
    Some(subtracted(builder, row.clone(), &ratio, other))
}

/// `row − ratio·other`. The stated equations already keep every term within its domain, so one that
/// cancels may go.
fn subtracted(builder: &Builder, row: Linear, ratio: &Rational, other: &Linear) -> Linear {
    let mut rest = builder.sum(row, other.clone().scaled(&-ratio));
    rest.terms.retain(|_, coefficient| !coefficient.is_zero());
    rest
}

/// Nonlinear terms first, which leaves linear equations; and variables first, which substitutes for
/// them. A variable that is inside no term is the better one to be rid of.
fn pivot_orders(builder: &Builder, rows: &[Linear]) -> [Vec<NodeId>; 2] {
    let nodes = &builder.graph().nodes;
    let terms: BTreeSet<_> = rows.iter().flat_map(|row| row.terms.keys()).copied().collect();
    let (mut plain, nonlinear): (Vec<_>, Vec<_>) =
        terms.into_iter().partition(|&id| matches!(nodes[id], Node::Variable));
    let inside = builder.graph().below(nonlinear.iter().copied());
    plain.sort_by_key(|variable| inside.contains(variable));
    [[&nonlinear[..], &plain].concat(), [plain, nonlinear].concat()]
}

/// Gauss–Jordan elimination. Each row of the result stands where the row that it came from stood.
fn eliminate(builder: &Builder, mut rows: Vec<Linear>, order: &[NodeId]) -> Option<Vec<Linear>> {
    let (mut used, mut work) = (vec![false; rows.len()], 0);
    for column in order {
        let has_column = |row: &Linear| row.terms.get(column).is_some_and(|c| !c.is_zero());
        let holders: Vec<_> = (0..rows.len()).filter(|&row| has_column(&rows[row])).collect();
        work += rows.len() / 8;
        let unused = holders.iter().copied().filter(|&row| !used[row]);
        let Some(chosen) = unused.min_by_key(|&row| rows[row].terms.len()) else { continue };
        used[chosen] = true;
        for &row in holders.iter().filter(|&&row| row != chosen) {
            let ratio = &rows[row].terms[column] / &rows[chosen].terms[column];
            rows[row] = subtracted(builder, std::mem::take(&mut rows[row]), &ratio, &rows[chosen]);
            work += rows[row].terms.len();
            if work > ELIMINATION_WORK || rows[row].bits() > ELIMINATION_BITS {
                return None;
            }
        }
    }
    Some(rows)
}

/// The equation with 1 as its first coefficient, so that equal equations look alike.
fn monic(row: Linear) -> Linear {
    match row.terms.values().next().map(|first| first.recip()) {
        Some(Ok(factor)) => row.scaled(&factor),
        _ => row,
    }
}

fn variables(builder: &Builder, sum: &Linear) -> Vec<NodeId> {
    let graph = builder.graph();
    let below = graph.below(sum.terms.keys().copied());
    below.into_iter().filter(|&id| matches!(graph.nodes[id], Node::Variable)).collect()
}
