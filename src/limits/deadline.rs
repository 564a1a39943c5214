//! The end of a timeout, and a clock that is cheap enough to ask at every step.

use std::cell::Cell;
use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::{Arc, LazyLock};
use std::time::{Duration, Instant};

/// After two readings that are this close, the work is taken to be in a run of cheap steps.
const QUICK_NANOS: u64 = 100_000;
/// How many checks of such a run reuse a reading.
const REUSES: u8 = 15;

thread_local! {
    /// The last reading of the clock, and how many more checks may use it.
    static READING: Cell<(u64, u8)> = const { Cell::new((0, 0)) };
}

/// Clones share the end.
#[derive(Clone, Debug)]
pub(super) struct Deadline(Arc<Period>);

/// In nanoseconds.
#[derive(Debug)]
struct Period {
    length: u64,
    end: AtomicU64,
}

impl Deadline {
    pub(super) fn after(timeout: Duration) -> Self {
        let deadline = Self(Arc::new(Period { length: nanos(timeout), end: AtomicU64::new(0) }));
        deadline.restart();
        deadline
    }

    pub(super) fn restart(&self) {
        let now = read_clock();
        READING.set((now, 0));
        self.0.end.store(now.saturating_add(self.0.length), Ordering::Relaxed);
    }

    #[inline]
    pub(super) fn has_passed(&self) -> bool {
        let now = match READING.get() {
            (_, 0) => read_clock(),
            (now, reuses) => {
                READING.set((now, reuses - 1));
                now
            }
        };
        now >= self.0.end.load(Ordering::Relaxed)
    }
}

fn read_clock() -> u64 {
    static EPOCH: LazyLock<Instant> = LazyLock::new(Instant::now);
    let now = nanos(EPOCH.elapsed());
    let is_quick = now.saturating_sub(READING.get().0) < QUICK_NANOS;
    READING.set((now, if is_quick { REUSES } else { 0 }));
    now
}

fn nanos(duration: Duration) -> u64 {
    duration.as_nanos().try_into().unwrap_or(u64::MAX)
}
