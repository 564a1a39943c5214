//! Runs a `.clp` program: each query, and then its answers.

use numtower::Limits;
use numtower::lang::iclp::{self, Program};

use super::Options;
use crate::answers::{Teller, interruptible};
use crate::bounds::naming_option;
use crate::input::Input;
use crate::output::{Output, Stop};

pub(super) fn run(
    source: &Input,
    options: &Options,
    limits: &Limits,
    output: &mut Output,
) -> Result<(), Stop> {
    let program = match Program::parse(source.text, limits) {
        Ok(program) => program,
        Err(error) => return output.fault(source, &naming_option(error)),
    };
    let settings =
        iclp::Options::new().with_width(options.width.unwrap_or(iclp::Options::DEFAULT_WIDTH));
    let settings =
        settings.map_err(|error| Stop::Usage(error.to_string()))?.with_trace(options.trace);
    let limits = interruptible(limits);
    for (number, query) in (1..).zip(program.queries()) {
        if !output.is_json() {
            output.echo(&format!("?- {}.", query.text()))?;
        }
        output.flush()?;
        Teller { source, number, width: options.width, output }
            .tell(query.run(&settings, &limits), |_| {})?;
        if limits.check_cancel().is_err_and(|error| error.is_cancelled()) {
            break;
        }
    }
    Ok(())
}
