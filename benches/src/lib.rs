//! The harness that every suite uses.
//!
//! A suite is a function in `suites/`, listed in `suites::ALL`, that adds rows to a [`Table`]. A
//! row's inputs are made inside its closure, so that rows which are filtered out cost nothing.
//!
//! ```no_run
//! use numtower_benches::{Row, Table, Work, inputs};
//!
//! fn run(table: &mut Table) {
//!     table.row("read 18 digits", || {
//!         let texts = inputs::varied(10_000, |rng| inputs::digits(rng, 18));
//!         let ours = Work::each(texts.clone(), |text| text.parse::<numtower::Integer>());
//!         let std = Work::each(texts, |text| text.parse::<i64>());
//!         Row::new(ours).target(1.25, [("std", std)])
//!     });
//! }
//! ```

#[cfg(feature = "arb")]
pub mod arb;
mod chart;
pub mod formula;
pub mod inputs;
pub mod program;
mod table;
mod work;

pub use table::{Row, Table};
pub use work::Work;
