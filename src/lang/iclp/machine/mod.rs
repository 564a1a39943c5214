//! Depth-first resolution. What is left to do is a chain of frames, and a choice point is another
//! such chain with a state of the store, so nothing recurses.

mod contract;
mod goals;
mod lookahead;
mod membership;
mod search;

use self::lookahead::Survey;
use super::index::Predicates;
use super::store::{Mark, Store};
use super::syntax::{Cell, FunctorId, NodeId};
use crate::Result;
use crate::interval::Split;
use crate::lang::fault::Span;
use crate::limits::make_room;

/// The steps that any task counts as, besides the cells that it touches.
const TASK_STEPS: u64 = 3;

pub(super) struct Machine<'a> {
    pub(super) store: Store<'a>,
    predicates: &'a Predicates,
    /// Each points to an earlier one.
    frames: Vec<Frame>,
    /// The frame to do next.
    top: u32,
    choices: Vec<Choice>,
    /// The applications of the looking-ahead rule that are under way, the innermost last.
    surveys: Vec<Survey>,
    /// Where splitting stops.
    width: f64,
    /// Whether an answer must give each finite domain one value.
    labels: bool,
    /// The goal that was begun last.
    pub(super) place: Span,
    has_failed: bool,
}

/// Why the machine has stopped.
pub(super) enum Pause {
    /// The store holds an answer.
    Answer,
    /// The trace has lines.
    Trace,
    Exhausted,
}

#[derive(Clone, Copy)]
struct Frame {
    task: Task,
    next: u32,
}

struct Choice {
    mark: Mark,
    /// The alternative, which is the last of the frames that it needs.
    top: u32,
}

/// The clause that a goal stands in.
#[derive(Clone, Copy)]
struct Scope {
    /// The address of its variables.
    frame: u32,
    /// How many choice points its cut leaves.
    cut: u32,
}

#[derive(Clone, Copy)]
enum Task {
    Goal(NodeId, Scope),
    /// Tries the clauses of a predicate from this one on, with the arguments at an address.
    Clauses {
        predicate: FunctorId,
        from: u32,
        arguments: u32,
    },
    /// Leaves this many choice points.
    Commit(u32),
    Succeed,
    Fail,
    /// Gives a variable each value of its finite domain.
    Enumerate(Cell),
    /// Gives a variable the values of its set, from this one on.
    Pick(u32, u32),
    /// Confines a variable to the integers on one side of the number at an address.
    Halve {
        unknown: u32,
        cut: u32,
        is_above: bool,
    },
    /// Has the solver bound `count` variables at an address, and then splits them.
    Contract {
        start: u32,
        count: u32,
        how: Split,
    },
    /// Splits `count` variables at an address until all are narrow.
    Split {
        start: u32,
        count: u32,
        how: Split,
        /// Whether each part is contracted before it is cut again.
        contracts: bool,
    },
    /// Confines a variable to the reals on one side of a cut.
    Bound {
        unknown: u32,
        cut: f64,
        is_above: bool,
    },
    /// Tests the next tuple of the innermost survey.
    Test,
    /// Records that the test has succeeded.
    Support,
    /// The three stages of an answer.
    Conclude,
    Confirm,
    Answer,
}

impl<'a> Machine<'a> {
    /// A machine that is to prove `goal`, whose variables are at address 0 of the heap.
    pub(super) fn new(
        store: Store<'a>,
        predicates: &'a Predicates,
        goal: NodeId,
        width: f64,
        labels: bool,
    ) -> Self {
        let place = store.code.nodes[goal].span;
        let frames = vec![Frame { task: Task::Conclude, next: 0 }];
        let (choices, surveys) = (Vec::new(), Vec::new());
        let mut machine = Self {
            store,
            predicates,
            frames,
            top: 0,
            choices,
            surveys,
            width,
            labels,
            place,
            has_failed: false,
        };
        machine.push(Task::Goal(goal, Scope { frame: 0, cut: 0 }));
        machine
    }

    /// Goes on to the next thing to tell. After an error the machine means nothing.
    pub(super) fn resume(&mut self) -> Result<Pause> {
        loop {
            if self.store.trace.as_ref().is_some_and(|trace| !trace.lines.is_empty()) {
                return Ok(Pause::Trace);
            }
            if self.has_failed && !self.backtrack() {
                return Ok(Pause::Exhausted);
            }
            self.check_limits()?;
            let task = self.frames[self.top as usize].task;
            // A run of constraints is narrowed as one network, as in the thesis.
            if !self.is_constraint(task) && !self.store.is_settled() {
                self.has_failed = !self.store.settle()?;
                if !self.has_failed {
                    self.start_survey()?;
                }
                continue;
            }
            self.pop();
            self.has_failed = !self.perform(task)?;
            if let Task::Answer = task {
                return Ok(Pause::Answer);
            }
        }
    }

    fn perform(&mut self, task: Task) -> Result<bool> {
        match task {
            Task::Goal(node, scope) => return self.goal(node, scope),
            Task::Clauses { predicate, from, arguments } => {
                return self.try_clauses(predicate, from as usize, arguments);
            }
            Task::Commit(height) => self.choices.truncate(height as usize),
            Task::Succeed => {}
            Task::Fail | Task::Answer => return Ok(false),
            Task::Enumerate(cell) => self.enumerate(cell)?,
            Task::Pick(unknown, from) => return self.pick(unknown, from),
            Task::Halve { unknown, cut, is_above } => return self.halve(unknown, cut, is_above),
            Task::Contract { start, count, how } => return self.contract(start, count, how),
            Task::Split { start, count, how, contracts } => {
                self.split(start, count, how, contracts)?
            }
            Task::Bound { unknown, cut, is_above } => return self.bound(unknown, cut, is_above),
            Task::Test => return self.test_next_tuple(),
            Task::Support => {
                self.record_support()?;
                return Ok(false);
            }
            Task::Conclude => return self.conclude(),
            Task::Confirm => return self.confirm(),
        }
        Ok(true)
    }

    fn try_clauses(&mut self, predicate: FunctorId, from: usize, arguments: u32) -> Result<bool> {
        if let Some(index) = self.predicates.index(predicate)
            && let Some(key) = self.store.key(Cell::Reference(arguments))
        {
            return self.try_among(index.candidates(&key, from), predicate, arguments);
        }
        self.try_among(from..self.store.code.functor(predicate).clauses.len(), predicate, arguments)
    }

    /// Enters the first of these clauses that may match, and offers the next.
    fn try_among(
        &mut self,
        numbers: impl Iterator<Item = usize>,
        predicate: FunctorId,
        arguments: u32,
    ) -> Result<bool> {
        let clauses = &self.store.code.functor(predicate).clauses;
        let cells = (arguments..).map(Cell::Reference);
        let mut candidates = numbers.filter(|&at| {
            let mut pairs = clauses[at].parameters.iter().zip(cells.clone());
            pairs.all(|(&node, cell)| self.store.may_match(node, cell))
        });
        let Some(clause) = candidates.next().map(|at| &clauses[at]) else { return Ok(false) };
        let cut = self.choices.len() as u32;
        if let Some(next) = candidates.next() {
            self.offer(Task::Clauses { predicate, from: next as u32, arguments });
        }
        let frame = self.store.allocate(clause.variables as usize);
        if let Some(body) = clause.body {
            self.push(Task::Goal(body, Scope { frame, cut }));
        }
        self.store.match_all(clause.parameters.iter().copied().zip(cells), frame)
    }

    /// Labels what must be labelled, and has everything narrowed.
    fn conclude(&mut self) -> Result<bool> {
        ensure!(self.store.reconsider()?);
        let is_finite = |&id: &u32| self.labels && self.store.facts(id).domain.is_some();
        let unlabelled = self.store.unbound().find(is_finite);
        match unlabelled {
            Some(id) => self.push_all([Task::Enumerate(Cell::Unknown(id)), Task::Conclude]),
            None => self.push(Task::Confirm),
        }
        Ok(true)
    }

    /// If the open constraints hold throughout the intervals, they can give way to those. The
    /// tableau then decides whether a solution lies within.
    fn confirm(&mut self) -> Result<bool> {
        self.push(Task::Answer);
        let open: Vec<_> = self.store.open_since(0).collect();
        if !open.iter().all(|&at| self.store.holds_throughout(at)) {
            return Ok(true);
        }
        let terms: Vec<_> = open.iter().flat_map(|&at| self.store.terms_of(at)).collect();
        open.into_iter().for_each(|at| self.store.discharge(at));
        for variable in self.store.variables_in(&terms)? {
            if let Cell::Unknown(id) = variable {
                ensure!(self.store.adopt_interval(id)?);
            }
        }
        Ok(true)
    }

    fn push(&mut self, task: Task) {
        self.frames.push(Frame { task, next: self.top });
        self.top = self.frames.len() as u32 - 1;
    }

    /// Has `tasks` done next, in order.
    fn push_all<const N: usize>(&mut self, tasks: [Task; N]) {
        tasks.into_iter().rev().for_each(|task| self.push(task));
    }

    fn pop(&mut self) {
        self.top = self.frames[self.top as usize].next;
        let needed = self.choices.last().map_or(self.top, |choice| choice.top.max(self.top));
        self.frames.truncate(needed as usize + 1);
    }

    /// Has `task` done, before the present frames, if what comes now fails.
    fn offer(&mut self, task: Task) {
        self.frames.push(Frame { task, next: self.top });
        self.choices.push(Choice { mark: self.store.mark(), top: self.frames.len() as u32 - 1 });
    }

    fn backtrack(&mut self) -> bool {
        let Some(Choice { mark, top }) = self.choices.pop() else { return false };
        self.store.undo(&mark);
        (self.top, self.has_failed) = (top, false);
        true
    }

    fn check_limits(&mut self) -> Result<()> {
        self.store.spend(TASK_STEPS)?;
        self.store.limits.check_depth(self.frames.len())?;
        make_room(&mut self.frames);
        make_room(&mut self.choices);
        let surveys = self.surveys.last().map_or(0, |survey| survey.bytes);
        self.store.check_memory(size_of_val(&*self.frames) + size_of_val(&*self.choices) + surveys)
    }
}
