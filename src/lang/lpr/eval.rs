//! The PCF part of a run. A term of type `I` evaluates only as far as its outermost transformation.

use std::fmt::Display;

use super::Program;
use super::syntax::Primitive;
use super::trace::{Rule, Step};
use super::value::{Cell, Node, Value, Working};
use crate::lang::Answer;
use crate::lang::lambda::heap::{Call, Heap, Ref};
use crate::lang::lambda::machine::{Event, Machine, Reduction, Reply};
use crate::lang::lambda::show::Evaluator;
use crate::lang::lambda::thread::Thread;
use crate::limits::Budget;
use crate::real::lft::{Matrix, Tensor, Vector};
use crate::{Error, ErrorKind, Integer, Limits, Result};

pub(super) struct Evaluation<'a> {
    pub(super) machine: Machine<'a, Primitive, Value>,
    /// The product of the matrices that the real being printed has given so far.
    pub(super) known: Matrix,
    pub(super) places: u64,
    thread: Thread<Primitive>,
    /// The program's value. Every cell that is in use can be reached from it.
    whole: Ref,
    observe: Option<&'a mut dyn FnMut(&Step)>,
}

impl<'a> Evaluation<'a> {
    pub(super) fn run(
        program: &'a Program,
        places: u64,
        limits: &Limits,
        observe: Option<&'a mut dyn FnMut(&Step)>,
    ) -> Result<Answer> {
        let mut machine = Machine::new(&program.code, Budget::new(limits));
        machine.is_traced = observe.is_some();
        let (whole, known) = (machine.load(program.main), Matrix::identity());
        let thread = Thread::new(whole);
        let mut evaluation = Self { machine, known, places, thread, whole, observe };
        let shown =
            limits.check_bits(places.saturating_mul(10) / 3).and_then(|()| evaluation.show(whole));
        shown.map_err(|error| program.code.span(program.main).blame(error))
    }

    pub(super) fn note(&mut self, rule: Rule, gave: Option<&dyn Display>) {
        if let Some(observe) = &mut self.observe {
            observe(&Step { rule, gave, known: &self.known, places: self.places });
        }
    }

    /// Checks the limits. Cells that the program's value does not lead to may be gone afterwards.
    pub(super) fn tidy(&mut self) -> Result<()> {
        self.machine.tidy(|roots| {
            roots.push(self.whole);
            self.thread.references(roots);
            0
        })
    }

    fn apply(&mut self, call: Call<Primitive>) -> Result<Reply<Primitive, Value>> {
        let (heap, budget) = (&self.machine.heap, &mut self.machine.budget);
        let [a, b, _] = call.arguments;
        let natural = |natural| Reply::Value(Cell::Natural(natural));
        let (rule, reply) = match call.constant {
            Primitive::First => (Rule::Fst, Reply::Same(heap.pair(a)[0])),
            Primitive::Second => (Rule::Snd, Reply::Same(heap.pair(a)[1])),
            Primitive::Successor => (Rule::Succ, natural(budget.add(heap.natural(a), &1.into())?)),
            Primitive::Predecessor => {
                (Rule::Pred, natural(budget.add(heap.natural(a), &(-1).into())?.max(Integer::ZERO)))
            }
            Primitive::IsZero => {
                (Rule::IsZero, Reply::Value(Cell::Boolean(heap.natural(a).is_zero())))
            }
            Primitive::Add => (Rule::Add, natural(budget.add(heap.natural(a), heap.natural(b))?)),
            Primitive::Multiply => {
                (Rule::Multiply, natural(budget.multiply(heap.natural(a), heap.natural(b))?))
            }
            Primitive::Vector => return self.transform(a, |this, [v]| this.vector_node(v)),
            Primitive::Matrix => {
                return self.transform(a, |this, m| this.matrix_node(Matrix::from_columns(m), b));
            }
            Primitive::Tensor => {
                return self.transform(a, |this, t| this.new_tensor(Tensor::from_columns(t), call));
            }
            Primitive::Transformation => unreachable!("the checker has resolved it"),
        };
        self.note(rule, None);
        Ok(reply)
    }

    /// The node that `make` builds from the `N` columns in `entries`, once they are all evaluated.
    fn transform<const N: usize>(
        &mut self,
        entries: Ref,
        make: impl FnOnce(&mut Self, [Vector; N]) -> Result<Node>,
    ) -> Result<Reply<Primitive, Value>> {
        // A complete binary tree in an array: the parts of `n` are at `2n` and `2n + 1`.
        let mut tree = [entries; 16];
        for at in 1..4 * N {
            if !self.machine.heap.is_ready(tree[at]) {
                if at >= 2 * N {
                    self.note(Rule::Cong1, None);
                }
                return Ok(Reply::After(tree[at]));
            }
            self.machine.check(tree[at])?;
            if at < 2 * N {
                [tree[2 * at], tree[2 * at + 1]] = self.machine.heap.pair(tree[at]);
            }
        }
        let entry = |at: usize| self.machine.heap.natural(tree[2 * N + at]).clone();
        let columns = std::array::from_fn(|n| Vector::new(entry(2 * n), entry(2 * n + 1)));
        let node = make(self, columns)?;
        Ok(Reply::Value(Cell::Own(Value::Real(self.machine.heap.add(node.into())))))
    }

    fn new_tensor(&mut self, tensor: Tensor, call: Call<Primitive>) -> Result<Node> {
        self.machine.budget.charge_products(16, tensor.bits(), tensor.bits())?;
        let Some(info) = tensor.info() else { return self.vector_node(Vector::new(0, 0)) };
        if Matrix::from_columns([info.start().clone(), info.end().clone()]).is_singular() {
            self.note(Rule::UniqTen, Some(info.start()));
            return self.vector_node(info.start().clone());
        }
        let (heap, pair) = (&mut self.machine.heap, call.arguments[1]);
        let arguments = match heap[pair] {
            Cell::Pair(first, second) => [first, second],
            _ => [Primitive::First, Primitive::Second]
                .map(|part| heap.add(Cell::Call(Call::new(part, call.site, &[pair])))),
        };
        let mut working = Working {
            tensor,
            arguments,
            is_new: true,
            has_news: true,
            turn: 0,
            streak: 0,
            left_count: 0,
            reduced_bits: 0,
        };
        self.reduce_tensor(&mut working)?;
        Ok(Node::Tensor(Box::new(working)))
    }
}

impl Evaluator for Evaluation<'_> {
    type Constant = Primitive;
    type Value = Value;

    fn heap(&self) -> &Heap<Primitive, Value> {
        &self.machine.heap
    }

    fn force(&mut self, cell: Ref) -> Result<()> {
        self.thread.restart(cell);
        loop {
            match self.machine.advance(&mut self.thread) {
                Event::Call(call) => {
                    let reply = self.apply(call);
                    self.machine.reply(&mut self.thread, call, reply);
                }
                Event::Reduced(Reduction::Beta) => self.note(Rule::Beta, None),
                Event::Reduced(Reduction::Mu) => self.note(Rule::Mu, None),
                Event::Reduced(Reduction::If(true)) => self.note(Rule::IfTrue, None),
                Event::Reduced(Reduction::If(false)) => self.note(Rule::IfFalse, None),
                Event::Blocked(cell) => self.machine.fail(cell, needs_itself()),
                Event::Paused => self.tidy()?,
                Event::Done => {
                    self.machine.released.clear();
                    return Ok(());
                }
            }
        }
    }

    fn show_own(&mut self, cell: Ref, answer: &mut Answer) -> Result<()> {
        self.narrow(cell, answer)?;
        self.known = Matrix::identity();
        Ok(())
    }
}

pub(super) fn needs_itself() -> Error {
    Error::new(ErrorKind::Undecided, "the recursion never ends, because a value needs itself")
}
