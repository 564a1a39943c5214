//! The one error type of the crate.

use alloc::borrow::Cow;
use alloc::boxed::Box;
use core::fmt;
use core::ops::Range;

/// A result whose error is [`Error`].
pub type Result<T, E = Error> = core::result::Result<T, E>;

/// Why an operation gave no value: a kind, a message that names the cause, and the bytes at fault
/// where there is source text.
///
/// ```
/// use numtower::{ErrorKind, Rational};
///
/// let error = "1,5".parse::<Rational>().unwrap_err();
/// assert_eq!(error.kind(), ErrorKind::Syntax);
/// assert_eq!(error.span(), Some(1..2));
/// ```
#[derive(Clone, PartialEq, Eq)]
pub struct Error(Box<Details>);

#[derive(Clone, PartialEq, Eq)]
struct Details {
    kind: ErrorKind,
    message: Cow<'static, str>,
    span: Option<Range<usize>>,
    too_wide: bool,
    limit: Option<Limit>,
}

/// Freeing the message in a cold call keeps the error's branch out of the way wherever a `Result` is
/// dropped, which shows in the time of adding two fixnums.
impl Drop for Details {
    #[inline]
    fn drop(&mut self) {
        // LLVM heeds `cold` only on a call that cannot unwind, as one with this ABI cannot.
        #[cold]
        #[inline(never)]
        extern "C" fn release(details: &mut Details) {
            details.message = Cow::Borrowed("");
        }
        release(self);
    }
}

/// The class of an [`Error`]. Match on this, not on the message.
///
/// ```
/// assert_eq!(numtower::ErrorKind::DivisionByZero.name(), "division-by-zero");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The text is not in the grammar.
    Syntax,
    /// The operation is not defined for this value.
    Domain,
    /// An exact division by zero.
    DivisionByZero,
    /// The operation does not take this kind of operand.
    Type,
    /// The form or type asked for cannot hold the value.
    Inexact,
    /// The work would pass one of the [`Limits`](crate::Limits), or was cancelled.
    Limit,
    /// The question could not be settled within the precision allowed.
    Undecided,
}

/// What a [`Limit`](ErrorKind::Limit) error has met.
///
/// ```
/// use numtower::{Integer, Limit};
///
/// assert_eq!(Integer::from(3).pow(1 << 40).unwrap_err().limit(), Some(Limit::Bits));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Limit {
    /// [`Limits::max_bits`](crate::Limits::max_bits).
    Bits,
    /// [`Limits::max_extra_bits`](crate::Limits::max_extra_bits).
    ExtraBits,
    /// [`Limits::max_nesting`](crate::Limits::max_nesting).
    Nesting,
    /// [`Limits::max_depth`](crate::Limits::max_depth).
    Depth,
    /// [`Limits::max_steps`](crate::Limits::max_steps).
    Steps,
    /// [`Limits::max_memory`](crate::Limits::max_memory).
    Memory,
    /// The timeout.
    Time,
    /// The boxes that the interval solver may keep.
    Boxes,
    /// A [`Cancel`](crate::Cancel) was raised.
    Cancelled,
    /// A bound that no setting raises, such as the range of a fixnum or the machine's memory.
    Other,
}

impl Error {
    /// An error without a position. Hosts use this for their own procedures.
    #[cold]
    pub fn new(kind: ErrorKind, message: impl Into<Cow<'static, str>>) -> Self {
        let message = message.into();
        let limit = (kind == ErrorKind::Limit).then_some(Limit::Other);
        Self(Box::new(Details { kind, message, span: None, too_wide: false, limit }))
    }

    /// A [`Limit`](ErrorKind::Limit) error that says which limit was met.
    #[cold]
    pub fn at_limit(limit: Limit, message: impl Into<Cow<'static, str>>) -> Self {
        let mut error = Self::new(ErrorKind::Limit, message);
        error.0.limit = Some(limit);
        error
    }

    /// The same error in other words.
    #[cfg(any(feature = "scheme", feature = "lang"))]
    pub(crate) fn with_message(mut self, message: alloc::string::String) -> Self {
        self.0.message = message.into();
        self
    }

    /// The same error, pointing at these bytes of the source text.
    #[must_use]
    pub fn with_span(mut self, span: Range<usize>) -> Self {
        self.0.span = Some(span);
        self
    }

    /// The class of the error.
    pub fn kind(&self) -> ErrorKind {
        self.0.kind
    }

    /// The cause, and the mend where one is likely. `Display` prints the same.
    pub fn message(&self) -> &str {
        &self.0.message
    }

    /// The bytes of the source text that are at fault. An empty range marks something missing.
    pub fn span(&self) -> Option<Range<usize>> {
        self.0.span.clone()
    }

    /// Which limit was met, if the kind is [`Limit`](ErrorKind::Limit).
    pub fn limit(&self) -> Option<Limit> {
        self.0.limit
    }

    /// Whether the work stopped because a [`Cancel`](crate::Cancel) was raised. A timeout is not that.
    pub fn is_cancelled(&self) -> bool {
        self.0.limit == Some(Limit::Cancelled)
    }

    /// Whether this is [`Undecided`](ErrorKind::Undecided) because an exact real depends on an input
    /// that is known only as an interval. A narrower input may give an answer; more precision cannot.
    pub fn is_too_wide(&self) -> bool {
        self.0.too_wide
    }

    #[cfg(feature = "real")]
    pub(crate) fn too_wide() -> Self {
        let mut error = Self::new(ErrorKind::Undecided, "an input is too wide to settle this");
        error.0.too_wide = true;
        error
    }

    /// The error of work that was stopped in mid-course.
    #[cold]
    pub(crate) fn interrupted(limit: Limit) -> Self {
        let message = match limit {
            Limit::Time => "the work takes longer than the timeout",
            Limit::Memory => "the work takes more memory than is allowed",
            _ => "cancelled",
        };
        Self::at_limit(limit, message)
    }

    pub(crate) fn division_by_zero() -> Self {
        Self::new(ErrorKind::DivisionByZero, "division by zero")
    }
}

impl ErrorKind {
    /// The name that the command line prints.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Syntax => "syntax",
            Self::Domain => "domain",
            Self::DivisionByZero => "division-by-zero",
            Self::Type => "type",
            Self::Inexact => "inexact",
            Self::Limit => "limit",
            Self::Undecided => "undecided",
        }
    }
}

impl fmt::Display for ErrorKind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.message())
    }
}

impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Error")
            .field("kind", &self.0.kind)
            .field("message", &self.0.message)
            .field("span", &self.0.span)
            .finish()
    }
}

impl core::error::Error for Error {}

/// A buffer that refuses more text is a limit like any other.
impl From<fmt::Error> for Error {
    fn from(_: fmt::Error) -> Self {
        Self::new(ErrorKind::Limit, "the output buffer refused the text")
    }
}

/// The member of `all` that is called `name`, or a syntax error that lists the choices.
pub(crate) fn find_named<T: Copy>(
    what: &str,
    name: &str,
    all: &[T],
    name_of: fn(T) -> &'static str,
) -> Result<T> {
    all.iter().copied().find(|&choice| name_of(choice) == name).ok_or_else(|| {
        let names: alloc::vec::Vec<_> = all.iter().copied().map(name_of).collect();
        let message = alloc::format!("unknown {what} {name:?}: use one of {}", names.join(", "));
        Error::new(ErrorKind::Syntax, message)
    })
}
