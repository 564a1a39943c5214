//! Runs a program, and gives its output or its faults as one text.

use numtower::lang::{Answer, erlc, lll, lpr};
use numtower::{Limits, Real, Result};

pub(crate) const PLACES: u64 = 4;

#[derive(Clone, Copy)]
pub(crate) enum Language {
    Lpr,
    Erlc,
    /// Instructions from `main`, with `;` between them.
    Lll,
}

/// Small enough that an endless program ends at once.
pub(crate) fn small_limits() -> Limits {
    let limits = Limits::new().with_max_steps(300_000).with_max_depth(10_000);
    limits.with_max_memory(2_500_000).with_max_bits(1 << 16).with_max_extra_bits(512)
}

impl Language {
    pub(crate) fn answers(
        self,
        source: &[u8],
        places: u64,
        limits: &Limits,
    ) -> Vec<Result<Answer>> {
        let answers = match self {
            Self::Lpr => lpr::Program::parse(source, limits).map(|p| vec![p.run(places, limits)]),
            Self::Erlc => {
                erlc::Program::parse(source, limits).map(|p| p.run(places, limits).collect())
            }
            Self::Lll => lll::Program::parse(source, limits)
                .and_then(|program| Ok(program.run(&[], places, limits)?.collect())),
        };
        answers.unwrap_or_else(|error| vec![Err(error)])
    }

    /// The answers with ` | ` between them. A fault is `kind at «text»: message`.
    pub(crate) fn output(self, source: &str, places: u64, limits: &Limits) -> String {
        let source = if let Self::Lll = self { assembly(source) } else { source.to_owned() };
        let lines = self.answers(source.as_bytes(), places, limits).into_iter().map(|answer| {
            answer.map(|answer| answer.to_string()).unwrap_or_else(|error| {
                let place = &source[error.span().expect("every fault has a place")];
                format!("{} at «{place}»: {error}", error.kind())
            })
        });
        lines.collect::<Vec<_>>().join(" | ")
    }

    /// Each program under [`small_limits`]. A `…` in what it should print stands for any text.
    #[track_caller]
    pub(crate) fn check(self, cases: &[(&str, &str)]) {
        let faults = cases.iter().filter_map(|&(source, expected)| {
            let printed = self.output(source, PLACES, &small_limits());
            (!fits(&printed, expected))
                .then(|| format!("{source}\n  gives {printed}\n  not   {expected}"))
        });
        let faults: Vec<_> = faults.collect();
        assert!(faults.is_empty(), "{}", faults.join("\n"));
    }
}

fn fits(text: &str, pattern: &str) -> bool {
    match pattern.split_once('…') {
        None => text == pattern,
        Some((start, rest)) => text.strip_prefix(start).is_some_and(|text| {
            (0..=text.len()).any(|at| text.get(at..).is_some_and(|text| fits(text, rest)))
        }),
    }
}

/// `real N` stands for the instructions that push that real, and `int N` for the integer.
pub(crate) fn assembly(source: &str) -> String {
    let lines = source.split(';').map(|line| match line.trim().rsplit_once(' ') {
        Some((start, n)) if start.ends_with("real") => {
            format!("{}ipush {n}\nzconv\nrconv", start.trim_end_matches("real"))
        }
        Some(("int", n)) => format!("ipush {n}\nzconv"),
        _ => line.trim().to_owned(),
    });
    format!("main:\n{}", lines.collect::<Vec<_>>().join("\n"))
}

/// What `numtower real` prints.
pub(crate) fn digits(expression: &str, places: u64) -> String {
    format!("{:.*}", places as usize, expression.parse::<Real>().unwrap())
}
