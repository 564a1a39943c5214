//! The lines of a program.

use super::check::Labels;
use super::syntax::{Code, Instruction, LEXICON, MNEMONICS, Operands};
use crate::lang::fault::quoted;
use crate::lang::scan::{Kind, Scanner, Token};
use crate::{ErrorKind, Limits, Result};

pub(super) fn program(source: &[u8], limits: &Limits) -> Result<Code> {
    let (mut scanner, mut labels) = (Scanner::new(source, &LEXICON, limits)?, Labels::default());
    let (mut instructions, mut spans) = (Vec::new(), Vec::new());
    loop {
        match scanner.peek().kind {
            Kind::End => return labels.resolve(instructions, spans),
            Kind::LineEnd => drop(scanner.advance()?),
            _ => {
                let name = scanner.take(Kind::Name, "an instruction or a label")?;
                limits.check_cancel().map_err(|error| name.span.blame(error))?;
                if scanner.eat(":")? {
                    labels.define(name, instructions.len())?;
                    continue;
                }
                instructions.push(instruction(name, &mut scanner, &mut labels)?);
                spans.push(name.span.to(scanner.last()));
                if !matches!(scanner.peek().kind, Kind::LineEnd | Kind::End) {
                    return Err(scanner.expected("the end of the line"));
                }
            }
        }
    }
}

fn instruction<'a>(
    name: Token,
    scanner: &mut Scanner<'a>,
    labels: &mut Labels<'a>,
) -> Result<Instruction> {
    let Some((_, operands)) = MNEMONICS.iter().find(|row| row.0.eq_ignore_ascii_case(name.text))
    else {
        let message =
            format!("expected an instruction or a label and `:`, found {}", quoted(name.text));
        return Err(name.span.error(ErrorKind::Syntax, message));
    };
    Ok(match *operands {
        Operands::None(instruction) => instruction,
        Operands::Count(make) => make(count(scanner)?),
        Operands::Counts(make) => {
            let (n, k) = (count(scanner)?, count(scanner)?);
            if k > n {
                let message = format!("expected a count of at most {n}, found {k}");
                return Err(scanner.last().error(ErrorKind::Syntax, message));
            }
            make(n, k)
        }
        Operands::Word(make) => make(word(scanner)?),
        Operands::Label(make) => make(labels.mention(scanner.take(Kind::Name, "a label")?)),
    })
}

/// A count that does not fit in memory underflows any stack, as the largest that fits does.
fn count(scanner: &mut Scanner) -> Result<usize> {
    let Token { text, span, .. } = scanner.take(Kind::Numeral, "a count")?;
    let count = text.parse::<u64>().map(|count| count.try_into().unwrap_or(usize::MAX));
    count.map_err(|_| span.error(ErrorKind::Syntax, "expected a count below 2^64"))
}

fn word(scanner: &mut Scanner) -> Result<i64> {
    let start = scanner.peek().span;
    let is_negative = !scanner.eat("+")? && scanner.eat("-")?;
    let Token { text, span, .. } = scanner.take(Kind::Numeral, "an integer")?;
    let word = text.parse::<i128>().ok().map(|size| if is_negative { -size } else { size });
    word.and_then(|word| word.try_into().ok()).ok_or_else(|| {
        start.to(span).error(ErrorKind::Syntax, "expected an integer from -2^63 to 2^63 - 1")
    })
}
