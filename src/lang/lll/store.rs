//! The stack and the arrays.
//!
//! Every section keeps them as they were at its entry, so a copy has to be cheap. Saving freezes the
//! stack into a shared segment, and an instruction that reaches into that copies only what it needs.
//! An array is copied when it is first written after a save.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

use super::syntax::Element;
use super::value::{Array, Operand, Value};
use crate::limits::make_room;
use crate::{Error, ErrorKind, Result};

#[derive(Clone, Default)]
pub(super) struct Store {
    frozen: Frozen,
    top: Vec<Value>,
    arrays: Arc<BTreeMap<Array, Arc<Vec<Value>>>>,
    pub(super) arrays_made: Array,
    /// The values that have been copied out of saved stores, for the machine to pay for.
    pub(super) copied: usize,
}

/// The lowest `height` values of a segment and those below it.
#[derive(Clone, Default)]
struct Frozen {
    segment: Option<Arc<Segment>>,
    height: usize,
}

struct Segment {
    below: Frozen,
    values: Vec<Value>,
}

/// In a loop, where the derived drop would recurse.
impl Drop for Segment {
    fn drop(&mut self) {
        let mut next = self.below.segment.take();
        while let Some(mut segment) = next.and_then(Arc::into_inner) {
            next = segment.below.segment.take();
        }
    }
}

impl Store {
    pub(super) fn height(&self) -> usize {
        self.frozen.height + self.top.len()
    }

    /// How many values at the bottom have not been reached since the last save.
    pub(super) fn untouched(&self) -> usize {
        self.frozen.height
    }

    #[inline]
    pub(super) fn push(&mut self, value: Value) {
        make_room(&mut self.top);
        self.top.push(value);
    }

    #[inline]
    pub(super) fn pop_value(&mut self) -> Result<Value> {
        self.reach(1)?;
        Ok(self.top.pop().expect("it has been reached"))
    }

    #[inline]
    pub(super) fn pop<T: Operand>(&mut self) -> Result<T> {
        T::from_value(self.pop_value()?)
    }

    /// The two on top, the deeper first.
    #[inline]
    pub(super) fn pop_two<T: Operand>(&mut self) -> Result<(T, T)> {
        self.reach(2)?;
        let second = self.pop()?;
        Ok((self.pop()?, second))
    }

    /// Removes the top `count`, and gives the deepest first.
    pub(super) fn take(&mut self, count: usize) -> Result<std::vec::Drain<'_, Value>> {
        let start = self.reach(count)?;
        Ok(self.top.drain(start..))
    }

    #[inline]
    pub(super) fn duplicate(&mut self, depth: usize, count: usize) -> Result<()> {
        make_room(&mut self.top);
        self.reach(depth).map(|start| self.top.extend_from_within(start..start + count))
    }

    #[inline]
    pub(super) fn rotate(&mut self, depth: usize, count: usize) -> Result<()> {
        self.reach(depth).map(|start| self.top[start..].rotate_left(count))
    }

    /// A copy that shares everything with this one.
    pub(super) fn save(&mut self) -> Self {
        if !self.top.is_empty() {
            let height = self.height();
            let (below, values) = (std::mem::take(&mut self.frozen), self.top.drain(..).collect());
            self.frozen = Frozen { segment: Some(Arc::new(Segment { below, values })), height };
        }
        Self { copied: 0, ..self.clone() }
    }

    /// Makes sure that the top `count` are not frozen, and gives the index of the deepest.
    #[inline]
    fn reach(&mut self, count: usize) -> Result<usize> {
        self.top.len().checked_sub(count).map_or_else(|| self.thaw(count).map(|()| 0), Ok)
    }

    #[cold]
    fn thaw(&mut self, count: usize) -> Result<()> {
        let Some(floor) = self.height().checked_sub(count) else {
            let message =
                format!("stack underflow: this needs {count}, and there are {}", self.height());
            return Err(Error::new(ErrorKind::Type, message));
        };
        self.copied += count;
        self.top.reverse();
        while let Some(segment) = self.frozen.segment.clone().filter(|_| self.frozen.height > floor)
        {
            let base = segment.below.height;
            let part = &segment.values[floor.saturating_sub(base)..self.frozen.height - base];
            self.top.extend(part.iter().rev().cloned());
            if floor > base {
                self.frozen.height = floor;
            } else {
                self.frozen = segment.below.clone();
            }
        }
        self.top.reverse();
        Ok(())
    }

    pub(super) fn push_array(&mut self, element: Element, length: usize) {
        self.arrays_made += 1;
        self.set_array(self.arrays_made, vec![element.zero(); length]);
        self.push(Value::Array(element, self.arrays_made));
    }

    pub(super) fn array(&self, array: Array) -> &[Value] {
        &self.arrays[&array]
    }

    pub(super) fn set_array(&mut self, array: Array, values: Vec<Value>) {
        self.arrays_mut().insert(array, Arc::new(values));
    }

    /// Pops an array and an index into it.
    pub(super) fn pop_place(&mut self, element: Element) -> Result<(Array, usize)> {
        self.reach(2)?;
        let index: i64 = self.pop()?;
        let array = match self.pop_value()? {
            Value::Array(holds, array) if holds == element => array,
            other => return Err(other.is_not(element.array_name())),
        };
        let length = self.array(array).len();
        let place = usize::try_from(index).ok().filter(|&index| index < length);
        place.map(|index| (array, index)).ok_or_else(|| {
            let message = format!("index {index} is outside an array of length {length}");
            Error::new(ErrorKind::Domain, message)
        })
    }

    pub(super) fn write(&mut self, (array, index): (Array, usize), value: Value) {
        let values = self.arrays_mut().get_mut(&array).expect("an array outlives its aliases");
        let copied = if Arc::strong_count(values) > 1 { values.len() } else { 0 };
        Arc::make_mut(values)[index] = value;
        self.copied += copied;
    }

    /// Frees the arrays that the stack does not hold, and gives the memory that is left.
    pub(super) fn collect(&mut self) -> usize {
        let segments = std::iter::successors(self.frozen.segment.as_deref(), |segment| {
            segment.below.segment.as_deref()
        });
        let (mut memory, mut held) = (0, BTreeSet::new());
        for value in segments.flat_map(|segment| &segment.values).chain(&self.top) {
            memory += value.weight();
            if let Value::Array(_, array) = *value {
                held.insert(array);
            }
        }
        if self.arrays.keys().any(|array| !held.contains(array)) {
            self.arrays_mut().retain(|array, _| held.contains(array));
        }
        memory + self.arrays.values().map(|values| array_weight(values)).sum::<usize>()
    }

    fn arrays_mut(&mut self) -> &mut BTreeMap<Array, Arc<Vec<Value>>> {
        if Arc::strong_count(&self.arrays) > 1 {
            self.copied += self.arrays.len();
        }
        Arc::make_mut(&mut self.arrays)
    }
}

/// The zeros of a new array are one shared value.
fn array_weight(values: &[Value]) -> usize {
    const HEADER_CELLS: usize = 4;
    let is_zero = |value: &Value| matches!(value, Value::Real(real) if real.to_rational().is_some_and(|real| real.is_zero()));
    let weights = values.iter().map(|value| if is_zero(value) { 1 } else { value.weight() });
    HEADER_CELLS + weights.sum::<usize>()
}
