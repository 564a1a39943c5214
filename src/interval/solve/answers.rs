//! From the boxes that a search leaves to the answers.

use std::fmt;

use super::certify::{Certifier, Verdict};
use super::cluster::{self, Cluster};
use super::model::{Kind, Model};
use super::prune::Domains;
use super::search::Findings;
use crate::{Error, Interval, Limits};

/// Rounding errors leave gaps among the boxes around a multiple root. A gap is closed if it is no
/// wider than the boxes beside it, nor than this many times the solver's width.
const WIDEST_GAP: f64 = 1000.0;
/// Part of a curve or region counts as one solution if it is this small beside the domain.
const SPECK: f64 = 1e-4;

/// What a [`Solver`](super::Solver) has found.
///
/// ```
/// use numtower::interval::{Comparison, Constraint, Interval, Solver, System};
///
/// let mut system = System::new();
/// let x = system.variable(Interval::ENTIRE);
/// system.add(Constraint::new(x * x, Comparison::Less, 0));
/// let solutions = Solver::new().solve(&system);
/// assert!(solutions.answers.is_empty() && solutions.stopped.is_none());
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Solutions {
    /// In ascending order of their lower bounds. No solution lies outside these and `unexplored`.
    pub answers: Vec<Answer>,
    /// The limit or the cancellation that ended the search early. The answers are then incomplete,
    /// or for a curve or region wider than was asked.
    pub stopped: Option<Error>,
    /// The boxes that a search for isolated solutions had still to look at when it was stopped.
    pub unexplored: Vec<Vec<Interval>>,
    /// How many boxes the search looked at.
    pub boxes: u64,
}

/// A box, and what is known of the solutions in it.
///
/// ```
/// use numtower::interval::{Comparison, Constraint, Interval, Solver, System};
///
/// let mut system = System::new();
/// let x = system.variable(Interval::closed(0.0, 9.0));
/// system.add(Constraint::new(x * x, Comparison::Equal, 4));
/// let answer = &Solver::new().solve(&system).answers[0];
/// assert_eq!(answer.domains[x.index()].as_point(), Some(2.0));
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Answer {
    /// What has been proved.
    pub status: Status,
    /// An interval for each variable, at its [`index`](crate::interval::Variable::index).
    pub domains: Vec<Interval>,
    /// The constraints that may be false somewhere in the box, counted from 0 as they were added.
    pub undecided: Vec<usize>,
}

/// What has been proved of an [`Answer`].
///
/// ```
/// assert_eq!(numtower::interval::Status::Unique.name(), "unique");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Status {
    /// Every point of the box is a solution.
    Proved,
    /// The box holds exactly one solution.
    Unique,
    /// The box may hold any number of solutions.
    Conditional,
}

impl Status {
    /// The name that the command line prints.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Proved => "proved",
            Self::Unique => "unique",
            Self::Conditional => "conditional",
        }
    }
}

impl fmt::Display for Status {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

/// A box, and whether it is proved to hold exactly one solution.
type Candidate = (Domains, bool);

pub(super) fn gather(model: &Model, findings: Findings, limits: &Limits) -> Solutions {
    let Findings { mut inner, mut narrow, mut unexplored, examined, stopped, .. } = findings;
    let mut certifier = Certifier::new(model, limits);
    if model.reals.len() == 1 {
        // Along one variable, the hull of boxes that touch is their union.
        inner = join(inner);
    }
    let candidates = if model.is_isolated() {
        isolate(model, &narrow, &mut certifier)
    } else {
        narrow.append(&mut unexplored);
        merge_specks(model, narrow, &inner).into_iter().map(|domains| (domains, false)).collect()
    };
    let mut answers = Vec::new();
    for (domains, is_unique) in candidates.into_iter().chain(inner.into_iter().map(|x| (x, false)))
    {
        let undecided = certifier.pruner.undecided(&domains);
        let is_point = domains.iter().all(|domain| domain.as_point().is_some());
        let status = match undecided.is_empty() {
            holds if is_unique || (holds && is_point) => Status::Unique,
            true => Status::Proved,
            false => Status::Conditional,
        };
        answers.push(Answer { status, domains, undecided });
    }
    sort(&mut answers);
    Solutions { answers, stopped, unexplored, boxes: examined }
}

pub(super) fn sort(answers: &mut [Answer]) {
    answers.sort_by(|a, b| {
        let mut orders = a.domains.iter().zip(&b.domains).map(|(x, y)| x.lo().total_cmp(&y.lo()));
        orders.find(|order| order.is_ne()).unwrap_or(std::cmp::Ordering::Equal)
    });
}

/// One box for each solution. Two proved boxes of the same solution both hold it, so they touch.
fn isolate(model: &Model, narrow: &[Domains], certifier: &mut Certifier) -> Vec<Candidate> {
    let touching = cluster::group(narrow.iter(), |_, _| 0.0);
    let candidates: Vec<_> = touching
        .into_iter()
        .filter_map(|cluster| candidate(certifier.certify(cluster.hull)))
        .collect();
    let margin = |cluster: &Cluster, x: usize| {
        if model.kinds[x] != Kind::Real
            || matches!(cluster.members[..], [only] if candidates[only].1)
        {
            return 0.0;
        }
        let widest =
            model.reals.iter().map(|&x| cluster.hull[x].span()).fold(model.width, f64::max);
        widest.min(WIDEST_GAP * model.width) / 2.0
    };
    let near = cluster::group(candidates.iter().map(|(domains, _)| domains), margin);
    let merged = near.into_iter().filter_map(|cluster| {
        let (domains, is_unique) = match cluster.members[..] {
            [only] => candidates[only].clone(),
            _ => candidate(certifier.certify(cluster.hull))?,
        };
        if is_unique {
            Some((domains, true))
        } else {
            candidate(certifier.certify_exactly(domains))
        }
    });
    merged.collect()
}

fn candidate(verdict: Verdict) -> Option<Candidate> {
    match verdict {
        Verdict::NoSolution => None,
        Verdict::Unique(domains) => Some((domains, true)),
        Verdict::Unknown(domains) => Some((domains, false)),
    }
}

/// Joins the boxes that have no real between them.
fn join(mut boxes: Vec<Domains>) -> Vec<Domains> {
    boxes.sort_by(|a, b| {
        let key = |domains: &Domains| {
            domains.iter().map(|x| (x.lo(), x.is_lo_open())).collect::<Vec<_>>()
        };
        key(a).partial_cmp(&key(b)).unwrap_or(std::cmp::Ordering::Equal)
    });
    boxes.dedup_by(|next, last| {
        let mut differing = (0..next.len()).filter(|&x| next[x] != last[x]);
        let (Some(x), None) = (differing.next(), differing.next()) else { return false };
        let meet = last[x].hi() == next[x].lo() && !(last[x].is_hi_open() && next[x].is_lo_open());
        if meet {
            last[x] = last[x].hull(next[x]);
        }
        meet
    });
    boxes
}

/// Replaces each tiny group of touching boxes that stands apart from all others by its hull.
fn merge_specks(model: &Model, narrow: Vec<Domains>, inner: &[Domains]) -> Vec<Domains> {
    let is_speck = |cluster: &Cluster| {
        let is_tiny = |&x: &usize| {
            let scale = model.domains[x].span().min(cluster.hull[x].magnitude().max(1.0));
            cluster.hull[x].is_bounded() && cluster.hull[x].span() <= SPECK * scale
        };
        model.reals.iter().all(is_tiny) && cluster.members.iter().all(|&place| place < narrow.len())
    };
    let mut boxes = Vec::new();
    for cluster in cluster::group(narrow.iter().chain(inner), |_, _| 0.0) {
        if is_speck(&cluster) {
            boxes.push(cluster.hull);
        } else {
            boxes.extend(cluster.members.iter().filter_map(|&place| narrow.get(place).cloned()));
        }
    }
    boxes
}
