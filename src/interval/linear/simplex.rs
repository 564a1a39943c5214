//! The simplex method on bounded unknowns, with Bland's rule, which cannot cycle.
//!
//! The method looks for a point that is an infinitesimal δ inside *every* bound, strict or not.
//! Where there is none, some row is stuck outside its bound with each of its parameters at a bound.
//! If it misses by a multiple of δ only, every solution lies on all those bounds: they are
//! equations, or a contradiction if one is strict. So one search decides strict inequalities and
//! finds implied equations.

use std::collections::HashSet;

use super::state::{Limit, Role, Side};
use super::{Form, Tableau, Unknown, steps_over};
use crate::{Limits, Rational, Result};

/// `real + shift * δ`.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Shifted {
    pub(super) real: Rational,
    pub(super) shift: Rational,
}

impl Limit {
    pub(super) fn just_inside(&self, side: Side) -> Shifted {
        Shifted { real: self.value.clone(), shift: side.inward() }
    }

    fn admits(&self, side: Side, value: &Rational) -> bool {
        !(side.is_beyond(value, &self.value) || self.is_strict && *value == self.value)
    }
}

impl Tableau {
    /// Puts a bound on an unknown that is not fixed. False if it contradicts the opposite bound.
    pub(super) fn tighten(
        &mut self,
        unknown: Unknown,
        side: Side,
        limit: Limit,
        limits: &Limits,
    ) -> Result<bool> {
        let entry = &self.entries[unknown.0];
        if entry.bound(side).is_some_and(|old| {
            limit.admits(side, &old.value) || old.is_strict && old.value == limit.value
        }) {
            return Ok(true);
        }
        if let Some(opposite) = entry.bound(side.opposite()) {
            if !limit.admits(side, &opposite.value)
                || !opposite.admits(side.opposite(), &limit.value)
            {
                return Ok(false);
            }
            if opposite.value == limit.value {
                let equation = self.reduce(&Form::offset(unknown, &limit.value), limits)?;
                return self.eliminate(equation, limits).map(|()| true);
            }
        }
        let inside = limit.just_inside(side);
        self.set_bound(unknown, side, limit);
        match &self.entries[unknown.0].role {
            Role::Parameter(value) if side.is_beyond(value, &inside) => {
                self.shift(unknown, self.with_margin(inside))
            }
            Role::Parameter(_) => {}
            Role::Dependent(_) => self.suspect(unknown),
        }
        Ok(true)
    }

    /// Notes that the row of `unknown` may have left its bounds.
    pub(super) fn suspect(&mut self, unknown: Unknown) {
        if self.entries[unknown.0].is_bounded() {
            self.has_bounded_rows |= self.value(unknown).is_none();
            self.suspects.insert(unknown);
        }
    }

    /// Moves the point until every row is inside its bounds. False if there is no solution.
    pub(super) fn restore_bounds(&mut self, limits: &Limits) -> Result<bool> {
        let mut moved = HashSet::new();
        while let Some(unknown) = self.suspects.pop_first() {
            let Some(row) = self.row(unknown) else { continue };
            let (steps, violation) = (steps_over(row), self.violation(unknown, row));
            self.steps += steps;
            if let Some((side, value)) = violation
                && !(self.is_large() && self.patch(unknown, side, &value, &mut moved))
                && !self.repair(unknown, side, &value.real, limits)?
            {
                return Ok(false);
            }
        }
        Ok(true)
    }

    pub(super) fn shift(&mut self, parameter: Unknown, value: Shifted) {
        self.set_role(parameter, Role::Parameter(value));
        if self.has_bounded_rows {
            let users = self.entries[parameter.0].users.clone();
            self.steps += users.len() as u64;
            users.into_iter().for_each(|user| self.suspect(user));
        }
    }

    /// The value of `row` at the point.
    pub(super) fn value_at_point(&self, row: &Form) -> Shifted {
        let mut value = Shifted { real: row.constant().clone(), shift: Rational::ZERO };
        for (parameter, coefficient) in row.terms() {
            let Shifted { real, shift } = self.position(*parameter);
            value.real += coefficient * real;
            value.shift += coefficient * shift;
        }
        value
    }

    /// The side on which `row` is not inside the bounds of `unknown`, and its value.
    fn violation(&self, unknown: Unknown, row: &Form) -> Option<(Side, Shifted)> {
        let value = self.value_at_point(row);
        let is_violated = |&side: &Side| {
            self.entries[unknown.0].bound(side).is_some_and(|limit| match row.as_constant() {
                Some(constant) => !limit.admits(side, constant),
                None => side.is_beyond(&value, &limit.just_inside(side)),
            })
        };
        Side::BOTH.into_iter().find(is_violated).map(|side| (side, value))
    }

    /// Brings `unknown`, which is at `value`, inside its bound on `side`. False if nothing can.
    fn repair(
        &mut self,
        unknown: Unknown,
        side: Side,
        value: &Rational,
        limits: &Limits,
    ) -> Result<bool> {
        let row = self.row(unknown).expect("only rows leave their bounds").clone();
        let limit = self.entries[unknown.0].bound(side).expect("it is violated").clone();
        let mut obstacles = Vec::new();
        for (parameter, coefficient) in row.terms() {
            let towards = if coefficient.is_positive() { side.opposite() } else { side };
            match self.entries[parameter.0].bound(towards) {
                Some(obstacle) if obstacle.just_inside(towards) == *self.position(*parameter) => {
                    obstacles.push((*parameter, obstacle.clone()));
                }
                _ => {
                    let equation = row.clone().plus(&-Rational::ONE, &unknown.into());
                    self.set_role(unknown, Role::Parameter(limit.just_inside(side)));
                    self.substitute(*parameter, equation.solved_for(*parameter), limits)?;
                    return Ok(true);
                }
            }
        }
        if !limit.admits(side, value) || obstacles.iter().any(|(_, limit)| limit.is_strict) {
            return Ok(false);
        }
        for (parameter, obstacle) in obstacles {
            self.substitute(parameter, obstacle.value.into(), limits)?;
        }
        Ok(true)
    }

    pub(super) fn position(&self, parameter: Unknown) -> &Shifted {
        match &self.entries[parameter.0].role {
            Role::Parameter(value) => value,
            Role::Dependent(_) => unreachable!("rows hold only parameters"),
        }
    }
}
