//! The line and column of a byte. A long text keeps checkpoints, so that each of many errors in it
//! is placed without counting from the start.

use std::cell::RefCell;

/// The least distance between checkpoints, in bytes.
const STRIDE: usize = 512;

/// A place in a text, and what comes before it.
#[derive(Clone, Copy, Default)]
pub(crate) struct Position {
    pub(crate) offset: usize,
    pub(crate) lines: u64,
    /// Where its line starts.
    pub(crate) line_start: usize,
    /// The characters since then. A byte that is not UTF-8 counts as one.
    pub(crate) characters: usize,
}

/// The positions found so far in one text, in order. The text may grow.
#[derive(Default)]
pub(crate) struct Checkpoints(RefCell<Vec<Position>>);

impl Checkpoints {
    pub(super) fn locate(&self, text: &[u8], offset: usize) -> Position {
        let mut known = self.0.borrow_mut();
        let mut last = known.last().copied().unwrap_or_default();
        while let Some(next) = (last.offset + STRIDE..offset).find(|&at| is_boundary(text, at)) {
            last = last.advanced(text, next);
            known.push(last);
        }
        let earlier = &known[..known.partition_point(|position| position.offset <= offset)];
        earlier.last().copied().unwrap_or_default().advanced(text, offset)
    }
}

impl Position {
    fn advanced(mut self, text: &[u8], offset: usize) -> Self {
        let mut passed = &text[self.offset..offset];
        if let Some(end) = memchr::memrchr(b'\n', passed) {
            self.lines += memchr::memchr_iter(b'\n', passed).count() as u64;
            (self.line_start, self.characters) = (self.offset + end + 1, 0);
            passed = &passed[end + 1..];
        }
        for chunk in passed.utf8_chunks() {
            self.characters += chunk.valid().chars().count() + chunk.invalid().len();
        }
        Self { offset, ..self }
    }
}

/// Whether no character spans `at`. None has more than three continuation bytes.
fn is_boundary(text: &[u8], at: usize) -> bool {
    let continues = |byte: &u8| byte & 0xC0 == 0x80;
    !continues(&text[at]) || text[at - 3..at].iter().all(continues)
}
