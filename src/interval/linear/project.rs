//! The relations that a tableau implies among some of its unknowns.
//!
//! The other unknowns leave the equations by Gaussian elimination, and the inequalities by the
//! method of Fourier and Motzkin. The simplex method drops each inequality that the rest imply.

use std::cmp::Reverse;
use std::collections::{BTreeMap, HashMap, HashSet};
use std::mem;

use super::implied::without_implied_bounds;
use super::state::{Role, Side};
use super::{Form, Sign, Tableau, Unknown};
use crate::{Limits, Rational, Result};

type Inequality = (Form, Sign);

/// Up to this many inequalities, the tests for redundancy are not worth preparing.
const FEW_TESTS: usize = 32;

/// Constraints on some unknowns that hold exactly where the others can be given values.
///
/// ```
/// use numtower::Limits;
/// use numtower::interval::linear::{Form, Sign, Tableau};
///
/// let (mut tableau, limits) = (Tableau::new(), Limits::new());
/// let (x, y) = (tableau.unknown(), tableau.unknown());
/// // x > y >= 0
/// tableau.add(&Form::from(x).plus(&(-1).into(), &y.into()), Sign::Positive, &limits)?;
/// tableau.add(&y.into(), Sign::NonNegative, &limits)?;
/// assert_eq!(tableau.project(&[x], &limits)?.inequalities, [(x.into(), Sign::Positive)]);
/// # Ok::<(), numtower::Error>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Projection {
    /// Unknowns, each with what it equals in terms of earlier ones that have no equation.
    pub equations: Vec<(Unknown, Form)>,
    /// Forms in the unknowns that have no equation, with their signs. None follows from the rest.
    pub inequalities: Vec<(Form, Sign)>,
}

impl Tableau {
    /// What the constraints say about `kept`, which names no unknown twice.
    ///
    /// # Errors
    /// As [`add`](Self::add). The count of inequalities can grow exponentially.
    pub fn project(&mut self, kept: &[Unknown], limits: &Limits) -> Result<Projection> {
        self.earlier_steps = self.steps;
        let mut inequalities = self.inequalities_around(kept);
        let equations = self.solve_among(kept, &mut inequalities, limits)?;
        let kept: HashSet<_> = kept.iter().copied().collect();
        while let Some(unknown) = cheapest_to_eliminate(&inequalities, &kept) {
            let count = inequalities.len();
            inequalities = self.combine(inequalities, unknown, limits)?;
            if inequalities.len() > count {
                inequalities = self.irredundant(&[], inequalities, limits)?;
            }
        }
        Ok(Projection { equations, inequalities: self.irredundant(&[], inequalities, limits)? })
    }

    /// The equations of [`project`](Self::project) alone.
    pub(crate) fn equations(
        &mut self,
        kept: &[Unknown],
        limits: &Limits,
    ) -> Result<Vec<(Unknown, Form)>> {
        self.earlier_steps = self.steps;
        self.solve_among(kept, &mut [], limits)
    }

    /// `inequalities` without those that follow from the rest and from `given`. All of them
    /// together must have a solution.
    pub(crate) fn irredundant(
        &mut self,
        given: &[(Form, Sign)],
        mut inequalities: Vec<Inequality>,
        limits: &Limits,
    ) -> Result<Vec<Inequality>> {
        if inequalities.is_empty() {
            return Ok(inequalities);
        }
        let mut trial = Self::new();
        trial.entries.resize_with(self.entries.len(), Default::default);
        trial.steps = self.steps - self.earlier_steps + self.entries.len() as u64;
        if inequalities.len() > FEW_TESTS {
            inequalities = without_implied_bounds(inequalities);
            // From a point that satisfies them all, only the negations need repair.
            trial.is_warm = true;
            for (at, entry) in trial.entries.iter_mut().enumerate() {
                entry.role = Role::Parameter(match self.row(Unknown(at)) {
                    Some(row) => self.value_at_point(row),
                    None => self.position(Unknown(at)).clone(),
                });
            }
        }
        trial.add_all(given, limits)?;
        let needed = trial.needed(&inequalities, limits)?;
        self.steps = self.earlier_steps + trial.steps;
        Ok(needed)
    }

    /// Halving adds each inequality a logarithmic number of times, not once for each of the others.
    fn needed(&mut self, inequalities: &[Inequality], limits: &Limits) -> Result<Vec<Inequality>> {
        let mark = self.mark();
        let mut needed = Vec::new();
        if let [(form, sign)] = inequalities {
            let negation = Sign::of_inequality(*sign != Sign::Positive);
            if self.add(&form.times(&-Rational::ONE), negation, limits)? {
                needed.push((form.clone(), *sign));
            }
        } else {
            let (first, second) = inequalities.split_at(inequalities.len() / 2);
            self.add_all(second, limits)?;
            needed = self.needed(first, limits)?;
            self.undo(mark);
            self.add_all(&needed, limits)?;
            needed.append(&mut self.needed(second, limits)?);
        }
        self.undo(mark);
        Ok(needed)
    }

    fn add_all(&mut self, constraints: &[(Form, Sign)], limits: &Limits) -> Result<()> {
        constraints.iter().try_for_each(|(form, sign)| {
            self.add(form, *sign, limits)?;
            limits.check_steps(self.steps)
        })
    }

    /// The bounds that are linked to `kept` through rows, in terms of the parameters.
    fn inequalities_around(&mut self, kept: &[Unknown]) -> Vec<Inequality> {
        let mut reached: HashSet<_> = kept.iter().copied().collect();
        let mut waiting: Vec<_> = kept.iter().rev().copied().collect();
        let mut inequalities = Vec::new();
        while let Some(unknown) = waiting.pop() {
            let entry = &self.entries[unknown.0];
            let form = self.row(unknown).cloned().unwrap_or_else(|| unknown.into());
            let users =
                entry.users.iter().copied().filter(|user| self.entries[user.0].is_bounded());
            waiting.extend(form.unknowns().chain(users).filter(|&next| reached.insert(next)));
            for side in Side::BOTH {
                if let Some(limit) = entry.bound(side).filter(|_| !form.terms().is_empty()) {
                    let room = form.clone().plus(&-Rational::ONE, &limit.value.clone().into());
                    let sign = Sign::of_inequality(limit.is_strict);
                    inequalities.push((unknown, (room.times(&side.inward()), sign)));
                }
            }
            self.steps += (entry.users.len() + form.terms().len()) as u64;
        }
        // The newest first, as pivots along a chain leave them.
        if self.is_large() {
            inequalities.sort_by_key(|&(unknown, _)| Reverse(unknown));
        }
        inequalities.into_iter().map(|(_, inequality)| inequality).collect()
    }

    /// Solves each row of `kept` for an unknown that is not kept, or else for its last one.
    fn solve_among(
        &mut self,
        kept: &[Unknown],
        inequalities: &mut [Inequality],
        limits: &Limits,
    ) -> Result<Vec<(Unknown, Form)>> {
        let ranks: HashMap<_, _> = kept.iter().copied().zip(0..).collect();
        let rank = |unknown: &Unknown| ranks.get(unknown).copied().unwrap_or(usize::MAX);
        let row_of = |&unknown: &Unknown| {
            Some((unknown, self.row(unknown)?.clone().plus(&-Rational::ONE, &unknown.into())))
        };
        let mut waiting: Vec<_> = kept.iter().rev().filter_map(row_of).collect();
        let mut solved = Vec::<(Unknown, Form)>::new();
        while let Some((owner, equation)) = waiting.pop() {
            let unknown = equation.unknowns().max_by_key(rank).expect("each row has its owner");
            let value = equation.solved_for(unknown);
            // The owner of a row occurs nowhere else.
            if unknown != owner {
                let equations = waiting.iter_mut().chain(&mut solved).map(|(_, form)| form);
                for form in equations.chain(inequalities.iter_mut().map(|(form, _)| form)) {
                    *form = mem::take(form).with(unknown, &value);
                    self.spend(form, limits)?;
                }
            }
            if ranks.contains_key(&unknown) {
                solved.push((unknown, value));
            }
        }
        solved.sort_by_key(|(unknown, _)| rank(unknown));
        Ok(solved)
    }

    /// Replaces the bounds on `unknown` by: each lower one is below each upper one.
    fn combine(
        &mut self,
        inequalities: Vec<Inequality>,
        unknown: Unknown,
        limits: &Limits,
    ) -> Result<Vec<Inequality>> {
        let (mut lower, mut upper, mut rest) = (Vec::new(), Vec::new(), Vec::new());
        for (form, sign) in inequalities {
            self.spend(&form, limits)?;
            match form.coefficient(unknown).map(Rational::is_positive) {
                Some(true) => lower.push((form.solved_for(unknown), sign)),
                Some(false) => upper.push((form.solved_for(unknown), sign)),
                None => rest.push((form, sign)),
            }
        }
        for (low, low_sign) in &lower {
            for (high, high_sign) in &upper {
                let gap = high.clone().plus(&-Rational::ONE, low);
                // Dearer than its arithmetic, so that the step limit bounds the memory too.
                self.steps += 32 * gap.terms().len() as u64;
                self.spend(&gap, limits)?;
                if !gap.terms().is_empty() {
                    let is_strict = [low_sign, high_sign].contains(&&Sign::Positive);
                    rest.push((gap, Sign::of_inequality(is_strict)));
                }
            }
        }
        Ok(rest)
    }
}

/// The unknown outside `kept` whose elimination makes the fewest inequalities.
fn cheapest_to_eliminate(inequalities: &[Inequality], kept: &HashSet<Unknown>) -> Option<Unknown> {
    let mut counts = BTreeMap::<Unknown, [usize; 2]>::new();
    for (unknown, coefficient) in inequalities.iter().flat_map(|(form, _)| form.terms()) {
        if !kept.contains(unknown) {
            counts.entry(*unknown).or_default()[usize::from(coefficient.is_positive())] += 1;
        }
    }
    counts
        .into_iter()
        .min_by_key(|(_, [upper, lower])| upper.saturating_mul(*lower))
        .map(|(unknown, _)| unknown)
}
