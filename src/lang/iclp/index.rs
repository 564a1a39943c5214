//! Finding predicates by name, and their clauses by the first argument of a call.

use std::collections::HashMap;

use super::builtin::Operator;
use super::syntax::{Cell, Clause, Code, FunctorId, NodeId, NodeKind};
use crate::Rational;

/// Fewer clauses than this are quicker to try in turn.
const FEWEST_CLAUSES: usize = 8;

/// The outermost symbol of a term that is no variable.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) enum Key {
    Functor(FunctorId),
    Number(Rational),
}

/// The indexes of a program's predicates, and their names.
#[derive(Clone, Debug)]
pub(super) struct Predicates {
    /// By functor.
    indexes: Vec<Option<Box<Index>>>,
    /// For each name that has clauses, the arity that the program mentions first.
    arities: HashMap<String, usize>,
}

impl Predicates {
    pub(super) fn of(code: &Code) -> Self {
        let indexes = code.functors.iter().map(|f| Index::of(code, &f.clauses).map(Box::new));
        let defined = code.functors.iter().rev().filter(|functor| !functor.clauses.is_empty());
        let arities = defined.map(|functor| (functor.name.clone(), functor.arity));
        Self { indexes: indexes.collect(), arities: arities.collect() }
    }

    #[inline]
    pub(super) fn index(&self, predicate: FunctorId) -> Option<&Index> {
        self.indexes[predicate as usize].as_deref()
    }

    pub(super) fn arity(&self, name: &str) -> Option<usize> {
        self.arities.get(name).copied()
    }
}

/// The numbers of clauses, in ascending order.
#[derive(Clone, Debug, Default)]
pub(super) struct Index {
    keyed: HashMap<Key, Vec<usize>>,
    /// Those whose first parameter is a variable or an expression, which any key may match.
    open: Vec<usize>,
}

impl Index {
    /// `None` if an index would not pay.
    fn of(code: &Code, clauses: &[Clause]) -> Option<Self> {
        if clauses.len() < FEWEST_CLAUSES {
            return None;
        }
        let mut index = Self::default();
        for (at, clause) in clauses.iter().enumerate() {
            match key(code, *clause.parameters.first()?) {
                Some(key) => index.keyed.entry(key).or_default().push(at),
                None => index.open.push(at),
            }
        }
        Some(index)
    }

    /// The clauses from number `from` on that may match `key`, in order.
    pub(super) fn candidates(
        &self,
        key: &Key,
        from: usize,
    ) -> impl Iterator<Item = usize> + use<'_> {
        let lists = [self.keyed.get(key).map_or(&[][..], Vec::as_slice), &self.open];
        let mut lists = lists.map(|list| &list[list.partition_point(|&at| at < from)..]);
        std::iter::from_fn(move || {
            let least = lists.iter_mut().filter(|list| !list.is_empty()).min_by_key(|list| list[0]);
            least?.split_off_first().copied()
        })
    }
}

fn key(code: &Code, node: NodeId) -> Option<Key> {
    match code.nodes[node].kind {
        NodeKind::Functor(id) if !code.is_arithmetic(node) => Some(Key::Functor(id)),
        NodeKind::Functor(id) if code.functor(id).operator == Some(Operator::Divide) => {
            let [above, below] = code.sides(node).map(|side| signed_numeral(code, side));
            Some(Key::Number(above? * below?.recip().ok()?))
        }
        _ => signed_numeral(code, node).map(Key::Number),
    }
}

fn signed_numeral(code: &Code, node: NodeId) -> Option<Rational> {
    let is_negated = code.functor_at(node).is_some_and(|f| f.operator == Some(Operator::Negate));
    let magnitude = match code.nodes[node - usize::from(is_negated)].kind {
        NodeKind::Number(Cell::Small(n)) => n.into(),
        NodeKind::Number(Cell::Large(at)) => code.numbers[at as usize].clone(),
        _ => return None,
    };
    Some(if is_negated { -magnitude } else { magnitude })
}
