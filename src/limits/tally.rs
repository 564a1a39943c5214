//! A count of steps that several pieces of work share.

use alloc::sync::Arc;
use core::sync::atomic::{AtomicU64, Ordering};

/// The steps that questions about reals have taken under [`Limits`](crate::Limits) that hold it.
/// Clones share the count.
///
/// Each question ends by itself, but a loop of ever dearer ones may take hours. An interpreter that
/// adds its own steps here has one budget for both.
///
/// ```
/// use numtower::{ErrorKind, Limits, Real, Tally};
///
/// let tally = Tally::new();
/// let limits = Limits::new().with_max_steps(1000).with_tally(tally.clone());
/// let error = (1..).find_map(|n| Real::from(n).sin().sign(&limits).err()).unwrap();
/// assert_eq!(error.kind(), ErrorKind::Limit);
/// assert!(tally.steps() > 1000);
/// ```
#[derive(Clone, Debug, Default)]
pub struct Tally(Arc<AtomicU64>);

impl Tally {
    /// A count of zero.
    pub fn new() -> Self {
        Self::default()
    }

    /// The count so far.
    pub fn steps(&self) -> u64 {
        self.0.load(Ordering::Relaxed)
    }

    #[cfg(feature = "scheme")]
    pub(super) fn reset(&self) {
        self.0.store(0, Ordering::Relaxed);
    }

    /// Adds to the count, up to the largest that it holds, and gives the sum.
    pub fn add(&self, steps: u64) -> u64 {
        let sum = |count: u64| count.saturating_add(steps);
        let before = self.0.fetch_update(Ordering::Relaxed, Ordering::Relaxed, |n| Some(sum(n)));
        sum(before.unwrap_or(u64::MAX))
    }
}
