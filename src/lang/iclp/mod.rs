//! ICLP: Horn clauses with exact linear constraints, interval constraints and finite domains.
//!
//! One language covers ICLP(R) and ICHIP of Jimmy Lee's thesis, *Numerical Computation As Deduction
//! In Constraint Logic Programming*. Nothing is rounded but outward, so every answer is a logical
//! consequence of the program. `docs/iclp.md` describes the language.

/// Fails the derivation unless the condition holds.
macro_rules! ensure {
    ($holds:expr) => {
        match $holds {
            true => {}
            false => return Ok(false),
        }
    };
}

mod answer;
mod builtin;
mod check;
mod clash;
mod index;
mod load;
mod machine;
mod options;
mod parse;
mod run;
mod store;
mod syntax;

pub use self::answer::{Answer, Value};
use self::index::Predicates;
pub use self::options::Options;
pub use self::run::{Event, Run};
use self::syntax::{Code, Question};
use crate::{Limits, Result};

/// Clauses, and the queries to put to them.
///
/// ```
/// use numtower::Limits;
/// use numtower::lang::iclp::{Options, Program};
///
/// let source = "celsius(C, F) :- F = 1.8*C + 32.
///               ?- celsius(C, 100).
///               ?- celsius(C, F).";
/// let program = Program::parse(source, &Limits::new())?;
/// let mut lines = Vec::new();
/// for query in program.queries() {
///     for answer in query.run(&Options::new(), &Limits::new()).answers() {
///         lines.push(answer?.to_string());
///     }
/// }
/// assert_eq!(lines, ["C = 340/9", "F = 1.8*C + 32"]);
/// # Ok::<(), numtower::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Program(Code, Predicates);

/// One `?- goal.` of a [`Program`].
///
/// ```
/// use numtower::Limits;
/// use numtower::lang::iclp::{Options, Program};
///
/// let program = Program::parse_goal("X^2 = X + 1, X > 0", &Limits::new())?;
/// let query = program.queries().next().unwrap();
/// let answer = query.solve(&Options::new(), &Limits::new()).answers().next().unwrap()?;
/// let golden = answer.get("X").and_then(|value| value.interval()).unwrap();
/// assert_eq!(format!("{golden:.6}"), "(1.61803, 1.61804)");
/// # Ok::<(), numtower::Error>(())
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Query<'a> {
    program: &'a Program,
    question: &'a Question,
}

impl Program {
    /// Reads a program. Every query sees all of its clauses.
    ///
    /// # Errors
    /// `Syntax`; `Type` for a goal or an operand that cannot be one; `Limit` for deep nesting or a
    /// huge numeral. Each has the span of the fault.
    pub fn parse(source: impl AsRef<[u8]>, limits: &Limits) -> Result<Self> {
        let code = load::program(source.as_ref(), limits)?;
        check::check(&code, false).map(|()| Self::new(code))
    }

    /// Reads a program that is one query, whose `?-` and full stop may be left out. An atom that is
    /// equated with a number, as in `x = 2`, is an error here.
    ///
    /// # Errors
    /// As [`parse`](Self::parse).
    pub fn parse_goal(source: impl AsRef<[u8]>, limits: &Limits) -> Result<Self> {
        let code = load::goal(source.as_ref(), limits)?;
        check::check(&code, true).map(|()| Self::new(code))
    }

    fn new(code: Code) -> Self {
        let predicates = Predicates::of(&code);
        Self(code, predicates)
    }

    /// The queries in order.
    pub fn queries(&self) -> impl ExactSizeIterator<Item = Query<'_>> {
        self.0.queries.iter().map(|question| Query { program: self, question })
    }
}

impl<'a> Query<'a> {
    /// The goal on one line, without comments.
    pub fn text(&self) -> &'a str {
        &self.question.text
    }

    /// The names of the variables that an answer shows, in order.
    pub fn variables(&self) -> impl Iterator<Item = &'a str> + use<'a> {
        self.question.names.iter().map(String::as_str).filter(|name| !name.starts_with('_'))
    }

    /// Searches for proofs, and narrows. It splits and enumerates only where the program says so.
    ///
    /// A step of the limits is about one operation on a cell of a term or on a machine word.
    pub fn run(&self, options: &Options, limits: &Limits) -> Run<'a> {
        let Program(code, predicates) = self.program;
        Run::new(code, predicates, self.question, options, limits, false)
    }

    /// As [`run`](Self::run), and then enumerates every finite domain and hands what is not linear
    /// to the interval [`Solver`](crate::interval::Solver), whose boxes are the answers. An answer
    /// that differs from an earlier one only in variables that it does not show is left out.
    pub fn solve(&self, options: &Options, limits: &Limits) -> Run<'a> {
        let Program(code, predicates) = self.program;
        Run::new(code, predicates, self.question, options, limits, true)
    }
}
