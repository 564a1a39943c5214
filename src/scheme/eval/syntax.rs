//! Source text as a tree, and the names in it. The tree is flat, so no depth overflows the stack.

use std::collections::HashMap;
use std::ops::{Index, Range};

use crate::limits::make_room;
use crate::{Error, ErrorKind, Number};

/// A name, by its place in [`Symbols`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Symbol(pub(super) usize);

#[derive(Default)]
pub(super) struct Symbols {
    names: Vec<Box<str>>,
    by_name: HashMap<Box<str>, Symbol>,
    /// The names that have capitals, by their spelling without.
    capitalized: HashMap<String, Vec<Symbol>>,
}

impl Symbols {
    pub(super) fn intern(&mut self, name: &str) -> Symbol {
        self.find(name).unwrap_or_else(|| {
            let symbol = Symbol(self.names.len());
            self.names.push(name.into());
            self.by_name.insert(name.into(), symbol);
            if name.bytes().any(|byte| byte.is_ascii_uppercase()) {
                self.capitalized.entry(name.to_ascii_lowercase()).or_default().push(symbol);
            }
            symbol
        })
    }

    pub(super) fn find(&self, name: &str) -> Option<Symbol> {
        self.by_name.get(name).copied()
    }

    /// The symbols that are `name` if case is ignored.
    pub(super) fn ignoring_case(&self, name: &str) -> impl Iterator<Item = Symbol> {
        let lower = name.to_ascii_lowercase();
        self.capitalized.get(&lower).into_iter().flatten().copied().chain(self.find(&lower))
    }

    pub(super) fn name(&self, symbol: Symbol) -> &str {
        &self.names[symbol.0]
    }
}

/// A datum, by its place in a [`Tree`].
pub(super) type Node = usize;

pub(super) enum Datum {
    Number(Number),
    Boolean(bool),
    String(String),
    Symbol(Symbol),
    /// The items, and what follows the dot if there is one.
    List(Vec<Node>, Option<Node>),
}

/// Spans count from the start of the text.
#[derive(Default)]
pub(super) struct Tree {
    nodes: Vec<(Datum, Range<usize>)>,
    /// The top-level data.
    pub(super) roots: Vec<Node>,
}

impl Tree {
    pub(super) fn add(&mut self, datum: Datum, span: Range<usize>) -> Node {
        make_room(&mut self.nodes);
        self.nodes.push((datum, span));
        self.nodes.len() - 1
    }

    /// About the memory that the tree takes together with the tasks and the code that it compiles to.
    pub(super) fn bytes(&self) -> usize {
        const NODE_BYTES: usize = 160;
        self.nodes.len().saturating_mul(NODE_BYTES)
    }

    pub(super) fn span(&self, node: Node) -> Range<usize> {
        self.nodes[node].1.clone()
    }

    /// The items of a list without a dot.
    pub(super) fn list(&self, node: Node) -> Option<&[Node]> {
        match &self[node] {
            Datum::List(items, None) => Some(items),
            _ => None,
        }
    }

    /// Empties a list, and gives its items and its tail.
    pub(super) fn take_list(&mut self, node: Node) -> Option<(Vec<Node>, Option<Node>)> {
        match &mut self.nodes[node].0 {
            Datum::List(items, tail) => Some((std::mem::take(items), tail.take())),
            _ => None,
        }
    }

    pub(super) fn symbol(&self, node: Node) -> Option<Symbol> {
        match self[node] {
            Datum::Symbol(symbol) => Some(symbol),
            _ => None,
        }
    }

    pub(super) fn error(&self, node: Node, message: impl Into<String>) -> Error {
        syntax_error(message, self.span(node))
    }
}

impl Index<Node> for Tree {
    type Output = Datum;

    fn index(&self, node: Node) -> &Datum {
        &self.nodes[node].0
    }
}

pub(super) fn syntax_error(message: impl Into<String>, span: Range<usize>) -> Error {
    Error::new(ErrorKind::Syntax, message.into()).with_span(span)
}

/// `error`, with its span counted from `offset` bytes earlier.
pub(super) fn shifted(error: Error, offset: usize) -> Error {
    match error.span() {
        Some(span) => error.with_span(span.start + offset..span.end + offset),
        None => error,
    }
}
