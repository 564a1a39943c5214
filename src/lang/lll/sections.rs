//! Continuous sections and `rlim`.
//!
//! A section is run once when it is met, which shows how many results it has and of what types. Each
//! real among them becomes a [`Real::limit`] whose terms come from running the section again, on a
//! new machine, from the store that was saved at its entry.

use std::collections::BTreeSet;
use std::sync::{Arc, Mutex};

use super::eval::{Flow, Machine};
use super::store::Store;
use super::syntax::{Code, Label};
use super::value::{Array, Value};
use crate::lang::charges::CELL_STEPS;
use crate::lang::fault::Span;
use crate::lang::lock;
use crate::{Error, ErrorKind, Limits, Real, Result};

/// The precision of the first run of an outermost section. Any below 0 would do.
const FIRST_BITS: u64 = 4;
/// The memory that a limit keeps for running its section again, besides the store.
const SECTION_CELLS: u64 = 16;

/// Where a section or the function of an `rlim` starts, and from what.
#[derive(Clone)]
struct Entry {
    is_function: bool,
    /// The `entc` or the `rlim`.
    span: Span,
    start: usize,
    store: Store,
}

/// A run of a section that has not reached its end.
pub(super) struct Open {
    entry: Entry,
    bits: u64,
    /// The height of the return stack at its start.
    calls: usize,
    /// Whether it is what the machine was made for.
    is_repeat: bool,
}

/// What one run leaves.
pub(super) struct Outcome {
    results: Vec<Value>,
    /// The arrays among the results, once each.
    arrays: Vec<(Array, Vec<Value>)>,
}

/// A section that has been left, and that its limits may run again.
struct Section {
    code: Arc<Code>,
    entry: Entry,
    /// The most precise run so far.
    best: Mutex<Arc<Run>>,
}

struct Run {
    bits: u64,
    /// As [`Outcome::values`] gives them.
    values: Vec<Value>,
}

impl Machine {
    pub(super) fn enter_section(&mut self) -> Result<Flow> {
        let span = self.code.spans[self.next - 1];
        self.enter(false, span)
    }

    pub(super) fn enter_limit(&mut self, label: Label) -> Result<Flow> {
        let span = self.code.spans[self.next - 1];
        self.call(label)?;
        self.enter(true, span)
    }

    /// An inner section starts at the precision of the outer, which is the likeliest to be needed.
    fn enter(&mut self, is_function: bool, span: Span) -> Result<Flow> {
        self.budget.limits().check_depth(self.open.len() + 1)?;
        self.budget.charge(SECTION_CELLS * CELL_STEPS / 2)?;
        let bits = self.open.last().map_or(FIRST_BITS, |outer| outer.bits);
        let entry = Entry { is_function, span, start: self.next, store: self.store.save() };
        self.begin(entry, bits, false);
        Ok(Flow::Next)
    }

    fn begin(&mut self, entry: Entry, bits: u64, is_repeat: bool) {
        self.open.push(Open { entry, bits, calls: self.returns.len(), is_repeat });
        self.store.push(Value::Word(-bits.cast_signed()));
    }

    pub(super) fn leave_call(&mut self) -> Result<Flow> {
        let mut flow = Flow::Next;
        if let Some(open) = self.open.pop_if(|open| open.calls == self.returns.len()) {
            if !open.entry.is_function {
                return Err(open.never_left());
            }
            let outcome = self.outcome(self.store.height())?;
            flow = self.leave(open, outcome, Store::default())?;
        }
        match (self.returns.pop(), flow) {
            (_, Flow::Left(outcome)) => Ok(Flow::Left(outcome)),
            (None, _) => Ok(Flow::End),
            (Some(address), _) => {
                self.next = address;
                Ok(Flow::Next)
            }
        }
    }

    pub(super) fn leave_section(&mut self, count: usize) -> Result<Flow> {
        let Some(open) = self.open.pop_if(|open| !open.entry.is_function) else {
            return Err(fault("no section is open here"));
        };
        let (floor, height) = (open.entry.store.height(), self.store.height());
        if height.checked_sub(floor + 1) != Some(count) {
            let found = height.saturating_sub(floor);
            return Err(fault(format!(
                "expected the precision and {count} more above the section's entry, found {found} in all"
            )));
        }
        let outcome = self.outcome(count)?;
        self.store.pop::<i64>()?;
        let touched = floor.saturating_sub(self.store.untouched());
        let mut before = open.entry.store.clone();
        if !self
            .store
            .take(touched)?
            .zip(before.take(touched)?)
            .all(|(now, then)| now.is_same(&then))
        {
            return Err(fault("the section has changed what lies below its entry"));
        }
        let below = open.entry.store.clone();
        self.leave(open, outcome, below)
    }

    fn outcome(&mut self, count: usize) -> Result<Outcome> {
        let (results, mut seen): (Vec<_>, _) = (self.store.take(count)?.collect(), BTreeSet::new());
        let arrays = results.iter().filter_map(|value| match *value {
            Value::Array(_, array) if seen.insert(array) => {
                Some((array, self.store.array(array).to_vec()))
            }
            _ => None,
        });
        let outcome = Outcome { arrays: arrays.collect(), results };
        let cells: usize = outcome.values().map(|value| value.weight()).sum();
        self.budget.charge(CELL_STEPS * (cells + self.store.copied) as u64)?;
        Ok(outcome)
    }

    /// Goes on from `below`, with the limits of `outcome` on top.
    fn leave(&mut self, open: Open, mut outcome: Outcome, below: Store) -> Result<Flow> {
        if open.is_repeat {
            return Ok(Flow::Left(outcome));
        }
        self.budget.charge(SECTION_CELLS * CELL_STEPS / 2)?;
        let best =
            Mutex::new(Arc::new(Run { bits: open.bits, values: outcome.values().collect() }));
        let section = Arc::new(Section { code: Arc::clone(&self.code), entry: open.entry, best });
        let mut position = 0;
        let arrays = outcome.arrays.iter_mut().map(|(_, elements)| elements);
        for values in [&mut outcome.results].into_iter().chain(arrays) {
            for value in values {
                position += 1;
                if let Value::Real(real) = value {
                    self.budget.charge_node()?;
                    let section = Arc::clone(&section);
                    *real = Real::limit(move |bits, limits| section.term(position, bits, limits));
                }
            }
            position += 1;
        }
        let arrays_made = std::mem::replace(&mut self.store, below).arrays_made;
        self.store.arrays_made = arrays_made;
        outcome.arrays.into_iter().for_each(|(array, values)| self.store.set_array(array, values));
        outcome.results.into_iter().for_each(|value| self.store.push(value));
        Ok(Flow::Next)
    }
}

impl Open {
    pub(super) fn never_left(&self) -> Error {
        let message = match self.entry.is_function {
            true => "the function of this limit does not end with `ret`",
            false => "this section is not left by `lvc` before its function ends",
        };
        self.entry.span.error(ErrorKind::Type, message)
    }
}

impl Outcome {
    /// The results and then each array, every list led by its length.
    fn values(&self) -> impl Iterator<Item = Value> {
        let lists = [&self.results].into_iter().chain(self.arrays.iter().map(|(_, list)| list));
        lists.flat_map(|list| {
            [Value::Word(list.len() as i64)].into_iter().chain(list.iter().cloned())
        })
    }
}

impl Section {
    fn term(&self, position: usize, bits: u64, limits: &Limits) -> Result<Real> {
        let mut best = Arc::clone(&lock(&self.best));
        if best.bits < bits {
            best = Arc::new(self.run_again(&best, bits, limits)?);
            *lock(&self.best) = Arc::clone(&best);
        }
        let Value::Real(term) = &best.values[position] else { unreachable!("all runs agree") };
        Ok(term.clone())
    }

    fn run_again(&self, earlier: &Run, bits: u64, limits: &Limits) -> Result<Run> {
        let Entry { span, start, ref store, .. } = self.entry;
        let mut machine = Machine::new(&self.code, store.clone(), start, limits);
        machine.begin(self.entry.clone(), bits, true);
        let outcome = machine.run()?.expect("a run that leaves its section open is an error");
        let values: Vec<_> = outcome.values().collect();
        if values.len() != earlier.values.len()
            || !values.iter().zip(&earlier.values).all(|(now, then)| now.agrees_with(then))
        {
            let message = "there is no limit: a result that is not a real depends on the precision";
            return Err(span.error(ErrorKind::Domain, message));
        }
        Ok(Run { bits, values })
    }
}

fn fault(message: impl Into<std::borrow::Cow<'static, str>>) -> Error {
    Error::new(ErrorKind::Type, message)
}
