//! `numtower eval`: Scheme expressions from the arguments, a file, a pipe or a terminal.

mod repl;
mod script;

use std::io::{self, IsTerminal};

use clap::Args;
use numtower::scheme::{Dialect, Evaluator, Library};
use numtower::{Cancel, Limits, Policy};

use self::script::Script;
use crate::arguments::choice;
use crate::bounds::Bounds;
use crate::input::{Inputs, Origin};
use crate::output::{Output, Stop};

const EXAMPLES: &str = "\
Examples:
  numtower eval '(+ 0.1 0.2)'                       3/10
  numtower eval '(float+ 0.1 0.2)'                  0.3|51
  numtower eval --digits 5 '(sqrt 2)'               1.41421...
  numtower eval --dialect r7rs '(sqrt -4)'          +2i
  numtower eval                                     a REPL, on a terminal";

#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Options {
    #[command(flatten)]
    expressions: Inputs,
    /// The syntax of numbers, the procedures and the default policy
    #[arg(long, default_value_t, value_parser = choice(Dialect::ALL.iter().copied(), Dialect::name))]
    dialect: Dialect,
    /// How flonums and exact numbers mix [default: permissive for tower, else contagious]
    #[arg(long, value_parser = choice(Policy::ALL.iter().copied(), Policy::name))]
    policy: Option<Policy>,
    /// The decimal places of an irrational number
    #[arg(long, value_name = "N", default_value_t = 20)]
    digits: u64,
    /// The bits in a fixnum of the r6rs dialect, from 24 to 64
    #[arg(long, value_name = "BITS", default_value_t = 64)]
    fixnum_width: u32,
    #[command(flatten)]
    bounds: Bounds,
}

pub(crate) fn run(options: &Options, limits: &Limits, output: &mut Output) -> Result<(), Stop> {
    let cancel = Cancel::new();
    let library = options.library(options.bounds.added_to(limits).with_cancel(cancel.clone()))?;
    let mut script = Script::new(Evaluator::new(library.clone()), limits.max_memory());
    if options.expressions.is_unset() && io::stdin().is_terminal() {
        return repl::run(script, &library, &cancel, output);
    }
    options.expressions.for_each(limits, output, |line, output| {
        // The script keeps the origin for longer than the line lives.
        let origin = match line.origin {
            Origin::Argument(number) => Origin::Argument(number),
            _ => options.expressions.origin(),
        };
        script.take(origin, line.line, line.source, output)?;
        if let Origin::Argument(_) = origin { script.finish(output) } else { Ok(()) }
    })?;
    script.finish(output)
}

impl Options {
    fn library(&self, limits: Limits) -> Result<Library, Stop> {
        Library::new(self.dialect)
            .with_policy(self.policy.unwrap_or(self.dialect.default_policy()))
            .with_limits(limits)
            .with_places(self.digits)
            .with_fixnum_width(self.fixnum_width)
            .map_err(|error| Stop::Usage(error.to_string()))
    }
}
