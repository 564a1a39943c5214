//! The nonlinear systems in `systems/`, from their text to all their answers at a width of 1e-8.
//!
//! IBEX is in no package registry, so its figures are recorded ones.

use std::path::Path;

use numtower::Limits;
use numtower::interval::Status;
use numtower::lang::iclp::{Event, Options, Program};
use numtower_benches::{Row, Table, Work};

/// Each system, with the boxes and the milliseconds that IBEX 2.9.1 takes without an LP solver.
const IBEX: [(&str, u32, f64); 10] = [
    ("i1", 1, 0.7),
    ("wilkinson-perturbed", 19, 1.7),
    ("more-cosnard-10", 1, 4.8),
    ("bratu-10", 7, 19.0),
    ("broyden-banded-20", 15, 30.0),
    ("brent-5", 135, 42.0),
    ("brown-5", 929, 89.0),
    ("kin1", 71, 212.0),
    ("caprasse", 1501, 344.0),
    ("katsura-6", 34_681, 17_251.0),
];

pub fn run(table: &mut Table) {
    let ratios = IBEX.map(|(name, _, milliseconds)| {
        table.row(&format!("time, {name}"), || {
            let recorded = Work::reported(move || milliseconds / 1e3);
            Row::new(work(name, 1)).target(3.0, [("IBEX", recorded)])
        })
    });
    table.mean("time, geometric mean", Some(1.0), &ratios);
    for (name, boxes, _) in IBEX {
        table.figure(&format!("boxes, {name}"), boxes.into(), || solve(&read(name), 1) as f64);
    }
    table.row("threads, katsura-6 on two", || {
        Row::new(work("katsura-6", 2)).target(0.65, [("one", work("katsura-6", 1))])
    });
}

fn read(name: &str) -> String {
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join(format!("systems/{name}.goal"));
    std::fs::read_to_string(path).expect("the system is there")
}

fn work(name: &str, jobs: usize) -> Work {
    let text = read(name);
    Work::once(move || solve(&text, jobs))
}

/// The number of boxes. The answers are held to the count in the goal's first line.
fn solve(text: &str, jobs: usize) -> u64 {
    let limits = Limits::new();
    let program = Program::parse_goal(text, &limits).expect("the goal is well formed");
    let query = program.queries().next().expect("a goal is a query");
    let mut run = query.solve(&Options::new().with_jobs(jobs), &limits);
    let is_unique =
        |event: &_| matches!(event, Ok(Event::Answer(answer)) if answer.status == Status::Unique);
    let unique = run.by_ref().filter(is_unique).count();
    assert!(text.starts_with(&format!("% solutions: {unique}\n")), "{unique} solutions are proved");
    run.boxes()
}
