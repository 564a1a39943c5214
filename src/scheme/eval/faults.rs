//! The wording of the errors that a running program meets.

use super::machine::Machine;
use super::syntax::Symbol;
use super::value::Value;
use crate::scheme::{Dialect, Library, Procedure};
use crate::{Error, ErrorKind};

/// The most arguments of a failed call that its message repeats.
const SHOWN_ARGUMENTS: usize = 8;

/// Names that a Scheme programmer reaches for, and what to do without them.
const ABSENT: &[(&[&str], &str)] = &[
    (&["display", "write", "newline"], "the value of each top-level expression is printed"),
    (&["exit", "quit"], "a program ends with its input, and Ctrl-D leaves the REPL"),
    (&["import"], "the dialect's procedures need no import"),
    (&["let-values", "let*-values", "define-values", "receive"], "use call-with-values"),
    (&["define-syntax", "call/cc"], "there are no macros or continuations"),
];

#[cold]
pub(super) fn type_error(message: String) -> Error {
    Error::new(ErrorKind::Type, message)
}

impl Machine {
    #[cold]
    pub(super) fn unbound(&self, name: Symbol) -> Error {
        let name = self.symbols.name(name);
        let has_it = |dialect: &&Dialect| {
            let library = Library::new(**dialect);
            library.procedures().any(|procedure| procedure.name() == name)
                || library.constants().any(|constant| constant.0 == name)
        };
        let absent = ABSENT.iter().find(|(names, _)| names.contains(&name));
        let alike = self.symbols.ignoring_case(name).filter(|&x| self.global(x).is_some());
        let alike = alike.min_by_key(|x| x.0).map(|x| self.symbols.name(x));
        let mend = match (Dialect::ALL.iter().rfind(has_it), absent, alike) {
            (Some(dialect), ..) => format!(": the {dialect} dialect has it"),
            (_, Some((_, mend)), _) => format!(": {mend}"),
            (.., Some(alike)) => format!(": case matters, and there is {alike}"),
            _ => String::new(),
        };
        type_error(format!("{name} is not defined{mend}"))
    }

    #[cold]
    pub(super) fn used_early(&self, name: Symbol) -> Error {
        type_error(format!("{} is used before its definition", self.symbols.name(name)))
    }

    #[cold]
    pub(super) fn refuse(&self, procedure: &str, wanted: &str, found: &Value) -> Error {
        type_error(format!("{procedure}: needs {wanted}, not {}", self.brief(found)))
    }

    /// A table sees only that an argument is no number, so this adds the call as it was made.
    #[cold]
    pub(super) fn naming_others(
        &self,
        error: Error,
        callee: &Procedure,
        values: &[Value],
    ) -> Error {
        let all_numbers = values.iter().all(|value| self.heap.number(value).is_some());
        if error.kind() != ErrorKind::Type || all_numbers || values.len() > SHOWN_ARGUMENTS {
            return error;
        }
        let arguments: Vec<_> = values.iter().map(|value| self.brief(value)).collect();
        type_error(format!("{error}, in ({} {})", callee.name(), arguments.join(" ")))
    }
}
