//! The evaluator's values. What is large or has parts is an object on the [`Heap`].
//!
//! [`Heap`]: super::heap::Heap

use super::builtins::Builtin;
use super::syntax::Symbol;
use crate::Number;
use crate::scheme::Procedure;

/// An object, by its place on the heap.
pub(super) type Address = usize;

#[derive(Clone)]
pub(super) enum Value {
    /// A number that takes no memory beyond a few words.
    Number(Number),
    Boolean(bool),
    Symbol(Symbol),
    Nil,
    /// What `set!` gives, and an `if` with no branch to take.
    Unspecified,
    /// What a variable holds before its definition has run. No program gets hold of it.
    Unassigned,
    Numeric(&'static Procedure),
    Builtin(&'static Builtin),
    Object(Address),
}

pub(super) enum Object {
    /// A list's cell. The local variables are a list too, the innermost first.
    Pair(Value, Value),
    /// The place of the code, and the local variables.
    Closure(usize, Value),
    /// A large number, here so that its memory is counted once however many hold it. With an exact
    /// real go the bytes of the exact numbers that it was made from, as it keeps a copy of them.
    Number(Number, usize),
    String(Box<str>),
    /// What `values` gives for any count but one.
    Values(Box<[Value]>),
    Free,
}

impl Value {
    pub(super) fn is_false(&self) -> bool {
        matches!(self, Self::Boolean(false))
    }

    pub(super) fn address(&self) -> Option<Address> {
        match *self {
            Self::Object(address) => Some(address),
            _ => None,
        }
    }
}
