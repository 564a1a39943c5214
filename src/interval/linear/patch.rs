//! Repairing a row by moving a parameter instead of pivoting, which keeps a large tableau sparse.
//!
//! Pivots along a chain of n inequalities fill in n² coefficients. A move fills in none, and the
//! rows that it violates are repaired in turn. Each parameter moves once in a search, so that the
//! search still ends by Bland's rule.

use std::cmp::Reverse;
use std::collections::HashSet;

use super::simplex::Shifted;
use super::state::{Role, Side};
use super::{Tableau, Unknown};
use crate::Rational;

/// Up to this many inequalities, fill-in costs little.
const FEW_INEQUALITIES: usize = 128;
/// How far from its only bound a parameter starts.
const ROOM: i64 = 1 << 20;

impl Tableau {
    pub(super) fn is_large(&self) -> bool {
        self.is_warm || self.slacks > FEW_INEQUALITIES
    }

    /// Brings `unknown`, which is at `value`, just inside its bound on `side`, by the least used
    /// parameter that has the room and has not `moved`. False if there is none.
    pub(super) fn patch(
        &mut self,
        unknown: Unknown,
        side: Side,
        value: &Shifted,
        moved: &mut HashSet<Unknown>,
    ) -> bool {
        let target = self.entries[unknown.0].bound(side).expect("it is violated").just_inside(side);
        let (real, shift) = (target.real - &value.real, target.shift - &value.shift);
        let terms = self.row(unknown).expect("only rows leave their bounds").terms().iter();
        let moves = terms.filter(|(parameter, _)| !moved.contains(parameter)).map(
            |(parameter, coefficient)| {
                let from = self.position(*parameter);
                (
                    *parameter,
                    Shifted {
                        real: &from.real + &real / coefficient,
                        shift: &from.shift + &shift / coefficient,
                    },
                )
            },
        );
        let best = moves.filter(|(parameter, to)| self.is_inside(*parameter, to)).min_by_key(
            |&(parameter, _)| (self.entries[parameter.0].users.len(), Reverse(parameter)),
        );
        let Some((parameter, to)) = best else { return false };
        moved.insert(parameter);
        self.shift(parameter, to);
        true
    }

    /// Moves a parameter that no row has yet away from its bounds, so that it has room both ways.
    pub(super) fn centre(&mut self, parameter: Unknown) {
        let entry = &self.entries[parameter.0];
        let real = match &entry.bounds {
            _ if !entry.users.is_empty() => return,
            [None, None] => return,
            [Some(lower), None] => &lower.value + ROOM,
            [None, Some(upper)] => &upper.value - ROOM,
            [Some(lower), Some(upper)] => (&lower.value + &upper.value) / 2,
        };
        self.set_role(parameter, Role::Parameter(Shifted { real, shift: Rational::ZERO }));
    }

    /// Where a parameter goes that a new bound has displaced. The spare δs save a chain that grows
    /// towards the bound from moving at each link.
    pub(super) fn with_margin(&self, mut inside: Shifted) -> Shifted {
        if self.slacks > FEW_INEQUALITIES {
            inside.shift *= Rational::from(self.slacks as u64);
        }
        inside
    }

    fn is_inside(&self, parameter: Unknown, value: &Shifted) -> bool {
        Side::BOTH.into_iter().all(|side| {
            let limit = self.entries[parameter.0].bound(side);
            limit.is_none_or(|limit| !side.is_beyond(value, &limit.just_inside(side)))
        })
    }
}
