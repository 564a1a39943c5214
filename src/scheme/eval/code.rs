//! The instructions of the stack machine.

use std::ops::Range;

use super::locals::Slot;
use super::syntax::Symbol;
use super::value::Value;
use crate::limits::make_room;
use crate::scheme::Arity;

/// A place in the code. Until [`Code::link`], the number of a label.
pub(super) type Target = usize;

/// Every jump goes forwards. A loop is a call.
#[derive(Clone)]
pub(super) enum Op {
    Constant(Value),
    Local(Slot, Symbol),
    SetLocal(Slot),
    Global(Symbol),
    SetGlobal(Symbol),
    Define(Symbol),
    /// Pops that many values into new local variables, the topmost innermost.
    Bind(usize),
    Unbind(usize),
    /// Pushes a closure of the code that follows, and goes on at `end`.
    Lambda {
        name: Option<Symbol>,
        arity: Arity,
        end: Target,
    },
    Pop,
    Swap,
    Duplicate,
    Jump(Target),
    /// Pops a value, and jumps if it is false.
    Unless(Target),
    /// Jumps if the top value is false, and else pops it.
    And(Target),
    /// Jumps unless the top value is false, and else pops it.
    Or(Target),
    /// Pops a number, and goes straight on if it is negative.
    IfSign {
        zero: Target,
        positive: Target,
    },
    /// Calls the procedure that lies under that many arguments.
    Call(usize),
    TailCall(usize),
    Return,
}

/// The instructions of every expression that may still run, each with its source.
#[derive(Default)]
pub(super) struct Code {
    pub(super) ops: Vec<Op>,
    pub(super) spans: Vec<Range<usize>>,
}

impl Code {
    pub(super) fn len(&self) -> usize {
        self.ops.len()
    }

    pub(super) fn push(&mut self, op: Op, span: Range<usize>) {
        make_room(&mut self.ops);
        make_room(&mut self.spans);
        self.ops.push(op);
        self.spans.push(span);
    }

    pub(super) fn truncate(&mut self, len: usize) {
        self.ops.truncate(len);
        self.spans.truncate(len);
    }

    pub(super) fn constants(&self) -> impl Iterator<Item = &Value> {
        self.ops.iter().map(|op| if let Op::Constant(value) = op { value } else { &Value::Nil })
    }

    /// Replaces the labels from `start` on by their `places`, and finds the tail calls: those
    /// after which nothing happens but a return. Going backwards settles both in one pass.
    pub(super) fn link(&mut self, start: usize, places: &[Target]) {
        for at in (start..self.len()).rev() {
            let (done, later) = self.ops.split_at_mut(at + 1);
            let op = &mut done[at];
            match op {
                Op::Jump(to) | Op::Unless(to) | Op::And(to) | Op::Or(to) => *to = places[*to],
                Op::Lambda { end, .. } => *end = places[*end],
                Op::IfSign { zero, positive } => {
                    (*zero, *positive) = (places[*zero], places[*positive]);
                }
                _ => {}
            }
            let returns = |next: usize| matches!(later[next - (at + 1)], Op::Return);
            match *op {
                Op::Jump(to) if returns(to) => *op = Op::Return,
                Op::Unbind(_) if returns(at + 1) => *op = Op::Return,
                Op::Call(count) if returns(at + 1) => *op = Op::TailCall(count),
                _ => {}
            }
        }
    }
}
