//! The flag that stops long work from outside.

use alloc::sync::Arc;
use core::sync::atomic::{AtomicBool, Ordering};

/// A flag that another thread or a signal handler raises to stop long work. Clones share the flag.
///
/// ```
/// use numtower::{Cancel, Limits};
///
/// let cancel = Cancel::new();
/// let limits = Limits::new().with_cancel(cancel.clone());
/// cancel.raise();
/// assert!(limits.check_cancel().is_err());
/// ```
#[derive(Clone, Debug, Default)]
pub struct Cancel(Arc<AtomicBool>);

impl Cancel {
    /// A flag that is not raised.
    pub fn new() -> Self {
        Self::default()
    }

    /// Asks the work to stop at its next step.
    pub fn raise(&self) {
        self.0.store(true, Ordering::Relaxed);
    }

    /// Lowers the flag, so that the same limits serve for the next piece of work.
    pub fn reset(&self) {
        self.0.store(false, Ordering::Relaxed);
    }

    /// Whether the flag is raised.
    #[inline]
    pub fn is_raised(&self) -> bool {
        self.0.load(Ordering::Relaxed)
    }
}
