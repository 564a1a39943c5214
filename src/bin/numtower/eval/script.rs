//! Gathers lines into expressions, answers each, and finds the line that an error is in.

use std::ops::Range;

use numtower::scheme::{Evaluator, Splitter};
use numtower::{Error, Limit};

use crate::bounds::naming_option;
use crate::input::{Checkpoints, Input, Origin};
use crate::output::{Output, Stop};

pub(super) struct Script<'a> {
    pub(super) evaluator: Evaluator,
    /// The lines that are being worked through.
    current: Lines<'a>,
    splitter: Splitter,
    /// Earlier lines with definitions, in which a later error may lie.
    earlier: Vec<Lines<'a>>,
    /// The most bytes in an expression. Its tree takes many times as much.
    longest: usize,
}

/// Whole lines, which start outside any expression.
struct Lines<'a> {
    origin: Origin<'a>,
    first: u64,
    text: Vec<u8>,
    checkpoints: Checkpoints,
    /// The evaluator's position at each expression that gave no value, and its place in `text`.
    definitions: Vec<(usize, Range<usize>)>,
}

impl<'a> Script<'a> {
    pub(super) fn new(evaluator: Evaluator, max_memory: usize) -> Self {
        Self {
            evaluator,
            current: Lines::new(),
            splitter: Splitter::new(),
            earlier: Vec::new(),
            longest: (max_memory / 32).max(1 << 16),
        }
    }

    /// Takes one more line, and answers the expressions that it completes.
    pub(super) fn take(
        &mut self,
        origin: Origin<'a>,
        number: u64,
        line: &[u8],
        output: &mut Output,
    ) -> Result<(), Stop> {
        if self.current.text.is_empty() {
            (self.current.origin, self.current.first) = (origin, number);
        }
        self.current.text.extend(line.iter().chain(b"\n"));
        while let Some(range) = self.splitter.next_expression(&self.current.text) {
            self.answer(range, output)?;
        }
        match self.splitter.unfinished() {
            None => self.retire(),
            Some(start) if self.current.text.len() - start > self.longest => {
                self.refuse_length(start, output)?;
                self.retire();
            }
            Some(_) => {}
        }
        Ok(())
    }

    /// Ends the text, which is an error in the middle of an expression.
    pub(super) fn finish(&mut self, output: &mut Output) -> Result<(), Stop> {
        if let Some(start) = self.splitter.unfinished() {
            self.answer(start..self.current.text.trim_ascii_end().len(), output)?;
        }
        self.retire();
        Ok(())
    }

    /// Drops what is left of the current lines.
    pub(super) fn retire(&mut self) {
        self.splitter = Splitter::new();
        if self.current.definitions.is_empty() {
            self.current.text.clear();
            self.current.checkpoints = Checkpoints::default();
        } else {
            self.earlier.push(std::mem::replace(&mut self.current, Lines::new()));
        }
    }

    fn answer(&mut self, range: Range<usize>, output: &mut Output) -> Result<(), Stop> {
        if range.len() > self.longest {
            return self.refuse_length(range.start, output);
        }
        let position = self.evaluator.position();
        let result = self.evaluator.eval(&self.current.text[range.clone()]);
        if matches!(result.as_ref().map(Option::as_deref), Ok(None | Some(""))) {
            self.current.definitions.push((position, range.clone()));
        }
        let input = self.current.input(range);
        match result {
            Ok(None) => Ok(()),
            Ok(Some(value)) => output.answer(&input, |out| {
                *out += &value;
                Ok(())
            }),
            Err(error) => self.report(error, &input, position, output),
        }
    }

    fn refuse_length(&self, start: usize, output: &mut Output) -> Result<(), Stop> {
        let message =
            format!("the text of the expression takes over {} bytes of memory", self.longest);
        let input = self.current.input(start..start + 1);
        output.report(&input, &input, &naming_option(Error::at_limit(Limit::Memory, message)))
    }

    /// Points at the fault, be it in `input` or in a definition that `input` used.
    fn report(
        &self,
        error: Error,
        input: &Input,
        position: usize,
        output: &mut Output,
    ) -> Result<(), Stop> {
        let span = error.span().unwrap_or(position..position);
        let from = |start: usize| {
            naming_option(error.clone().with_span(span.start - start..span.end - start))
        };
        if span.start >= position {
            return output.report(input, input, &from(position));
        }
        let later = self.earlier.partition_point(|lines| lines.definitions[0].0 <= span.start);
        let mut candidates = self.earlier[..later].last().into_iter().chain([&self.current]);
        let Some((start, definition)) =
            candidates.find_map(|lines| lines.definition_at(span.start))
        else {
            return output.report(
                input,
                input,
                &naming_option(error.with_span(0..input.text.len())),
            );
        };
        let mut failure = from(start);
        let caller = format!("reached from {}:{}", input.origin, input.line_at(0));
        failure.mend =
            Some(failure.mend.map_or(caller.clone(), |mend| format!("{mend}; {caller}")));
        output.report(input, &definition, &failure)
    }
}

impl Lines<'_> {
    fn new() -> Self {
        let (text, checkpoints, definitions) = Default::default();
        Self { origin: Origin::Stdin, first: 1, text, checkpoints, definitions }
    }

    fn input(&self, range: Range<usize>) -> Input<'_> {
        let (source, start) = (&self.text[..], range.start);
        let (text, checkpoints) = (&source[range], Some(&self.checkpoints));
        Input { origin: self.origin, line: self.first, source, start, text, checkpoints }
    }

    /// The definition that holds the evaluator's `position`, and the position of its start.
    fn definition_at(&self, position: usize) -> Option<(usize, Input<'_>)> {
        let later = self.definitions.partition_point(|(start, _)| *start <= position);
        let (start, range) = self.definitions[..later].last()?;
        (position < start + range.len()).then(|| (*start, self.input(range.clone())))
    }
}
