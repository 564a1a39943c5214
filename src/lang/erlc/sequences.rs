//! `lim`: the limit of a sequence whose terms the program computes.
//!
//! A [`Real`] asks a closure for the term that it needs. If that closure ran the program, a dear or
//! endless term would hold up every other branch of a `select`. So it only gives terms that are
//! known, and otherwise posts a request and fails. The asker then has the term evaluated like any
//! other cell, and resumes the pass that wanted it.

use std::collections::{BTreeMap, HashMap};
use std::sync::{Arc, Mutex};

use super::eval::{Effort, Evaluation};
use super::syntax::Operation;
use super::value::{Cell, Quantity, Reply};
use crate::lang::lambda::heap::Ref;
use crate::lang::lock;
use crate::limits::cost::NODE_STEPS;
use crate::real::Resumption;
use crate::{Error, ErrorKind, Limits, Real, Result};

/// The memory of a sequence, with its limit and its best term.
const SEQUENCE_CELLS: usize = 16;

#[derive(Default)]
pub(super) struct Sequences {
    entries: BTreeMap<u64, Sequence>,
    /// The number of a sequence, and the index of the term that is wanted.
    request: Arc<Mutex<Option<(u64, u64)>>>,
    made: u64,
}

struct Sequence {
    function: Ref,
    known: Arc<Mutex<Known>>,
    /// The cells of the terms that have been requested, by index.
    begun: HashMap<u64, Ref>,
}

#[derive(Default)]
struct Known {
    /// The latest term. It serves for every earlier one.
    best: Option<(u64, Real)>,
    /// The earliest term that failed. No later one is tried.
    failed: Option<(u64, Error)>,
}

impl Sequences {
    pub(super) fn limit(&mut self, function: Ref) -> Real {
        self.made += 1;
        let (number, known, request) = (self.made, Arc::default(), Arc::clone(&self.request));
        let sequence = Sequence { function, known: Arc::clone(&known), begun: HashMap::new() };
        self.entries.insert(number, sequence);
        Real::limit(move |index, _| match &*lock(&known) {
            Known { best: Some((latest, term)), .. } if *latest >= index => Ok(term.clone()),
            Known { failed: Some((earliest, error)), .. } if *earliest <= index => {
                Err(error.clone())
            }
            _ => {
                *lock(&request) = Some((number, index));
                Err(Error::new(ErrorKind::Limit, "the term is not known yet"))
            }
        })
    }

    /// Forgets the sequences whose limit is gone. Appends the cells of the others, and gives their
    /// own memory.
    pub(super) fn sweep(&mut self, roots: &mut Vec<Ref>) -> usize {
        self.entries.retain(|_, sequence| Arc::strong_count(&sequence.known) > 1);
        for sequence in self.entries.values() {
            roots.extend(sequence.begun.values().chain([&sequence.function]));
        }
        SEQUENCE_CELLS * self.entries.len()
    }
}

impl Evaluation<'_> {
    /// The answer to a question about the real of `pass`, or else a cell to evaluate before asking
    /// again.
    pub(super) fn ask<T>(
        &mut self,
        pass: &mut Resumption,
        mut question: impl FnMut(&Limits) -> Result<T>,
    ) -> Result<Result<T, Ref>> {
        loop {
            let answer = if pass.is_under_way() {
                // An error that is no request will come up again in the question.
                let _ = self.machine.budget.ask(|limits| pass.resume(limits));
                None
            } else {
                Some(self.machine.budget.ask(&mut question))
            };
            let Some((number, index)) = lock(&self.sequences.request).take() else {
                pass.abandon();
                let Some(answer) = answer else { continue };
                return answer.map(Ok);
            };
            pass.begin(index);
            self.machine.budget.charge(NODE_STEPS)?;
            let heap = &mut self.machine.heap;
            let sequence = self.sequences.entries.get_mut(&number).expect("its limit has asked");
            let term = *sequence.begun.entry(index).or_insert_with(|| {
                let index = heap.add(Cell::Natural(index.into()));
                heap.add(Cell::Apply(sequence.function, index))
            });
            if !heap.is_ready(term) {
                return Ok(Err(term));
            }
            sequence.begun.remove(&index);
            let known = Arc::clone(&sequence.known);
            match self.quantity(term) {
                Ok(term) => lock(&known).best = Some((index, term.value.clone())),
                Err(error) => lock(&known).failed = Some((index, error)),
            }
        }
    }
}

/// A limit as an interval around one term: the one at the working precision, or if the intervals
/// that it depends on are too wide for that, the latest that they allow.
pub(super) struct RoughLimit {
    function: Ref,
    /// Terms from this index on are not to be had.
    end: u64,
    best: Option<(u64, Quantity)>,
    begun: Option<(u64, Ref)>,
}

impl RoughLimit {
    pub(super) fn new(function: Ref, effort: Effort) -> Self {
        Self { function, end: effort.bits + 1, best: None, begun: None }
    }

    pub(super) fn references(&self, to: &mut Vec<Ref>) {
        to.extend(self.begun.map(|(_, term)| term).into_iter().chain([self.function]));
    }

    pub(super) fn resume(&mut self, evaluation: &mut Evaluation) -> Result<Reply> {
        let Some((index, term)) = self.begun else {
            return Ok(self.begin(self.end - 1, evaluation));
        };
        if !evaluation.machine.heap.is_ready(term) {
            return Ok(Reply::After(term));
        }
        match evaluation.quantity(term) {
            Ok(term) => self.best = Some((index, term.clone())),
            Err(error) if error.is_too_wide() && index > 0 => self.end = index,
            Err(error) => return Err(error),
        }
        match &self.best {
            Some((index, term)) if index + 1 == self.end => {
                evaluation.machine.budget.charge(2 * NODE_STEPS)?;
                let unit = Real::between(&(-1).into(), &1.into())?;
                let error = Quantity::constant(unit.mul_power_of_two(-index.cast_signed()));
                Ok(Reply::Value(term.combined(Operation::Add, &error).into()))
            }
            best => {
                let start = best.as_ref().map_or(0, |(index, _)| *index);
                Ok(self.begin(start.midpoint(self.end), evaluation))
            }
        }
    }

    fn begin(&mut self, index: u64, evaluation: &mut Evaluation) -> Reply {
        let heap = &mut evaluation.machine.heap;
        let argument = heap.add(Cell::Natural(index.into()));
        let term = heap.add(Cell::Apply(self.function, argument));
        self.begun = Some((index, term));
        Reply::After(term)
    }
}
