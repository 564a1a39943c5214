//! Finds a variable that a goal needs to be both an atom and a number, as in `Y = x, Y > 2`.

use std::collections::HashSet;

use super::builtin::Builtin;
use super::syntax::{Code, NodeId, NodeKind};

/// The first atom that such a variable must equal, whichever way `goal` is met. `numeric` has the
/// nodes of the variables that stand where a number does.
pub(super) fn atom_equated(code: &Code, goal: NodeId, numeric: &HashSet<NodeId>) -> Option<NodeId> {
    let numbers = always_numbers(code, goal, numeric);
    let (mut waiting, mut equations) = (vec![goal], Vec::new());
    while let Some(goal) = waiting.pop() {
        match builtin(code, goal) {
            Some(Builtin::And) => waiting.extend(code.arguments_backwards(goal)),
            Some(Builtin::Unify) => equations.push(code.sides(goal)),
            _ => {}
        }
    }
    equations.into_iter().flat_map(|[a, b]| [[a, b], [b, a]]).find_map(|[variable, atom]| {
        let is_atom = code.functor_at(atom).is_some_and(|f| f.arity == 0 && f.operator.is_none());
        (is_atom && slot(code, variable).is_some_and(|slot| numbers.contains(&slot)))
            .then_some(atom)
    })
}

/// The variables that are numbers whichever way `goal` is met.
fn always_numbers(code: &Code, goal: NodeId, numeric: &HashSet<NodeId>) -> HashSet<u32> {
    let (mut waiting, mut prefix_order) = (vec![goal], Vec::new());
    while let Some(goal) = waiting.pop() {
        prefix_order.push(goal);
        if let Some(Builtin::And | Builtin::IfThen | Builtin::Or) = builtin(code, goal) {
            waiting.extend(code.sides(goal));
        }
    }
    let mut sets = Vec::<HashSet<u32>>::new();
    for goal in prefix_order.into_iter().rev() {
        let set = match builtin(code, goal) {
            Some(connective @ (Builtin::And | Builtin::IfThen | Builtin::Or)) => {
                let mut pair = [(); 2].map(|()| sets.pop().expect("each side has its set"));
                pair.sort_by_key(HashSet::len);
                let [mut smaller, mut larger] = pair;
                if matches!(connective, Builtin::Or) {
                    smaller.retain(|slot| larger.contains(slot));
                    smaller
                } else {
                    larger.extend(smaller);
                    larger
                }
            }
            Some(Builtin::Not) => HashSet::new(),
            other => {
                // An atom differs from every number.
                let may_be_atom = |node| {
                    matches!(other, Some(Builtin::Differ)) && code.sides(goal).contains(&node)
                };
                let nodes = code
                    .subterm(goal)
                    .filter(|&node| numeric.contains(&node) && !may_be_atom(node));
                nodes.filter_map(|node| slot(code, node)).collect()
            }
        };
        sets.push(set);
    }
    sets.pop().unwrap_or_default()
}

fn builtin(code: &Code, goal: NodeId) -> Option<Builtin> {
    code.functor_at(goal)?.builtin
}

fn slot(code: &Code, node: NodeId) -> Option<u32> {
    if let NodeKind::Variable(slot) = code.nodes[node].kind { Some(slot) } else { None }
}
