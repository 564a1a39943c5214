//! Solving apart the connected components of a system: the parts that share no variable.
//!
//! A Newton step takes cubic time in the variables, so a search of the whole would be far dearer.
//! The system's solutions are the Cartesian product of its components'.

use super::model::Model;
use super::{Answer, Solutions, Solver, Status, System, answers, search};
use crate::interval::Variable;

/// Up to this many variables, a search of the whole costs about as much.
const FEW_VARIABLES: usize = 16;

/// The numbers of some variables and of the constraints on them, in ascending order.
#[derive(Default)]
struct Component {
    variables: Vec<usize>,
    constraints: Vec<usize>,
}

/// `None` if the system is to be searched as a whole: it is small or connected, or has a curve or
/// region, or meets a limit, of which only that search can say what is left unexplored.
pub(super) fn solve(system: &System, solver: &Solver) -> Option<Solutions> {
    if system.domains.len() <= FEW_VARIABLES {
        return None;
    }
    let components = Some(components(system)).filter(|all| all.len() > 1)?;
    let most_boxes = search::most_boxes(system.domains.len(), solver);
    let (mut factors, mut boxes, mut steps) = (Vec::new(), 0, solver.limits.max_steps());
    for component in &components {
        let model = Model::new(&component.extract(system), solver.width);
        if !model.is_isolated() {
            return None;
        }
        let limits = solver.limits.clone().with_max_steps(steps);
        let solver = solver.clone().with_limits(limits).with_max_boxes(most_boxes);
        let findings = search::search(&model, &solver);
        if findings.stopped.is_some() {
            return None;
        }
        (boxes, steps) = (boxes + findings.examined, steps.saturating_sub(findings.steps));
        let found = answers::gather(&model, findings, &solver.limits);
        if found.answers.is_empty() {
            return Some(Solutions { boxes, ..found });
        }
        factors.push(found.answers);
    }
    let count = factors.iter().try_fold(1, |count: usize, factor| count.checked_mul(factor.len()));
    let count = count.filter(|&count| count <= most_boxes)?;
    let mut answers: Vec<_> =
        (0..count).map(|number| combination(system, &components, &factors, number)).collect();
    answers::sort(&mut answers);
    Some(Solutions { answers, stopped: None, unexplored: Vec::new(), boxes })
}

/// In the order of their first variables. A constraint with no variable goes with the first.
fn components(system: &System) -> Vec<Component> {
    let mut scopes: Vec<_> = system.constraints.iter().map(|c| c.variables()).collect();
    let mut users = vec![Vec::new(); system.domains.len()];
    for (constraint, scope) in scopes.iter().enumerate() {
        scope.iter().for_each(|x| users[x.0].push(constraint));
    }
    let mut constant: Vec<_> = (0..scopes.len()).filter(|&at| scopes[at].is_empty()).collect();
    let (mut is_reached, mut components) = (vec![false; users.len()], Vec::new());
    for first in 0..users.len() {
        if is_reached[first] {
            continue;
        }
        let (mut component, mut waiting) = (Component::default(), vec![Variable(first)]);
        while let Some(Variable(x)) = waiting.pop() {
            if !std::mem::replace(&mut is_reached[x], true) {
                component.variables.push(x);
                component.constraints.extend(&users[x]);
                users[x].iter().for_each(|&at| waiting.append(&mut scopes[at]));
            }
        }
        component.constraints.append(&mut constant);
        component.variables.sort_unstable();
        component.constraints.sort_unstable();
        component.constraints.dedup();
        components.push(component);
    }
    components
}

impl Component {
    fn extract(&self, system: &System) -> System {
        let local = |x: Variable| Variable(self.variables.partition_point(|&other| other < x.0));
        let constraints = self.constraints.iter().map(|&at| system.constraints[at].renamed(local));
        let domains = self.variables.iter().map(|&x| system.domains[x]);
        System { domains: domains.collect(), constraints: constraints.collect() }
    }
}

/// One answer of each component, chosen by the digits of `number` in mixed radix.
fn combination(
    system: &System,
    components: &[Component],
    factors: &[Vec<Answer>],
    mut number: usize,
) -> Answer {
    let (mut domains, mut undecided, mut is_unique) = (system.domains.clone(), Vec::new(), true);
    for (component, factor) in components.iter().zip(factors) {
        let part = &factor[number % factor.len()];
        number /= factor.len();
        component.variables.iter().zip(&part.domains).for_each(|(&x, &side)| domains[x] = side);
        undecided.extend(part.undecided.iter().map(|&at| component.constraints[at]));
        is_unique &= part.status == Status::Unique;
    }
    undecided.sort_unstable();
    let status = match undecided.is_empty() {
        _ if is_unique => Status::Unique,
        true => Status::Proved,
        false => Status::Conditional,
    };
    Answer { status, domains, undecided }
}
