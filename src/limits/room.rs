//! Growth for the vectors that hold most of a program's memory.

/// A vector of fewer bytes doubles.
const LARGE_BYTES: usize = 1 << 20;

/// Grows `vector` if it is nearly full. A large one grows by a sixteenth, as doubling would ask for
/// twice the limit on memory.
#[inline]
pub(crate) fn make_room<T>(vector: &mut Vec<T>) {
    #[cold]
    fn grow<T>(vector: &mut Vec<T>) {
        let is_large = size_of_val(&**vector) >= LARGE_BYTES;
        vector.reserve_exact(if is_large { vector.len() / 16 } else { vector.len().max(4) });
    }
    if vector.capacity() - vector.len() <= vector.len() / 128 {
        grow(vector);
    }
}
