//! The cover of a curve or region at the resolution of a picture.
//!
//! A pixel is a share of each variable's extent, which short searches find first. A variable with no
//! bound is cut only within a window. What lies beyond the window on each side stays one box.

use super::bisect::distance;
use super::model::Model;
use super::prune::Domains;
use super::search::search;
use super::{Solutions, Solver, System, answers};
use crate::Interval;
use crate::interval::plot::SIDE;

/// The most boxes in a search for an extent.
const SURVEY_BOXES: usize = 500;
/// A window ends at one of this many powers of ten, times the least magnitude of its variable.
const DECADES: i32 = 6;
/// The search for that end looks no further than this, since overflow would refute nothing.
const VAST: f64 = 1e30;
/// A surface gets fewer pixels a side than a curve, so that it has about this many in all.
const PIXELS_IN_ALL: f64 = 5000.0;

impl Solver {
    /// As [`solve`](Self::solve), but a curve or region is split no finer than a
    /// [`Plot`](crate::interval::Plot) of it can show.
    pub(crate) fn cover(&self, system: &System) -> Solutions {
        let mut model = Model::new(system, self.width);
        // Of the set that undecided boxes lie along: the solutions, or the edge of a region.
        let dimension = model.reals.len().saturating_sub(model.rank.max(1));
        if dimension == 0 {
            return self.solve(system);
        }
        let mut survey =
            Survey { solver: self.clone().with_max_boxes(SURVEY_BOXES), model: &mut model };
        let (window, beyond) = survey.window(&system.domains);
        let pixels = PIXELS_IN_ALL.powf(1.0 / dimension as f64).min(SIDE);
        let pixel = |side: &Interval| (side.hi() / pixels - side.lo() / pixels).max(self.width);
        model.widths = window.iter().map(pixel).collect();
        model.domains = window;
        let mut findings = search(&model, self);
        findings.narrow.extend(beyond);
        answers::gather(&model, findings, &self.limits)
    }
}

struct Survey<'a> {
    solver: Solver,
    model: &'a mut Model,
}

impl Survey<'_> {
    /// A box that is bounded in the real variables, and boxes that hold the solutions outside it.
    fn window(&mut self, domains: &[Interval]) -> (Domains, Vec<Domains>) {
        let (mut window, mut beyond) = (self.hull(domains.to_vec()), Vec::new());
        let mut unbounded = self.model.reals.clone();
        unbounded.retain(|&x| !window[x].is_empty() && !window[x].is_bounded());
        for x in unbounded {
            let reach = self.reach(&window, x);
            for outside in [(f64::NEG_INFINITY, -reach), (reach, f64::INFINITY)] {
                let part = restricted(&window, x, Interval::open(outside.0, outside.1));
                if self.may_hold_solutions(part.clone()) {
                    beyond.push(part);
                }
            }
            window = self.hull(restricted(&window, x, Interval::closed(-reach, reach)));
        }
        if !window.iter().any(|side| side.is_empty()) {
            for part in &mut beyond {
                let sides = part.iter_mut().zip(&window).zip(domains);
                sides.for_each(|((side, &shown), &domain)| {
                    *side = framing(*side, shown).intersect(domain)
                });
            }
        }
        (window, beyond)
    }

    /// The power of ten at which the solutions end in `x`, or if they go on, the first with any.
    fn reach(&mut self, domains: &[Interval], x: usize) -> f64 {
        let unit = distance(domains[x]).max(1.0);
        let near: Domains =
            domains.iter().map(|side| side.intersect(Interval::closed(-VAST, VAST))).collect();
        let end = |decade| (unit * 10_f64.powi(decade)).min(f64::MAX);
        let is_occupied = |&decade: &i32| {
            let start = if decade == 1 { 0.0 } else { end(decade - 1) };
            let side = Interval::closed(start, end(decade));
            [-side, side]
                .into_iter()
                .any(|side| self.may_hold_solutions(restricted(&near, x, side)))
        };
        let occupied: Vec<_> = (1..=DECADES).filter(is_occupied).collect();
        match occupied[..] {
            [.., last] if last < DECADES => end(last),
            [first, ..] => end(first),
            [] => end(DECADES),
        }
    }

    fn may_hold_solutions(&mut self, domains: Domains) -> bool {
        !self.hull(domains).iter().any(|side| side.is_empty())
    }

    /// A box that holds the solutions in `domains`.
    fn hull(&mut self, domains: Domains) -> Domains {
        let mut hull = vec![Interval::EMPTY; domains.len()];
        self.model.domains = domains;
        let found = search(self.model, &self.solver);
        for domains in found.inner.iter().chain(&found.narrow).chain(&found.unexplored) {
            hull.iter_mut().zip(domains).for_each(|(side, &other)| *side = side.hull(other));
        }
        hull
    }
}

fn restricted(domains: &[Interval], x: usize, side: Interval) -> Domains {
    let mut domains = domains.to_vec();
    domains[x] = domains[x].intersect(side);
    domains
}

/// `side`, widened to have no finite bound outside `shown`, since a plot's axes fit those bounds.
fn framing(side: Interval, shown: Interval) -> Interval {
    let lo = if side.lo() < shown.lo() { f64::NEG_INFINITY } else { side.lo().min(shown.hi()) };
    let hi = if side.hi() > shown.hi() { f64::INFINITY } else { side.hi().max(shown.lo()) };
    Interval::closed(lo, hi)
}
