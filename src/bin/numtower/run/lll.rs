//! Programs for the stack machine, run once or on a stream of enclosures.

use std::ops::RangeInclusive;
use std::path::Path;

use numtower::lang::lll::{Program, Stream};
use numtower::literal::{Reader, Syntax};
use numtower::{Error, ErrorKind, Limits, Rational, Real, Rounding};

use super::{DEFAULT_PLACES, Options, print};
use crate::bounds::naming_option;
use crate::input::{Input, Inputs, Origin};
use crate::output::{Output, Stop};

pub(super) fn run(
    source: &Input,
    options: &Options,
    limits: &Limits,
    output: &mut Output,
) -> Result<(), Stop> {
    let mut arguments = Vec::new();
    for (number, text) in (1..).zip(&options.arg) {
        match Real::parse(text.trim(), limits) {
            Ok(argument) => arguments.push(argument),
            Err(error) => {
                let input = Input::new(Origin::Argument(number), 1, text.as_bytes());
                return output.report(&input, &input, &naming_option(error));
            }
        }
    }
    let program = match Program::parse(source.text, limits) {
        Ok(program) => program,
        Err(error) => return print(source, Err(error), output),
    };
    if options.stream {
        return transform(source, program.stream(&arguments), options, limits, output);
    }
    match program.run(&arguments, options.digits.unwrap_or(DEFAULT_PLACES), limits) {
        Ok(mut answers) => answers.try_for_each(|answer| print(source, answer, output)),
        Err(error) => print(source, Err(error), output),
    }
}

/// Answers each line of standard input that is narrow enough for an answer.
fn transform(
    source: &Input,
    mut stream: Stream,
    options: &Options,
    limits: &Limits,
    output: &mut Output,
) -> Result<(), Stop> {
    if options.file == Path::new("-") {
        return Err(Stop::Usage(
            "--stream reads standard input, so the program needs a file".into(),
        ));
    }
    let mut places = options.digits.unwrap_or(DEFAULT_PLACES);
    Inputs::default().for_each(limits, output, |line, output| {
        if line.text.is_empty() {
            return Ok(());
        }
        let enclosure = match read_enclosure(line.text, limits) {
            Ok(enclosure) => enclosure,
            Err(error) => return output.report(line, line, &naming_option(error)),
        };
        if options.digits.is_none() {
            places = places.max(places_to_show(&enclosure));
        }
        let results = stream.feed(enclosure, places.saturating_mul(10) / 3 + 2, limits);
        match results.and_then(|results| results.map(|all| text(&all, places, limits)).transpose())
        {
            Ok(None) => Ok(()),
            Ok(Some(text)) => output.line("value", &text),
            Err(error) if error.span().is_some() => print(source, Err(error), output),
            Err(error) => output.report(line, line, &naming_option(error)),
        }
    })
}

fn read_enclosure(line: &[u8], limits: &Limits) -> Result<RangeInclusive<Rational>, Error> {
    let mut start = 0;
    let words = line.split(u8::is_ascii_whitespace).filter_map(|word| {
        start += word.len() + 1;
        (!word.is_empty()).then_some((start - word.len() - 1, word))
    });
    let reader = Reader::new(Syntax::Tower).with_limits(limits.clone());
    let read = |(start, word): (usize, &[u8])| {
        let end = reader.read(word).and_then(|literal| literal.into_real()?.to_rational());
        end.map_err(|error| {
            let span = error.span().unwrap_or(0..word.len());
            error.with_span(start + span.start..start + span.end)
        })
    };
    let ends = words.take(3).map(read).collect::<Result<Vec<_>, _>>()?;
    let message = "expected two numbers: the low end and the high";
    let [low, high] = ends.try_into().map_err(|_| Error::new(ErrorKind::Syntax, message))?;
    Ok(low..=high)
}

/// A few more places than the enclosure is wide.
fn places_to_show(enclosure: &RangeInclusive<Rational>) -> u64 {
    let magnitude = (enclosure.end() - enclosure.start()).floor_log_abs(&10.into());
    magnitude.map_or(0, |magnitude| (2 - magnitude).try_into().unwrap_or(0))
}

/// Each enclosure as `lo hi`, rounded outward.
fn text(all: &[RangeInclusive<Rational>], places: u64, limits: &Limits) -> Result<String, Error> {
    let ends =
        all.iter().flat_map(|one| [(one.start(), Rounding::Floor), (one.end(), Rounding::Ceiling)]);
    let ends =
        ends.map(|(end, mode)| Ok(Real::from(end).to_decimal(places, mode, limits)?.to_string()));
    Ok(ends.collect::<Result<Vec<_>, Error>>()?.join(" "))
}
