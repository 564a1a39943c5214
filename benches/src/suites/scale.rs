//! The commands' time and memory at ten times a usual size.

use std::io::Write;
use std::process::{Child, Stdio};
use std::thread;
use std::time::Duration;

use numtower_benches::{Row, Table, Work, inputs, program};

/// The arguments and the standard input of a job of some size.
type Job = fn(usize) -> (String, String);

const JOBS: [(&str, usize, Job); 5] = [
    ("read, digits", 100_000, |n| {
        let digits = inputs::varied(1, |rng| inputs::digits(rng, n)).concat();
        ("convert --radix 16".into(), digits)
    }),
    ("print, digits", 100_000, |n| ("eval".into(), format!("(expt 7 {})", n * 1000 / 845))),
    ("eval, calls deep", 100_000, |n| {
        ("eval".into(), format!("(define (sum n) (if (= n 0) 0 (+ n (sum (- n 1))))) (sum {n})"))
    }),
    ("real, digits", 10_000, |n| (format!("real --digits {n}"), "sin(tan(cos(1)))".into())),
    ("solve, solutions", 1000, |n| {
        ("solve".into(), format!("X in [1, {}], sin(X) = 0.5", n * 22 / 7))
    }),
];

/// Jobs that a careless method makes quadratic, or worse.
const GROWTH: [(&str, usize, Job); 11] = [
    ("eval, names in a let", 5000, |n| {
        let (bindings, names) = (each(n, "(x# #)", " "), each(n, "x#", " "));
        ("eval".into(), format!("(let ({bindings}) (+ {names}))"))
    }),
    ("eval, names in a let*", 5000, |n| {
        ("eval".into(), format!("(let* ((x0 1) {}) x{n})", each(n, "(x@ (+ x0 x#))", " ")))
    }),
    ("eval, names in a body", 5000, |n| {
        let (definitions, names) = (each(n, "(define x# #)", " "), each(n, "x#", " "));
        ("eval".into(), format!("(let () {definitions} (+ {names}))"))
    }),
    (ERRORS, 5000, |n| ("eval".into(), each(n, "(car #)", " "))),
    ("eval, factors", 10_000, |n| ("eval".into(), format!("(* {})", each(n, "@", " ")))),
    ("clp, facts and queries", 2000, |n| {
        ("run --language clp -".into(), each(n, "f(#, a#). ?- f(#, X).", "\n"))
    }),
    (UNKNOWN, 5000, |n| ("run --language clp -".into(), each(n, "?- p#.", "\n"))),
    ("solve, independent equations", 100, |n| {
        ("solve".into(), each(n, "X# in [0, 100], X#^3 + X# = @", ", "))
    }),
    ("solve, chained inequalities", 100, |n| ("solve".into(), each(n, "X# < X@", ", "))),
    ("erlc, nested limits", 100, |n| limits(r"lim @ (\n. r)", n)),
    ("erlc, added limits", 100, |n| limits(r"r +. lim @ (\n. inj 1)", n)),
];
/// The jobs whose every input is an error.
const ERRORS: &str = "eval, errors on a line";
const UNKNOWN: &str = "clp, unknown predicates";

/// `pattern` for each number below `n`, which stands for `#`, as the next does for `@`.
fn each(n: usize, pattern: &str, separator: &str) -> String {
    let item = |i: usize| pattern.replace('#', &i.to_string()).replace('@', &(i + 1).to_string());
    (0..n).map(item).collect::<Vec<_>>().join(separator)
}

fn limits(link: &str, n: usize) -> (String, String) {
    let program = format!(r"eval rec_nat(real) @ inj 1 @ (\k. \r. {link}) @ {n};");
    ("run --language erlc -".into(), program)
}

pub fn run(table: &mut Table) {
    for (name, size, job) in GROWTH {
        table.row(&format!("{name}: {}", 10 * size), || {
            let status = i32::from([ERRORS, UNKNOWN].contains(&name));
            let at = |(arguments, input): (String, String)| {
                Work::once(move || {
                    let ended = start(&arguments, &input).wait().expect("it ends");
                    assert_eq!(ended.code(), Some(status), "{name}");
                })
            };
            Row::new(at(job(10 * size))).target(30.0, [("a tenth the size", at(job(size)))])
        });
    }
    for (name, size, job) in JOBS {
        table.row(&format!("{name}: {}", 10 * size), || {
            let at = |(arguments, input): (String, String)| {
                Work::once(move || peak_megabytes(&arguments, &input))
            };
            Row::new(at(job(10 * size))).beside([("a tenth the size", at(job(size)))])
        });
        for size in [size, 10 * size] {
            table.note(&format!("{name}: {size}, megabytes"), || {
                let (arguments, input) = job(size);
                peak_megabytes(&arguments, &input)
            });
        }
    }
}

/// Starts the command, and gives it all of `input`.
fn start(arguments: &str, input: &str) -> Child {
    let mut command = program::numtower(&arguments.split(' ').collect::<Vec<_>>());
    let mut child = command
        .stdin(Stdio::piped())
        .stdout(Stdio::null())
        .stderr(Stdio::null())
        .spawn()
        .expect("it starts");
    let mut stdin = child.stdin.take().expect("it is piped");
    stdin.write_all(input.as_bytes()).expect("the command reads it all");
    child
}

/// Runs the command, and looks at its peak memory every millisecond until it ends.
fn peak_megabytes(arguments: &str, input: &str) -> f64 {
    let mut child = start(arguments, input);
    let mut peak = f64::NAN;
    while let Some(megabytes) = program::peak_megabytes(child.id()) {
        peak = megabytes;
        thread::sleep(Duration::from_millis(1));
    }
    assert!(child.wait().is_ok_and(|status| status.success()), "{arguments} failed");
    peak
}
