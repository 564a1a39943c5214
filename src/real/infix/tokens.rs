//! Splits an expression into numbers, names and signs.

use std::ops::Range;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Kind {
    Number,
    Name,
    /// Any other character.
    Sign(char),
    End,
}

#[derive(Clone)]
pub(super) struct Token {
    pub(super) kind: Kind,
    pub(super) span: Range<usize>,
}

/// The first token from byte `from` on.
pub(super) fn token_at(text: &str, from: usize) -> Token {
    let rest = text[from..].trim_start();
    let start = text.len() - rest.len();
    let (kind, length) = match rest.chars().next() {
        None => (Kind::End, 0),
        Some('0'..='9' | '.' | '#') => (Kind::Number, number_length(rest.as_bytes())),
        Some(first) if first.is_alphabetic() => (
            Kind::Name,
            rest.find(|c: char| !c.is_alphabetic() && !c.is_ascii_digit() && c != '_')
                .unwrap_or(rest.len()),
        ),
        Some(sign) => (Kind::Sign(plain(sign)), sign.len_utf8()),
    };
    Token { kind, span: start..start + length }
}

/// Formulas that are copied from a page bring the typographer's signs.
fn plain(sign: char) -> char {
    match sign {
        '−' => '-',
        '×' | '·' => '*',
        '÷' => '/',
        _ => sign,
    }
}

/// How to write what a sign of printed mathematics means, where the grammar has another way.
pub(super) fn spelling(sign: char) -> Option<&'static str> {
    Some(match sign {
        '√' => "a square root is written `sqrt(x)`",
        '∛' => "a cube root is written `cbrt(x)`",
        '∜' => "a fourth root is written `root(x, 4)`",
        '¹' | '²' | '³' | '⁰' | '⁴'..='⁻' => "a power is written with `^`, as in `2^3`",
        '¼'..='¾' | '⅐'..='⅞' => "a fraction is written with `/`, as in `1/2`",
        '|' => "an absolute value is written `abs(x)`",
        '⌊' => "a floor is written `floor(x)`",
        '⌈' => "a ceiling is written `ceiling(x)`",
        _ => return None,
    })
}

/// Takes in all that could belong to a literal, and leaves it to the reader to find fault.
fn number_length(text: &[u8]) -> usize {
    let belongs = |at: usize| match text[at] {
        b'+' | b'-' => text[0] != b'#' && matches!(text[at - 1], b'e' | b'E'),
        b'e' | b'E' => {
            text[0] == b'#' || text.get(at + 1).is_some_and(|next| b"+-0123456789".contains(next))
        }
        b'a'..=b'z' | b'A'..=b'Z' => text[0] == b'#',
        byte => byte.is_ascii_digit() || b".|".contains(&byte),
    };
    (1..text.len()).find(|&at| !belongs(at)).unwrap_or(text.len())
}
