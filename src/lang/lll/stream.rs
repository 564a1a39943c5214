//! The paper's figure 4: a program as a transformer of streams of approximations.

use std::ops::RangeInclusive;

use super::Program;
use super::eval::Choices;
use crate::{Error, ErrorKind, Limits, Rational, Real, Result};

type Enclosure = RangeInclusive<Rational>;

/// Turns ever narrower enclosures of a program's argument into enclosures of its results.
///
/// The program runs anew on each. A choice that it has once made outside every section is made alike
/// from then on, so all the answers enclose the same reals.
///
/// ```
/// use numtower::lang::lll::Program;
/// use numtower::{Limits, Rational};
///
/// let limits = Limits::new();
/// let mut inverse = Program::parse("main: rinv", &limits)?.stream(&[]);
/// let between = |low: i64, high: i64| Rational::from(low)..=high.into();
/// assert_eq!(inverse.feed(between(-1, 5), 10, &limits)?, None);
/// let results = inverse.feed(between(3, 4), 10, &limits)?.unwrap();
/// assert!(results[0].contains(&Rational::new(2, 7)?) && *results[0].end() < Rational::new(1, 2)?);
/// # Ok::<(), numtower::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Stream {
    program: Program,
    arguments: Vec<Real>,
    /// What the enclosures of the argument so far have in common, and those of each result.
    input: Option<Enclosure>,
    outputs: Vec<Enclosure>,
    choices: Vec<Option<usize>>,
}

impl Stream {
    pub(super) fn new(program: Program, arguments: Vec<Real>) -> Self {
        Self { program, arguments, input: None, outputs: Vec::new(), choices: Vec::new() }
    }

    /// An enclosure of each result, inside the last one given, or `None` if the input is still too
    /// wide for any. Each is as narrow as the input allows, or else at most `2^−bits` wide.
    ///
    /// # Errors
    /// [`ErrorKind::Domain`], without a span, if `input` is empty or misses the earlier ones; it is
    /// then ignored. Otherwise those of [`Program::call`].
    pub fn feed(
        &mut self,
        input: RangeInclusive<Rational>,
        bits: u64,
        limits: &Limits,
    ) -> Result<Option<Vec<RangeInclusive<Rational>>>> {
        if input.is_empty() {
            return Err(Error::new(ErrorKind::Domain, "the low end is above the high end"));
        }
        let input = common(self.input.as_ref(), input).ok_or_else(|| {
            Error::new(ErrorKind::Domain, "this enclosure has no point in common with earlier ones")
        })?;
        let argument = Real::between(input.start(), input.end())?;
        self.input = Some(input);
        match self.enclose(argument, bits, limits) {
            Ok(outputs) => {
                self.outputs.clone_from(&outputs);
                Ok(Some(outputs))
            }
            Err(error) if error.is_too_wide() => Ok(None),
            Err(error) => Err(error),
        }
    }

    fn enclose(&mut self, argument: Real, bits: u64, limits: &Limits) -> Result<Vec<Enclosure>> {
        let mut machine = self.program.start(&[&self.arguments[..], &[argument]].concat(), limits);
        machine.choices = Some(Choices { outcomes: std::mem::take(&mut self.choices), made: 0 });
        let ended = machine.run();
        self.choices = machine.choices.take().unwrap_or_default().outcomes;
        let (results, last) = (ended.and_then(|_| machine.reals())?, machine.last_span());
        let enclosures = results.iter().enumerate().map(|(index, result)| {
            let output = machine.budget.ask(|limits| result.enclose(bits, limits))?;
            common(self.outputs.get(index), output).ok_or_else(|| {
                Error::new(ErrorKind::Domain, "a section's results do not converge as it promises")
            })
        });
        enclosures.collect::<Result<_>>().map_err(|error| last.blame(error))
    }
}

fn common(earlier: Option<&Enclosure>, next: Enclosure) -> Option<Enclosure> {
    let Some(earlier) = earlier else { return Some(next) };
    let both = earlier.start().max(next.start()).clone()..=earlier.end().min(next.end()).clone();
    (!both.is_empty()).then_some(both)
}
