//! What each primitive does.

use std::cell::RefCell;
use std::rc::Rc;

use super::eval::Evaluation;
use super::extremes::Extremes;
use super::sequences::RoughLimit;
use super::syntax::{Operation, Primitive};
use super::threads::Id;
use super::value::{Call, Cell, Quantity, Reply, Task, Value};
use crate::lang::lambda::heap::{Ref, ill_typed};
use crate::limits::cost::NODE_STEPS;
use crate::real::{Attempt, Resumption};
use crate::{Error, ErrorKind, Result};

/// The steps for starting and ending the two threads of a `select`.
const SELECT_STEPS: u64 = 48;

impl Evaluation<'_> {
    /// `None` if the calling thread has to wait for the branches of a `select`.
    pub(super) fn apply(&mut self, call: Call, caller: Id) -> Result<Option<Reply>> {
        let (heap, budget) = (&mut self.machine.heap, &mut self.machine.budget);
        let [a, b, c] = call.arguments;
        let natural = |natural| Reply::Value(Cell::Natural(natural));
        let boolean = |boolean| Reply::Value(Cell::Boolean(boolean));
        Ok(Some(match call.constant {
            Primitive::First => Reply::Same(heap.pair(a)[0]),
            Primitive::Second => Reply::Same(heap.pair(a)[1]),
            Primitive::Add => natural(budget.add(heap.natural(a), heap.natural(b))?),
            Primitive::Multiply => natural(budget.multiply(heap.natural(a), heap.natural(b))?),
            Primitive::Less => boolean(budget.compare(heap.natural(a), heap.natural(b))?.is_lt()),
            Primitive::Greater => {
                boolean(budget.compare(heap.natural(a), heap.natural(b))?.is_gt())
            }
            Primitive::Equal => boolean(budget.compare(heap.natural(a), heap.natural(b))?.is_eq()),
            Primitive::Inject => {
                Reply::Value(Quantity::constant(heap.natural(a).clone().into()).into())
            }
            Primitive::Real(operation) => self.operate(call, operation)?,
            Primitive::RealLess => self.compare(call, a, b)?,
            Primitive::RealGreater => self.compare(call, b, a)?,
            Primitive::Select => return self.select([a, b], caller),
            Primitive::Mod => {
                let extremes = Extremes::new(a, self.quantity(b)?, self.quantity(c)?, self.effort);
                self.is_rough = true;
                self.begin(call, Task::Extremes(Box::new(extremes)))
            }
            Primitive::Limit if self.is_rough => {
                self.begin(call, Task::Limit(RoughLimit::new(a, self.effort)))
            }
            Primitive::Limit => {
                budget.charge(2 * NODE_STEPS)?;
                Reply::Value(Quantity::constant(self.sequences.limit(a)).into())
            }
            Primitive::Down => Reply::Same(Ref::UNIT),
            Primitive::RecUnit => Reply::Same(a),
            Primitive::RecBool => Reply::Same(if heap.boolean(c) { a } else { b }),
            Primitive::RecNat if heap.natural(c).is_zero() => Reply::Same(a),
            Primitive::RecNat => {
                let before = heap.add(Cell::Natural(budget.add(heap.natural(c), &(-1).into())?));
                let rest =
                    heap.add(Cell::Call(Call::new(call.constant, call.site, &[a, b, before])));
                let step = heap.add(Cell::Apply(b, before));
                Reply::Same(heap.add(Cell::Apply(step, rest)))
            }
            Primitive::Resume => self.resume(a)?,
        }))
    }

    fn operate(&mut self, call: Call, operation: Operation) -> Result<Reply> {
        let (x, y) = (self.quantity(call.arguments[0])?, self.quantity(call.arguments[1])?);
        let (result, x, y) = (x.combined(operation, y), x.value.clone(), y.value.clone());
        self.machine.budget.count(if result.slope.is_some() { 3 * NODE_STEPS } else { 0 });
        self.machine.budget.charge_real(&result.value, [&x, &y])?;
        if operation != Operation::Divide {
            return Ok(Reply::Value(result.into()));
        }
        match y.to_rational() {
            Some(divisor) => divisor.recip().map(|_| Reply::Value(result.into())),
            None => {
                let (attempt, pass) = (y.is_positive().attempt(), Resumption::new(y));
                Ok(self.begin(call, Task::Decide { attempt, pass, quotient: Some(result) }))
            }
        }
    }

    fn compare(&mut self, call: Call, lesser: Ref, greater: Ref) -> Result<Reply> {
        let (x, y) = (self.quantity(lesser)?.value.clone(), self.quantity(greater)?.value.clone());
        let difference = &y - &x;
        self.machine.budget.charge_real(&difference, [&x, &y])?;
        let (attempt, pass) = (difference.is_positive().attempt(), Resumption::new(difference));
        Ok(self.begin(call, Task::Decide { attempt, pass, quotient: None }))
    }

    /// A branch that fails is one that never ends.
    fn select(&mut self, branches: [Ref; 2], caller: Id) -> Result<Option<Reply>> {
        let machine = &mut self.machine;
        machine.budget.charge(SELECT_STEPS)?;
        let outcomes =
            branches.map(|cell| machine.heap.is_ready(cell).then(|| machine.check(cell)));
        let winner = match outcomes {
            [Some(Ok(())), _] => Ok(true),
            [_, Some(Ok(()))] => Ok(false),
            [Some(Err(first)), Some(Err(second))] => Err(neither(first, second)),
            _ => {
                self.threads.branch(caller, branches);
                return Ok(None);
            }
        };
        self.threads.prune(caller, machine);
        winner.map(|is_first| Some(Reply::Value(Cell::Boolean(is_first))))
    }

    fn begin(&mut self, call: Call, task: Task) -> Reply {
        let heap = &mut self.machine.heap;
        let task = heap.add(Cell::Own(Value::Task(Rc::new(RefCell::new(task)))));
        Reply::Same(heap.add(Cell::Call(Call::new(Primitive::Resume, call.site, &[task]))))
    }

    fn resume(&mut self, task: Ref) -> Result<Reply> {
        let Cell::Own(Value::Task(task)) = self.machine.heap[task].clone() else { ill_typed() };
        match &mut *task.borrow_mut() {
            Task::Decide { attempt, pass, quotient } => {
                self.decide(attempt, pass, quotient.as_ref())
            }
            Task::Limit(limit) => limit.resume(self),
            Task::Extremes(extremes) => extremes.resume(self),
        }
    }

    fn decide(
        &mut self,
        attempt: &mut Attempt,
        pass: &mut Resumption,
        quotient: Option<&Quantity>,
    ) -> Result<Reply> {
        Ok(match (self.ask(pass, |limits| attempt.step(limits)), quotient) {
            (Ok(Err(term)), _) => Reply::After(term),
            (Ok(Ok(None)), _) => Reply::After(Ref::UNIT),
            (Ok(Ok(Some(holds))), None) => Reply::Value(Cell::Boolean(holds)),
            (Ok(Ok(Some(_))), Some(quotient)) => Reply::Value(quotient.clone().into()),
            (Err(error), Some(_)) if is_about_equality(&error) => {
                let message = "cannot tell the divisor from zero";
                return Err(Error::new(ErrorKind::Undecided, message));
            }
            (Err(error), _) => return Err(error),
        })
    }
}

/// An error that has a place already comes from a term of a limit.
fn is_about_equality(error: &Error) -> bool {
    error.kind() == ErrorKind::Undecided && !error.is_too_wide() && error.span().is_none()
}

/// The error of a `select` whose branches both failed. More precision may mend one that is too wide.
fn neither(first: Error, second: Error) -> Error {
    let rank = |error: &Error| (!error.is_too_wide(), error.kind() == ErrorKind::Undecided);
    let error = std::cmp::min_by_key(first, second, rank);
    if rank(&error) == (true, true) {
        return Error::new(ErrorKind::Undecided, "neither branch of `select` ends");
    }
    error
}
