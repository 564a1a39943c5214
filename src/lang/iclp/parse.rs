//! Reads terms by operator precedence, with the open operators and brackets on the heap.

use std::collections::HashMap;

use super::builtin::{COMPARISON, Grouping, INFIX, INTERVALS, PREFIX};
use super::syntax::{Cell, Code, Node, NodeId, NodeKind};
use crate::lang::fault::Span;
use crate::lang::scan::{Kind, Lexicon, Scanner, Token};
use crate::limits::make_room;
use crate::literal::{NO_SEPARATORS, Reader, Syntax, continues_thousands};
use crate::{Error, ErrorKind, Limit, Limits, Result};

pub(super) const LEXICON: Lexicon = Lexicon {
    symbols: &[
        ":-", "?-", ".", ",", ";", "->", "\\+", "!", "|", "(", ")", "[", "]", "{", "}", "=", "\\=",
        "<", "=<", ">", ">=", "=:=", "=\\=", "==", "..", "+", "-", "*", "/", "//", "^",
    ],
    aliases: &[
        ("←", ":-"),
        ("<=", "=<"),
        ("≤", "=<"),
        ("≥", ">="),
        ("!=", "\\="),
        ("≠", "\\="),
        ("∈", "in"),
        ("**", "^"),
        ("−", "-"),
        ("×", "*"),
    ],
    quotes: "'",
    line_comment: Some("%"),
    block_comment: Some(("/*", "*/")),
    ..Lexicon::BARE
};

pub(super) struct Parser<'a> {
    pub(super) scanner: Scanner<'a>,
    pub(super) code: Code,
    /// The variables of the clause that is being read.
    pub(super) names: Vec<String>,
    pub(super) slots: HashMap<&'a str, u32>,
    source: &'a [u8],
    limits: &'a Limits,
    reader: Reader,
    /// In all numerals so far. A few bytes can ask for millions of digits, again and again.
    numeral_bits: u64,
    operands: Vec<NodeId>,
    operators: Vec<Pending>,
    brackets: Vec<Bracket>,
}

/// An operator whose last operand is still being read.
struct Pending {
    name: &'static str,
    arity: usize,
    priority: u16,
    span: Span,
}

struct Bracket {
    shape: Shape,
    span: Span,
    /// How many of each there were outside it.
    operands: usize,
    operators: usize,
}

#[derive(PartialEq)]
enum Shape {
    Group,
    Arguments(String),
    List,
    /// The part of a list after `|`.
    Tail,
    Set,
    Interval {
        is_open: bool,
    },
}

impl<'a> Parser<'a> {
    pub(super) fn new(source: &'a [u8], limits: &'a Limits) -> Result<Self> {
        Ok(Self {
            scanner: Scanner::new(source, &LEXICON, limits)?,
            code: Code::new(),
            names: Vec::new(),
            slots: HashMap::new(),
            source,
            limits,
            reader: Reader::new(Syntax::Tower).with_limits(limits.clone()),
            numeral_bits: 0,
            operands: Vec::new(),
            operators: Vec::new(),
            brackets: Vec::new(),
        })
    }

    /// Reads the longest term that starts here.
    pub(super) fn term(&mut self) -> Result<NodeId> {
        loop {
            while !self.leaf_or_opening()? {}
            while !self.separator()? && !self.infix()? {
                self.reduce_while(|_| true);
                match self.brackets.pop() {
                    Some(bracket) => self.close(bracket)?,
                    None => return Ok(self.operands.pop().expect("a term was read")),
                }
            }
        }
    }

    /// The error for a term that is followed by neither an operator nor `what`.
    pub(super) fn unfinished(&self, what: &str) -> Error {
        let (last, next) = (self.scanner.last(), self.scanner.peek());
        let is_factor = matches!(next.kind, Kind::Name | Kind::Numeral | Kind::Fixed("("));
        let hint = match next.kind {
            Kind::Fixed("==") => "; equality is `=`",
            Kind::Name if last.end == next.span.start && next.text.starts_with('_') => {
                "; a number has no separators"
            }
            _ if is_factor && last.end == next.span.start => "; a product needs `*`",
            Kind::Fixed("(") => "; no space may stand between a name and its `(`",
            _ => "",
        };
        let error = self.scanner.expected(what);
        let span = error.span().unwrap_or_default();
        Error::new(error.kind(), format!("{error}{hint}")).with_span(span)
    }

    /// Takes one token where a term starts. True if that completes an operand.
    fn leaf_or_opening(&mut self) -> Result<bool> {
        let token = self.scanner.peek();
        let floor = self.brackets.last().map_or(0, |bracket| bracket.operators);
        let is_domain = self.operators[floor..].last().is_some_and(|last| last.name == "in");
        let shape = match token.kind {
            Kind::Name | Kind::Quoted | Kind::Numeral | Kind::Fixed("!") => return self.word(),
            Kind::Fixed(open @ ("(" | "[")) if is_domain => {
                Shape::Interval { is_open: open == "(" }
            }
            Kind::Fixed("(") => Shape::Group,
            Kind::Fixed("[") => Shape::List,
            Kind::Fixed("{") => Shape::Set,
            Kind::Fixed(".")
                if self.source.get(token.span.range().end).is_some_and(u8::is_ascii_digit) =>
            {
                return Err(token.span.error(ErrorKind::Syntax, "write a 0 before the point"));
            }
            kind => {
                let prefix = PREFIX.iter().find(|row| kind == Kind::Fixed(row.0));
                let &(name, priority) = prefix.ok_or_else(|| self.scanner.expected("a term"))?;
                self.operators.push(Pending { name, arity: 1, priority, span: token.span });
                return self.scanner.advance().map(|_| false);
            }
        };
        self.scanner.advance()?;
        for (empty, closing, name) in [(Shape::List, "]", "[]"), (Shape::Set, "}", "{}")] {
            if shape == empty && self.scanner.eat(closing)? {
                self.apply(name, 0, token.span.to(self.scanner.last()));
                return Ok(true);
            }
        }
        self.open(shape, token.span).map(|()| false)
    }

    fn word(&mut self) -> Result<bool> {
        let Token { kind, text, span } = self.scanner.advance()?;
        let name = match kind {
            Kind::Numeral => return self.numeral(text, span).map(|()| true),
            Kind::Name if text.starts_with(|c: char| c.is_uppercase() || c == '_') => {
                self.variable(text, span);
                return Ok(true);
            }
            Kind::Quoted => text[1..text.len() - 1].replace("''", "'"),
            Kind::Name if text == "π" => "pi".to_owned(),
            _ => text.to_owned(),
        };
        if self.scanner.peek().span.start == span.end && self.scanner.eat("(")? {
            return self.open(Shape::Arguments(name), span).map(|()| false);
        }
        self.apply(&name, 0, span);
        Ok(true)
    }

    fn numeral(&mut self, text: &str, span: Span) -> Result<()> {
        if continues_thousands(&self.source[span.range().end..]) {
            return Err(span.error(ErrorKind::Syntax, NO_SEPARATORS));
        }
        let value = self.reader.read(text).and_then(|literal| literal.into_real()?.to_rational());
        let value = value.map_err(|error| error.with_span(span.range()))?;
        self.numeral_bits += value.bits().saturating_sub(1 << 12);
        if self.numeral_bits > self.limits.max_bits() {
            let message = format!("the numerals need more than {} bits", self.limits.max_bits());
            return Err(span.blame(Error::at_limit(Limit::Bits, message)));
        }
        let cell = Cell::number(value, &mut self.code.numbers, 0);
        self.push(NodeKind::Number(cell), self.code.nodes.len(), span);
        Ok(())
    }

    fn variable(&mut self, name: &'a str, span: Span) {
        let fresh = self.names.len() as u32;
        let slot = if name == "_" { fresh } else { *self.slots.entry(name).or_insert(fresh) };
        if slot == fresh {
            self.names.push(name.to_owned());
        }
        self.push(NodeKind::Variable(slot), self.code.nodes.len(), span);
    }

    fn open(&mut self, shape: Shape, span: Span) -> Result<()> {
        let (operands, operators) = (self.operands.len(), self.operators.len());
        self.brackets.push(Bracket { shape, span, operands, operators });
        self.limits.check_nesting(self.brackets.len()).map_err(|error| span.blame(error))
    }

    /// Takes a comma or a bar that ends an item of the innermost bracket.
    fn separator(&mut self) -> Result<bool> {
        let Some(bracket) = self.brackets.last_mut() else { return Ok(false) };
        match (self.scanner.peek().kind, &bracket.shape) {
            (Kind::Fixed(","), Shape::Tail) => return Err(self.scanner.expected("`]`")),
            (Kind::Fixed(","), shape) if *shape != Shape::Group => {}
            (Kind::Fixed("|"), Shape::List) => bracket.shape = Shape::Tail,
            _ => return Ok(false),
        }
        self.reduce_while(|_| true);
        self.scanner.advance().map(|_| true)
    }

    fn infix(&mut self) -> Result<bool> {
        let Token { kind, text, span } = self.scanner.peek();
        let spelling = if let Kind::Fixed(symbol) = kind { symbol } else { text };
        let row = INFIX.iter().find_map(|&(names, priority, grouping)| {
            Some((*names.iter().find(|&&name| name == spelling)?, priority, grouping))
        });
        let Some((name, priority, grouping)) = row else { return Ok(false) };
        self.reduce_while(|last| last < priority || last == priority && grouping == Grouping::Left);
        if grouping == Grouping::Neither && self.last_priority() == Some(priority) {
            let hint = if priority == COMPARISON { ": write `A < X, X < B`" } else { "" };
            return Err(span.error(ErrorKind::Syntax, format!("`{name}` does not chain{hint}")));
        }
        self.operators.push(Pending { name, arity: 2, priority, span });
        self.scanner.advance().map(|_| true)
    }

    fn last_priority(&self) -> Option<u16> {
        let floor = self.brackets.last().map_or(0, |bracket| bracket.operators);
        self.operators[floor..].last().map(|last| last.priority)
    }

    fn reduce_while(&mut self, is_due: impl Fn(u16) -> bool) {
        while self.last_priority().is_some_and(&is_due) {
            let Pending { name, arity, span, .. } = self.operators.pop().expect("one is due");
            self.apply(name, arity, span);
        }
    }

    fn close(&mut self, Bracket { shape, span, operands, .. }: Bracket) -> Result<()> {
        let (closings, what): (&[_], _) = match shape {
            Shape::Group => (&[")"], "an operator or `)`"),
            Shape::Arguments(_) => (&[")"], "an operator, `,` or `)`"),
            Shape::List | Shape::Tail => (&["]"], "an operator, `,` or `]`"),
            Shape::Set => (&["}"], "an operator, `,` or `}`"),
            Shape::Interval { .. } => (&["]", ")"], "an operator, `,`, `]` or `)`"),
        };
        let next = self.scanner.peek().kind;
        if !closings.iter().any(|closing| next == Kind::Fixed(closing)) {
            return Err(self.unfinished(what));
        }
        let whole = span.to(self.scanner.advance()?.span);
        let (count, ends_round) = (self.operands.len() - operands, next == Kind::Fixed(")"));
        match shape {
            Shape::Group => {}
            Shape::Arguments(name) => self.apply(&name, count, whole),
            Shape::Set => self.apply("{}", count, whole),
            Shape::List => {
                self.apply("[]", 0, self.scanner.last());
                (0..count).for_each(|_| self.apply("[|]", 2, self.scanner.last()));
            }
            Shape::Tail => (1..count).for_each(|_| self.apply("[|]", 2, self.scanner.last())),
            Shape::Interval { is_open: true } if count == 1 && ends_round => {}
            Shape::Interval { is_open } if count == 2 => {
                self.apply(INTERVALS[2 * usize::from(is_open) + usize::from(ends_round)], 2, whole);
            }
            Shape::Interval { .. } => {
                let message = "an interval has two bounds; a set of values is written `{1, 2, 3}`";
                return Err(whole.error(ErrorKind::Syntax, message));
            }
        }
        self.code.nodes.last_mut().expect("a bracket holds a term").span = whole;
        Ok(())
    }

    /// Replaces the last `arity` operands by their functor, which stands at `span`.
    fn apply(&mut self, name: &str, arity: usize, mut span: Span) {
        let mut start = self.code.nodes.len();
        for operand in self.operands.drain(self.operands.len() - arity..) {
            let Node { start: first, span: place, .. } = self.code.nodes[operand];
            start = start.min(first);
            span = Span { start: span.start.min(place.start), end: span.end.max(place.end) };
        }
        let functor = self.code.intern(name, arity);
        self.push(NodeKind::Functor(functor), start, span);
    }

    fn push(&mut self, kind: NodeKind, start: NodeId, span: Span) {
        self.operands.push(self.code.nodes.len());
        make_room(&mut self.code.nodes);
        self.code.nodes.push(Node { kind, start, span });
    }
}
