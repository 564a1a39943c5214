//! The boxes that wait, and the order in which they are taken.
//!
//! They are taken in batches whose size does not depend on the number of threads, and limits are
//! checked between batches. So the threads change nothing but the time, even when a limit is met.

use std::collections::VecDeque;

use super::Solver;
use super::bisect::distance;
use super::model::Model;
use super::prune::{Domains, Outcome, Pruner};
use crate::{Error, Limit, Result};

const BATCH: usize = 256;
/// A box counts once towards the limit for each so many variables, which bounds the memory.
const VARIABLES_IN_A_BOX: usize = 16;
/// A box may become an answer, which takes about so many bytes and so many copies of the box. That
/// comes after the search, too late to stop.
const ANSWER_BYTES: usize = 256;
const COPIES: usize = 4;
/// The search finishes within this distance of the origin before it looks further, so that the first
/// answers of an endless search are the small ones. The distance is then squared.
const FIRST_HORIZON: f64 = 1024.0;

/// What a search leaves. Every solution is in one of the boxes.
#[derive(Default)]
pub(super) struct Findings {
    pub(super) inner: Vec<Domains>,
    pub(super) narrow: Vec<Domains>,
    pub(super) unexplored: Vec<Domains>,
    pub(super) examined: u64,
    pub(super) steps: u64,
    pub(super) stopped: Option<Error>,
}

pub(super) fn search(model: &Model, solver: &Solver) -> Findings {
    let mut findings = Findings::default();
    if model.domains.iter().any(|domain| domain.is_empty()) {
        return findings;
    }
    let mut workers = Workers::new(model, solver);
    let (mut waiting, mut distant) = (VecDeque::from([model.domains.clone()]), Vec::new());
    let mut horizon = FIRST_HORIZON;
    while !waiting.is_empty() || !distant.is_empty() {
        let kept = waiting.len() + distant.len() + findings.inner.len() + findings.narrow.len();
        if let Err(error) = check_boxes(kept, model, solver)
            .and_then(|()| solver.limits.check_steps(findings.steps))
        {
            findings.stopped = Some(error);
            break;
        }
        let is_near = |domains: &Domains, horizon| domains.iter().all(|&x| distance(x) <= horizon);
        if waiting.is_empty() {
            horizon *= horizon;
            waiting.extend(distant.extract_if(.., |domains| is_near(domains, horizon)));
        }
        // Depth first finds solutions early. Breadth first keeps the cover of a region even.
        let size = waiting.len().min(BATCH);
        let start = if model.is_isolated() { waiting.len() - size } else { 0 };
        let batch: Vec<_> = waiting.drain(start..start + size).collect();
        findings.examined += size as u64;
        for (outcome, work) in workers.examine(&batch) {
            findings.steps += work;
            match outcome {
                Outcome::NoSolution => {}
                Outcome::Inner(domains) => findings.inner.push(domains),
                Outcome::Narrow(domains) => findings.narrow.push(domains),
                Outcome::Split(halves) => {
                    for half in halves {
                        if is_near(&half, horizon) {
                            waiting.push_back(half)
                        } else {
                            distant.push(half)
                        }
                    }
                }
            }
        }
    }
    findings.unexplored = waiting.into_iter().chain(distant).collect();
    findings
}

pub(super) fn most_boxes(variables: usize, solver: &Solver) -> usize {
    solver.max_boxes / variables.div_ceil(VARIABLES_IN_A_BOX).max(1)
}

fn check_boxes(kept: usize, model: &Model, solver: &Solver) -> Result<()> {
    let most = most_boxes(model.domains.len(), solver);
    if kept <= most {
        let bytes = ANSWER_BYTES + COPIES * size_of_val(&*model.domains);
        return solver.limits.check_memory(kept.saturating_mul(bytes));
    }
    let message = format!(
        "the search needs more than {most} boxes: a greater width or smaller domains need fewer"
    );
    Err(Error::at_limit(Limit::Boxes, message))
}

struct Workers<'a> {
    pruner: Pruner<'a>,
    #[cfg(feature = "parallel")]
    pool: Pool<'a>,
}

impl<'a> Workers<'a> {
    fn new(model: &'a Model, solver: &'a Solver) -> Self {
        Self {
            pruner: Pruner::new(model, &solver.limits),
            #[cfg(feature = "parallel")]
            pool: Pool { model, solver, threads: std::cell::OnceCell::new() },
        }
    }

    fn examine(&mut self, batch: &[Domains]) -> Vec<(Outcome, u64)> {
        #[cfg(feature = "parallel")]
        if let Some(outcomes) = self.pool.examine(batch) {
            return outcomes;
        }
        batch.iter().map(|domains| self.pruner.examine(domains)).collect()
    }
}

/// Threads that are started when there is first work for several.
#[cfg(feature = "parallel")]
struct Pool<'a> {
    model: &'a Model,
    solver: &'a Solver,
    threads: std::cell::OnceCell<Option<rayon::ThreadPool>>,
}

#[cfg(feature = "parallel")]
impl Pool<'_> {
    /// `None` if one thread is to do it, also because no other can be started.
    fn examine(&self, batch: &[Domains]) -> Option<Vec<(Outcome, u64)>> {
        use rayon::prelude::*;

        let Self { model, solver, .. } = *self;
        if solver.jobs == 1 || batch.len() < 4 {
            return None;
        }
        let start =
            || rayon::ThreadPoolBuilder::new().num_threads(solver.jobs.min(BATCH)).build().ok();
        let pruner = || Pruner::new(model, &solver.limits);
        // Boxes differ widely in cost, so the work is handed out in small pieces.
        let outcomes =
            batch.par_iter().with_max_len(4).map_init(pruner, |pruner, x| pruner.examine(x));
        Some(self.threads.get_or_init(start).as_ref()?.install(|| outcomes.collect()))
    }
}
