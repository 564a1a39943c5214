//! The numeric procedures of each Scheme dialect as a table, and a small evaluator built on them.
//!
//! A host with its own value type makes a [`Library`] and registers its [`Procedure`]s in a loop.
//! It converts its values to [`Argument`]s, and an [`Answer`] back. [`Evaluator`] is such a host,
//! and uses only the crate's public interface.
//!
//! ```
//! use numtower::scheme::{Dialect, Evaluator, Library};
//!
//! let mut evaluator = Evaluator::new(Library::new(Dialect::R7rs));
//! assert_eq!(evaluator.eval("(define (cube x) (* x x x))")?, None);
//! assert_eq!(evaluator.eval("(floor/ (cube -3) 2)")?.as_deref(), Some("-14 1"));
//! # Ok::<(), numtower::Error>(())
//! ```

mod call;
mod dialect;
mod eval;
mod fold;
mod library;
mod procedure;
mod tables;

pub use dialect::Dialect;
pub use eval::{Evaluator, Splitter};
pub use library::Library;
pub use procedure::{Answer, Argument, Arity, Procedure};
