//! Finding a local variable in the list of them, the innermost first.
//!
//! A near one is walked to. For a far one the list is used as a skip list: the cell at depth `d` has
//! a jump over as many cells as the lowest set bit of `d` says, so a search takes O(log² d) moves.

use std::collections::HashMap;

use super::heap::Heap;
use super::value::{Address, Value};

/// A walk over fewer cells than this is quicker than a jump.
const SHORTEST_JUMP: usize = 32;

/// The place of a local variable.
#[derive(Clone, Copy)]
pub(super) struct Slot {
    /// How many variables lie inside it.
    pub(super) index: usize,
    /// How many are in scope.
    pub(super) depth: usize,
}

/// The jumps that have been taken. A collection outdates them, since it frees addresses for reuse.
#[derive(Default)]
pub(super) struct Jumps(HashMap<Address, Address>);

impl Jumps {
    /// The cell of the variable at `slot`.
    #[inline]
    pub(super) fn find(&mut self, heap: &Heap, locals: &Value, slot: Slot) -> Address {
        if slot.index < SHORTEST_JUMP {
            return cell_of(heap.skip(locals, slot.index));
        }
        self.descend(heap, cell_of(locals), slot.depth, slot.depth - slot.index)
    }

    #[inline(never)]
    fn descend(&mut self, heap: &Heap, mut cell: Address, mut depth: usize, to: usize) -> Address {
        while depth > to {
            let length = 1 << depth.trailing_zeros();
            (cell, depth) = if length >= SHORTEST_JUMP && depth - length >= to {
                (self.jump(heap, cell, depth, length), depth - length)
            } else {
                (outer(heap, cell), depth - 1)
            };
        }
        cell
    }

    /// A new jump is one step and then shorter jumps, so the recursion is logarithmic.
    fn jump(&mut self, heap: &Heap, cell: Address, depth: usize, length: usize) -> Address {
        if let Some(&landing) = self.0.get(&cell) {
            return landing;
        }
        let landing = self.descend(heap, outer(heap, cell), depth - 1, depth - length);
        self.0.insert(cell, landing);
        landing
    }
}

fn outer(heap: &Heap, cell: Address) -> Address {
    cell_of(heap.skip(&Value::Object(cell), 1))
}

#[inline]
fn cell_of(locals: &Value) -> Address {
    locals.address().expect("the variable is bound")
}
