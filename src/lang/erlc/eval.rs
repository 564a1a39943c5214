//! One `eval` statement.
//!
//! Most reals are exact, and [`Real`](crate::Real) finds the precision that they need. The results of
//! `mod` are only intervals, at a working precision. If they turn out too wide for the digits asked,
//! the whole term is evaluated again at a higher one.

use super::sequences::Sequences;
use super::syntax::{Primitive, Request};
use super::threads::Threads;
use super::value::{Quantity, Value};
use crate::lang::Answer;
use crate::lang::lambda::heap::{Cell, Heap, Ref, ill_typed};
use crate::lang::lambda::machine::{Event, Machine};
use crate::lang::lambda::show::Evaluator;
use crate::lang::lambda::term::Code;
use crate::limits::Budget;
use crate::real::Resumption;
use crate::{Error, ErrorKind, Limits, Result, Rounding};

/// The working precision spent on a tie between two decimals, beyond what the digits need.
const TIE_BITS: u64 = 128;

pub(super) struct Evaluation<'a> {
    pub(super) machine: Machine<'a, Primitive, Value>,
    pub(super) threads: Threads,
    pub(super) sequences: Sequences,
    pub(super) effort: Effort,
    /// Whether `lim` gives an interval at the working precision, as it must once `mod` has begun.
    pub(super) is_rough: bool,
    /// The number of the latest trial of a function by `mod`.
    pub(super) trials: u64,
    whole: Ref,
    places: u64,
}

#[derive(Clone, Copy)]
pub(super) struct Effort {
    /// The working precision.
    pub(super) bits: u64,
    /// How often the term has been evaluated before.
    pub(super) round: u32,
}

pub(super) fn run(
    code: &Code<Primitive>,
    request: Request,
    places: u64,
    limits: &Limits,
) -> Result<Answer> {
    let (places, span) = (request.places.unwrap_or(places), code.span(request.term));
    let needed = places.saturating_mul(10) / 3 + 2;
    let mut effort = Effort { bits: request.bits.max(needed), round: 0 };
    let most = effort.bits.saturating_add(limits.max_extra_bits());
    limits.check_bits(effort.bits).map_err(|error| span.blame(error))?;
    let (mut budget, mut earlier) = (Budget::new(limits), None);
    loop {
        let mut machine = Machine::new(code, budget);
        let whole = machine.load(request.term);
        let mut evaluation = Evaluation::new(machine, whole, effort, places);
        let outcome = evaluation.show(whole).map_err(|error| span.blame(error));
        let could_improve = match &outcome {
            Ok(answer) => answer.has_undecided_tie() && effort.bits < needed + TIE_BITS,
            Err(error) => error.is_too_wide(),
        };
        if !(could_improve && evaluation.is_rough && effort.bits < most) {
            return last_word(outcome, earlier, limits);
        }
        effort = Effort { bits: effort.bits + effort.bits / 2 + 2, round: effort.round + 1 };
        (budget, earlier) = (evaluation.machine.budget, Some(outcome));
    }
}

/// If the steps ran out on the way to more precision, what the round before found stands.
fn last_word(
    last: Result<Answer>,
    earlier: Option<Result<Answer>>,
    limits: &Limits,
) -> Result<Answer> {
    let outcome = match (last, earlier) {
        (Err(error), Some(earlier)) if error.kind() == ErrorKind::Limit => {
            limits.check_cancel().map_or(Err(error), |()| earlier)
        }
        (last, _) => last,
    };
    outcome.map_err(|error| match error.span().filter(|_| error.is_too_wide()) {
        Some(span) => {
            let message = "no working precision within the limits decides this: two reals may be \
                           equal, or a function given to `mod` may not be continuous";
            Error::new(ErrorKind::Undecided, message).with_span(span)
        }
        None => error,
    })
}

impl<'a> Evaluation<'a> {
    fn new(
        machine: Machine<'a, Primitive, Value>,
        whole: Ref,
        effort: Effort,
        places: u64,
    ) -> Self {
        let (threads, sequences) = (Threads::default(), Sequences::default());
        Self { machine, threads, sequences, effort, is_rough: false, trials: 0, whole, places }
    }

    /// The real in a cell that is ready.
    pub(super) fn quantity(&self, cell: Ref) -> Result<&Quantity> {
        match &self.machine.heap[cell] {
            Cell::Own(Value::Real(quantity)) => Ok(quantity),
            Cell::Failed(error) => Err((**error).clone()),
            _ => ill_typed(),
        }
    }

    /// Runs the thread whose turn it is, until it ends, has to wait or has had its share.
    fn take_turn(&mut self) -> Result<()> {
        let mut turn = self.threads.next_turn(self.machine.budget.steps());
        let event = loop {
            match self.machine.advance(&mut turn.thread) {
                Event::Call(call) => match self.apply(call, turn.id).transpose() {
                    Some(reply) => self.machine.reply(&mut turn.thread, call, reply),
                    None => break Event::Call(call),
                },
                event => break event,
            }
        };
        self.threads.end_turn(turn, &event, &mut self.machine);
        self.machine.tidy(|roots| {
            roots.push(self.whole);
            self.sequences.sweep(roots) + self.threads.references(roots)
        })
    }
}

impl Evaluator for Evaluation<'_> {
    type Constant = Primitive;
    type Value = Value;

    fn heap(&self) -> &Heap<Primitive, Value> {
        &self.machine.heap
    }

    fn force(&mut self, cell: Ref) -> Result<()> {
        if !self.machine.heap.is_ready(cell) {
            self.threads.start(cell, None);
        }
        while !self.threads.is_idle() {
            self.take_turn()?;
        }
        Ok(())
    }

    fn show_own(&mut self, cell: Ref, answer: &mut Answer) -> Result<()> {
        let (value, places) = (self.quantity(cell)?.value.clone(), self.places);
        let mut pass = Resumption::new(value.clone());
        loop {
            match self
                .ask(&mut pass, |limits| value.to_decimal(places, Rounding::HalfEven, limits))?
            {
                Ok(decimal) => return answer.push_decimal(&decimal),
                Err(term) => self.force(term)?,
            }
        }
    }
}
