//! A program as it is kept: terms in postfix order, and a table of their functors.

use std::collections::HashMap;
use std::ops::RangeInclusive;

use super::builtin::{self, Builtin, Operator};
use crate::Rational;
use crate::lang::fault::{Span, quoted};

pub(super) type NodeId = usize;
pub(super) type FunctorId = u32;

/// `[]`
pub(super) const NIL: FunctorId = 0;
/// `[_|_]`
pub(super) const CONS: FunctorId = 1;

/// A word of a running program's heap.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Cell {
    /// The cell at this address. One that refers to itself is a variable with no constraints.
    Reference(u32),
    /// A variable with constraints.
    Unknown(u32),
    Atom(FunctorId),
    Small(i32),
    /// Any other number, by its place in a table that starts with [`Code::numbers`].
    Large(u32),
    /// The address of a [`Functor`](Self::Functor), which its arguments follow.
    Compound(u32),
    Functor(FunctorId),
}

#[derive(Clone, Debug)]
pub(super) struct Code {
    /// Each node comes straight after its arguments, so no walk needs recursion.
    pub(super) nodes: Vec<Node>,
    pub(super) functors: Vec<Functor>,
    pub(super) numbers: Vec<Rational>,
    pub(super) queries: Vec<Question>,
    known: HashMap<(String, usize), FunctorId>,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Node {
    pub(super) kind: NodeKind,
    /// The first node of this subterm.
    pub(super) start: NodeId,
    pub(super) span: Span,
}

#[derive(Clone, Copy, Debug)]
pub(super) enum NodeKind {
    /// By its place among the variables of its clause.
    Variable(u32),
    Number(Cell),
    /// An atom too.
    Functor(FunctorId),
}

/// A name with an arity, and all that it means.
#[derive(Clone, Debug)]
pub(super) struct Functor {
    pub(super) name: String,
    pub(super) arity: usize,
    /// Its meaning in a term.
    pub(super) operator: Option<Operator>,
    /// Its meaning as a goal, unless it has clauses.
    pub(super) builtin: Option<Builtin>,
    pub(super) clauses: Vec<Clause>,
    pub(super) lookahead: Option<Vec<Mode>>,
}

/// What an argument must be before the looking-ahead rule applies.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Mode {
    Ground,
    /// Ground, or a variable with a finite domain.
    Domain,
}

#[derive(Clone, Debug)]
pub(super) struct Clause {
    pub(super) parameters: Vec<NodeId>,
    pub(super) body: Option<NodeId>,
    pub(super) variables: u32,
}

#[derive(Clone, Debug)]
pub(super) struct Question {
    pub(super) goal: NodeId,
    /// The name of each variable.
    pub(super) names: Vec<String>,
    /// On one line, without comments.
    pub(super) text: String,
}

impl Cell {
    pub(super) fn is_variable(self) -> bool {
        matches!(self, Self::Reference(_) | Self::Unknown(_))
    }

    pub(super) fn is_number(self) -> bool {
        matches!(self, Self::Small(_) | Self::Large(_))
    }

    /// The cell for `value`, which goes into `table` if it is large. Places count from `first`.
    pub(super) fn number(value: Rational, table: &mut Vec<Rational>, first: usize) -> Self {
        if let Some(small) = value.to_fixnum().and_then(|value| i32::try_from(value).ok()) {
            return Self::Small(small);
        }
        table.push(value);
        Self::Large((first + table.len() - 1) as u32)
    }
}

impl Code {
    pub(super) fn new() -> Self {
        let (nodes, functors, numbers, queries, known) = Default::default();
        let mut code = Self { nodes, functors, numbers, queries, known };
        let lists = [code.intern("[]", 0), code.intern("[|]", 2)];
        debug_assert_eq!(lists, [NIL, CONS]);
        code
    }

    pub(super) fn intern(&mut self, name: &str, arity: usize) -> FunctorId {
        *self.known.entry((name.to_owned(), arity)).or_insert_with(|| {
            self.functors.push(Functor {
                name: name.to_owned(),
                arity,
                operator: Operator::named(name, arity),
                builtin: builtin::named(name, arity),
                clauses: Vec::new(),
                lookahead: None,
            });
            self.functors.len() as FunctorId - 1
        })
    }

    pub(super) fn functor(&self, id: FunctorId) -> &Functor {
        &self.functors[id as usize]
    }

    pub(super) fn functor_at(&self, node: NodeId) -> Option<&Functor> {
        match self.nodes[node].kind {
            NodeKind::Functor(id) => Some(self.functor(id)),
            _ => None,
        }
    }

    /// Whether `node` applies an arithmetic operator.
    pub(super) fn is_arithmetic(&self, node: NodeId) -> bool {
        self.functor_at(node).is_some_and(|functor| functor.operator.is_some())
    }

    pub(super) fn subterm(&self, node: NodeId) -> RangeInclusive<NodeId> {
        self.nodes[node].start..=node
    }

    /// The arguments of `node`, from the last to the first.
    pub(super) fn arguments_backwards(&self, node: NodeId) -> impl Iterator<Item = NodeId> {
        let before = move |next: NodeId| (next > self.nodes[node].start).then(|| next - 1);
        std::iter::successors(before(node), move |&argument| before(self.nodes[argument].start))
    }

    pub(super) fn arguments(&self, node: NodeId) -> Vec<NodeId> {
        let mut arguments: Vec<_> = self.arguments_backwards(node).collect();
        arguments.reverse();
        arguments
    }

    /// The arguments of a node that has two.
    pub(super) fn sides(&self, node: NodeId) -> [NodeId; 2] {
        [self.nodes[node - 1].start - 1, node - 1]
    }

    /// Whether `node` is `inf`, with this sign.
    pub(super) fn is_infinity(&self, node: NodeId, is_negative: bool) -> bool {
        let operator = self.functor_at(node).and_then(|functor| functor.operator);
        let is_signed = matches!(operator, Some(Operator::Negate | Operator::Identity));
        let magnitude = self.functor_at(node - usize::from(is_signed));
        magnitude.is_some_and(|functor| functor.name == "inf" && functor.arity == 0)
            && is_negative == (operator == Some(Operator::Negate))
    }
}

impl Functor {
    /// `name/arity`, for a message.
    pub(super) fn indicator(&self) -> String {
        quoted(&format!("{}/{}", self.name, self.arity))
    }

    /// A program's own clauses replace a built-in predicate.
    pub(super) fn builtin_meaning(&self) -> Option<Builtin> {
        self.builtin.filter(|_| self.clauses.is_empty())
    }
}
