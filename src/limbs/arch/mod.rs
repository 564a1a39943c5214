//! The innermost loops. Each exists in portable Rust, and for x86-64 in assembly.
//!
//! [`portable`] says what each does. Building with `--cfg numtower_portable` leaves out the rest.

#[cfg(all(
    target_arch = "x86_64",
    target_pointer_width = "64",
    target_feature = "sse2",
    not(any(numtower_portable, miri))
))]
#[path = "x86_64/mod.rs"]
mod native;
pub(crate) mod portable;
#[cfg(not(all(
    target_arch = "x86_64",
    target_pointer_width = "64",
    target_feature = "sse2",
    not(any(numtower_portable, miri))
)))]
use portable as native;

pub(crate) use self::native::*;
