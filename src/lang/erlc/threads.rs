//! The threads of `select`, and whose turn it is.
//!
//! Each thread has a clock that counts its steps, and the one that is furthest behind runs next. So
//! no branch starves, even beside a comparison whose pieces of work grow ever longer.

use std::cmp::Reverse;
use std::collections::{BinaryHeap, HashMap};

use super::syntax::Primitive;
use super::value::Value;
use crate::lang::lambda::heap::Ref;
use crate::lang::lambda::machine::{self, Event};
use crate::lang::lambda::thread::Thread;

type Machine<'a> = machine::Machine<'a, Primitive, Value>;

/// The memory of a thread besides its frames.
const THREAD_CELLS: usize = 8;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct Id(u64);

#[derive(Default)]
pub(super) struct Threads {
    entries: HashMap<Id, Entry>,
    /// By their clocks. This and `blocked` may name threads that have ended.
    runnable: BinaryHeap<Reverse<(u64, Id)>>,
    blocked: HashMap<Ref, Vec<Id>>,
    /// The clock of the thread that ran last.
    now: u64,
    started: u64,
}

struct Entry {
    /// `None` during its turn.
    thread: Option<Thread<Primitive>>,
    parent: Option<Id>,
    /// The threads of the `select` that it has come to, if it has.
    branches: Option<[Id; 2]>,
    /// Whether it waits for one of them to end.
    is_waiting: bool,
}

pub(super) struct Turn {
    pub(super) id: Id,
    pub(super) thread: Thread<Primitive>,
    /// The count of steps when it began.
    steps: u64,
}

impl Threads {
    pub(super) fn is_idle(&self) -> bool {
        self.entries.is_empty()
    }

    pub(super) fn start(&mut self, cell: Ref, parent: Option<Id>) -> Id {
        self.started += 1;
        let (id, thread) = (Id(self.started), Some(Thread::new(cell)));
        self.entries.insert(id, Entry { thread, parent, branches: None, is_waiting: false });
        // One tick later, so that a thread that only ever starts others lets time pass.
        self.runnable.push(Reverse((self.now + 1, id)));
        id
    }

    /// Gives each cell a thread under `parent`, unless that has been done.
    pub(super) fn branch(&mut self, parent: Id, cells: [Ref; 2]) {
        if self.entry(parent).branches.is_none() {
            self.entry(parent).branches = Some(cells.map(|cell| self.start(cell, Some(parent))));
        }
    }

    /// Ends every thread under `parent`.
    pub(super) fn prune(&mut self, parent: Id, machine: &mut Machine) {
        let mut losers: Vec<_> = self.entry(parent).branches.take().into_iter().flatten().collect();
        while let Some(id) = losers.pop() {
            if let Some(Entry { thread: Some(thread), branches, .. }) = self.entries.remove(&id) {
                losers.extend(branches.into_iter().flatten());
                machine.abandon(thread);
            }
        }
    }

    pub(super) fn next_turn(&mut self, steps: u64) -> Turn {
        loop {
            let Reverse((clock, id)) =
                self.runnable.pop().expect("without recursion, no cell waits for itself");
            if let Some(thread) = self.entries.get_mut(&id).and_then(|entry| entry.thread.take()) {
                self.now = clock;
                return Turn { id, thread, steps };
            }
        }
    }

    /// `event` is what ended the turn. A call stands for a `select` that has to wait.
    pub(super) fn end_turn(&mut self, turn: Turn, event: &Event<Primitive>, machine: &mut Machine) {
        let Turn { id, thread, steps } = turn;
        let clock = self.now + (machine.budget.steps() - steps);
        self.entry(id).thread = Some(thread);
        match *event {
            Event::Call(_) => self.entry(id).is_waiting = true,
            Event::Blocked(cell) => self.blocked.entry(cell).or_default().push(id),
            Event::Done => {
                if let Some(parent) = self.entries.remove(&id).and_then(|entry| entry.parent)
                    && std::mem::take(&mut self.entry(parent).is_waiting)
                {
                    self.runnable.push(Reverse((self.now, parent)));
                }
            }
            Event::Paused | Event::Reduced(_) => self.runnable.push(Reverse((clock, id))),
        }
        for cell in machine.released.drain(..) {
            let waiting = self.blocked.remove(&cell).unwrap_or_default();
            self.runnable.extend(waiting.into_iter().map(|id| Reverse((clock, id))));
        }
    }

    /// Appends the cells that threads hold, and gives their own memory.
    pub(super) fn references(&self, to: &mut Vec<Ref>) -> usize {
        let threads = self.entries.values().filter_map(|entry| entry.thread.as_ref());
        threads.for_each(|thread| thread.references(to));
        THREAD_CELLS * self.entries.len() + self.runnable.len()
    }

    fn entry(&mut self, id: Id) -> &mut Entry {
        self.entries.get_mut(&id).expect("a thread outlives its turn and its branches")
    }
}
