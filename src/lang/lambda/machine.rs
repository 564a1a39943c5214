//! A lazy Krivine machine: call by name, with each argument's value remembered.
//!
//! The machine knows functions, pairs and `if`. It stops at every call of a constant, and the
//! language [replies](Machine::reply). A reply may ask for another cell's value first, and then the
//! same call comes again, so a primitive never runs the machine itself.

use super::heap::{Call, Cell, Heap, Own, Ref, State, ill_typed};
use super::term::{Code, Constant, Term, TermId};
use super::thread::{Control, Frame, Thread};
use crate::limits::{Budget, make_room};
use crate::{Error, Result};

/// The steps between two pauses.
const SLICE: u64 = 1 << 10;
/// The frames allowed for each call that may wait: its operation, its update and a branch.
const FRAMES_PER_CALL: usize = 3;

pub(crate) struct Machine<'a, C, V> {
    pub(crate) heap: Heap<C, V>,
    pub(crate) budget: Budget,
    /// Whether to stop at each [`Reduction`].
    pub(crate) is_traced: bool,
    /// Cells that a thread was blocked on, and that are no longer busy.
    pub(crate) released: Vec<Ref>,
    code: &'a Code<C>,
    definitions: Vec<Option<Ref>>,
    /// The term that was begun last.
    site: TermId,
    pause_at: u64,
    most_frames: usize,
}

/// Why the machine stopped.
pub(crate) enum Event<C> {
    /// The strict arguments have values.
    Call(Call<C>),
    Reduced(Reduction),
    /// The thread needs a cell that is busy.
    Blocked(Ref),
    /// Time for [`Machine::tidy`], and for another thread.
    Paused,
    /// The thread's cell is ready.
    Done,
}

#[derive(Clone, Copy)]
pub(crate) enum Reduction {
    Beta,
    Mu,
    If(bool),
}

/// What a call comes to.
pub(crate) enum Reply<C, V> {
    Value(Cell<C, V>),
    /// The value of this cell.
    Same(Ref),
    /// The same call again, once this cell is ready.
    After(Ref),
}

impl<'a, C: Constant, V: Own> Machine<'a, C, V> {
    pub(crate) fn new(code: &'a Code<C>, budget: Budget) -> Self {
        let most_frames = budget.limits().max_depth().saturating_mul(FRAMES_PER_CALL);
        Self {
            heap: Heap::new(),
            budget,
            is_traced: false,
            released: Vec::new(),
            code,
            definitions: vec![None; code.definitions.len()],
            site: TermId::default(),
            pause_at: 0,
            most_frames,
        }
    }

    /// The cell for a closed term.
    pub(crate) fn load(&mut self, term: TermId) -> Ref {
        self.site = term;
        self.delay(term, Ref::UNIT)
    }

    pub(crate) fn advance(&mut self, thread: &mut Thread<C>) -> Event<C> {
        while self.budget.steps() < self.pause_at {
            self.budget.count(1);
            let event = match thread.control {
                Control::Evaluate(term, environment) => self.evaluate(thread, term, environment),
                Control::Enter(cell) => self.enter(thread, cell),
                Control::Call(call) => self.call(thread, call),
                Control::Return(value) => self.give(thread, value),
            };
            if let Some(event) = event {
                return event;
            }
        }
        self.pause_at = self.budget.steps().saturating_add(SLICE);
        Event::Paused
    }

    pub(crate) fn reply(
        &mut self,
        thread: &mut Thread<C>,
        call: Call<C>,
        reply: Result<Reply<C, V>>,
    ) {
        thread.control = match reply {
            Ok(Reply::Value(value)) => Control::Return(self.heap.add(value)),
            Ok(Reply::Same(cell)) => Control::Enter(cell),
            Ok(Reply::After(cell)) => {
                thread.frames.push(Frame::Retry(call));
                Control::Enter(cell)
            }
            Err(error) => {
                let failed = Cell::Failed(self.code.span(call.site).blame(error).into());
                Control::Return(self.heap.add(failed))
            }
        };
    }

    /// Makes `error` the outcome of a cell that is not ready.
    pub(crate) fn fail(&mut self, cell: Ref, error: Error) {
        self.heap[cell] = Cell::Failed(self.blame(error).into());
    }

    /// Ends a thread. Its unfinished cells are left for any other to begin anew.
    pub(crate) fn abandon(&mut self, thread: Thread<C>) {
        for frame in thread.frames {
            if let Frame::Update(cell) = frame {
                self.release(cell);
            }
        }
    }

    /// Checks the limits, and collects the garbage if that is due. `roots` appends every cell that
    /// the language or a thread holds, and gives the memory that they take besides.
    pub(crate) fn tidy(&mut self, roots: impl FnOnce(&mut Vec<Ref>) -> usize) -> Result<()> {
        let mut checked = self.budget.charge(0);
        if self.heap.needs_collection() {
            let mut live: Vec<_> = self.definitions.iter().flatten().copied().collect();
            let memory = roots(&mut live) + self.heap.collect(live);
            checked = checked.and(self.budget.check_memory(memory));
        }
        checked.map_err(|error| self.blame(error))
    }

    /// The error of a cell that is ready, if it failed.
    pub(crate) fn check(&self, cell: Ref) -> Result<()> {
        if let Cell::Failed(error) = &self.heap[cell] { Err((**error).clone()) } else { Ok(()) }
    }

    pub(crate) fn blame(&self, error: Error) -> Error {
        self.code.span(self.site).blame(error)
    }

    #[inline]
    fn evaluate(&mut self, thread: &mut Thread<C>, term: TermId, env: Ref) -> Option<Event<C>> {
        let code = self.code;
        thread.control = match code[term] {
            Term::Apply(function, argument) => {
                self.site = term;
                thread.frames.push(Frame::Argument(self.delay(argument, env)));
                Control::Evaluate(function, env)
            }
            Term::If(condition, ..) => {
                thread.frames.push(Frame::Branch(term, env));
                Control::Evaluate(condition, env)
            }
            Term::Lambda(_, body) => match thread.take_argument() {
                Some(argument) => return self.beta(thread, body, env, argument),
                None => Control::Return(self.heap.add(Cell::Closure(body, env))),
            },
            Term::Mu(_, body) => {
                self.site = term;
                let knot = self.heap.add(Cell::Unit);
                self.heap[knot] = Cell::Thunk(body, self.heap.add(Cell::Binding(knot, env)));
                thread.control = Control::Enter(knot);
                return self.reduced(Reduction::Mu);
            }
            Term::Constant(constant, _) => self.gather(thread, Call::new(constant, term, &[])),
            _ => Control::Enter(self.delay(term, env)),
        };
        None
    }

    #[inline]
    fn enter(&mut self, thread: &mut Thread<C>, cell: Ref) -> Option<Event<C>> {
        if self.heap.is_ready(cell) {
            return self.give(thread, cell);
        }
        if *self.heap.state(cell) != State::Idle {
            *self.heap.state(cell) = State::Awaited;
            return Some(Event::Blocked(cell));
        }
        if thread.frames.len() > self.most_frames
            && let Err(error) = self.budget.limits().check_depth(usize::MAX)
        {
            self.fail(cell, error);
            return None;
        }
        *self.heap.state(cell) = State::Busy;
        make_room(&mut thread.frames);
        thread.frames.push(Frame::Update(cell));
        thread.control = match self.heap[cell] {
            Cell::Thunk(term, environment) => Control::Evaluate(term, environment),
            Cell::Call(call) => Control::Call(call),
            Cell::Apply(function, argument) => {
                thread.frames.push(Frame::Argument(argument));
                Control::Enter(function)
            }
            _ => unreachable!("other cells are ready"),
        };
        None
    }

    #[inline]
    fn call(&mut self, thread: &mut Thread<C>, call: Call<C>) -> Option<Event<C>> {
        for &position in call.constant.signature().strict {
            let argument = call.arguments[position];
            if !self.heap.is_ready(argument) {
                thread.frames.push(Frame::Retry(call));
            } else if !matches!(self.heap[argument], Cell::Failed(_)) {
                continue;
            }
            thread.control = Control::Enter(argument);
            return None;
        }
        Some(Event::Call(call))
    }

    #[inline]
    fn give(&mut self, thread: &mut Thread<C>, value: Ref) -> Option<Event<C>> {
        thread.control = Control::Return(value);
        let Some(frame) = thread.frames.pop() else { return Some(Event::Done) };
        match (frame, &self.heap[value]) {
            (Frame::Update(cell), ready) => {
                self.heap[cell] = ready.clone();
                self.release(cell);
            }
            (Frame::Retry(call), _) => thread.control = Control::Call(call),
            (_, Cell::Failed(_)) => {}
            (Frame::Argument(argument), &Cell::Closure(body, environment)) => {
                return self.beta(thread, body, environment, argument);
            }
            (Frame::Argument(_), &Cell::Partial(call)) => {
                thread.frames.push(frame);
                thread.control = self.gather(thread, call);
            }
            (Frame::Branch(term, environment), &Cell::Boolean(holds)) => {
                let Term::If(_, then, otherwise) = self.code[term] else { ill_typed() };
                let branch = if holds { then } else { otherwise };
                thread.control = Control::Evaluate(branch, environment);
                return self.reduced(Reduction::If(holds));
            }
            _ => ill_typed(),
        }
        None
    }

    /// Gives a constant the arguments that wait for it.
    #[inline]
    fn gather(&mut self, thread: &mut Thread<C>, mut call: Call<C>) -> Control<C> {
        while usize::from(call.count) < call.constant.signature().parameters.len() {
            let Some(argument) = thread.take_argument() else {
                return Control::Return(self.heap.add(Cell::Partial(call)));
            };
            call.arguments[usize::from(call.count)] = argument;
            call.count += 1;
        }
        Control::Call(call)
    }

    #[inline]
    fn beta(
        &mut self,
        thread: &mut Thread<C>,
        body: TermId,
        env: Ref,
        argument: Ref,
    ) -> Option<Event<C>> {
        thread.control = Control::Evaluate(body, self.heap.add(Cell::Binding(argument, env)));
        self.reduced(Reduction::Beta)
    }

    fn reduced(&self, reduction: Reduction) -> Option<Event<C>> {
        self.is_traced.then_some(Event::Reduced(reduction))
    }

    #[inline]
    fn release(&mut self, cell: Ref) {
        if std::mem::replace(self.heap.state(cell), State::Idle) == State::Awaited {
            self.released.push(cell);
        }
    }

    /// The cell for a term, without any work.
    #[inline]
    fn delay(&mut self, term: TermId, environment: Ref) -> Ref {
        let Term::Pair(first, second) = self.code[term] else {
            return self.delay_part(term, environment);
        };
        let (first, second) =
            (self.delay_part(first, environment), self.delay_part(second, environment));
        self.heap.add(Cell::Pair(first, second))
    }

    #[inline]
    fn delay_part(&mut self, term: TermId, mut environment: Ref) -> Ref {
        let cell = match &self.code[term] {
            &Term::Local(index, _) => {
                self.budget.count(u64::from(index / 4));
                for _ in 0..index {
                    let Cell::Binding(_, rest) = self.heap[environment] else { ill_typed() };
                    environment = rest;
                }
                let Cell::Binding(value, _) = self.heap[environment] else { ill_typed() };
                return value;
            }
            &Term::Global(number, _) => {
                let definition = Cell::Thunk(self.code.definitions[number as usize], Ref::UNIT);
                let cell = &mut self.definitions[number as usize];
                return *cell.get_or_insert_with(|| self.heap.add(definition));
            }
            Term::Natural(natural) => Cell::Natural(natural.clone()),
            &Term::Boolean(boolean) => Cell::Boolean(boolean),
            &Term::Lambda(_, body) => Cell::Closure(body, environment),
            _ => Cell::Thunk(term, environment),
        };
        self.heap.add(cell)
    }
}
