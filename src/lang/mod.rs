//! Small languages for exact real computation, each after its paper.
//!
//! They are front ends to [`real`](crate::real) and [`interval`](crate::interval), and also use parts
//! of the crate that are not public. Each has a `Program` that is parsed from bytes and then run
//! within [`Limits`](crate::Limits). An error has the [span](crate::Error::span) of the text at fault.

mod answer;
mod charges;
mod fault;
mod scan;

mod lambda;

pub mod erlc;
pub mod iclp;
pub mod lll;
pub mod lpr;

use std::sync::{Mutex, MutexGuard, PoisonError};

pub use self::answer::Answer;

/// Whatever is kept behind a lock here is whole at every moment, so poison means nothing.
fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}
