//! The cells of a running program, and the mark-and-sweep collector that bounds their memory.

use std::ops::{Index, IndexMut};
use std::rc::Rc;

use super::term::TermId;
use crate::lang::charges::cells_for_bits;
use crate::limits::make_room;
use crate::{Error, Integer};

/// No collection comes before this many new cells.
const LEAST_GROWTH: usize = 1 << 14;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Ref(u32);

impl Ref {
    /// The empty environment, and the value of type unit.
    pub(crate) const UNIT: Self = Self(0);
}

/// A constant and the arguments that it has so far.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Call<C> {
    pub(crate) constant: C,
    pub(super) count: u8,
    /// The term to blame if it fails.
    pub(crate) site: TermId,
    pub(crate) arguments: [Ref; 3],
}

impl<C> Call<C> {
    pub(crate) fn new(constant: C, site: TermId, given: &[Ref]) -> Self {
        let mut arguments = [Ref::UNIT; 3];
        arguments[..given.len()].copy_from_slice(given);
        Self { constant, count: given.len() as u8, site, arguments }
    }
}

/// The first three kinds are work to do. The value that it gives overwrites the cell.
#[derive(Clone, Debug)]
pub(crate) enum Cell<C, V> {
    /// A term and its environment.
    Thunk(TermId, Ref),
    /// A function and its argument.
    Apply(Ref, Ref),
    Call(Call<C>),
    /// A variable's value, and the rest of the environment.
    Binding(Ref, Ref),
    /// A lambda's body and its environment.
    Closure(TermId, Ref),
    Partial(Call<C>),
    Pair(Ref, Ref),
    Natural(Integer),
    Boolean(bool),
    Unit,
    Own(V),
    /// Work that can never give a value. Only what needs it fails too.
    Failed(Rc<Error>),
}

/// The values that a language adds.
pub(crate) trait Own: Clone {
    /// Appends the cells that this one keeps alive.
    fn references(&self, to: &mut Vec<Ref>);

    /// The memory that it holds besides its cell, in cells.
    fn weight(&self) -> usize;
}

/// Whether a thread is doing a cell's work.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum State {
    Idle,
    Busy,
    /// Busy, and another thread waits for the value.
    Awaited,
}

pub(crate) struct Heap<C, V> {
    cells: Vec<Cell<C, V>>,
    states: Vec<State>,
    free: Vec<Ref>,
    /// The memory taken since the last collection, and how much of that starts the next.
    growth: usize,
    most_growth: usize,
}

impl<C, V: Own> Heap<C, V> {
    pub(super) fn new() -> Self {
        let (cells, states) = (vec![Cell::Unit], vec![State::Idle]);
        Self { cells, states, free: Vec::new(), growth: 0, most_growth: LEAST_GROWTH }
    }

    #[inline]
    pub(crate) fn add(&mut self, cell: Cell<C, V>) -> Ref {
        self.growth += cell.weight();
        if let Some(free) = self.free.pop() {
            self[free] = cell;
            return free;
        }
        make_room(&mut self.cells);
        self.cells.push(cell);
        self.states.push(State::Idle);
        Ref(self.cells.len() as u32 - 1)
    }

    /// Whether the cell's work is done, for better or worse.
    #[inline]
    pub(crate) fn is_ready(&self, cell: Ref) -> bool {
        !matches!(self[cell], Cell::Thunk(..) | Cell::Apply(..) | Cell::Call(_))
    }

    #[inline]
    pub(super) fn state(&mut self, cell: Ref) -> &mut State {
        &mut self.states[cell.0 as usize]
    }

    pub(crate) fn needs_collection(&self) -> bool {
        self.growth > self.most_growth
    }

    /// Frees what `roots` do not lead to, and gives the memory that is left, with the roots'.
    pub(super) fn collect(&mut self, mut roots: Vec<Ref>) -> usize {
        let mut is_live = vec![false; self.cells.len()];
        let mut memory = roots.len();
        roots.push(Ref::UNIT);
        while let Some(cell) = roots.pop() {
            if !std::mem::replace(&mut is_live[cell.0 as usize], true) {
                memory += self[cell].weight();
                self[cell].references(&mut roots);
            }
        }
        self.free.clear();
        for (at, _) in is_live.iter().enumerate().rev().filter(|(_, is_live)| !**is_live) {
            (self.cells[at], self.states[at]) = (Cell::Unit, State::Idle);
            self.free.push(Ref(at as u32));
        }
        // Each collection is paid for by the growth before it.
        (self.growth, self.most_growth) = (0, LEAST_GROWTH.max(memory / 2).max(self.free.len()));
        memory
    }

    pub(crate) fn natural(&self, cell: Ref) -> &Integer {
        let Cell::Natural(natural) = &self[cell] else { ill_typed() };
        natural
    }

    pub(crate) fn boolean(&self, cell: Ref) -> bool {
        let Cell::Boolean(boolean) = self[cell] else { ill_typed() };
        boolean
    }

    pub(crate) fn pair(&self, cell: Ref) -> [Ref; 2] {
        let Cell::Pair(first, second) = self[cell] else { ill_typed() };
        [first, second]
    }
}

#[cold]
pub(crate) fn ill_typed() -> ! {
    unreachable!("a checked program gives each operation values of its types")
}

impl<C, V: Own> Cell<C, V> {
    pub(crate) fn references(&self, to: &mut Vec<Ref>) {
        match self {
            Self::Thunk(_, environment) | Self::Closure(_, environment) => to.push(*environment),
            Self::Apply(a, b) | Self::Binding(a, b) | Self::Pair(a, b) => to.extend([*b, *a]),
            Self::Call(call) | Self::Partial(call) => to.extend(call.arguments),
            Self::Own(value) => value.references(to),
            Self::Natural(_) | Self::Boolean(_) | Self::Unit | Self::Failed(_) => {}
        }
    }

    #[inline]
    fn weight(&self) -> usize {
        match self {
            Self::Natural(natural) => 1 + cells_for_bits(natural.bits()),
            Self::Own(value) => 1 + value.weight(),
            _ => 1,
        }
    }
}

impl<C, V> Index<Ref> for Heap<C, V> {
    type Output = Cell<C, V>;

    #[inline]
    fn index(&self, cell: Ref) -> &Cell<C, V> {
        &self.cells[cell.0 as usize]
    }
}

impl<C, V> IndexMut<Ref> for Heap<C, V> {
    #[inline]
    fn index_mut(&mut self, cell: Ref) -> &mut Cell<C, V> {
        &mut self.cells[cell.0 as usize]
    }
}
