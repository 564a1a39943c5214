//! Kept tables of `log(1 + 2^−k)` and `atan(2^−k)`, which [`shifts`](super::shifts) works from.
//!
//! A table is built once the calls that went without it have cost about as much as it will. So a few
//! calls never wait for one, and a run that stops just after has spent about twice the least time.

use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use super::Work;
use crate::Integer;
use crate::real::ball::Significand;
use crate::{Limits, Result};

/// The precisions at which a table pays.
const BITS: std::ops::RangeInclusive<i64> = 600..=400_000;
/// The bits in all the entries of one table. With their spare capacity that is under 10 MB.
const MAX_TABLE_BITS: i64 = 1 << 26;
/// An entry is summed to this many more places than it gives out.
const SPARE_BITS: i64 = 32;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Kind {
    /// `log(1 + 2^−k)`, from `k = 0`.
    Logarithms,
    /// `atan(2^−k)`, from `k = 1`.
    Angles,
}

impl Kind {
    /// The step from one power to the next in the series of an entry.
    fn stride(self) -> i64 {
        if self == Self::Angles { 2 } else { 1 }
    }
}

pub(super) struct Table {
    kind: Kind,
    places: i64,
    entries: Vec<Integer>,
}

#[derive(Default)]
struct Shelf {
    table: Option<Arc<Table>>,
    /// The calls that the table was too short for.
    misses: i64,
}

fn shelf(kind: Kind) -> MutexGuard<'static, Shelf> {
    static SHELVES: [Mutex<Shelf>; 2] = [const { Mutex::new(Shelf { table: None, misses: 0 }) }; 2];
    SHELVES[kind as usize].lock().unwrap_or_else(PoisonError::into_inner)
}

pub(super) fn forget() {
    for kind in [Kind::Logarithms, Kind::Angles] {
        *shelf(kind) = Shelf::default();
    }
}

impl Table {
    /// A table that is good to `work.bits` places, if there is one or it has been earned.
    pub(super) fn kept(kind: Kind, work: Work) -> Result<Option<Arc<Self>>> {
        if !BITS.contains(&work.bits) {
            return Ok(None);
        }
        {
            let mut shelf = shelf(kind);
            if shelf.table.as_ref().is_some_and(|table| table.places >= work.bits + SPARE_BITS) {
                return Ok(shelf.table.clone());
            }
            shelf.misses += 1;
            if shelf.misses < (30 + work.bits / 1200) / kind.stride() {
                return Ok(None);
            }
            shelf.misses = 0;
        }
        // The extra bits serve the slightly longer requests that tend to follow.
        let table = Arc::new(Self::new(kind, work.bits + work.bits / 32 + 128, work.limits)?);
        // Another thread may have shelved a longer one meanwhile.
        let mut shelf = shelf(kind);
        if shelf.table.as_ref().is_none_or(|kept| kept.places < table.places) {
            shelf.table = Some(Arc::clone(&table));
        }
        Ok(Some(table))
    }

    /// Entry `k` is `Σ ±2^(−k·j) / j`, over every `j` or the odd ones, so all share one quotient by
    /// each `j`. `log 2` is the sum for `k = 1` without its signs. Each of at most `places` terms is
    /// off by under 1 in the last place, and a tail by under 2, which the spare bits hide.
    pub(super) fn new(kind: Kind, bits: i64, limits: &Limits) -> Result<Self> {
        let places = bits + SPARE_BITS;
        let mut entries =
            vec![Integer::ZERO; depth(bits).min(MAX_TABLE_BITS / places) as usize + 1];
        for (index, j) in (1..=places).step_by(kind.stride() as usize).enumerate() {
            limits.check_cancel()?;
            let term = Integer::ONE.scaled(places - j) / j;
            if kind == Kind::Logarithms {
                entries[0] += &term;
            }
            let term = if index % 2 == 0 { term } else { -term };
            for (entry, shift) in entries[1..].iter_mut().zip((0..=places - j).step_by(j as usize))
            {
                *entry += term.scaled(-shift);
            }
        }
        Ok(Self { kind, places, entries })
    }

    pub(super) fn kind(&self) -> Kind {
        self.kind
    }

    /// The last `k` that is worth a step at this precision.
    pub(super) fn depth(&self, bits: i64) -> i64 {
        depth(bits).min(self.entries.len() as i64 - 1)
    }

    /// Entry `k` in fixed point, off by under 2 in the last of its `places`.
    pub(super) fn entry(&self, k: i64, places: i64) -> Integer {
        assert!(places + SPARE_BITS <= self.places, "the table is too short");
        self.entries[k as usize].scaled(places - self.places)
    }
}

/// A step costs a few passes over the words, and `bits / depth` terms are left for a series.
fn depth(bits: i64) -> i64 {
    3 * bits.isqrt() / 2
}
