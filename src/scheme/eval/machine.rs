//! The stack machine. Waiting calls are frames in a vector, so recursion is bounded by the limits
//! and not by the thread's stack.

use std::cmp::Ordering;
use std::mem;

use super::code::{Code, Op};
use super::cost;
use super::faults::type_error;
use super::heap::Heap;
use super::locals::{Jumps, Slot};
use super::syntax::{Symbol, Symbols};
use super::value::{Object, Value};
use crate::limits::Budget;
use crate::scheme::Library;
use crate::{Limits, Number, Result, Tally};

/// Where a call goes on once it has its result.
pub(super) struct Frame {
    pub(super) next: usize,
    pub(super) site: usize,
    pub(super) locals: Value,
}

pub(super) struct Machine {
    pub(super) library: Library,
    pub(super) symbols: Symbols,
    pub(super) code: Code,
    pub(super) heap: Heap,
    /// By symbol. A name that is unbound is past the end, or unassigned.
    pub(super) globals: Vec<Value>,
    /// The code before this is the prelude's, and has no source that the user could look at.
    pub(super) user_code: usize,
    pub(super) stack: Vec<Value>,
    pub(super) frames: Vec<Frame>,
    pub(super) locals: Value,
    pub(super) next: usize,
    /// The last instruction of the user's that was started, which is to blame for any error.
    pub(super) site: usize,
    jumps: Jumps,
    budget: Budget,
    /// What the gauge of memory read after the last collection.
    gauged: usize,
}

impl Machine {
    pub(super) fn new(library: Library) -> Self {
        Self {
            budget: Budget::new(&Limits::new()),
            library,
            symbols: Symbols::default(),
            code: Code::default(),
            heap: Heap::default(),
            globals: Vec::new(),
            user_code: 0,
            stack: Vec::new(),
            frames: Vec::new(),
            locals: Value::Nil,
            next: 0,
            site: 0,
            jumps: Jumps::default(),
            gauged: 0,
        }
    }

    /// Has the library's questions about reals charge the budget, unless the host has a tally for them.
    pub(super) fn set_library(&mut self, library: Library) {
        let limits = library.context().limits();
        self.budget = Budget::new(&limits.clone().with_tally(Tally::new()));
        self.library = match limits.tally() {
            Some(_) => library,
            None => library.with_limits(self.budget.limits().clone()),
        };
    }

    pub(super) fn set_max_memory(&mut self, bytes: usize) {
        self.budget = Budget::new(&self.limits().clone().with_max_memory(bytes));
        let limits = self.library.context().limits().clone().with_max_memory(bytes);
        self.library = self.library.clone().with_limits(limits);
    }

    pub(super) fn limits(&self) -> &Limits {
        self.budget.limits()
    }

    pub(super) fn global(&self, name: Symbol) -> Option<&Value> {
        self.globals.get(name.0).filter(|value| !matches!(value, Value::Unassigned))
    }

    pub(super) fn defined_names(&self) -> impl Iterator<Item = &str> {
        let defined = (0..self.globals.len()).map(Symbol).filter(|&x| self.global(x).is_some());
        defined.map(|name| self.symbols.name(name))
    }

    pub(super) fn define(&mut self, name: Symbol, value: Value) {
        self.globals.resize(self.globals.len().max(name.0 + 1), Value::Unassigned);
        self.globals[name.0] = value;
    }

    /// Runs the code at `start` to its return.
    pub(super) fn run(&mut self, start: usize) -> Result<Value> {
        (self.next, self.site) = (start, start);
        self.budget.restart();
        if self.heap.is_due() {
            self.collect();
        }
        let result = self.execute();
        (self.stack, self.frames, self.locals) = (Vec::new(), Vec::new(), Value::Nil);
        result.map_err(|error| error.with_span(self.code.spans[self.site].clone()))
    }

    fn execute(&mut self) -> Result<Value> {
        loop {
            let at = self.next;
            self.next += 1;
            if at >= self.user_code {
                self.site = at;
            }
            match self.code.ops[at] {
                Op::Constant(ref value) => self.stack.push(value.clone()),
                Op::Local(slot, name) => match self.local(slot).clone() {
                    Value::Unassigned => return Err(self.used_early(name)),
                    value => self.stack.push(value),
                },
                Op::SetLocal(slot) => *self.local(slot) = self.pop(),
                Op::Global(name) => match self.global(name) {
                    Some(value) => self.stack.push(value.clone()),
                    None => return Err(self.unbound(name)),
                },
                Op::SetGlobal(name) if self.global(name).is_none() => {
                    return Err(self.unbound(name));
                }
                Op::SetGlobal(name) | Op::Define(name) => {
                    let value = self.pop();
                    self.define(name, value);
                }
                Op::Bind(count) => self.bind(count),
                Op::Unbind(count) => self.locals = self.heap.skip(&self.locals, count).clone(),
                Op::Lambda { end, .. } => {
                    self.stack.push(self.heap.allocate(Object::Closure(at, self.locals.clone())));
                    self.next = end;
                }
                Op::Pop => _ = self.pop(),
                Op::Swap => {
                    let top = self.stack.len() - 1;
                    self.stack.swap(top - 1, top);
                }
                Op::Duplicate => self.stack.push(self.top().clone()),
                Op::Jump(to) => self.next = to,
                Op::Unless(to) => {
                    if self.pop().is_false() {
                        self.next = to;
                    }
                }
                Op::And(to) if self.top().is_false() => self.next = to,
                Op::Or(to) if !self.top().is_false() => self.next = to,
                Op::And(_) | Op::Or(_) => _ = self.pop(),
                Op::IfSign { zero, positive } => match self.pop_sign()? {
                    Ordering::Less => {}
                    Ordering::Equal => self.next = zero,
                    Ordering::Greater => self.next = positive,
                },
                Op::Call(count) => self.call(count, false)?,
                // What is no closure leaves its result to the return that follows.
                Op::TailCall(count) => self.call(count, true)?,
                Op::Return => match self.frames.pop() {
                    Some(Frame { next, site, locals }) => {
                        (self.next, self.site, self.locals) = (next, site, locals);
                    }
                    None => return Ok(self.pop()),
                },
            }
        }
    }

    #[inline]
    fn local(&mut self, slot: Slot) -> &mut Value {
        let cell = self.jumps.find(&self.heap, &self.locals, slot);
        self.heap.local(cell)
    }

    #[inline]
    fn top(&self) -> &Value {
        self.stack.last().expect("the code keeps the stack in balance")
    }

    #[inline]
    pub(super) fn pop(&mut self) -> Value {
        self.stack.pop().expect("the code keeps the stack in balance")
    }

    #[inline]
    pub(super) fn bind(&mut self, count: usize) {
        for value in self.stack.drain(self.stack.len() - count..) {
            self.locals = self.heap.cons(value, mem::replace(&mut self.locals, Value::Nil));
        }
    }

    fn pop_sign(&mut self) -> Result<Ordering> {
        let value = self.pop();
        let sign = match self.heap.number(&value) {
            Some(x) => self.library.context().compare(x, &Number::ZERO),
            None => Ok(None),
        };
        let sign = sign.map_err(|error| error.clone().with_message(format!("if-sign: {error}")))?;
        sign.ok_or_else(|| type_error(format!("if-sign: {} has no sign", self.brief(&value))))
    }

    #[inline]
    pub(super) fn spend(&mut self, steps: u64) -> Result<()> {
        self.budget.charge(steps)
    }

    #[inline]
    pub(super) fn spend_on(&mut self, bytes: usize) -> Result<()> {
        self.spend(cost::pass(bytes))
    }

    /// Called only where every value in use is on the stack or in a variable.
    #[inline]
    pub(super) fn check_memory(&mut self) -> Result<()> {
        // The slack keeps a program that is just within the limit from collecting at every call.
        let most = self.limits().max_memory();
        if self.memory() > most.saturating_add(most / 8) || self.heap.is_due() {
            self.collect();
            return self.limits().check_memory(self.memory());
        }
        Ok(())
    }

    /// Exact reals keep the digits that they have computed, which only the gauge sees.
    pub(super) fn note_unseen_memory(&mut self) {
        let limits = self.limits();
        if limits.memory_in_use() > self.gauged.saturating_add(limits.max_memory() / 8) {
            self.heap.make_due();
        }
    }

    /// Gives back the memory of an expression that took too much, so that the next one can run.
    pub(super) fn release(&mut self) {
        self.collect();
        self.heap.shrink();
        self.code.ops.shrink_to_fit();
        self.code.spans.shrink_to_fit();
        self.gauged = self.limits().memory_in_use();
    }

    #[inline]
    fn memory(&self) -> usize {
        self.heap.bytes() + size_of_val(&*self.stack) + size_of_val(&*self.frames)
    }

    fn collect(&mut self) {
        self.jumps = Jumps::default();
        let locals = self.frames.iter().map(|frame| &frame.locals).chain([&self.locals]);
        let roots = self.stack.iter().chain(&self.globals).chain(locals);
        self.heap.collect(roots.chain(self.code.constants()));
        self.gauged = self.limits().memory_in_use();
    }
}
