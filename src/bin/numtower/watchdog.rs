//! Ends the process at `--timeout` if the work does not stop itself, as a blocked read cannot.

use std::io::{self, Write};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::Duration;
use std::{process, thread};

/// The work gets this long to report the timeout itself, which names the input.
const GRACE: Duration = Duration::from_millis(50);

/// Holds the finished lines that are not yet written, so that they are not lost with the process.
/// Dropping it calls off the watch.
pub(crate) struct Watchdog(Arc<Mutex<Option<String>>>);

impl Watchdog {
    /// `report` prints the error, after the lines.
    pub(crate) fn start(timeout: Duration, report: impl FnOnce() + Send + 'static) -> Self {
        let lines = Arc::new(Mutex::new(Some(String::new())));
        let shared = Arc::clone(&lines);
        // Without the thread, only work that polls its limits is stopped.
        let _ = thread::Builder::new().spawn(move || {
            thread::sleep(timeout.saturating_add(GRACE));
            if let Some(lines) = &*lock(&shared) {
                let _ = write(lines);
                report();
                process::exit(1);
            }
        });
        Self(lines)
    }

    /// Takes over the finished `lines`, and writes all that it holds if that is over `most` bytes.
    pub(crate) fn hold(&self, lines: &mut String, most: usize) -> io::Result<()> {
        let mut held = lock(&self.0);
        let held = held.get_or_insert_default();
        let mut written = Ok(());
        if held.len() + lines.len() > most {
            written = write(held).and_then(|()| write(lines));
            held.clear();
        } else {
            held.push_str(lines);
        }
        lines.clear();
        written
    }
}

impl Drop for Watchdog {
    fn drop(&mut self) {
        *lock(&self.0) = None;
    }
}

fn lock(lines: &Mutex<Option<String>>) -> MutexGuard<'_, Option<String>> {
    lines.lock().unwrap_or_else(PoisonError::into_inner)
}

pub(crate) fn write(text: &str) -> io::Result<()> {
    let mut stdout = io::stdout().lock();
    stdout.write_all(text.as_bytes()).and_then(|()| stdout.flush())
}
