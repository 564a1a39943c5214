//! One query's search, as an iterator.

use std::collections::{HashSet, VecDeque};
use std::iter::FusedIterator;
use std::{fmt, vec};

use super::answer::{Reporter, Residue};
use super::index::Predicates;
use super::machine::{Machine, Pause};
use super::store::{Store, Trace};
use super::syntax::{Cell, Code, Question};
use super::{Answer, Options};
use crate::interval::{self, Status};
use crate::lang::fault::Span;
use crate::{Error, Limits, Result};

/// The steps that a box of the solver counts as, so that many calls of it reach the limit too.
const BOX_STEPS: u64 = 100;
/// How many answers of [`Query::solve`](super::Query::solve) are kept, to know them again.
const MOST_REMEMBERED: usize = 1 << 14;

/// The answers of a [`Query`](super::Query), each found when it is asked for.
///
/// An error is the last item, and means that there may be more answers than were given.
///
/// ```
/// use numtower::Limits;
/// use numtower::lang::iclp::{Options, Program};
///
/// let program = Program::parse("n(0). n(N + 1) :- n(N). ?- n(X).", &Limits::new())?;
/// let run = program.queries().next().unwrap().run(&Options::new(), &Limits::new());
/// assert_eq!(run.answers().nth(2).unwrap()?.to_string(), "X = 2");
/// # Ok::<(), numtower::Error>(())
/// ```
pub struct Run<'a> {
    machine: Machine<'a>,
    variables: Vec<(String, Cell)>,
    goal: Span,
    options: Options,
    is_solving: bool,
    /// The solver's boxes that have not been given yet.
    found: Option<Found>,
    /// The text and the constraints of the first answers, if each is to be given once.
    given: HashSet<(String, Vec<String>)>,
    boxes: u64,
    has_ended: bool,
}

struct Found {
    residue: Residue,
    answers: vec::IntoIter<interval::Answer>,
    stopped: Option<Error>,
}

/// What a [`Run`] has to tell.
///
/// ```
/// use numtower::Limits;
/// use numtower::lang::iclp::{Event, Options, Program};
///
/// let program = Program::parse("?- add(X, 1, Y).", &Limits::new())?;
/// let query = program.queries().next().unwrap();
/// let mut run = query.run(&Options::new().with_trace(true), &Limits::new());
/// assert_eq!(run.next(), Some(Ok(Event::Trace("C1: add(X, 1, Y)".into()))));
/// # Ok::<(), numtower::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Event {
    /// A line of the trace.
    Trace(String),
    /// The next answer.
    Answer(Answer),
}

impl<'a> Run<'a> {
    pub(super) fn new(
        code: &'a Code,
        predicates: &'a Predicates,
        question: &Question,
        options: &Options,
        limits: &Limits,
        is_solving: bool,
    ) -> Self {
        let max_memory = options.max_memory.unwrap_or(limits.max_memory());
        let mut store = Store::new(code, limits.clone().with_max_memory(max_memory));
        let cells = (store.allocate(question.names.len())..).map(Cell::Reference);
        let variables = question.names.iter().cloned().zip(cells);
        let variables: Vec<_> = variables.filter(|(name, _)| name != "_").collect();
        store.trace =
            options.trace.then(|| Trace { names: variables.clone(), lines: VecDeque::new() });
        Self {
            machine: Machine::new(store, predicates, question.goal, options.width, is_solving),
            variables,
            goal: code.nodes[question.goal].span,
            options: options.clone(),
            is_solving,
            found: None,
            given: HashSet::new(),
            boxes: 0,
            has_ended: false,
        }
    }

    /// The answers without the trace.
    pub fn answers(self) -> impl Iterator<Item = Result<Answer>> + 'a {
        self.filter_map(|event| match event {
            Ok(Event::Trace(_)) => None,
            Ok(Event::Answer(answer)) => Some(Ok(answer)),
            Err(error) => Some(Err(error)),
        })
    }

    /// How many boxes the interval solver has looked at for [`Query::solve`](super::Query::solve).
    pub fn boxes(&self) -> u64 {
        self.boxes
    }

    fn advance(&mut self) -> Result<Option<Event>> {
        loop {
            if let Some(line) =
                self.machine.store.trace.as_mut().and_then(|trace| trace.lines.pop_front())
            {
                return Ok(Some(Event::Trace(line)));
            }
            let answer = if self.found.is_some() {
                self.next_box()
            } else {
                match self.machine.resume().map_err(|error| self.machine.place.blame(error))? {
                    Pause::Answer if self.is_solving => self.solve(),
                    Pause::Answer => self.report(),
                    Pause::Trace => continue,
                    Pause::Exhausted => return Ok(None),
                }
            };
            if let Some(answer) = answer.map_err(|error| self.goal.blame(error))?
                && (!self.is_solving || self.is_new(&answer))
            {
                return Ok(Some(Event::Answer(answer)));
            }
        }
    }

    /// Several proofs, or several values of a hidden variable, may lead to the same answer.
    fn is_new(&mut self, answer: &Answer) -> bool {
        let key = (answer.to_string(), answer.constraints.clone());
        if self.given.len() < MOST_REMEMBERED {
            self.given.insert(key)
        } else {
            !self.given.contains(&key)
        }
    }

    fn report(&mut self) -> Result<Option<Answer>> {
        let mut reporter = Reporter::new(&mut self.machine.store, &self.variables);
        let is_unique = reporter.is_unique(self.options.width)?;
        is_unique.map(|is_unique| reporter.answer(is_unique)).transpose()
    }

    /// The answer if it is exact and linear. Any other goes to the solver.
    fn solve(&mut self) -> Result<Option<Answer>> {
        let limits = self.machine.store.limits.clone();
        let mut reporter = Reporter::new(&mut self.machine.store, &self.variables);
        if reporter.conditions().is_empty() {
            let answer = reporter.answer(false)?;
            if answer.status == Status::Proved
                && (!self.options.cover || answer.constraints.is_empty())
            {
                return Ok(Some(answer));
            }
        }
        let residue = reporter.residue()?;
        let solver = self.options.solver.clone().with_limits(limits);
        let solutions = match self.options.cover && !self.options.is_width_set {
            true => solver.cover(&residue.system),
            false => solver.solve(&residue.system),
        };
        self.boxes += solutions.boxes;
        let spent = self.machine.store.spend(BOX_STEPS * solutions.boxes.min(1000));
        let answers = residue.distinct(solutions.answers, self.options.width).into_iter();
        self.found = Some(Found { residue, answers, stopped: solutions.stopped.or(spent.err()) });
        Ok(None)
    }

    fn next_box(&mut self) -> Result<Option<Answer>> {
        let Some(found) = &mut self.found else { return Ok(None) };
        let Some(answer) = found.answers.next() else {
            return self.found.take().and_then(|found| found.stopped).map_or(Ok(None), Err);
        };
        // What was found before a limit or a cancellation is still to be told.
        let answer = self.machine.store.unmetered(|store| {
            Reporter::new(store, &self.variables).boxed(&found.residue, &answer)
        });
        answer.map(Some)
    }
}

impl Iterator for Run<'_> {
    type Item = Result<Event>;

    fn next(&mut self) -> Option<Self::Item> {
        if self.has_ended {
            return None;
        }
        let item = self.advance().transpose();
        self.has_ended = !matches!(item, Some(Ok(_)));
        item
    }
}

impl FusedIterator for Run<'_> {}

impl fmt::Debug for Run<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Run").field("has_ended", &self.has_ended).finish_non_exhaustive()
    }
}
