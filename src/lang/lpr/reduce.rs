//! The rules for transformations: lowest terms, absorption and emission.
//!
//! A node is in *head form* if it is a vector, or a matrix before any argument. A tensor comes to
//! that form by absorbing from its arguments until it can emit. An argument that is a tensor too has
//! to come to it first, and waits on a stack.

use std::collections::HashSet;
use std::rc::Rc;

use super::eval::{Evaluation, needs_itself};
use super::trace::Rule;
use super::value::{Cell, Node, Value, Working};
use crate::lang::lambda::heap::{Ref, ill_typed};
use crate::lang::lambda::show::Evaluator;
use crate::real::lft::{Matrix, Strategy, Tensor, Vector};
use crate::{Error, ErrorKind, Result};

const LEFT: usize = 0;
/// Up to this size a tensor emits as in the paper, and entries are always in lowest terms.
const SHORT_BITS: u64 = 24;
/// The strategy counts on each argument narrowing by itself. One that is defined by recursion may
/// narrow only as the other does, so neither is passed over more often than this.
const LONGEST_STREAK: u32 = 4;

/// A tensor that has to emit.
struct Demand {
    node: Ref,
    /// Why an argument has given nothing, for each that has not since the last absorption.
    stuck: [Option<Error>; 2],
    /// The argument that is being waited for.
    side: usize,
}

enum Progress {
    /// The node has been rewritten, or has one more reason in `stuck`.
    Made,
    /// This tensor has to emit first.
    After(Ref),
    Stuck(Error),
}

/// Whether entries have grown enough to be worth a gcd. The gcds then cost little more than the last.
pub(super) fn is_due(bits: u64, reduced_bits: u64) -> bool {
    bits <= SHORT_BITS || bits > reduced_bits + reduced_bits / 2
}

impl Evaluation<'_> {
    /// The node of a real, in head form.
    pub(super) fn head(&mut self, real: Ref) -> Result<Rc<Node>> {
        self.force(real)?;
        let (root, _) = self.node(real)?;
        let (mut demands, mut demanded) = (Vec::new(), HashSet::new());
        let mut progress = Progress::After(root);
        loop {
            match progress {
                Progress::Made => self.tidy()?,
                Progress::After(node) if demanded.insert(node) => {
                    demands.push(Demand { node, stuck: [None, None], side: LEFT });
                    self.machine.budget.limits().check_depth(demands.len())?;
                }
                Progress::After(_) => {
                    demands.last_mut().ok_or_else(needs_itself)?.stick(needs_itself())
                }
                Progress::Stuck(error) => {
                    if let Some(stuck) = demands.pop() {
                        demanded.remove(&stuck.node);
                    }
                    demands.last_mut().ok_or_else(|| error.clone())?.stick(error);
                }
            }
            let depth = demands.len();
            let demand = demands.last_mut().expect("the root is demanded until it emits");
            let (cell, node) = self.node(demand.node)?;
            progress = match &*node {
                Node::Tensor(working) => self.work(demand, working, depth)?,
                _ if depth == 1 => return Ok(node),
                _ => {
                    demands.pop();
                    demanded.remove(&cell);
                    Progress::Made
                }
            };
        }
    }

    /// One step of a tensor.
    fn work(&mut self, demand: &mut Demand, working: &Working, depth: usize) -> Result<Progress> {
        let Working { tensor, arguments, .. } = working;
        let is_vector = |cell| matches!(self.known_node(cell).as_deref(), Some(Node::Vector(_)));
        let vector_side = arguments.iter().position(|&cell| is_vector(cell));
        self.machine.budget.charge_products(16, tensor.bits(), 0)?;
        let short = tensor.shortened();
        // Heads that say little would pile up before their readers, so wait for a digit's worth. A
        // new tensor first looks at an argument, since a vector there spares it from ever emitting.
        let is_ripe = !working.is_new && vector_side.is_none() && short.emit_digit().is_some();
        if is_ripe && self.emit(demand.node, working)? {
            return Ok(Progress::Made);
        }
        let strategy =
            if working.streak < LONGEST_STREAK { short.strategy() } else { Strategy::Either };
        let wanted = vector_side.unwrap_or(match strategy {
            // Each factor of an infinite product may need more of its left argument before it says
            // anything, so no descent goes on for ever without that.
            Strategy::Right if working.left_count < (depth / 8 + 1).ilog2() => LEFT,
            Strategy::Left => LEFT,
            Strategy::Right => 1 - LEFT,
            Strategy::Either => working.turn,
        });
        // A cycle, whose error has no place, may come undone once the other argument has given more.
        demand.side = match [&demand.stuck[wanted], &demand.stuck[1 - wanted]] {
            [None, _] => wanted,
            [Some(error), None] if strategy == Strategy::Either || error.span().is_none() => {
                1 - wanted
            }
            // The other may prove to be a vector that makes this one irrelevant.
            [Some(_), None] if !self.machine.heap.is_ready(arguments[1 - wanted]) => 1 - wanted,
            [Some(_), _] if self.emit(demand.node, working)? => return Ok(Progress::Made),
            [Some(error), _] => return Ok(Progress::Stuck(error.clone())),
        };
        self.absorb(demand, working)
    }

    /// Proposition 3.1 for a tensor, if the argument on the demand's side is in head form.
    fn absorb(&mut self, demand: &mut Demand, working: &Working) -> Result<Progress> {
        let (side, tensor) = (demand.side, &working.tensor);
        if !self.machine.heap.is_ready(working.arguments[side]) {
            self.note(Rule::Cong3, None);
            self.force(working.arguments[side])?;
        }
        let (cell, argument) = match self.node(working.arguments[side]) {
            Ok(found) => found,
            Err(error) if error.kind() == ErrorKind::Domain => return Err(error),
            Err(error) => {
                demand.stick(error);
                return Ok(Progress::Made);
            }
        };
        let absorbed = match &*argument {
            Node::Tensor(_) if self.emit(demand.node, working)? => return Ok(Progress::Made),
            Node::Tensor(_) => return Ok(Progress::After(cell)),
            Node::Vector(vector) => {
                self.machine.budget.charge_products(8, tensor.bits(), vector.bits())?;
                let matrix = [Tensor::left_vector, Tensor::right_vector][side](tensor, vector);
                self.absorbed_vector(matrix, side, working.arguments[1 - side])?
            }
            Node::Matrix(matrix, rest) => {
                self.machine.budget.limits().check_bits(tensor.bits() + matrix.bits())?;
                self.machine.budget.charge_products(16, tensor.bits(), matrix.bits())?;
                let tensor = [Tensor::left_matrix, Tensor::right_matrix][side](tensor, matrix);
                self.note([Rule::TenAbs3, Rule::TenAbs6][side], Some(&tensor));
                let streak =
                    if side == working.turn { 1 } else { working.streak.saturating_add(1) };
                let left_count = working.left_count.saturating_add((side == LEFT).into());
                let mut next = Working {
                    tensor,
                    is_new: false,
                    has_news: true,
                    turn: 1 - side,
                    streak,
                    left_count,
                    ..*working
                };
                next.arguments[side] = *rest;
                self.reduce_tensor(&mut next)?;
                Node::Tensor(Box::new(next))
            }
        };
        self.machine.heap[demand.node] = absorbed.into();
        demand.stuck = [None, None];
        Ok(Progress::Made)
    }

    /// What a tensor is once it has absorbed a vector and become `matrix`.
    fn absorbed_vector(&mut self, matrix: Matrix, side: usize, other: Ref) -> Result<Node> {
        self.machine.budget.charge_products(2, matrix.bits(), matrix.bits())?;
        if !matrix.is_singular() {
            self.note([Rule::TenAbs2, Rule::TenAbs5][side], Some(&matrix));
            return Ok(Node::Matrix(self.reduce_matrix(matrix)?, other));
        }
        let constant = matrix.mediant();
        self.note([Rule::TenAbs1, Rule::TenAbs4][side], Some(&constant));
        self.vector_node(constant)
    }

    /// Proposition 3.2, if the tensor knows anything that it has not emitted. The paper's head doubles
    /// the length of the entries, so a long one is rounded outward.
    fn emit(&mut self, node: Ref, working: &Working) -> Result<bool> {
        let Working { tensor, has_news: true, .. } = working else { return Ok(false) };
        let is_short = tensor.bits() <= SHORT_BITS;
        let emitted = if is_short { tensor.emit() } else { tensor.emit_rounded() };
        let head_bits = emitted.as_ref().map_or(0, |(head, _)| head.bits());
        self.machine.budget.charge_products(32, tensor.bits(), head_bits)?;
        let says_nothing = |head: &Matrix| {
            head.columns().iter().all(|end| end.entries().iter().any(|entry| entry.is_zero()))
        };
        let Some((head, tensor)) = emitted.filter(|(head, _)| !says_nothing(head)) else {
            return Ok(false);
        };
        self.note(Rule::Emission, Some(&format_args!("{head} {tensor}")));
        let mut tail = Working { tensor, has_news: false, ..*working };
        self.reduce_tensor(&mut tail)?;
        let tail = self.machine.heap.add(Node::Tensor(Box::new(tail)).into());
        self.machine.heap[node] = Node::Matrix(self.reduce_matrix(head)?, tail).into();
        Ok(true)
    }

    pub(super) fn vector_node(&mut self, vector: Vector) -> Result<Node> {
        self.reduce_vector(vector).map(Node::Vector)
    }

    /// A singular matrix is a constant, whatever its argument.
    pub(super) fn matrix_node(&mut self, matrix: Matrix, argument: Ref) -> Result<Node> {
        self.machine.budget.charge_products(2, matrix.bits(), matrix.bits())?;
        if !matrix.is_singular() {
            return Ok(Node::Matrix(self.reduce_matrix(matrix)?, argument));
        }
        let constant = matrix.mediant();
        self.note(Rule::UniqMat, Some(&constant));
        self.vector_node(constant)
    }

    pub(super) fn reduce_vector(&mut self, vector: Vector) -> Result<Vector> {
        if vector.is_zero() {
            return Err(Error::new(ErrorKind::Domain, "0/0 is not a number"));
        }
        self.lowest_terms(Rule::UniqVec, vector.bits(), vector, Vector::reduced)
    }

    pub(super) fn reduce_matrix(&mut self, matrix: Matrix) -> Result<Matrix> {
        self.lowest_terms(Rule::UniqMat, matrix.bits(), matrix, Matrix::reduced)
    }

    pub(super) fn reduce_tensor(&mut self, working: &mut Working) -> Result<()> {
        let bits = working.tensor.bits();
        if is_due(bits, working.reduced_bits) {
            let tensor = working.tensor.clone();
            working.tensor = self.lowest_terms(Rule::UniqTen, bits, tensor, Tensor::reduced)?;
            working.reduced_bits = working.tensor.bits();
        }
        Ok(())
    }

    /// Equation 5.
    fn lowest_terms<T: PartialEq + std::fmt::Display>(
        &mut self,
        rule: Rule,
        bits: u64,
        given: T,
        reduced: fn(&T) -> T,
    ) -> Result<T> {
        self.machine.budget.charge_products(4, bits, bits)?;
        let reduced = reduced(&given);
        if self.machine.is_traced && reduced != given {
            self.note(rule, Some(&reduced));
        }
        Ok(reduced)
    }

    /// The node of a real whose cell is ready, and the node's own cell.
    fn node(&self, real: Ref) -> Result<(Ref, Rc<Node>)> {
        match &self.machine.heap[real] {
            Cell::Own(Value::Real(cell)) => self.node(*cell),
            Cell::Own(Value::Node(node)) => Ok((real, Rc::clone(node))),
            Cell::Failed(error) => Err((**error).clone()),
            _ => ill_typed(),
        }
    }

    fn known_node(&self, real: Ref) -> Option<Rc<Node>> {
        self.machine.heap.is_ready(real).then(|| self.node(real).ok())?.map(|(_, node)| node)
    }
}

impl Demand {
    fn stick(&mut self, error: Error) {
        self.stuck[self.side] = Some(error);
    }
}
