//! The values that erlc adds to the lambda calculus.

use std::cell::RefCell;
use std::rc::Rc;

use super::extremes::Extremes;
use super::sequences::RoughLimit;
use super::syntax::{Operation, Primitive};
use crate::Real;
use crate::lang::charges::cells_for_real;
use crate::lang::lambda::heap::{self, Own, Ref};
use crate::real::{Attempt, Resumption};

pub(super) type Cell = heap::Cell<Primitive, Value>;
pub(super) type Call = heap::Call<Primitive>;
pub(super) type Reply = crate::lang::lambda::machine::Reply<Primitive, Value>;

#[derive(Clone)]
pub(super) enum Value {
    Real(Quantity),
    Task(Rc<RefCell<Task>>),
}

/// A primitive's work in progress. It is done a piece at a time, so that other threads get turns.
pub(super) enum Task {
    /// A comparison, or the proof that a divisor is not zero before `quotient` is given.
    Decide {
        attempt: Attempt,
        pass: Resumption,
        quotient: Option<Quantity>,
    },
    Limit(RoughLimit),
    Extremes(Box<Extremes>),
}

/// A real. While `mod` tries a function on an interval, it is the range there.
#[derive(Clone)]
pub(super) struct Quantity {
    pub(super) value: Real,
    pub(super) slope: Option<Rc<Slope>>,
}

/// How a quantity varies over one trial's interval, for the mean value theorem.
///
/// Whatever else is known only to an interval counts as a constant inside that interval. That
/// includes the argument of an outer `mod`, whose trial has a lower number.
pub(super) struct Slope {
    pub(super) trial: u64,
    /// The value at the interval's midpoint.
    pub(super) centre: Real,
    /// The range of the derivative.
    pub(super) derivative: Real,
}

impl Quantity {
    pub(super) fn constant(value: Real) -> Self {
        Self { value, slope: None }
    }

    pub(super) fn combined(&self, operation: Operation, other: &Self) -> Self {
        let apply = |x: &Real, y: &Real| match operation {
            Operation::Add => x + y,
            Operation::Subtract => x - y,
            Operation::Multiply => x * y,
            Operation::Divide => x / y,
        };
        let value = apply(&self.value, &other.value);
        let trial = self.slope.iter().chain(&other.slope).map(|slope| slope.trial).max();
        let slope = trial.map(|trial| {
            let ((x, dx), (y, dy)) = (self.in_trial(trial), other.in_trial(trial));
            let derivative = match operation {
                Operation::Add | Operation::Subtract => apply(&dx, &dy),
                Operation::Multiply => dx * &other.value + &self.value * dy,
                Operation::Divide => (dx - &value * dy) / &other.value,
            };
            Rc::new(Slope { trial, centre: apply(x, y), derivative })
        });
        Self { value, slope }
    }

    /// The centre and the derivative in this trial.
    pub(super) fn in_trial(&self, trial: u64) -> (&Real, Real) {
        match &self.slope {
            Some(slope) if slope.trial == trial => (&slope.centre, slope.derivative.clone()),
            _ => (&self.value, 0.into()),
        }
    }
}

impl Own for Value {
    fn references(&self, to: &mut Vec<Ref>) {
        let Self::Task(task) = self else { return };
        match &*task.borrow() {
            Task::Decide { .. } => {}
            Task::Limit(limit) => limit.references(to),
            Task::Extremes(extremes) => extremes.references(to),
        }
    }

    fn weight(&self) -> usize {
        match self {
            Self::Real(Quantity { value, .. }) => cells_for_real(value),
            Self::Task(_) => size_of::<Task>().div_ceil(size_of::<Cell>()),
        }
    }
}

impl From<Quantity> for Cell {
    fn from(quantity: Quantity) -> Self {
        Self::Own(Value::Real(quantity))
    }
}
