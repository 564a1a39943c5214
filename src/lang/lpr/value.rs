//! The values of type `I`: a graph of transformations, which reduction rewrites in place.

use std::rc::Rc;

use super::syntax::Primitive;
use crate::lang::charges::cells_for_bits;
use crate::lang::lambda::heap::{self, Own, Ref};
use crate::real::lft::{Matrix, Tensor, Vector};

pub(super) type Cell = heap::Cell<Primitive, Value>;

#[derive(Clone)]
pub(super) enum Value {
    /// What a term of type `I` evaluates to: the cell of a node. Copies share its later rewriting.
    Real(Ref),
    Node(Rc<Node>),
}

/// An argument is the cell of a node, or of a term of type `I`.
pub(super) enum Node {
    Vector(Vector),
    Matrix(Matrix, Ref),
    Tensor(Box<Working>),
}

/// A tensor and its arguments. It has to emit before anything can absorb from it.
#[derive(Clone)]
pub(super) struct Working {
    pub(super) tensor: Tensor,
    pub(super) arguments: [Ref; 2],
    /// Whether it has absorbed nothing yet.
    pub(super) is_new: bool,
    /// Whether it may know more than it has emitted.
    pub(super) has_news: bool,
    /// The argument to absorb from when the strategy allows either.
    pub(super) turn: usize,
    /// How often in a row it has absorbed from the other one.
    pub(super) streak: u32,
    /// How often it has absorbed from the left.
    pub(super) left_count: u32,
    /// The size of its entries when they were last put in lowest terms.
    pub(super) reduced_bits: u64,
}

impl From<Node> for Cell {
    fn from(node: Node) -> Self {
        Self::Own(Value::Node(Rc::new(node)))
    }
}

impl Own for Value {
    fn references(&self, to: &mut Vec<Ref>) {
        match self {
            Self::Real(node) => to.push(*node),
            Self::Node(node) => match &**node {
                Node::Vector(_) => {}
                Node::Matrix(_, argument) => to.push(*argument),
                Node::Tensor(working) => to.extend(working.arguments),
            },
        }
    }

    fn weight(&self) -> usize {
        let Self::Node(node) = self else { return 0 };
        let (entries, bits) = match &**node {
            Node::Vector(vector) => (2, vector.bits()),
            Node::Matrix(matrix, _) => (4, matrix.bits()),
            Node::Tensor(working) => (8, working.tensor.bits()),
        };
        entries * (1 + cells_for_bits(bits))
    }
}
