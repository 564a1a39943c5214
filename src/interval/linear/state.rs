//! What the tableau knows of each unknown, and the trail that undoes changes to it.

use std::mem;

use super::simplex::Shifted;
use super::{Form, Tableau, Unknown};
use crate::Rational;

/// The steps that it takes to allocate a row that is undone again, and to free it.
const UNDONE_ROW_STEPS: u64 = 40;

#[derive(Clone, Debug, Default)]
pub(super) struct Entry {
    pub(super) role: Role,
    /// By [`Side`].
    pub(super) bounds: [Option<Limit>; 2],
    /// Of a parameter: every unknown whose row has it, and perhaps some whose row had it.
    pub(super) users: Vec<Unknown>,
}

#[derive(Clone, Debug)]
pub(super) enum Role {
    /// With its value at the simplex method's point, which is inside its bounds.
    Parameter(Shifted),
    Dependent(Form),
}

#[derive(Clone, Debug)]
pub(super) struct Limit {
    pub(super) value: Rational,
    pub(super) is_strict: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Side {
    Lower,
    Upper,
}

/// What a part of an entry was.
#[derive(Clone, Debug)]
pub(super) enum Change {
    Role(Unknown, Role),
    Bound(Unknown, Side, Option<Limit>),
    Users(Unknown, Vec<Unknown>),
    OneUserFewer(Unknown),
}

/// A state that a [`Tableau`] can return to, any number of times.
///
/// ```
/// use numtower::Limits;
/// use numtower::interval::linear::{Sign, Tableau};
///
/// let mut tableau = Tableau::new();
/// let x = tableau.unknown();
/// let mark = tableau.mark();
/// tableau.add(&x.into(), Sign::Zero, &Limits::new())?;
/// tableau.undo(mark);
/// assert_eq!(tableau.value(x), None);
/// # Ok::<(), numtower::Error>(())
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Mark {
    entries: usize,
    trail: usize,
    fixed: usize,
    slacks: usize,
    row_bytes: usize,
    has_bounded_rows: bool,
}

impl Tableau {
    /// The present state.
    pub fn mark(&mut self) -> Mark {
        self.protected = self.entries.len();
        Mark {
            entries: self.entries.len(),
            trail: self.trail.len(),
            fixed: self.fixed.len(),
            slacks: self.slacks,
            row_bytes: self.row_bytes,
            has_bounded_rows: self.has_bounded_rows,
        }
    }

    /// Drops the constraints, the unknowns and the marks that are newer than `mark`.
    pub fn undo(&mut self, mark: Mark) {
        while self.trail.len() > mark.trail {
            match self.trail.pop().expect("the trail is not empty") {
                Change::Role(unknown, role) => {
                    self.entries[unknown.0].role = role;
                    self.steps += UNDONE_ROW_STEPS;
                }
                Change::Bound(unknown, side, limit) => {
                    self.entries[unknown.0].bounds[side as usize] = limit;
                }
                Change::Users(unknown, users) => self.entries[unknown.0].users = users,
                Change::OneUserFewer(unknown) => _ = self.entries[unknown.0].users.pop(),
            }
        }
        self.entries.truncate(mark.entries);
        self.fixed.truncate(mark.fixed);
        self.suspects.clear();
        self.protected = mark.entries;
        self.slacks = mark.slacks;
        self.row_bytes = mark.row_bytes;
        self.has_bounded_rows = mark.has_bounded_rows;
    }

    /// About how much memory the tableau holds.
    pub(crate) fn bytes(&self) -> usize {
        size_of_val(&*self.entries) + size_of_val(&*self.trail) + self.row_bytes
    }

    pub(super) fn set_role(&mut self, unknown: Unknown, role: Role) {
        self.row_bytes += role.bytes();
        let old = mem::replace(&mut self.entries[unknown.0].role, role);
        if unknown.0 >= self.protected {
            self.row_bytes -= old.bytes();
        }
        self.record(unknown, Change::Role(unknown, old));
    }

    pub(super) fn set_bound(&mut self, unknown: Unknown, side: Side, limit: Limit) {
        let old = self.entries[unknown.0].bounds[side as usize].replace(limit);
        self.record(unknown, Change::Bound(unknown, side, old));
    }

    pub(super) fn add_user(&mut self, parameter: Unknown, user: Unknown) {
        self.entries[parameter.0].users.push(user);
        self.record(parameter, Change::OneUserFewer(parameter));
    }

    pub(super) fn take_users(&mut self, parameter: Unknown) -> Vec<Unknown> {
        let users = mem::take(&mut self.entries[parameter.0].users);
        if !users.is_empty() {
            self.record(parameter, Change::Users(parameter, users.clone()));
        }
        users
    }

    fn record(&mut self, unknown: Unknown, change: Change) {
        if unknown.0 < self.protected {
            self.trail.push(change);
        }
    }
}

impl Entry {
    pub(super) fn bound(&self, side: Side) -> Option<&Limit> {
        self.bounds[side as usize].as_ref()
    }

    pub(super) fn is_bounded(&self) -> bool {
        self.bounds.iter().any(Option::is_some)
    }
}

impl Role {
    fn bytes(&self) -> usize {
        let Self::Dependent(row) = self else { return 0 };
        (row.terms().len() + 1) * (size_of::<(Unknown, Rational)>() + (row.bits() / 4) as usize)
    }
}

impl Default for Role {
    fn default() -> Self {
        Self::Parameter(Shifted::default())
    }
}

impl Side {
    pub(super) const BOTH: [Self; 2] = [Self::Lower, Self::Upper];

    pub(super) fn opposite(self) -> Self {
        Self::BOTH[1 - self as usize]
    }

    /// Whether `x` lies beyond `bound`, which is a bound on this side.
    pub(super) fn is_beyond<T: Ord>(self, x: &T, bound: &T) -> bool {
        if self == Self::Lower { x < bound } else { x > bound }
    }

    /// The direction from a bound on this side to the values that it allows.
    pub(super) fn inward(self) -> Rational {
        if self == Self::Lower { Rational::ONE } else { -Rational::ONE }
    }
}
