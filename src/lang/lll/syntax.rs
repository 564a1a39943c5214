//! The machine's instructions, and how each is written.

use crate::lang::fault::Span;
use crate::lang::scan::{Lexicon, Numerals};

pub(super) const LEXICON: Lexicon = Lexicon {
    symbols: &[":", "-", "+"],
    aliases: &[("−", "-")],
    numerals: Numerals::Whole("make a fraction from two, with `rinv` and `rmul`"),
    name_marks: ".",
    line_comment: Some("#"),
    line_ends: true,
    ..Lexicon::BARE
};

/// The number of a label.
pub(super) type Label = usize;

#[derive(Clone, Copy, Debug)]
pub(super) enum Instruction {
    Dup(usize, usize),
    Pop(usize),
    Rot(usize, usize),
    Apush(Label),
    Dcall,
    Scall(Label),
    Ret,
    Jmp(Label),
    Jnz(Label),
    Ipush(i64),
    Ineg,
    Iadd,
    Imul,
    Idiv,
    Isgn,
    Zconv,
    Zneg,
    Zadd,
    Zmul,
    Zdiv,
    Zsgn,
    Bor,
    Band,
    Bnot,
    New(Element),
    Load(Element),
    Store(Element),
    Kor,
    Kand,
    Knot,
    Kch(usize),
    Rconv,
    Rneg,
    Radd,
    Rinv,
    Rmul,
    Rsh,
    Rlim(Label),
    Rsgn,
    Entc,
    Lvc(usize),
}

/// What an array holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Element {
    Real,
    Integer,
}

/// What follows a mnemonic, and the instruction that is made of it.
#[derive(Clone, Copy)]
pub(super) enum Operands {
    None(Instruction),
    Count(fn(usize) -> Instruction),
    /// `n k`, with `k ≤ n`.
    Counts(fn(usize, usize) -> Instruction),
    Word(fn(i64) -> Instruction),
    Label(fn(Label) -> Instruction),
}

/// The paper's figure 1.
pub(super) const MNEMONICS: &[(&str, Operands)] = {
    use Instruction::*;
    use Operands::{Count, Counts, Label, None, Word};
    &[
        ("dup", Counts(Dup)),
        ("pop", Count(Pop)),
        ("rot", Counts(Rot)),
        ("apush", Label(Apush)),
        ("dcall", None(Dcall)),
        ("scall", Label(Scall)),
        ("ret", None(Ret)),
        ("jmp", Label(Jmp)),
        ("jnz", Label(Jnz)),
        ("ipush", Word(Ipush)),
        ("ineg", None(Ineg)),
        ("iadd", None(Iadd)),
        ("imul", None(Imul)),
        ("idiv", None(Idiv)),
        ("isgn", None(Isgn)),
        ("zconv", None(Zconv)),
        ("zneg", None(Zneg)),
        ("zadd", None(Zadd)),
        ("zmul", None(Zmul)),
        ("zdiv", None(Zdiv)),
        ("zsgn", None(Zsgn)),
        ("bor", None(Bor)),
        ("band", None(Band)),
        ("bnot", None(Bnot)),
        ("arnew", None(New(Element::Real))),
        ("arld", None(Load(Element::Real))),
        ("arst", None(Store(Element::Real))),
        ("aznew", None(New(Element::Integer))),
        ("azld", None(Load(Element::Integer))),
        ("azst", None(Store(Element::Integer))),
        ("kor", None(Kor)),
        ("kand", None(Kand)),
        ("knot", None(Knot)),
        ("kch", Count(Kch)),
        ("rconv", None(Rconv)),
        ("rneg", None(Rneg)),
        ("radd", None(Radd)),
        ("rinv", None(Rinv)),
        ("rmul", None(Rmul)),
        ("rsh", None(Rsh)),
        ("rlim", Label(Rlim)),
        ("rsgn", None(Rsgn)),
        ("entc", None(Entc)),
        ("lvc", Count(Lvc)),
    ]
};

/// An assembled program.
#[derive(Debug)]
pub(super) struct Code {
    pub(super) instructions: Vec<Instruction>,
    pub(super) spans: Vec<Span>,
    /// Each label's name, and the number of the instruction after it.
    pub(super) labels: Vec<(String, usize)>,
    pub(super) main: usize,
    /// Where a fault that no instruction is to blame for is shown.
    pub(super) main_span: Span,
}
