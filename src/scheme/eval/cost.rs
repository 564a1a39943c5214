//! Which arithmetic a numeric procedure does on long numbers, and so what it costs.
//!
//! Counting a product's result alone would let a loop of products run for hours within the step limit.

use super::heap::number_bytes;
use crate::limits::cost;
use crate::scheme::Answer;

/// On integers these look at no more than their result and their shorter operand. So does every
/// predicate, and every bitwise procedure.
const LINEAR: &[&str] = &["+", "-", "=", "<", ">", "<=", ">=", "compare", "max", "min"];

/// These multiply or divide numbers that are as long as their operand or their result.
const SQUARING: &[&str] = &[
    "expt",
    "^",
    "square",
    "sqrt",
    "cbrt",
    "root",
    "exact-integer-sqrt",
    "number->string",
    "string->number",
    "rational->string",
    "string->rational",
];

#[inline]
pub(super) fn answer_bytes(answer: &Answer) -> usize {
    match answer {
        Answer::Number(x) => number_bytes(x),
        Answer::Two(x, y) => number_bytes(x) + number_bytes(y),
        Answer::Boolean(_) => 0,
        Answer::String(text) => text.len(),
    }
}

/// The steps of a call besides making `answer`. Each operand is its size, and whether it is an integer.
pub(super) fn steps_beyond_result(
    name: &str,
    operands: impl Iterator<Item = (usize, bool)>,
    answer: &Answer,
) -> u64 {
    let (mut longest, mut second, mut count, mut are_integers) = (0, 0, 0, true);
    for (bytes, is_integer) in operands {
        (longest, second) = (bytes.max(longest), bytes.min(longest).max(second));
        (count, are_integers) = (count + 1, are_integers && is_integer);
    }
    let result = answer_bytes(answer);
    let product = |n, m| cost::products(1, bits(n), bits(m));
    let is_linear = || LINEAR.contains(&name) || name.ends_with('?') || name.starts_with("bitwise");
    let work = match longest.max(result) {
        size if pass(size) == 0 => 0,
        size if SQUARING.contains(&name) => product(size, size),
        _ if count < 2 || (are_integers && is_linear()) => pass(second),
        _ => product(longest, second),
    };
    work.saturating_sub(pass(result))
}

/// The steps for going through so many bytes.
#[inline]
pub(super) fn pass(bytes: usize) -> u64 {
    cost::pass(bits(bytes))
}

#[inline]
fn bits(bytes: usize) -> u64 {
    8 * bytes as u64
}
