//! Finds, before anything runs, the goals that are no goals and the operands that are no numbers.

use std::collections::HashSet;

use super::builtin::{Builtin, INTERVALS, Operator};
use super::clash::atom_equated;
use super::syntax::{CONS, Code, NIL, Node, NodeId, NodeKind};
use crate::interval::Primitive;
use crate::lang::fault::quoted;
use crate::literal::NO_SEPARATORS;
use crate::{Error, ErrorKind, Result};

/// What a term must be, where it stands.
#[derive(Clone, Copy)]
enum Role {
    Goal,
    Term,
    Number,
    /// A number, or a list of them.
    Numbers,
}

/// In a goal that stands alone, `x = 2` is taken for a mistake and not for a falsehood, and
/// `Y = ln(X)` is no term. Nor is the atom in `X = e, X > 2`.
pub(super) fn check(code: &Code, is_lone_goal: bool) -> Result<()> {
    let mut waiting: Vec<_> = code.queries.iter().map(|query| (query.goal, Role::Goal)).collect();
    for clause in code.functors.iter().flat_map(|functor| &functor.clauses) {
        waiting.extend(clause.parameters.iter().map(|&parameter| (parameter, Role::Term)));
        waiting.extend(clause.body.map(|body| (body, Role::Goal)));
    }
    // The first fault in the text is reported.
    waiting.sort_by_key(|&(node, _)| std::cmp::Reverse(node));
    let mut numeric = HashSet::new();
    while let Some((node, role)) = waiting.pop() {
        let inner = match (role, code.nodes[node].kind) {
            (Role::Goal, _) => {
                waiting.extend(parts_of_goal(code, node, is_lone_goal)?.into_iter().rev());
                continue;
            }
            _ if code.is_arithmetic(node) => Role::Number,
            (Role::Numbers, NodeKind::Functor(NIL | CONS)) => Role::Numbers,
            (Role::Number | Role::Numbers, NodeKind::Functor(_)) => {
                return Err(not_a_number(code, node));
            }
            (Role::Number, NodeKind::Variable(_)) => {
                numeric.insert(node);
                continue;
            }
            _ => Role::Term,
        };
        waiting.extend(code.arguments_backwards(node).map(|argument| (argument, inner)));
    }
    let lone_goal = code.queries.first().filter(|_| is_lone_goal).map(|query| query.goal);
    let atom = lone_goal.and_then(|goal| atom_equated(code, goal, &numeric));
    atom.map_or(Ok(()), |atom| Err(not_a_number(code, atom)))
}

fn parts_of_goal(code: &Code, goal: NodeId, is_lone: bool) -> Result<Vec<(NodeId, Role)>> {
    let span = code.nodes[goal].span;
    let functor = code.functor_at(goal).filter(|functor| {
        let is_list = matches!(code.nodes[goal].kind, NodeKind::Functor(NIL | CONS));
        !functor.clauses.is_empty() || functor.operator.is_none() && !is_list
    });
    let Some(functor) = functor else {
        // In `X = 1,5` the last number before this one ends at the comma.
        let is_number = |node: &&Node| matches!(node.kind, NodeKind::Number(_));
        let mut numbers = code.nodes[..=code.nodes[goal].start].iter().rev().filter(is_number);
        let message = match (numbers.next(), numbers.next()) {
            (Some(this), Some(last))
                if this.span.start == span.start && last.span.end + 1 == span.start =>
            {
                NO_SEPARATORS
            }
            _ => "this is a value, not a goal: compare it with something, as in `X*X = 2`",
        };
        return Err(span.error(ErrorKind::Type, message));
    };
    let role = match functor.builtin_meaning() {
        Some(Builtin::And | Builtin::Or | Builtin::IfThen | Builtin::Not) => Role::Goal,
        Some(Builtin::In) => return Ok(parts_of_membership(code, goal)),
        Some(Builtin::Primitive(row)) if row.primitive == Primitive::NotEqual => Role::Term,
        Some(Builtin::Is | Builtin::Compare(_) | Builtin::Primitive(_)) => Role::Number,
        Some(Builtin::Split(_)) => Role::Numbers,
        Some(Builtin::Unify | Builtin::Differ)
            if is_lone && code.sides(goal).into_iter().any(|side| looks_numeric(code, side)) =>
        {
            Role::Number
        }
        _ => Role::Term,
    };
    Ok(code.arguments(goal).into_iter().map(|argument| (argument, role)).collect())
}

fn parts_of_membership(code: &Code, goal: NodeId) -> Vec<(NodeId, Role)> {
    let [members, domain] = code.sides(goal);
    let name = code.functor_at(domain).filter(|functor| functor.arity == 2).map(|f| &*f.name);
    let is_interval = name.is_some_and(|name| INTERVALS.contains(&name));
    if !is_interval && name != Some("..") {
        return vec![(members, Role::Term), (domain, Role::Term)];
    }
    let bounds = code.sides(domain).into_iter().zip([true, false]);
    let finite =
        bounds.filter(|&(bound, is_lower)| !(is_interval && code.is_infinity(bound, is_lower)));
    let bounds = finite.map(|(bound, _)| (bound, Role::Number));
    [(members, Role::Numbers)].into_iter().chain(bounds).collect()
}

fn looks_numeric(code: &Code, node: NodeId) -> bool {
    const ELSEWHERE: &[&str] = &[
        "ln", "log", "log2", "log10", "pow", "cbrt", "root", "asin", "acos", "atan2", "arcsin",
        "arccos", "arctan", "sinh", "cosh", "tanh", "floor", "ceiling", "round", "sign",
    ];
    matches!(code.nodes[node].kind, NodeKind::Number(_))
        || code.is_arithmetic(node)
        || code.functor_at(node).is_some_and(|f| f.arity > 0 && ELSEWHERE.contains(&&*f.name))
}

fn not_a_number(code: &Code, node: NodeId) -> Error {
    let functor = code.functor_at(node).expect("variables and numerals are numbers");
    let mut letters = functor.name.chars();
    let message = match (letters.next(), functor.arity) {
        _ if functor.name == "inf" => {
            "`inf` is no number: it stands only at the end of an interval, as in `(-inf, 0]`".into()
        }
        (Some(first), 0) if first.is_lowercase() => {
            let variable = quoted(&first.to_uppercase().chain(letters).collect::<String>());
            let constant = if functor.name == "e" { ", or `exp(1)` for the constant" } else { "" };
            let atom = quoted(&functor.name);
            format!(
                "{atom} is no number; an unknown starts with a capital: write {variable}{constant}"
            )
        }
        (Some(first), 1..) if first.is_alphabetic() => {
            let functions = Operator::function_names().join(", ");
            format!("unknown function {}: there are {functions}", functor.indicator())
        }
        _ => "expected a number or an unknown".to_owned(),
    };
    code.nodes[node].span.error(ErrorKind::Type, message)
}
