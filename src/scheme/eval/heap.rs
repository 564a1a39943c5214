//! The objects, in one vector that is collected by marking and sweeping.
//!
//! Nothing owns anything, so a long list is dropped without recursion, the cycle that each
//! recursive procedure makes is freed, and the memory in use is known.

use super::value::{Address, Object, Value};
use crate::Number;
use crate::limits::make_room;
use crate::tower::View;

/// The least that is allocated between two collections, in bytes.
const LEAST_ALLOWANCE: usize = 1 << 18;
/// An exact real keeps the expression that made it, whose size cannot be seen. This is a node's.
const REAL_BYTES: usize = 256;

#[derive(Default)]
pub(super) struct Heap {
    objects: Vec<Object>,
    free: Vec<Address>,
    /// The bytes that the last collection kept, and those allocated since.
    kept: usize,
    allocated: usize,
    /// What the last collection had to visit besides, in bytes.
    overhead: usize,
    is_wanted: bool,
}

impl Heap {
    #[inline]
    pub(super) fn allocate(&mut self, object: Object) -> Value {
        self.allocated += object_bytes(&object);
        Value::Object(if let Some(address) = self.free.pop() {
            self.objects[address] = object;
            address
        } else {
            make_room(&mut self.objects);
            self.objects.push(object);
            self.objects.len() - 1
        })
    }

    #[inline]
    pub(super) fn cons(&mut self, first: Value, rest: Value) -> Value {
        self.allocate(Object::Pair(first, rest))
    }

    pub(super) fn list(&mut self, items: impl DoubleEndedIterator<Item = Value>) -> Value {
        items.rfold(Value::Nil, |rest, item| self.cons(item, rest))
    }

    #[inline]
    pub(super) fn hold(&mut self, x: Number) -> Value {
        if number_bytes(&x) <= 16 { Value::Number(x) } else { self.allocate(Object::Number(x, 0)) }
    }

    /// If `value` is an exact real, counts `bytes` of its operands with it.
    pub(super) fn add_operands(&mut self, value: &Value, bytes: usize) {
        if let Some(Object::Number(x, operands)) = value.address().map(|at| &mut self.objects[at])
            && matches!(x.view(), View::Real(_))
        {
            *operands = bytes;
            self.allocated += bytes;
        }
    }

    #[inline]
    pub(super) fn object(&self, value: &Value) -> Option<&Object> {
        value.address().map(|address| &self.objects[address])
    }

    #[inline]
    pub(super) fn number<'a>(&'a self, value: &'a Value) -> Option<&'a Number> {
        match (value, self.object(value)) {
            (Value::Number(x), _) | (_, Some(Object::Number(x, _))) => Some(x),
            _ => None,
        }
    }

    #[inline]
    pub(super) fn pair(&self, value: &Value) -> Option<(&Value, &Value)> {
        match self.object(value)? {
            Object::Pair(first, rest) => Some((first, rest)),
            _ => None,
        }
    }

    /// The items of a list that ends properly.
    pub(super) fn items<'a>(&'a self, mut list: &'a Value) -> Option<Vec<Value>> {
        let mut items = Vec::new();
        while let Some((first, rest)) = self.pair(list) {
            items.push(first.clone());
            list = rest;
        }
        matches!(list, Value::Nil).then_some(items)
    }

    pub(super) fn is_procedure(&self, value: &Value) -> bool {
        matches!(value, Value::Numeric(_) | Value::Builtin(_))
            || matches!(self.object(value), Some(Object::Closure(..)))
    }

    /// What is left of the list of local variables after `count` of them.
    #[inline]
    pub(super) fn skip<'a>(&'a self, locals: &'a Value, count: usize) -> &'a Value {
        (0..count).fold(locals, |locals, _| self.pair(locals).expect("the variable is bound").1)
    }

    /// The variable in a cell of that list.
    #[inline]
    pub(super) fn local(&mut self, cell: Address) -> &mut Value {
        match &mut self.objects[cell] {
            Object::Pair(value, _) => value,
            _ => unreachable!("the variable is bound"),
        }
    }

    /// The bytes in use, garbage included.
    #[inline]
    pub(super) fn bytes(&self) -> usize {
        self.kept + self.allocated
    }

    /// Whether enough has been allocated to pay for a collection.
    #[inline]
    pub(super) fn is_due(&self) -> bool {
        self.is_wanted || self.allocated > LEAST_ALLOWANCE + (self.kept + self.overhead) / 2
    }

    pub(super) fn make_due(&mut self) {
        self.is_wanted = true;
    }

    pub(super) fn shrink(&mut self) {
        self.objects.shrink_to_fit();
        self.free.shrink_to_fit();
    }

    /// Frees whatever `roots` do not reach.
    pub(super) fn collect<'a>(&mut self, roots: impl Iterator<Item = &'a Value>) {
        let mut visited = 0;
        let roots = roots.inspect(|_| visited += 1).filter_map(Value::address).collect();
        let reached = self.mark(roots);
        self.objects.truncate(reached.iter().rposition(|&is| is).map_or(0, |last| last + 1));
        self.free.clear();
        (self.kept, self.allocated, self.is_wanted) = (0, 0, false);
        // The lowest address is used first, so that the vector can shrink again.
        for (address, object) in self.objects.iter_mut().enumerate().rev() {
            if reached[address] {
                self.kept += object_bytes(object);
            } else {
                *object = Object::Free;
                make_room(&mut self.free);
                self.free.push(address);
            }
        }
        self.overhead = visited * size_of::<Value>() + self.free.len() * size_of::<Object>();
    }

    fn mark(&self, mut pending: Vec<Address>) -> Vec<bool> {
        let mut reached = vec![false; self.objects.len()];
        while let Some(address) = pending.pop() {
            if std::mem::replace(&mut reached[address], true) {
                continue;
            }
            match &self.objects[address] {
                Object::Pair(first, rest) => {
                    // Pairs that hold one object twice would each leave a copy waiting.
                    let rest = rest.address().filter(|&rest| Some(rest) != first.address());
                    pending.extend(rest.into_iter().chain(first.address()));
                }
                Object::Closure(_, locals) => pending.extend(locals.address()),
                Object::Values(values) => pending.extend(values.iter().filter_map(Value::address)),
                Object::Number(..) | Object::String(_) | Object::Free => {}
            }
        }
        reached
    }
}

#[inline]
fn object_bytes(object: &Object) -> usize {
    size_of::<Object>()
        + match object {
            Object::Number(x, operands) => number_bytes(x) + operands,
            Object::String(text) => text.len(),
            Object::Values(values) => size_of_val(&**values),
            Object::Pair(..) | Object::Closure(..) | Object::Free => 0,
        }
}

/// No less than the bytes in the digits of `x`.
#[inline]
pub(super) fn number_bytes(x: &Number) -> usize {
    match x.view() {
        View::Fixnum(_) | View::Flonum(_) => 0,
        View::Rational(x) => (x.bits() / if x.is_integer() { 8 } else { 4 }) as usize,
        View::Complex { re, im } => 2 * size_of::<Object>() + number_bytes(re) + number_bytes(im),
        View::Real(_) => REAL_BYTES,
    }
}
