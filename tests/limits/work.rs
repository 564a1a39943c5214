//! Runs a text in each evaluator to its first error.

use numtower::lang::{erlc, iclp, lll, lpr};
use numtower::scheme::{Dialect, Evaluator, Library};
use numtower::{Limits, Real, Result, Rounding};

pub(crate) type Work = fn(&str, &Limits) -> Result<()>;

pub(crate) fn scheme(text: &str, limits: &Limits) -> Result<()> {
    Evaluator::new(Library::new(Dialect::Tower).with_limits(limits.clone())).eval(text).map(drop)
}

pub(crate) fn real(text: &str, limits: &Limits) -> Result<()> {
    Real::parse(text, limits)?.to_decimal(20, Rounding::HalfEven, limits).map(drop)
}

pub(crate) fn lpr(text: &str, limits: &Limits) -> Result<()> {
    lpr::Program::parse(text, limits)?.run(5, limits).map(drop)
}

pub(crate) fn erlc(text: &str, limits: &Limits) -> Result<()> {
    erlc::Program::parse(text, limits)?.run(5, limits).try_for_each(|answer| answer.map(drop))
}

pub(crate) fn lll(text: &str, limits: &Limits) -> Result<()> {
    let program = lll::Program::parse(text, limits)?;
    program.run(&[], 5, limits)?.try_for_each(|answer| answer.map(drop))
}

pub(crate) fn iclp(text: &str, limits: &Limits) -> Result<()> {
    let program = iclp::Program::parse(text, limits)?;
    let query = program.queries().next().unwrap();
    query.run(&iclp::Options::new(), limits).try_for_each(|event| event.map(drop))
}
