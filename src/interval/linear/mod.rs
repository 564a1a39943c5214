//! Linear equations and inequalities over the rationals, solved exactly.
//!
//! A [`Tableau`] keeps its constraints in solved form: each unknown is either a *parameter*, or
//! depends on the parameters through a *row*. An equation removes one parameter, by Gaussian
//! elimination. An inequality is a bound on an unknown, and the simplex method keeps a point that
//! lies within all the bounds. Equations that the inequalities imply are found too, so an unknown
//! is reported as fixed exactly when it has one possible value.

#![cfg_attr(not(feature = "lang"), allow(dead_code, reason = "some methods serve only ICLP"))]

mod form;
mod implied;
mod patch;
mod project;
mod simplex;
mod state;

use std::collections::BTreeSet;
use std::ops::Bound;

pub use self::form::{Form, Sign, Unknown};
pub use self::project::Projection;
pub use self::state::Mark;
use self::state::{Change, Entry, Limit, Role, Side};
use crate::{Limits, Rational, Result};

/// A set of linear constraints that grows one at a time, and shrinks on backtracking.
///
/// Methods that take an [`Unknown`] may panic if it is from another tableau, or has been undone.
///
/// ```
/// use numtower::interval::linear::{Form, Sign, Tableau};
/// use numtower::{Limits, Rational};
///
/// let (mut tableau, limits) = (Tableau::new(), Limits::new());
/// let (x, y) = (tableau.unknown(), tableau.unknown());
/// let minus = |form: Form, other: Form| form.plus(&(-1).into(), &other);
/// let third = Form::from(Rational::new(1, 3)?);
/// // x >= y >= 1/3 >= x
/// assert!(tableau.add(&minus(x.into(), y.into()), Sign::NonNegative, &limits)?);
/// assert!(tableau.add(&minus(y.into(), third.clone()), Sign::NonNegative, &limits)?);
/// assert!(tableau.add(&minus(third.clone(), x.into()), Sign::NonNegative, &limits)?);
/// assert_eq!(tableau.value(y), third.as_constant());
/// # Ok::<(), numtower::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct Tableau {
    entries: Vec<Entry>,
    trail: Vec<Change>,
    /// The unknowns that are older than the latest mark. Changes to the others need no record.
    protected: usize,
    /// The unknowns that have one value, in the order in which they got it.
    fixed: Vec<Unknown>,
    /// Bounded unknowns whose rows may lie outside their bounds.
    suspects: BTreeSet<Unknown>,
    /// Until a row has bounds, moving a parameter can violate nothing.
    has_bounded_rows: bool,
    /// How many inequalities have a row of their own.
    slacks: usize,
    /// Whether the point was given, and is to be kept as far as can be.
    is_warm: bool,
    /// The bytes that rows hold, those on the trail included.
    row_bytes: usize,
    steps: u64,
    /// The steps before the call that is running.
    earlier_steps: u64,
}

impl Tableau {
    /// A tableau without unknowns.
    pub fn new() -> Self {
        Self::default()
    }

    /// A new unknown, which may be any rational.
    pub fn unknown(&mut self) -> Unknown {
        self.entries.push(Entry::default());
        Unknown(self.entries.len() - 1)
    }

    /// Requires that `form` has `sign`, and says whether there is still a solution. After `false`
    /// or an error, the tableau means nothing until [`undo`](Self::undo).
    ///
    /// # Errors
    /// [`Limit`](crate::ErrorKind::Limit) if a coefficient grows too large or the call takes too
    /// many steps. A step is about one operation on machine words.
    pub fn add(&mut self, form: &Form, sign: Sign, limits: &Limits) -> Result<bool> {
        self.earlier_steps = self.steps;
        let reduced = self.reduce(form, limits)?;
        if let Some(constant) = reduced.as_constant() {
            return Ok(sign.admits(constant));
        }
        if sign == Sign::Zero {
            self.eliminate(reduced, limits)?;
        } else if !self.add_inequality(form, reduced, sign == Sign::Positive, limits)? {
            return Ok(false);
        }
        self.restore_bounds(limits)
    }

    /// The value of `unknown`, if the constraints leave it only one.
    pub fn value(&self, unknown: Unknown) -> Option<&Rational> {
        self.row(unknown)?.as_constant()
    }

    /// The unknowns that have a [`value`](Self::value), in the order in which they got it. The
    /// tableau's own slack unknowns are among them.
    pub fn fixed(&self) -> &[Unknown] {
        &self.fixed
    }

    /// `form` in terms of the parameters. It is constant exactly if `form` has one possible value.
    pub(crate) fn reduce(&mut self, form: &Form, limits: &Limits) -> Result<Form> {
        self.earlier_steps = self.steps;
        let mut reduced = Form::from(form.constant().clone());
        for (unknown, coefficient) in form.terms() {
            let parameter = Form::from(*unknown);
            let row = self.row(*unknown).unwrap_or(&parameter);
            let steps = steps_over(row);
            reduced = reduced.plus(coefficient, row);
            self.steps += steps;
        }
        self.spend(&reduced, limits)?;
        Ok(reduced)
    }

    /// The bounds that stand on `unknown` itself. Other constraints may imply narrower ones.
    pub(crate) fn bounds(&self, unknown: Unknown) -> [Bound<&Rational>; 2] {
        self.entries[unknown.0].bounds.each_ref().map(|limit| match limit {
            Some(Limit { value, is_strict: true }) => Bound::Excluded(value),
            Some(Limit { value, is_strict: false }) => Bound::Included(value),
            None => Bound::Unbounded,
        })
    }

    /// The steps of all calls so far.
    pub(crate) fn steps(&self) -> u64 {
        self.steps
    }

    fn add_inequality(
        &mut self,
        form: &Form,
        reduced: Form,
        is_strict: bool,
        limits: &Limits,
    ) -> Result<bool> {
        // A bound on a parameter is cheapest, then one on a row that exists.
        let unary = [&reduced, form].into_iter().find(|form| form.terms().len() == 1);
        if let Some(form) = unary {
            let (unknown, coefficient) = &form.terms()[0];
            let side = if coefficient.is_positive() { Side::Lower } else { Side::Upper };
            let limit = Limit { value: -(form.constant() / coefficient), is_strict };
            return self.tighten(*unknown, side, limit, limits);
        }
        self.slacks += 1;
        if self.is_large() && !self.is_warm {
            reduced.unknowns().for_each(|parameter| self.centre(parameter));
        }
        let slack = self.unknown();
        self.set_row(slack, reduced, limits)?;
        self.tighten(slack, Side::Lower, Limit { value: Rational::ZERO, is_strict }, limits)
    }

    /// Solves `form = 0` for the parameter that disturbs least.
    fn eliminate(&mut self, form: Form, limits: &Limits) -> Result<()> {
        let disturbance = |unknown: &Unknown| {
            let entry = &self.entries[unknown.0];
            (entry.is_bounded(), entry.users.len(), std::cmp::Reverse(*unknown))
        };
        let parameter = form.unknowns().min_by_key(disturbance).expect("the form is not constant");
        self.substitute(parameter, form.solved_for(parameter), limits)
    }

    /// Makes `parameter` depend on the others through `row`.
    fn substitute(&mut self, parameter: Unknown, row: Form, limits: &Limits) -> Result<()> {
        for user in self.take_users(parameter) {
            if let Some(old) = self.row(user).filter(|old| old.coefficient(parameter).is_some()) {
                self.set_row(user, old.clone().with(parameter, &row), limits)?;
            }
        }
        self.set_row(parameter, row, limits)
    }

    fn set_row(&mut self, unknown: Unknown, row: Form, limits: &Limits) -> Result<()> {
        self.spend(&row, limits)?;
        for parameter in row.unknowns() {
            if self.row(unknown).is_none_or(|old| old.coefficient(parameter).is_none()) {
                self.add_user(parameter, unknown);
            }
        }
        if row.terms().is_empty() {
            self.fixed.push(unknown);
        }
        self.set_role(unknown, Role::Dependent(row));
        self.suspect(unknown);
        Ok(())
    }

    fn row(&self, unknown: Unknown) -> Option<&Form> {
        match &self.entries[unknown.0].role {
            Role::Dependent(row) => Some(row),
            Role::Parameter(_) => None,
        }
    }

    /// Counts the work that made `form`.
    fn spend(&mut self, form: &Form, limits: &Limits) -> Result<()> {
        self.steps += steps_over(form);
        limits.check_bits(form.bits())?;
        limits.check_steps(self.steps - self.earlier_steps)
    }
}

/// The cost of one pass of arithmetic over `form`. Products and gcds grow faster than the size.
pub(crate) fn steps_over(form: &Form) -> u64 {
    let words = form.bits() / 64;
    (form.terms().len() as u64 + 1) * (3 + 4 * words + words * words.isqrt())
}
