//! A small Scheme: text to a tree ([`parse`]), a tree to instructions ([`compile`]), and a stack
//! machine to run them ([`machine`]). No stage recurses.

mod apply;
mod atom;
mod binding;
mod builtins;
mod code;
mod compile;
mod cost;
mod faults;
mod forms;
mod heap;
mod lex;
mod locals;
mod machine;
mod parse;
mod print;
mod split;
mod syntax;
mod value;

use std::fmt;

pub use split::Splitter;

use self::builtins::{BUILTINS, HIDDEN, PRELUDE, TOWER_PRELUDE};
use self::code::Op;
use self::machine::Machine;
use self::syntax::{Node, Tree, shifted};
use self::value::Value;
use super::{Dialect, Library};
use crate::{Limit, Result};

/// A calculator in Scheme, with proper tail calls and no macros or continuations.
///
/// No program overflows the stack, and the library's [`Limits`](crate::Limits) bound its nesting,
/// its recursion and its steps. A step is a call of a closure, a turn of a loop, or 128 bytes that
/// a procedure goes through; products and questions about reals count for more. Each
/// top-level expression has the full count.
///
/// ```
/// use numtower::scheme::{Dialect, Evaluator, Library};
/// use numtower::{ErrorKind, Limits};
///
/// let library = Library::new(Dialect::Tower).with_limits(Limits::new().with_max_steps(1000));
/// let mut evaluator = Evaluator::new(library);
/// assert_eq!(evaluator.eval("(+ 0.1 0.2)")?.as_deref(), Some("3/10"));
/// assert_eq!(evaluator.eval("(let loop () (loop))").unwrap_err().kind(), ErrorKind::Limit);
/// # Ok::<(), numtower::Error>(())
/// ```
pub struct Evaluator {
    machine: Machine,
    position: usize,
}

impl Evaluator {
    /// The default of [`Limits::max_memory`](crate::Limits::max_memory): 1 GiB.
    pub const DEFAULT_MAX_MEMORY: usize = 1 << 30;

    /// An evaluator with the procedures and the constants of `library`.
    pub fn new(library: Library) -> Self {
        // The prelude must load however low the caller's limits are.
        let machine = Machine::new(Library::new(library.dialect()));
        let mut evaluator = Self { machine, position: 0 };
        let numeric = library.procedures().map(|p| (p.name(), Value::Numeric(p)));
        let constants = library.constants().map(|(name, x)| (name, Value::Number(x)));
        let builtins = BUILTINS.iter().chain(HIDDEN).map(|b| (b.name, Value::Builtin(b)));
        for (name, value) in numeric.chain(constants).chain(builtins) {
            evaluator.define(name, value);
        }
        evaluator.load_prelude();
        evaluator.machine.set_library(library);
        evaluator
    }

    /// Sets [`Limits::max_memory`](crate::Limits::max_memory) in the library's limits.
    #[must_use]
    pub fn with_max_memory(mut self, bytes: usize) -> Self {
        self.machine.set_max_memory(bytes);
        self
    }

    /// Evaluates the expressions of `text` in turn, and prints the value of the last as the dialect
    /// reads it. That is `None` for a definition, and empty if there is no value to speak of.
    ///
    /// # Errors
    /// The first error, after which the evaluator can go on. The fault may lie in a definition from
    /// an earlier call, so the span counts from the start of the first text, as if all were joined.
    pub fn eval(&mut self, text: impl AsRef<[u8]>) -> Result<Option<String>> {
        let result = self.eval_all(text.as_ref());
        if result.as_ref().is_err_and(|error| error.limit() == Some(Limit::Memory)) {
            self.machine.release();
        }
        result
    }

    fn eval_all(&mut self, text: &[u8]) -> Result<Option<String>> {
        let offset = self.position;
        self.position += text.len();
        let Machine { library, symbols, .. } = &mut self.machine;
        let tree = parse::parse(text, library, symbols).map_err(|error| shifted(error, offset))?;
        let mut printed = None;
        for (index, &root) in tree.roots.iter().enumerate() {
            printed = self.eval_root(&tree, root, offset, index + 1 == tree.roots.len())?;
        }
        Ok(printed)
    }

    /// Where the next text starts, in the count that the spans of errors use.
    pub fn position(&self) -> usize {
        self.position
    }

    /// Every name that is defined, and those of the forms.
    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.machine.defined_names().chain(forms::FORMS.iter().map(|form| form.name))
    }

    /// A line on the form or the built-in procedure that is called `name`.
    pub fn describe(&self, name: &str) -> Option<String> {
        let numeric = self.machine.library.procedures().map(|p| (p.name(), p.arity(), p.doc()));
        let mut procedures = numeric.chain(BUILTINS.iter().map(|b| (b.name, b.arity, b.doc)));
        match procedures.find(|procedure| procedure.0 == name) {
            Some((_, arity, doc)) => Some(format!("{name} takes {arity}. {doc}.")),
            None => forms::find(name).map(|form| form.shape.to_owned()),
        }
    }

    fn eval_root(
        &mut self,
        tree: &Tree,
        root: Node,
        offset: usize,
        prints: bool,
    ) -> Result<Option<String>> {
        let machine = &mut self.machine;
        let start = machine.code.len();
        let assigns = compile::compile(machine, tree, root, offset)
            .map_err(|error| shifted(error, offset))
            .inspect_err(|_| machine.code.truncate(start))?;
        let printed = machine.run(start).and_then(|value| match value {
            Value::Unassigned => Ok(None),
            _ if !prints => Ok(None),
            value => match machine.print(&value) {
                Ok(text) => Ok(Some(text)),
                Err(error) => Err(shifted(error.with_span(tree.span(root)), offset)),
            },
        });
        // Only an assignment lets a closure outlive the expression that made it.
        if !assigns {
            machine.code.truncate(start);
        }
        printed
    }

    fn define(&mut self, name: &str, value: Value) {
        let name = self.machine.symbols.intern(name);
        self.machine.define(name, value);
    }

    fn load_prelude(&mut self) {
        let is_tower = self.machine.library.dialect() == Dialect::Tower;
        for text in [PRELUDE, if is_tower { TOWER_PRELUDE } else { "" }] {
            self.eval(text).expect("the prelude is a correct program");
        }
        // The prelude keeps the procedures that it was written with, whatever a program redefines.
        let Machine { code, globals, .. } = &mut self.machine;
        for op in &mut code.ops {
            if let Op::Global(name) = op {
                *op = Op::Constant(globals[name.0].clone());
            }
        }
        HIDDEN.iter().for_each(|builtin| self.define(builtin.name, Value::Unassigned));
        (self.machine.user_code, self.position) = (self.machine.code.len(), 0);
    }
}

impl fmt::Debug for Evaluator {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Evaluator").field("library", &self.machine.library).finish_non_exhaustive()
    }
}
