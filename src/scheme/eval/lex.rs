//! Source text to tokens. The text may grow by whole lines between calls.

use std::ops::Range;

use crate::literal::number_goes_on;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Token {
    Open,
    Close,
    Quote,
    /// `#;`, which comments out the next datum.
    Skip,
    String,
    /// A number, a name, a boolean or a dot.
    Atom,
}

/// A string or a block comment that has not ended yet.
#[derive(Clone, Copy, Debug)]
pub(super) enum Unclosed {
    String { start: usize },
    Comment { start: usize, depth: usize },
}

#[derive(Clone, Debug, Default)]
pub(super) struct Lexer {
    at: usize,
    pub(super) unclosed: Option<Unclosed>,
}

impl Lexer {
    /// The next token and its place, or `None` if `text` has no more that is complete.
    pub(super) fn next(&mut self, text: &[u8]) -> Option<(Token, Range<usize>)> {
        loop {
            let (start, rest) = (self.at, text.get(self.at..).filter(|rest| !rest.is_empty())?);
            if let Some(unclosed) = self.unclosed {
                if let Some(start) = self.step_inside(unclosed, rest) {
                    return Some((Token::String, start..self.at));
                }
                continue;
            }
            let (token, len) = match rest {
                [b'(' | b'[', ..] => (Some(Token::Open), 1),
                [b')' | b']', ..] => (Some(Token::Close), 1),
                [b'\'', ..] => (Some(Token::Quote), 1),
                [b'#', b';', ..] => (Some(Token::Skip), 2),
                [b'"', ..] => {
                    self.unclosed = Some(Unclosed::String { start });
                    (None, 1)
                }
                [b'#', b'|', ..] => {
                    self.unclosed = Some(Unclosed::Comment { start, depth: 1 });
                    (None, 2)
                }
                [b';', ..] | [b'#', b'!', b'/' | b' ', ..] => (None, line_len(rest)),
                // The `(` of `#\(` opens nothing.
                [b'#', b'\\', b'!'..=b'~', more @ ..] => (Some(Token::Atom), 3 + atom_len(more)),
                _ => match (space_len(rest), &rest[..atom_len(rest)]) {
                    (0, b"#!r6rs") => (None, 6),
                    (0, atom) => (Some(Token::Atom), atom.len()),
                    (len, _) => (None, len),
                },
            };
            self.at += len;
            if let Some(token) = token {
                return Some((token, start..self.at));
            }
        }
    }

    /// Takes a step inside a string or a comment, and gives the start of a string that it ends.
    fn step_inside(&mut self, unclosed: Unclosed, rest: &[u8]) -> Option<usize> {
        self.at += 1;
        match (unclosed, rest) {
            (Unclosed::String { start }, [b'"', ..]) => {
                self.unclosed = None;
                return Some(start);
            }
            (Unclosed::String { .. }, [b'\\', _, ..]) => self.at += 1,
            (Unclosed::Comment { start, depth }, [b'#', b'|', ..] | [b'|', b'#', ..]) => {
                let depth = if rest[0] == b'#' { depth + 1 } else { depth - 1 };
                self.unclosed = (depth > 0).then_some(Unclosed::Comment { start, depth });
                self.at += 1;
            }
            _ => {}
        }
        None
    }
}

impl Unclosed {
    pub(super) fn start(self) -> usize {
        match self {
            Self::String { start } | Self::Comment { start, .. } => start,
        }
    }
}

fn line_len(text: &[u8]) -> usize {
    text.iter().position(|byte| b"\n\r".contains(byte)).unwrap_or(text.len())
}

fn atom_len(text: &[u8]) -> usize {
    let is_space = |at: usize| space_len(&text[at..]) > 0 && !number_goes_on(text, at);
    let ends = |&at: &usize| b"()[]\";".contains(&text[at]) || is_space(at);
    (0..text.len()).find(ends).unwrap_or(text.len())
}

/// The bytes of the space that `text` starts with. Pasted text and joined files bring zero-width
/// spaces and byte-order marks.
fn space_len(text: &[u8]) -> usize {
    let first = match text.first() {
        Some(&byte) if byte.is_ascii() => Some(char::from(byte)),
        _ => text[..text.len().min(4)].utf8_chunks().next().and_then(|c| c.valid().chars().next()),
    };
    let is_space = |c: &char| c.is_whitespace() || matches!(c, '\u{200B}' | '\u{FEFF}');
    first.filter(is_space).map_or(0, char::len_utf8)
}
