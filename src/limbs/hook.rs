//! How long work is stopped.

/// Why an operation ended early. Its output then holds arbitrary words.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Halt {
    /// The hook asked for it.
    Stopped,
    /// The hook's time is up.
    TimedOut,
    /// More memory is in use than the hook allows.
    OverMemory,
    /// The allocator refused, or the size is past the address space.
    OutOfMemory,
}

pub(crate) type Outcome<T = ()> = Result<T, Halt>;

/// What the long algorithms ask whether to go on. Between two polls lie some dozens of linear passes
/// over the operands at most.
pub(crate) trait Poll {
    fn poll(&self) -> Outcome;
}

pub(crate) type Hook<'a> = &'a dyn Poll;

/// The hook of work that always runs to its end.
pub(crate) const UNSTOPPED: Hook<'static> = &();

impl Poll for () {
    fn poll(&self) -> Outcome {
        Ok(())
    }
}
