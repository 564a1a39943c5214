//! A whole file as one input, for a text in which a line alone means nothing.

use std::io;
use std::path::Path;

use super::lines::{Line, Lines};
use super::{Checkpoints, Input, Origin};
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
    pub(crate) fn read(path: &'a Path) -> Result<Self, Stop> {
        let origin = Origin::of(path);
        let bytes = joined(origin).map_err(|error| Stop::Unreadable(origin.to_string(), error))?;
        Ok(Self { origin, bytes, checkpoints: Checkpoints::default() })
    }

    pub(crate) fn input(&self) -> Input<'_> {
        let (source, checkpoints) = (&self.bytes[..], Some(&self.checkpoints));
        Input { origin: self.origin, line: 1, source, start: 0, text: source, checkpoints }
    }
}

fn joined(origin: Origin) -> io::Result<Vec<u8>> {
    let mut lines = Lines::new(origin.open()?, LONGEST);
    let mut bytes = Vec::new();
    while lines.read_more()? {
        while let Some(line) = lines.next_buffered() {
            match line {
                Line::Whole(line) if bytes.len() + line.len() <= LONGEST => bytes.extend(line),
                _ => return Err(io::Error::other(format!("it is longer than {LONGEST} bytes"))),
            }
            bytes.push(b'\n');
        }
    }
    Ok(bytes)
}
