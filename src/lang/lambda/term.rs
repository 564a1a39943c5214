//! Terms. Variables are de Bruijn indices, so nothing is ever captured.

use std::ops::Index;

use super::types::{Base, Type, Types};
use crate::lang::fault::Span;
use crate::limits::make_room;
use crate::{Integer, Result};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct TermId(pub(super) u32);

#[derive(Clone, Debug)]
pub(crate) enum Term<C> {
    /// How many binders lie between the variable and its own, and its type.
    Local(u32, Type),
    /// The number of a definition, and the place of the name without any parentheses.
    Global(u32, Span),
    Unbound(Span),
    Lambda(Binder, TermId),
    Mu(Binder, TermId),
    Apply(TermId, TermId),
    Pair(TermId, TermId),
    If(TermId, TermId, TermId),
    Natural(Integer),
    Boolean(bool),
    /// With the type in parentheses after it, if it takes one.
    Constant(C, Option<Type>),
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Binder {
    pub(crate) name: Span,
    pub(crate) of_type: Type,
}

/// The primitives of a language.
pub(crate) trait Constant: Copy + 'static {
    fn signature(self) -> Signature;

    /// The constant that this one stands for before an argument of this type.
    fn resolve(self, _argument: Type, _types: &mut Types) -> Result<Self> {
        Ok(self)
    }
}

#[derive(Clone, Copy)]
pub(crate) struct Signature {
    /// At most three.
    pub(crate) parameters: &'static [Shape],
    pub(crate) result: Shape,
    /// The arguments that are evaluated before the call, in that order.
    pub(crate) strict: &'static [usize],
}

/// A type in which `T` and `U` stand for any. `T` is the one that a program may write.
#[derive(Clone, Copy)]
pub(crate) enum Shape {
    Base(Base),
    T,
    U,
    Function(&'static Shape, &'static Shape),
    Product(&'static Shape, &'static Shape),
}

impl Shape {
    pub(crate) const NATURAL: Self = Self::Base(Base::Natural);
    pub(crate) const BOOLEAN: Self = Self::Base(Base::Boolean);
    pub(crate) const REAL: Self = Self::Base(Base::Real);
    pub(crate) const UNIT: Self = Self::Base(Base::Unit);
}

/// All the terms of a program. Each comes after its parts.
#[derive(Clone, Debug)]
pub(crate) struct Code<C> {
    pub(super) terms: Vec<Term<C>>,
    pub(super) spans: Vec<Span>,
    pub(super) definitions: Vec<TermId>,
}

impl<C> Code<C> {
    pub(super) fn new() -> Self {
        Self { terms: Vec::new(), spans: Vec::new(), definitions: Vec::new() }
    }

    pub(super) fn push(&mut self, term: Term<C>, span: Span) -> TermId {
        make_room(&mut self.terms);
        make_room(&mut self.spans);
        self.terms.push(term);
        self.spans.push(span);
        TermId(self.terms.len() as u32 - 1)
    }

    pub(crate) fn span(&self, term: TermId) -> Span {
        self.spans[term.0 as usize]
    }
}

impl<C> Index<TermId> for Code<C> {
    type Output = Term<C>;

    #[inline]
    fn index(&self, term: TermId) -> &Term<C> {
        &self.terms[term.0 as usize]
    }
}
