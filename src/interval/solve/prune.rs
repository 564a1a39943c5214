//! What becomes of one box. It depends on nothing but the box, so any thread may do the work.

use super::model::Model;
use super::newton::{Newton, Step};
use super::propagate::Propagator;
use super::{bisect, futile};
use crate::interval::expression::{Condition, Goal, NodeId, Store};
use crate::{Interval, Limits};

/// Another round of narrowing follows one that has left less than this share of some domain.
const PROGRESS: f64 = 0.7;
/// Shaving stops after this many variables in a row, or a quarter of all if that is more, have left
/// more than `SHAVED` of every domain.
const SHAVING_PATIENCE: usize = 2;
const SHAVED: f64 = 0.9;
/// A box that reaches beyond the last of these is also enclosed about centres within each of them,
/// where its functions do not yet overflow.
const NEAR_CENTRES: [f64; 4] = [2.0, 32.0, 512.0, 1e15];

/// A box: one interval for each variable.
pub(super) type Domains = Vec<Interval>;

pub(super) enum Outcome {
    NoSolution,
    /// Every point is a solution.
    Inner(Domains),
    /// It is narrow enough, or splitting it would show nothing.
    Narrow(Domains),
    Split([Domains; 2]),
}

pub(super) struct Pruner<'a> {
    model: &'a Model,
    propagator: Propagator<'a>,
    newton: Newton<'a>,
    /// Each node's values over a whole box.
    ranges: Vec<Interval>,
}

impl<'a> Pruner<'a> {
    pub(super) fn new(model: &'a Model, limits: &'a Limits) -> Self {
        let (propagator, newton) = (Propagator::new(model, limits), Newton::new(model));
        Self { model, propagator, newton, ranges: model.graph.store(&model.domains).values }
    }

    /// The outcome, and the steps that it took.
    pub(super) fn examine(&mut self, domains: &[Interval]) -> (Outcome, u64) {
        self.propagator.steps = 0;
        let mut store = self.model.graph.store(domains);
        let outcome = if self.narrow(&mut store) {
            self.divide(store.values[..domains.len()].to_vec())
        } else {
            Outcome::NoSolution
        };
        (outcome, self.propagator.steps + 1)
    }

    /// The stated goals that are not known to hold throughout `domains`.
    pub(super) fn undecided(&mut self, domains: &[Interval]) -> Vec<usize> {
        let model = self.model;
        self.ranges[..domains.len()].copy_from_slice(domains);
        let mut centred = false;
        let mut holds = |goal: &Goal| {
            if !model.graph.evaluate(&goal.nodes, &mut self.ranges) {
                return false;
            }
            let range = self.ranges[goal.root];
            // Slopes show that an equation holds all over only where its linear pieces cancel.
            let has_corner = || goal.nodes.iter().any(|&id| model.graph.nodes[id].has_corner());
            if goal.condition.holds_throughout(range)
                || (goal.condition == Condition::ZERO && !has_corner())
            {
                return goal.condition.holds_throughout(range);
            }
            if !std::mem::replace(&mut centred, true) {
                self.newton.centre_on(domains, f64::MAX);
            }
            goal.condition
                .holds_throughout(range.intersect(self.newton.enclose(goal, &self.ranges)))
        };
        (0..model.stated).filter(|&goal| !holds(&model.graph.goals[goal])).collect()
    }

    /// The cheaper methods are tried again before a dearer one. It is false if nothing is left.
    fn narrow(&mut self, store: &mut Store) -> bool {
        if !self.propagator.propagate_all(store) || self.is_refuted_far_out(store) {
            return false;
        }
        let mut before = Vec::new();
        loop {
            self.copy_domains(store, &mut before);
            if !self.narrow_linearly(store) {
                return false;
            }
            if !self.model.is_isolated()
                || self.propagator.is_stopped()
                || !self.has_wide(&store.values)
            {
                return true;
            }
            if !self.has_shrunk(&before, store, PROGRESS) && !self.shave_repeatedly(store) {
                return false;
            }
            if !self.has_shrunk(&before, store, PROGRESS) {
                return true;
            }
        }
    }

    /// Shaves while that makes progress, until it has cost as much as another Newton step would.
    fn shave_repeatedly(&mut self, store: &mut Store) -> bool {
        let (mut before, until) = (Vec::new(), self.propagator.steps + self.newton.cost());
        loop {
            self.copy_domains(store, &mut before);
            if !self.shave(store) {
                return false;
            }
            if self.propagator.steps >= until || !self.has_shrunk(&before, store, PROGRESS) {
                return true;
            }
        }
    }

    fn copy_domains(&self, store: &Store, copy: &mut Domains) {
        store.values[..self.model.domains.len()].clone_into(copy);
    }

    fn narrow_linearly(&mut self, store: &mut Store) -> bool {
        let model = self.model;
        let mut domains = store.values[..model.domains.len()].to_vec();
        self.newton.centre_on(&domains, f64::MAX);
        self.propagator.steps += self.newton.cost();
        let mut alone =
            model.stated_goals().iter().filter(|goal| goal.condition != Condition::ZERO);
        !alone.any(|goal| self.refutes(goal, store))
            && self.newton.narrow(&store.values, &mut domains) != Step::NoSolution
            && self.propagator.restrict(store, &domains)
    }

    fn is_refuted_far_out(&mut self, store: &Store) -> bool {
        let domains = &store.values[..self.model.domains.len()];
        domains.iter().any(|domain| domain.magnitude() > NEAR_CENTRES[3])
            && NEAR_CENTRES.into_iter().any(|reach| {
                self.newton.centre_on(domains, reach);
                self.model.graph.goals.iter().any(|goal| self.refutes(goal, store))
            })
    }

    /// Whether the linear enclosure of `goal` about the centre rules out the box.
    fn refutes(&mut self, goal: &Goal, store: &Store) -> bool {
        goal.condition.narrow(self.newton.enclose(goal, &store.values)).is_empty()
    }

    /// Shaves the variables in the order of their smears, for as long as that pays.
    fn shave(&mut self, store: &mut Store) -> bool {
        let count = self.model.domains.len();
        let mut order: Vec<_> = (0..count).collect();
        order.sort_by(|&x, &y| self.newton.smears[y].total_cmp(&self.newton.smears[x]));
        let (mut before, mut failures) = (Vec::new(), 0);
        for variable in order {
            let domain = store.values[variable];
            if !self.model.is_wide(variable, domain) || !domain.span().is_finite() {
                continue;
            }
            self.copy_domains(store, &mut before);
            if !self.propagator.shave(store, variable) {
                return false;
            }
            failures = if self.has_shrunk(&before, store, SHAVED) { 0 } else { failures + 1 };
            if failures >= SHAVING_PATIENCE.max(count / 4) || self.propagator.is_stopped() {
                break;
            }
        }
        true
    }

    fn has_wide(&self, values: &[Interval]) -> bool {
        (0..self.model.domains.len()).any(|variable| self.model.is_wide(variable, values[variable]))
    }

    fn has_shrunk(&self, before: &[Interval], store: &Store, share: f64) -> bool {
        let pairs = before.iter().zip(&store.values).enumerate();
        pairs
            .into_iter()
            .any(|(x, (&old, new))| new.span() < share * old.span() && self.model.is_wide(x, old))
    }

    fn divide(&mut self, domains: Domains) -> Outcome {
        let model = self.model;
        let worth = futile::worth_cutting(model, &domains, &self.newton.centre, &mut self.ranges);
        let is_worth = |x: &NodeId| worth.as_ref().is_none_or(|worth| worth[*x]);
        let halves = if model.is_isolated() {
            // Where no constraint varies, the parts would be no better known than the whole.
            if self.has_wide(&domains) && self.newton.is_flat(&domains, &self.ranges) {
                let holds = self.undecided(&domains).is_empty();
                return if holds { Outcome::Inner(domains) } else { Outcome::Narrow(domains) };
            }
            let variables = (0..domains.len()).filter(is_worth);
            bisect::by_smear(model, &domains, variables, &self.newton.smears)
        } else {
            let undecided = self.undecided(&domains);
            if undecided.is_empty() {
                return Outcome::Inner(domains);
            }
            let variables = undecided.iter().flat_map(|&goal| &model.graph.goals[goal].variables);
            bisect::widest(model, &domains, variables.copied().filter(is_worth))
        };
        halves.map_or(Outcome::Narrow(domains), Outcome::Split)
    }
}
