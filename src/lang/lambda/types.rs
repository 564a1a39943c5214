//! Types, their unification and their text.
//!
//! Types share their parts, so one of n nodes may take 2^n characters to write. Only writing pays
//! for that, and it stops at a stated length.

use std::collections::HashSet;

use super::term::Shape;
use crate::limits::{Budget, make_room};
use crate::{Limits, Result};

/// The steps for visiting one node.
const VISIT_STEPS: u64 = 16;
/// The most characters of a type in a message.
const QUOTED_BYTES: usize = 200;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Base {
    Natural,
    Boolean,
    Real,
    Unit,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Type(u32);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Node {
    Base(Base),
    Function(Type, Type),
    Product(Type, Type),
    Unknown,
}

pub(crate) struct Types {
    entries: Vec<Entry>,
    pub(super) names: &'static [(&'static str, Base)],
    budget: Budget,
}

struct Entry {
    node: Node,
    /// Itself, or for an unknown that has been solved a step towards its solution.
    same: Type,
    /// Known to hold no unknown.
    is_ground: bool,
}

impl Types {
    pub(crate) fn new(names: &'static [(&'static str, Base)], limits: &Limits) -> Self {
        Self { entries: Vec::new(), names, budget: Budget::new(limits) }
    }

    pub(crate) fn add(&mut self, node: Node) -> Type {
        let same = Type(self.entries.len() as u32);
        make_room(&mut self.entries);
        self.entries.push(Entry { node, same, is_ground: matches!(node, Node::Base(_)) });
        same
    }

    /// `shape` with these types for `T` and `U`. Shapes are constants, a few levels deep.
    pub(crate) fn instance(&mut self, shape: Shape, variables: [Type; 2]) -> Type {
        let mut part = |shape: &Shape| self.instance(*shape, variables);
        let node = match shape {
            Shape::T => return variables[0],
            Shape::U => return variables[1],
            Shape::Base(base) => Node::Base(base),
            Shape::Function(from, to) => Node::Function(part(from), part(to)),
            Shape::Product(left, right) => Node::Product(part(left), part(right)),
        };
        self.add(node)
    }

    pub(crate) fn node(&mut self, of: Type) -> Node {
        let root = self.root(of);
        self.entry(root).node
    }

    /// Solves unknowns so that the two are the same, if that can be done.
    pub(crate) fn unify(&mut self, left: Type, right: Type) -> Result<bool> {
        let (mut pairs, mut seen) = (vec![(left, right)], HashSet::new());
        while let Some((left, right)) = pairs.pop() {
            self.budget.charge(VISIT_STEPS)?;
            let (left, right) = (self.root(left), self.root(right));
            let fits = match (self.node(left), self.node(right)) {
                _ if left == right => true,
                (Node::Unknown, _) => self.solve(left, right)?,
                (_, Node::Unknown) => self.solve(right, left)?,
                (Node::Function(a, b), Node::Function(c, d))
                | (Node::Product(a, b), Node::Product(c, d)) => {
                    if seen.insert((left, right)) {
                        pairs.extend([(b, d), (a, c)]);
                    }
                    true
                }
                (left, right) => left == right,
            };
            if !fits {
                return Ok(false);
            }
        }
        Ok(true)
    }

    pub(crate) fn is_ground(&mut self, of: Type) -> Result<bool> {
        Ok(self.unknowns(of)?.is_empty())
    }

    /// Whether a function is among the parts of this type.
    pub(crate) fn has_function(&mut self, of: Type) -> bool {
        let (mut parts, mut seen) = (vec![of], HashSet::new());
        while let Some(part) = parts.pop() {
            match self.node(part) {
                Node::Function(..) => return true,
                Node::Product(left, right) if seen.insert(part) => parts.extend([left, right]),
                _ => {}
            }
        }
        false
    }

    /// The type for a message.
    pub(crate) fn quoted(&mut self, of: Type) -> String {
        format!("`{}`", self.text(of, QUOTED_BYTES).unwrap_or_else(|start| start + "..."))
    }

    /// The type as a program writes it, or only its start if it is longer than `longest`.
    pub(crate) fn text(&mut self, of: Type, longest: usize) -> Result<String, String> {
        enum Piece {
            Text(&'static str),
            /// In parentheses if it binds less tightly than this.
            Type(Type, u8),
        }
        let (mut text, mut pieces) = (String::new(), vec![Piece::Type(of, 0)]);
        while let Some(piece) = pieces.pop() {
            match piece {
                _ if text.len() > longest => return Err(text),
                Piece::Text(piece) => text.push_str(piece),
                Piece::Type(part, least) => {
                    let (level, left, operator, right) = match self.node(part) {
                        Node::Function(from, to) => (0, (from, 1), " -> ", (to, 0)),
                        Node::Product(left, right) => (1, (left, 2), " * ", (right, 2)),
                        leaf => {
                            let name = self.names.iter().find(|name| Node::Base(name.1) == leaf);
                            text.push_str(name.map_or("_", |name| name.0));
                            continue;
                        }
                    };
                    if level < least {
                        text.push('(');
                        pieces.push(Piece::Text(")"));
                    }
                    pieces.extend([Piece::Type(right.0, right.1), Piece::Text(operator)]);
                    pieces.push(Piece::Type(left.0, left.1));
                }
            }
        }
        Ok(text)
    }

    /// False if the solution would hold the unknown itself.
    fn solve(&mut self, unknown: Type, solution: Type) -> Result<bool> {
        let is_finite = !self.unknowns(solution)?.contains(&unknown);
        if is_finite {
            self.entry(unknown).same = solution;
        }
        Ok(is_finite)
    }

    fn unknowns(&mut self, of: Type) -> Result<Vec<Type>> {
        let (mut parts, mut seen, mut unknowns) = (vec![of], HashSet::new(), Vec::new());
        while let Some(part) = parts.pop() {
            self.budget.charge(VISIT_STEPS)?;
            let part = self.root(part);
            if !self.entry(part).is_ground && seen.insert(part) {
                match self.node(part) {
                    Node::Function(a, b) | Node::Product(a, b) => parts.extend([a, b]),
                    _ => unknowns.push(part),
                }
            }
        }
        if unknowns.is_empty() {
            seen.into_iter().for_each(|part| self.entry(part).is_ground = true);
        }
        Ok(unknowns)
    }

    /// Halves the path on the way, so that chains of solved unknowns stay short.
    fn root(&mut self, mut of: Type) -> Type {
        loop {
            let parent = self.entry(of).same;
            if parent == of {
                return of;
            }
            let grandparent = self.entry(parent).same;
            self.entry(of).same = grandparent;
            of = grandparent;
        }
    }

    fn entry(&mut self, of: Type) -> &mut Entry {
        &mut self.entries[of.0 as usize]
    }
}
