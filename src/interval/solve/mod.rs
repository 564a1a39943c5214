//! All the solutions of a system, by branch and prune.
//!
//! [`model`] compiles the system. [`search`] keeps the boxes that are still to be looked at, and
//! gives each to [`prune`], which narrows it ([`propagate`], [`newton`]) and may cut it in two
//! ([`bisect`]) unless that is [`futile`]. [`answers`] merges what is left ([`cluster`]) and proves
//! what it can ([`certify`], [`pin`]). `cover` chooses the widths for a picture. A large system
//! is first cut into its [`components`].

mod answers;
mod bisect;
mod certify;
mod cluster;
mod components;
#[cfg(feature = "lang")]
mod cover;
mod futile;
mod implied;
mod model;
mod newton;
mod pin;
mod polynomial;
mod precondition;
mod propagate;
mod prune;
mod search;
mod slope;

pub use self::answers::{Answer, Solutions, Status};
use self::model::Model;
use super::{Constraint, Interval, Variable};
use crate::{Error, ErrorKind, Limits, Result};

/// Variables with their domains, and constraints on them, for a [`Solver`].
///
/// ```
/// use numtower::interval::{Comparison, Constraint, Interval, System};
///
/// let mut system = System::new();
/// let x = system.variable(Interval::ENTIRE);
/// system.add(Constraint::new(x * x, Comparison::Equal, 2));
/// ```
#[derive(Clone, Debug, Default)]
pub struct System {
    domains: Vec<Interval>,
    constraints: Vec<Constraint>,
}

impl System {
    /// A system with no variables.
    pub fn new() -> Self {
        Self::default()
    }

    /// A new variable. Its domain may be unbounded.
    pub fn variable(&mut self, domain: Interval) -> Variable {
        self.domains.push(domain);
        Variable(self.domains.len() - 1)
    }

    /// Removes the values of `variable` that are outside `interval`.
    ///
    /// # Panics
    /// If this system has no such variable.
    pub fn restrict(&mut self, variable: Variable, interval: Interval) {
        self.domains[variable.0] = self.domains[variable.0].intersect(interval);
    }

    /// Adds a constraint.
    ///
    /// # Panics
    /// If it has a variable that this system has not.
    pub fn add(&mut self, constraint: Constraint) {
        let is_known = |last: &Variable| last.0 < self.domains.len();
        assert!(constraint.variables().last().is_none_or(is_known), "a variable of another system");
        self.constraints.push(constraint);
    }
}

/// Encloses every solution of a [`System`].
///
/// A system with as many independent equations as real variables gets one answer for each solution.
/// Any other gets boxes that cover its curve or region.
///
/// ```
/// use numtower::interval::{Comparison, Constraint, Interval, Solver, Status, System};
///
/// // Where the unit circle meets the parabola y = x².
/// let mut system = System::new();
/// let [x, y] = [Interval::ENTIRE; 2].map(|domain| system.variable(domain));
/// system.add(Constraint::new(x * x + y * y, Comparison::Equal, 1));
/// system.add(Constraint::new(y, Comparison::Equal, x * x));
///
/// let solutions = Solver::new().solve(&system);
/// assert_eq!(solutions.answers.len(), 2);
/// let right = &solutions.answers[1];
/// assert_eq!(right.status, Status::Unique);
/// assert_eq!(format!("{:.6}", right.domains[x.index()]), "(0.786151, 0.786152)");
/// ```
#[derive(Clone, Debug)]
pub struct Solver {
    width: f64,
    jobs: usize,
    max_boxes: usize,
    limits: Limits,
}

impl Solver {
    /// A solver that splits down to a width of 10^−8 on one thread, within the default limits.
    pub const fn new() -> Self {
        Self { width: 1e-8, jobs: 1, max_boxes: 250_000, limits: Limits::new() }
    }

    /// Sets the width at which an interval is no longer split. At 0, splitting goes on until no
    /// float is left between the bounds.
    ///
    /// # Errors
    /// [`ErrorKind::Domain`] if it is negative, infinite or NaN.
    pub fn with_width(mut self, width: f64) -> Result<Self> {
        if !(0.0..f64::INFINITY).contains(&width) {
            let message = format!("a width is finite and not negative, which {width} is not");
            return Err(Error::new(ErrorKind::Domain, message));
        }
        self.width = width;
        Ok(self)
    }

    /// Sets the number of threads, with 0 for one to each processor. The answers do not depend on
    /// it. Without the `parallel` feature there is always one thread.
    #[must_use]
    pub const fn with_jobs(mut self, jobs: usize) -> Self {
        self.jobs = jobs;
        self
    }

    /// Sets the most boxes that the search keeps, finished or waiting. The default is 250,000. A box
    /// counts once for every 16 variables.
    #[must_use]
    pub const fn with_max_boxes(mut self, boxes: usize) -> Self {
        self.max_boxes = boxes;
        self
    }

    /// Sets the limit on steps, each of which narrows by one constraint, and the way to cancel.
    #[must_use]
    pub fn with_limits(mut self, limits: Limits) -> Self {
        self.limits = limits;
        self
    }

    /// Searches the domains of `system`. A limit ends the search early, with the answers so far.
    pub fn solve(&self, system: &System) -> Solutions {
        components::solve(system, self).unwrap_or_else(|| {
            let model = Model::new(system, self.width);
            answers::gather(&model, search::search(&model, self), &self.limits)
        })
    }
}

impl Default for Solver {
    fn default() -> Self {
        Self::new()
    }
}
