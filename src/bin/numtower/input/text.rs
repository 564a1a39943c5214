//! A whole file as one input, for a text in which a line alone means nothing.

use std::io;
use std::path::Path;

use numtower::{Error, Limit, Limits};

use super::lines::{Line, Lines};
use super::{Checkpoints, Input, Origin, longest_text};
use crate::output::Stop;

const LONGEST: usize = 1 << 26;

/// A file's text, with LF at the end of each line.
pub(crate) struct Text<'a> {
    origin: Origin<'a>,
    bytes: Vec<u8>,
    checkpoints: Checkpoints,
}

impl<'a> Text<'a> {
    /// Reads `path`, or standard input for `-`.
    pub(crate) fn read(path: &'a Path, limits: &Limits) -> Result<Self, Stop> {
        let origin = Origin::of(path);
        let unreadable = |error| Stop::Unreadable(origin.to_string(), error);
        let longest = longest_text(limits).min(LONGEST);
        let bytes = joined(origin, longest).map_err(unreadable)?.ok_or_else(|| {
            if longest == LONGEST {
                return unreadable(io::Error::other(format!("it is longer than {LONGEST} bytes")));
            }
            let message = format!("{origin} is longer than {longest} bytes");
            Stop::Limit(Error::at_limit(Limit::Memory, message))
        })?;
        Ok(Self { origin, bytes, checkpoints: Checkpoints::default() })
    }

    pub(crate) fn input(&self) -> Input<'_> {
        let (source, checkpoints) = (&self.bytes[..], Some(&self.checkpoints));
        Input { origin: self.origin, line: 1, source, start: 0, text: source, checkpoints }
    }
}

/// `None` if the text is too long.
fn joined(origin: Origin, longest: usize) -> io::Result<Option<Vec<u8>>> {
    let mut lines = Lines::new(origin.open()?, longest);
    let mut bytes = Vec::new();
    while lines.read_more()? {
        while let Some(line) = lines.next_buffered() {
            match line {
                Line::Whole(line) if bytes.len() + line.len() <= longest => bytes.extend(line),
                _ => return Ok(None),
            }
            bytes.push(b'\n');
        }
    }
    Ok(Some(bytes))
}
