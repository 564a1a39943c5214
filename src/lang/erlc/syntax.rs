//! erlc's notation, statements and primitives.

use crate::lang::lambda::parse::{Form, Grammar};
use crate::lang::lambda::term::TermId;
use crate::lang::lambda::types::Base;
use crate::lang::scan::{Lexicon, Numerals};

pub(super) enum Statement {
    Define(TermId),
    Check(TermId),
    Eval(Request),
}

/// `eval[bits, places] term`.
#[derive(Clone, Copy, Debug)]
pub(super) struct Request {
    pub(super) term: TermId,
    pub(super) bits: u64,
    pub(super) places: Option<u64>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Primitive {
    First,
    Second,
    Add,
    Multiply,
    Less,
    Greater,
    Equal,
    Inject,
    Real(Operation),
    RealLess,
    RealGreater,
    Select,
    Mod,
    Limit,
    Down,
    RecUnit,
    RecBool,
    RecNat,
    /// Goes on with a [`Task`](super::value::Task). No program can write it.
    Resume,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Operation {
    Add,
    Subtract,
    Multiply,
    Divide,
}

pub(super) const GRAMMAR: Grammar<Primitive> = Grammar {
    lexicon: Lexicon {
        symbols: &[
            "(", ")", "[", "]", ",", ";", ":", ":=", "\\", ".", "@", "->", "+", "*", "<", ">", "=",
            "+.", "-.", "*.", "/.", "<.", ">.",
        ],
        aliases: &[("λ", "\\"), ("→", "->"), ("×", "*")],
        keywords: &[
            "define", "check", "eval", "real", "nat", "bool", "unit", "true", "false", "fst",
            "snd", "inj", "select", "mod", "lim", "down", "rec_unit", "rec_bool", "rec_nat",
        ],
        keywords_ignore_case: true,
        numerals: Numerals::Whole("write 1.5 as `inj 3 /. inj 2`"),
        name_marks: "'",
        block_comment: Some(("(*", "*)")),
        comments_nest: true,
        ..Lexicon::BARE
    },
    types: &[
        ("real", Base::Real),
        ("nat", Base::Natural),
        ("bool", Base::Boolean),
        ("unit", Base::Unit),
    ],
    constants: &[
        ("fst", Form::Prefix, Primitive::First),
        ("snd", Form::Prefix, Primitive::Second),
        ("inj", Form::Prefix, Primitive::Inject),
        ("select", Form::Alone, Primitive::Select),
        ("mod", Form::Alone, Primitive::Mod),
        ("lim", Form::Alone, Primitive::Limit),
        ("down", Form::Typed, Primitive::Down),
        ("rec_unit", Form::Typed, Primitive::RecUnit),
        ("rec_bool", Form::Typed, Primitive::RecBool),
        ("rec_nat", Form::Typed, Primitive::RecNat),
    ],
    infixes: &[
        ("*", 3, Primitive::Multiply),
        ("*.", 3, Primitive::Real(Operation::Multiply)),
        ("/.", 3, Primitive::Real(Operation::Divide)),
        ("+", 2, Primitive::Add),
        ("+.", 2, Primitive::Real(Operation::Add)),
        ("-.", 2, Primitive::Real(Operation::Subtract)),
        ("<", 1, Primitive::Less),
        (">", 1, Primitive::Greater),
        ("=", 1, Primitive::Equal),
        ("<.", 1, Primitive::RealLess),
        (">.", 1, Primitive::RealGreater),
    ],
    application: Some("@"),
    infers_binders: true,
};
