//! All that a derivation has built: terms, bindings and constraints, undone on backtracking.
//!
//! Arithmetic is never part of a term. An expression becomes a number, or an unknown with a
//! constraint. A constraint goes to the exact [`Tableau`] once it is linear, and to the interval
//! [`Network`] whether it is or not. A value that either of them fixes is passed to the other.
//!
//! Methods that return `Result<bool>` give `false` where the derivation fails.

mod constraint;
mod domain;
mod exact;
mod formula;
mod impose;
mod narrow;
mod terms;
mod trace;
mod unify;

use std::collections::VecDeque;

pub(super) use self::constraint::{Constraint, Rule, State};
pub(super) use self::domain::{Constant, Domain};
pub(super) use self::formula::{Formula, Item};
pub(super) use self::impose::enclosure;
pub(super) use self::trace::Trace;
use super::syntax::{Cell, Code, NodeId};
use crate::interval::linear::{self, Tableau};
use crate::interval::{self, Network};
use crate::limits::make_room;
use crate::{Error, Limit, Limits, Rational, Result};

/// The most memory that a run may be given, so that every address fits in a cell.
const MOST_MEMORY: u64 = 1 << 34;

pub(super) struct Store<'a> {
    pub(super) code: &'a Code,
    pub(super) limits: Limits,
    pub(super) heap: Vec<Cell>,
    /// The large numbers that follow the program's own.
    numbers: Vec<Rational>,
    pub(super) unknowns: Vec<Unknown>,
    pub(super) constraints: Vec<Constraint>,
    pub(super) tableau: Tableau,
    network: Network,
    /// The unknown that each variable of the tableau, and of the network, stands for.
    linear_owners: Vec<Option<u32>>,
    interval_owners: Vec<Option<u32>>,
    /// The addresses that have been bound.
    bindings: Vec<u32>,
    changes: Vec<Change>,
    /// The cells and unknowns that are older than the latest mark. No others are trailed.
    protected: (usize, usize),
    progress: Progress,
    /// The state of the network that the unknowns reflect.
    absorbed: interval::Mark,
    /// The constraints to look at again.
    agenda: VecDeque<usize>,
    /// Those that the machine must look at, since they run clauses.
    pub(super) lookaheads: VecDeque<usize>,
    /// Whether the network has news.
    is_stale: bool,
    pub(super) trace: Option<Trace>,
    steps: u64,
    /// Room for the walks over terms, kept to save allocations.
    targets: Vec<(NodeId, u32)>,
    patterns: Vec<(NodeId, Cell)>,
    values: Vec<exact::Value>,
}

/// A variable with constraints.
#[derive(Default)]
pub(super) struct Unknown {
    pub(super) facts: Facts,
    /// The constraints that wait for it.
    watchers: Vec<usize>,
}

#[derive(Clone, Default)]
pub(super) struct Facts {
    value: Option<Cell>,
    /// There is one as soon as the unknown must be a number.
    pub(super) linear: Option<linear::Unknown>,
    variable: Option<interval::Variable>,
    pub(super) domain: Option<Domain>,
}

/// What something was.
enum Change {
    Facts(u32, Facts),
    OneWatcherFewer(u32),
    Open(usize),
    Unlinked(usize),
}

/// The counters that backtracking simply puts back.
#[derive(Clone, Copy, Default)]
struct Progress {
    /// How many constraints the network has been given.
    linked: usize,
    /// How many of the tableau's fixed values the unknowns have been given.
    fixed: usize,
    /// The bytes that are held outside the store's own vectors.
    held: usize,
    /// While all constraints are linear the tableau decides them, and narrowing can wait.
    is_narrowing: bool,
}

/// A state to come back to.
#[derive(Clone, Copy)]
pub(super) struct Mark {
    lengths: [u32; 8],
    tableau: linear::Mark,
    network: interval::Mark,
    progress: Progress,
}

impl<'a> Store<'a> {
    pub(super) fn new(code: &'a Code, limits: Limits) -> Self {
        let max_memory = (limits.max_memory() as u64).min(MOST_MEMORY) as usize;
        let limits = limits.with_max_memory(max_memory);
        let mut network = Network::new();
        Self {
            code,
            limits,
            heap: Vec::new(),
            numbers: Vec::new(),
            unknowns: Vec::new(),
            constraints: Vec::new(),
            tableau: Tableau::new(),
            absorbed: network.mark(),
            network,
            linear_owners: Vec::new(),
            interval_owners: Vec::new(),
            bindings: Vec::new(),
            changes: Vec::new(),
            protected: (0, 0),
            progress: Progress::default(),
            agenda: VecDeque::new(),
            lookaheads: VecDeque::new(),
            is_stale: false,
            trace: None,
            steps: 0,
            targets: Vec::new(),
            patterns: Vec::new(),
            values: Vec::new(),
        }
    }

    /// The present state, which must be settled.
    pub(super) fn mark(&mut self) -> Mark {
        self.protected = (self.heap.len(), self.unknowns.len());
        let lengths = [
            self.heap.len(),
            self.numbers.len(),
            self.unknowns.len(),
            self.constraints.len(),
            self.linear_owners.len(),
            self.interval_owners.len(),
            self.bindings.len(),
            self.changes.len(),
        ];
        Mark {
            lengths: lengths.map(|length| length as u32),
            tableau: self.tableau.mark(),
            network: self.network.mark(),
            progress: self.progress,
        }
    }

    pub(super) fn undo(&mut self, mark: &Mark) {
        let [heap, numbers, unknowns, constraints, linear, interval, bindings, changes] =
            mark.lengths.map(|length| length as usize);
        for address in self.bindings.drain(bindings..) {
            self.heap[address as usize] = Cell::Reference(address);
        }
        for change in self.changes.drain(changes..).rev() {
            match change {
                Change::Facts(id, facts) => self.unknowns[id as usize].facts = facts,
                Change::OneWatcherFewer(id) => _ = self.unknowns[id as usize].watchers.pop(),
                Change::Open(at) => self.constraints[at].state = State::Open,
                Change::Unlinked(at) => self.constraints[at].link = None,
            }
        }
        self.heap.truncate(heap);
        self.numbers.truncate(numbers);
        self.unknowns.truncate(unknowns);
        self.constraints.truncate(constraints);
        self.linear_owners.truncate(linear);
        self.interval_owners.truncate(interval);
        self.tableau.undo(mark.tableau);
        self.network.undo(mark.network);
        (self.protected, self.progress) = ((heap, unknowns), mark.progress);
        (self.absorbed, self.is_stale) = (mark.network, false);
        self.agenda.clear();
        self.lookaheads.clear();
    }

    /// Counts work. A step is about one operation on a cell or a machine word.
    pub(super) fn spend(&mut self, steps: u64) -> Result<()> {
        self.steps += steps;
        self.limits.check_steps(self.steps + self.tableau.steps())
    }

    /// Does `work` under limits of its own, which cannot be cancelled.
    pub(super) fn unmetered<T>(&mut self, work: impl FnOnce(&mut Self) -> T) -> T {
        let spent = self.steps;
        let own =
            Limits::new().with_max_steps(spent + self.tableau.steps() + Limits::new().max_steps());
        let own = own.with_max_memory(self.limits.max_memory());
        let limits = std::mem::replace(&mut self.limits, own);
        let outcome = work(self);
        (self.limits, self.steps) = (limits, spent);
        outcome
    }

    /// Refuses to go on if the store and `others` bytes are too much.
    pub(super) fn check_memory(&mut self, others: usize) -> Result<()> {
        make_room(&mut self.heap);
        make_room(&mut self.unknowns);
        make_room(&mut self.constraints);
        make_room(&mut self.bindings);
        make_room(&mut self.changes);
        let vectors = size_of_val(&*self.heap)
            + size_of_val(&*self.unknowns)
            + size_of_val(&*self.constraints)
            + size_of_val(&*self.bindings)
            + size_of_val(&*self.changes);
        let most = self.limits.max_memory();
        if vectors + self.tableau.bytes() + self.progress.held + others > most {
            let message = format!("the query takes more than {most} bytes of memory");
            return Err(Error::at_limit(Limit::Memory, message));
        }
        Ok(())
    }

    /// The value of a [`Cell::Large`].
    fn large(&self, at: u32) -> &Rational {
        let (at, own) = (at as usize, &self.code.numbers);
        own.get(at).unwrap_or_else(|| &self.numbers[at - own.len()])
    }

    pub(super) fn facts(&self, id: u32) -> &Facts {
        &self.unknowns[id as usize].facts
    }

    /// The unknowns that have no value yet.
    pub(super) fn unbound(&self) -> impl Iterator<Item = u32> {
        (0..self.unknowns.len() as u32).filter(|&id| self.facts(id).value.is_none())
    }

    /// The unknown that a variable of the tableau stands for.
    pub(super) fn owner(&self, unknown: linear::Unknown) -> Option<u32> {
        self.linear_owners.get(unknown.index()).copied().flatten()
    }

    fn facts_mut(&mut self, id: u32) -> &mut Facts {
        if (id as usize) < self.protected.1 {
            self.changes.push(Change::Facts(id, self.facts(id).clone()));
        }
        &mut self.unknowns[id as usize].facts
    }
}

/// Notes that the solver's variable at `index`, which is its newest, stands for unknown `id`.
fn set_owner(owners: &mut Vec<Option<u32>>, index: usize, id: u32) {
    owners.resize(index, None);
    owners.push(Some(id));
}
