//! The loop on a terminal: line editing, history, completion, and Ctrl-C.

use std::path::PathBuf;
use std::{env, fs, io, process};

use numtower::Cancel;
use numtower::scheme::{Library, Splitter};
use rustyline::completion::Completer;
use rustyline::error::ReadlineError;
use rustyline::highlight::Highlighter;
use rustyline::hint::Hinter;
use rustyline::history::FileHistory;
use rustyline::validate::{ValidationContext, ValidationResult, Validator};
use rustyline::{Behavior, CompletionType, Config, Context, Editor, Helper};

use super::script::Script;
use crate::answers::INTERRUPTED;
use crate::escape;
use crate::input::Origin;
use crate::output::{Output, Stop};

const HELP: &str = "\
Tab completes a name, and Enter inside a parenthesis starts another line.
Ctrl-C stops a computation or clears the input. Ctrl-D or ,quit leaves.
,help NAME describes a procedure or a form.";

/// The names that Tab offers, in order.
struct Names(Vec<String>);

pub(super) fn run(
    mut script: Script,
    library: &Library,
    cancel: &Cancel,
    output: &mut Output,
) -> Result<(), Stop> {
    output.unwatch()?;
    let interrupt = cancel.clone();
    let on_ctrl_c = move || {
        // The terminal has echoed ^C where the message would start.
        eprintln!();
        if interrupt.is_raised() { process::exit(INTERRUPTED) } else { interrupt.raise() }
    };
    ctrlc::set_handler(on_ctrl_c).map_err(unreadable)?;
    let config = Config::builder().completion_type(CompletionType::List).auto_add_history(true);
    let config = config.behavior(Behavior::PreferTerm);
    let mut editor =
        Editor::<Names, FileHistory>::with_config(config.build()).map_err(unreadable)?;
    // The REPL works without its history, so a file that cannot be read or written is no error.
    let history = history_file();
    history.iter().for_each(|path| _ = editor.load_history(path));
    let (dialect, policy) = (library.dialect(), library.context().policy());
    eprintln!("numtower: the {dialect} dialect, {policy} policy. Type ,help for help.");
    let mut number = 1;
    loop {
        editor.set_helper(Some(Names::of(&script)));
        let entry = match editor.readline("> ") {
            Ok(entry) => entry,
            Err(ReadlineError::Interrupted) => continue,
            Err(ReadlineError::Eof) => return Ok(()),
            Err(error) => return Err(unreadable(error)),
        };
        history.iter().for_each(|path| _ = editor.append_history(path));
        match entry.split_whitespace().collect::<Vec<_>>()[..] {
            [",quit" | ",q" | "(exit)" | "(quit)"] => return Ok(()),
            [",help" | ",h", name] => match script.evaluator.describe(name) {
                Some(line) => eprintln!("{line}"),
                None => eprintln!("{} is no built-in procedure or form", escape::plain(name)),
            },
            [command, ..] if command.starts_with(',') => eprintln!("{HELP}"),
            _ => {
                cancel.reset();
                library.context().limits().restart_timeout();
                let taken = script.take(Origin::Stdin, number, entry.as_bytes(), output);
                match taken.and_then(|()| script.finish(output)) {
                    Err(Stop::TimedOut) => script.retire(),
                    outcome => outcome?,
                }
                output.flush()?;
                output.forgive();
            }
        }
        number += entry.split('\n').count() as u64;
    }
}

fn unreadable(error: impl std::error::Error + Send + Sync + 'static) -> Stop {
    Stop::Unreadable("the terminal".to_owned(), io::Error::other(error))
}

fn history_file() -> Option<PathBuf> {
    let folder = |name| env::var_os(name).map(PathBuf::from).filter(|path| path.is_absolute());
    let state = folder("XDG_STATE_HOME").or_else(|| folder("LOCALAPPDATA"));
    let folder = state.or_else(|| Some(env::home_dir()?.join(".local/state")))?.join("numtower");
    fs::create_dir_all(&folder).ok()?;
    Some(folder.join("history"))
}

impl Names {
    fn of(script: &Script) -> Self {
        let mut names: Vec<_> = script.evaluator.names().map(str::to_owned).collect();
        names.sort();
        Self(names)
    }
}

impl Completer for Names {
    type Candidate = String;

    fn complete(
        &self,
        line: &str,
        cursor: usize,
        _: &Context,
    ) -> rustyline::Result<(usize, Vec<String>)> {
        let is_delimiter = |c: char| c.is_whitespace() || "()[]'\"".contains(c);
        let word = line[..cursor].rsplit(is_delimiter).next().unwrap_or_default();
        let names = self.0.iter().filter(|name| name.starts_with(word)).cloned().collect();
        Ok((cursor - word.len(), names))
    }
}

impl Validator for Names {
    fn validate(&self, entry: &mut ValidationContext) -> rustyline::Result<ValidationResult> {
        let mut splitter = Splitter::new();
        while splitter.next_expression(entry.input()).is_some() {}
        Ok(match splitter.unfinished() {
            Some(_) => ValidationResult::Incomplete,
            None => ValidationResult::Valid(None),
        })
    }
}

impl Hinter for Names {
    type Hint = String;
}

impl Highlighter for Names {}

impl Helper for Names {}
