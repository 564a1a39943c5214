//! A row of a procedure table, and what goes into and comes out of a call.

use std::fmt;

use super::call::Call;
use super::{Dialect, Library};
use crate::{Error, ErrorKind, Integer, Number, Result};

/// A numeric procedure: a name, an arity, a line of documentation and a function.
///
/// ```
/// use numtower::scheme::{Answer, Argument, Dialect, Library};
///
/// let library = Library::new(Dialect::R7rs);
/// let divide = library.procedures().find(|p| p.name() == "floor/").unwrap();
/// let answer = divide.call(&library, &[-7, 2].map(|n| Argument::Number(n.into())))?;
/// assert_eq!(answer, Answer::Two((-4).into(), 1.into()));
/// # Ok::<(), numtower::Error>(())
/// ```
#[derive(Clone, Copy)]
pub struct Procedure {
    pub(super) name: &'static str,
    pub(super) arity: Arity,
    pub(super) doc: &'static str,
    pub(super) function: fn(&Call) -> Result<Answer>,
}

impl Procedure {
    /// The name that the dialect gives it.
    pub const fn name(&self) -> &'static str {
        self.name
    }

    /// How many arguments it takes.
    pub const fn arity(&self) -> Arity {
        self.arity
    }

    /// What it gives, in one line.
    pub const fn doc(&self) -> &'static str {
        self.doc
    }

    /// Calls it under the settings of `library`. No argument makes it panic.
    ///
    /// # Errors
    /// [`ErrorKind::Type`] for the wrong number or kind of arguments, and whatever the operation
    /// gives. The message starts with the procedure's name.
    #[inline]
    pub fn call(&self, library: &Library, arguments: &[Argument]) -> Result<Answer> {
        self.arity.check(self.name, arguments.len())?;
        (self.function)(&Call::new(library, arguments))
            .or_else(|error| self.refused(error, library, arguments))
    }

    /// R5RS counts `2.0+0.0i` as real, so what needs a real number takes it by its real part.
    #[cold]
    fn refused(&self, error: Error, library: &Library, arguments: &[Argument]) -> Result<Answer> {
        let context = library.context();
        let real_part = |argument: &Argument| match argument {
            Argument::Number(z) if !context.is_real(z) && context.is_real_valued(z) == Ok(true) => {
                context.real_part(z).ok().map(Argument::Number)
            }
            _ => None,
        };
        if library.dialect() == Dialect::R5rs
            && error.kind() == ErrorKind::Type
            && arguments.iter().any(|argument| real_part(argument).is_some())
        {
            let reals = arguments.iter().map(|x| real_part(x).unwrap_or_else(|| x.clone()));
            return self.call(library, &reals.collect::<Vec<_>>());
        }
        let message = format!("{}: {error}", self.name);
        Err(match error.limit() {
            Some(limit) => Error::at_limit(limit, message),
            None => Error::new(error.kind(), message),
        })
    }
}

impl fmt::Debug for Procedure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Procedure").field(&self.name).finish()
    }
}

/// How many arguments a procedure takes.
///
/// ```
/// use numtower::scheme::{Dialect, Library};
///
/// let atan = Library::new(Dialect::R5rs).procedures().find(|p| p.name() == "atan").unwrap();
/// assert_eq!((atan.arity().least(), atan.arity().most()), (1, Some(2)));
/// assert_eq!(atan.arity().to_string(), "1 or 2 arguments");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Arity {
    least: usize,
    most: Option<usize>,
}

impl Arity {
    /// Just `count` arguments.
    pub const fn exactly(count: usize) -> Self {
        Self::between(count, count)
    }

    /// From `least` to `most` arguments.
    pub const fn between(least: usize, most: usize) -> Self {
        Self { least, most: Some(most) }
    }

    /// `least` arguments or more.
    pub const fn at_least(least: usize) -> Self {
        Self { least, most: None }
    }

    /// The fewest arguments.
    pub const fn least(self) -> usize {
        self.least
    }

    /// The most arguments, if there is a bound.
    pub const fn most(self) -> Option<usize> {
        self.most
    }

    /// Whether a call may have `count` arguments.
    #[inline]
    pub fn accepts(self, count: usize) -> bool {
        count >= self.least() && self.most().is_none_or(|most| count <= most)
    }

    /// Refuses a call of the procedure `name` with `count` arguments, unless it accepts so many.
    ///
    /// # Errors
    /// [`ErrorKind::Type`].
    #[inline]
    pub fn check(self, name: &str, count: usize) -> Result<()> {
        if self.accepts(count) {
            return Ok(());
        }
        Err(Error::new(ErrorKind::Type, format!("{name}: takes {self}, not {count}")))
    }
}

impl fmt::Display for Arity {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match (self.least, self.most) {
            (0, None) => f.write_str("any number of arguments"),
            (1, Some(1)) => f.write_str("1 argument"),
            (least, None) => write!(f, "{least} or more arguments"),
            (least, Some(most)) if most == least => write!(f, "{least} arguments"),
            (least, Some(most)) if most == least + 1 => write!(f, "{least} or {most} arguments"),
            (least, Some(most)) => write!(f, "{least} to {most} arguments"),
        }
    }
}

/// A host's value, as far as a numeric procedure needs to see it.
///
/// ```
/// use numtower::scheme::{Answer, Argument, Dialect, Library};
///
/// let library = Library::new(Dialect::R7rs);
/// let is_number = library.procedures().find(|p| p.name() == "number?").unwrap();
/// assert_eq!(is_number.call(&library, &[Argument::String("1")])?, Answer::Boolean(false));
/// # Ok::<(), numtower::Error>(())
/// ```
#[derive(Clone)]
#[non_exhaustive]
pub enum Argument<'a> {
    /// A number, or a float that is none.
    Number(Number),
    /// A string.
    String(&'a str),
    /// A procedure of one number. Only the tower's `round-fraction` takes one, and calls it at most
    /// once.
    Function(&'a dyn Fn(Number) -> Result<Number>),
    /// Anything else. The type predicates answer false, and other procedures give a type error.
    Other,
}

impl fmt::Debug for Argument<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Number(x) => f.debug_tuple("Number").field(x).finish(),
            Self::String(text) => f.debug_tuple("String").field(text).finish(),
            Self::Function(_) => f.write_str("Function"),
            Self::Other => f.write_str("Other"),
        }
    }
}

/// What a numeric procedure gives. A host converts every variant, so there will be no others.
///
/// ```
/// use numtower::scheme::{Answer, Argument, Dialect, Library};
///
/// let library = Library::new(Dialect::R7rs);
/// let print = library.procedures().find(|p| p.name() == "number->string").unwrap();
/// let answer = print.call(&library, &[255, 16].map(|n| Argument::Number(n.into())))?;
/// assert_eq!(answer, Answer::String("ff".to_owned()));
/// # Ok::<(), numtower::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Answer {
    /// A number.
    Number(Number),
    /// Two values, such as a quotient and a remainder.
    Two(Number, Number),
    /// True or false.
    Boolean(bool),
    /// A string.
    String(String),
}

/// What a table's function may give: an answer's content, or a result of one.
pub(super) trait IntoAnswer {
    fn answer(self) -> Result<Answer>;
}

impl<T: IntoAnswer> IntoAnswer for Result<T> {
    #[inline]
    fn answer(self) -> Result<Answer> {
        self?.answer()
    }
}

macro_rules! answers {
    ($($from:ty: $convert:expr;)*) => {$(
        impl IntoAnswer for $from {
            #[inline]
            fn answer(self) -> Result<Answer> {
                let convert: fn(Self) -> Answer = $convert;
                Ok(convert(self))
            }
        }
    )*};
}

answers! {
    Number: Answer::Number;
    Integer: |n| Answer::Number(n.into());
    i64: |n| Answer::Number(n.into());
    f64: |x| Answer::Number(x.into());
    (Number, Number): |(x, y)| Answer::Two(x, y);
    Option<Number>: |x| x.map_or(Answer::Boolean(false), Answer::Number);
    bool: Answer::Boolean;
    String: Answer::String;
}
