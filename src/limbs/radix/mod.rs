//! Conversion to and from digits in radix 2 to 36.
//!
//! A *chunk* is as many digits as a word holds. Text becomes chunks, and chunks become text, in
//! linear time. The rest of the work turns chunks into words or back, in place, since n chunks always
//! fit n words.

mod chunks;
mod powers;
pub(crate) mod print;
pub(crate) mod read;
pub(crate) mod tens;

pub(crate) use self::chunks::{Radix, eight_decimals};
pub(crate) use self::print::to_chunks;
pub(crate) use self::read::from_digits;
