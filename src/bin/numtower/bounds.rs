//! The options that bound a program's run, and the option to name when one is reached.

use clap::Args;
use numtower::{Error, Limit, Limits};

use crate::diagnostic::Failure;

#[derive(Args)]
#[command(next_help_heading = "Limits")]
pub(crate) struct Bounds {
    /// Refuse text that nests deeper than this
    #[arg(long, value_name = "LEVELS", default_value_t = Limits::new().max_nesting())]
    max_nesting: usize,
    /// Stop a recursion that keeps more calls waiting than this
    #[arg(long, value_name = "CALLS", default_value_t = Limits::new().max_depth())]
    max_depth: usize,
    /// Stop a computation that takes more steps than this
    #[arg(long, value_name = "STEPS", default_value_t = Limits::new().max_steps())]
    max_steps: u64,
}

impl Bounds {
    pub(crate) fn added_to(&self, limits: &Limits) -> Limits {
        let limits = limits.clone().with_max_nesting(self.max_nesting);
        limits.with_max_depth(self.max_depth).with_max_steps(self.max_steps)
    }
}

/// `error`, with the option that raises the limit if it is past one.
pub(crate) fn naming_option(error: Error) -> Failure {
    let option = error.limit().and_then(raised_by);
    Failure { mend: option.map(|option| format!("{option} raises the limit")), error }
}

fn raised_by(limit: Limit) -> Option<&'static str> {
    Some(match limit {
        Limit::Bits => "--max-bits",
        Limit::Nesting => "--max-nesting",
        Limit::Depth => "--max-depth",
        Limit::Steps => "--max-steps",
        Limit::Memory => "--max-memory",
        Limit::Time => "--timeout",
        Limit::Boxes => "--max-boxes",
        _ => return None,
    })
}
