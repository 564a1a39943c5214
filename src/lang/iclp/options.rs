//! How a query is run.

use crate::Result;
use crate::interval::Solver;

/// The settings of a [`Run`](super::Run), besides its [`Limits`](crate::Limits).
///
/// ```
/// let options = numtower::lang::iclp::Options::new().with_width(1e-3)?.with_trace(true);
/// # Ok::<(), numtower::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Options {
    pub(super) width: f64,
    pub(super) is_width_set: bool,
    pub(super) solver: Solver,
    pub(super) trace: bool,
    pub(super) cover: bool,
    pub(super) max_memory: Option<usize>,
}

impl Options {
    /// The default of [`with_width`](Self::with_width).
    pub const DEFAULT_WIDTH: f64 = 1e-8;
    /// The default of [`Limits::max_memory`](crate::Limits::max_memory): 1 GiB.
    pub const DEFAULT_MAX_MEMORY: usize = 1 << 30;

    /// The default settings: one thread, and no trace.
    pub const fn new() -> Self {
        Self {
            width: Self::DEFAULT_WIDTH,
            is_width_set: false,
            solver: Solver::new(),
            trace: false,
            cover: false,
            max_memory: None,
        }
    }

    /// Sets the width at which an interval is no longer split.
    ///
    /// # Errors
    /// As [`Solver::with_width`].
    pub fn with_width(self, width: f64) -> Result<Self> {
        Ok(Self { width, is_width_set: true, solver: self.solver.with_width(width)?, ..self })
    }

    /// Sets the solver's threads, as [`Solver::with_jobs`] does.
    #[must_use]
    pub fn with_jobs(self, jobs: usize) -> Self {
        Self { solver: self.solver.with_jobs(jobs), ..self }
    }

    /// Sets the most boxes that the solver keeps, as [`Solver::with_max_boxes`] does.
    #[must_use]
    pub fn with_max_boxes(self, boxes: usize) -> Self {
        Self { solver: self.solver.with_max_boxes(boxes), ..self }
    }

    /// Sets whether each step of narrowing is an [`Event::Trace`](super::Event::Trace).
    #[must_use]
    pub fn with_trace(self, trace: bool) -> Self {
        Self { trace, ..self }
    }

    /// Sets whether [`Query::solve`](super::Query::solve) covers even a linear set of solutions
    /// with boxes, as a plot needs, instead of giving its relations. Unless a width is set, a curve
    /// or region is then split no finer than a [`Plot`](crate::interval::Plot) of it can show.
    #[must_use]
    pub fn with_cover(self, cover: bool) -> Self {
        Self { cover, ..self }
    }

    /// Sets about how many bytes a query's terms, constraints and choice points may take, in place of
    /// [`Limits::max_memory`](crate::Limits::max_memory).
    #[must_use]
    pub fn with_max_memory(self, bytes: usize) -> Self {
        Self { max_memory: Some(bytes), ..self }
    }
}

impl Default for Options {
    fn default() -> Self {
        Self::new()
    }
}
