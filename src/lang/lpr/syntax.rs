//! LPR's notation and primitives.

use crate::lang::lambda::parse::{Form, Grammar};
use crate::lang::lambda::types::Base;
use crate::lang::scan::{Lexicon, Numerals};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Primitive {
    First,
    Second,
    Successor,
    Predecessor,
    IsZero,
    Add,
    Multiply,
    /// `<P>`, until the type of `P` shows which of the next three it is.
    Transformation,
    Vector,
    Matrix,
    Tensor,
}

pub(super) const GRAMMAR: Grammar<Primitive> = Grammar {
    lexicon: Lexicon {
        symbols: &["(", ")", "<", ">", ",", ";", ":", "=", "\\", ".", "->", "+", "*"],
        aliases: &[
            ("λ", "\\"),
            ("μ", "mu"),
            ("µ", "mu"),
            ("→", "->"),
            ("×", "*"),
            ("⟨", "<"),
            ("⟩", ">"),
        ],
        keywords: &[
            "let", "mu", "if", "then", "else", "true", "false", "num", "bool", "I", "fst", "snd",
            "succ", "pred", "zero?",
        ],
        numerals: Numerals::Whole("write 1.5 as `<(3, 2)>`"),
        name_marks: "'?",
        line_comment: Some("--"),
        ..Lexicon::BARE
    },
    types: &[("num", Base::Natural), ("bool", Base::Boolean), ("I", Base::Real)],
    constants: &[
        ("fst", Form::Prefix, Primitive::First),
        ("snd", Form::Prefix, Primitive::Second),
        ("succ", Form::Prefix, Primitive::Successor),
        ("pred", Form::Prefix, Primitive::Predecessor),
        ("zero?", Form::Prefix, Primitive::IsZero),
        ("<", Form::Around(">"), Primitive::Transformation),
    ],
    infixes: &[("*", 2, Primitive::Multiply), ("+", 1, Primitive::Add)],
    application: None,
    infers_binders: false,
};
