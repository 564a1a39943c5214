//! A system in the form that the search works on. All threads share it.

use super::polynomial::Polynomial;
use super::{System, implied};
use crate::Interval;
use crate::interval::expression::{Builder, Condition, Goal, Graph, Node, NodeId};

pub(super) struct Model {
    /// Its goals are the system's constraints in order, and then some that those imply.
    pub(super) graph: Graph,
    /// How many goals the system stated.
    pub(super) stated: usize,
    /// For each stated goal, the polynomial in one variable that it is, if any.
    pub(super) polynomials: Vec<Option<Polynomial>>,
    pub(super) domains: Vec<Interval>,
    pub(super) kinds: Vec<Kind>,
    /// The variables of kind [`Kind::Real`].
    pub(super) reals: Vec<NodeId>,
    /// The stated goals that are equations with a real variable.
    pub(super) equations: Vec<usize>,
    /// The nodes of the stated goals but the variables, in ascending order.
    pub(super) stated_nodes: Vec<NodeId>,
    /// For each node, the goals that can learn from its being narrowed.
    pub(super) watchers: Vec<Vec<usize>>,
    /// The number of independent equations, or a greater number.
    pub(super) rank: usize,
    /// The width that was asked for.
    pub(super) width: f64,
    /// For each variable, where splitting stops: at `width`, or for a picture above it.
    pub(super) widths: Vec<f64>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Kind {
    Real,
    Integer,
    /// Its domain is a point, or it is in no constraint, so that splitting it shows nothing.
    Idle,
}

impl Model {
    pub(super) fn new(system: &System, width: f64) -> Self {
        let domains = system.domains.clone();
        let mut builder = Builder::new(domains.len());
        let mut sums: Vec<_> =
            system.constraints.iter().map(|constraint| builder.add(constraint, |x| x.0)).collect();
        let stated = sums.len();
        let goals = &builder.graph().goals;
        let kinds = kinds(goals, &domains);
        let is_real = |id: &NodeId| kinds[*id] == Kind::Real;
        let reals: Vec<_> = (0..domains.len()).filter(is_real).collect();
        let is_equation =
            |goal: &Goal| goal.condition == Condition::ZERO && goal.variables.iter().any(is_real);
        let equations: Vec<_> = (0..stated).filter(|&goal| is_equation(&goals[goal])).collect();
        let mut stated_nodes: Vec<_> = goals.iter().flat_map(|goal| &goal.nodes).copied().collect();
        stated_nodes.sort_unstable();
        stated_nodes.dedup();
        let polynomials = sums.iter().map(|sum| Polynomial::of(builder.graph(), sum)).collect();
        sums.extend(implied::add_expansions(&mut builder, system));
        let rank = implied::add(&mut builder, sums, &equations, &domains);
        let graph = builder.finish();
        let (watchers, widths) = (watchers(&graph), vec![width; domains.len()]);
        Self {
            graph,
            stated,
            polynomials,
            domains,
            kinds,
            reals,
            equations,
            stated_nodes,
            watchers,
            rank,
            width,
            widths,
        }
    }

    /// Whether there are equations enough to expect solutions that stand apart.
    pub(super) fn is_isolated(&self) -> bool {
        self.rank >= self.reals.len()
    }

    pub(super) fn stated_goals(&self) -> &[Goal] {
        &self.graph.goals[..self.stated]
    }

    /// Whether the search is still to cut this domain of this variable.
    pub(super) fn is_wide(&self, variable: NodeId, domain: Interval) -> bool {
        let has_room = domain.lo().next_up() < domain.hi();
        match self.kinds[variable] {
            Kind::Real => has_room && domain.width() > self.widths[variable],
            Kind::Integer => has_room,
            Kind::Idle => false,
        }
    }
}

fn kinds(goals: &[Goal], domains: &[Interval]) -> Vec<Kind> {
    let mut kinds = vec![Kind::Idle; domains.len()];
    for &variable in goals.iter().flat_map(|goal| &goal.variables) {
        if domains[variable].as_point().is_none() {
            kinds[variable] = Kind::Real;
        }
    }
    for goal in goals.iter().filter(|goal| goal.condition == Condition::Integer) {
        if let Some(kind) = kinds.get_mut(goal.root) {
            *kind = Kind::Integer;
        }
    }
    kinds
}

fn watchers(graph: &Graph) -> Vec<Vec<usize>> {
    let mut watchers = vec![Vec::new(); graph.nodes.len()];
    for (index, goal) in graph.goals.iter().enumerate() {
        goal.nodes.iter().chain(&goal.variables).for_each(|&id| watchers[id].push(index));
    }
    // A goal has already acted on what it found out about a node that is its alone.
    for (node, goals) in graph.nodes.iter().zip(&mut watchers) {
        if goals.len() == 1 && !matches!(node, Node::Variable) {
            goals.clear();
        }
    }
    watchers
}
