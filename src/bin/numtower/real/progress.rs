//! What a person sees during a long computation, and what Ctrl-C does to it.

use std::io::{self, IsTerminal};
use std::process;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, mpsc};
use std::thread;
use std::time::Duration;

use indicatif::{ProgressBar, ProgressStyle};
use numtower::Cancel;

use crate::answers::INTERRUPTED;

/// A quicker answer shows no spinner.
const PATIENCE: Duration = Duration::from_millis(500);
const TICK: Duration = Duration::from_millis(100);

pub(super) struct Progress {
    cancel: Cancel,
    is_busy: Arc<AtomicBool>,
}

impl Progress {
    /// Ctrl-C cancels the work in hand. While there is none, or the second time, it ends the program.
    pub(super) fn start() -> Self {
        let progress = Self { cancel: Cancel::new(), is_busy: Arc::default() };
        let (cancel, is_busy) = (progress.cancel(), Arc::clone(&progress.is_busy));
        // Without the handler, Ctrl-C still ends the program.
        let _ = ctrlc::set_handler(move || {
            let was_raised = cancel.is_raised();
            cancel.raise();
            if was_raised || !is_busy.load(Ordering::SeqCst) {
                process::exit(INTERRUPTED);
            }
        });
        progress
    }

    pub(super) fn cancel(&self) -> Cancel {
        self.cancel.clone()
    }

    /// Runs `work`, with a spinner on a terminal if it takes long.
    pub(super) fn during<T>(&self, work: impl FnOnce() -> T) -> T {
        self.is_busy.store(true, Ordering::SeqCst);
        let result = if io::stderr().is_terminal() { with_spinner(work) } else { work() };
        self.is_busy.store(false, Ordering::SeqCst);
        result
    }

    pub(super) fn exit_if_interrupted(&self) {
        if self.cancel.is_raised() {
            process::exit(INTERRUPTED);
        }
    }
}

fn with_spinner<T>(work: impl FnOnce() -> T) -> T {
    let (running, ended) = mpsc::channel::<()>();
    thread::scope(|scope| {
        scope.spawn(move || {
            let style =
                ProgressStyle::with_template("{spinner} computing for {elapsed}; Ctrl-C stops it");
            let spinner =
                ProgressBar::new_spinner().with_style(style.expect("the template is valid"));
            let mut pause = PATIENCE;
            while ended.recv_timeout(pause) == Err(mpsc::RecvTimeoutError::Timeout) {
                spinner.tick();
                pause = TICK;
            }
            spinner.finish_and_clear();
        });
        let _running = running;
        work()
    })
}
