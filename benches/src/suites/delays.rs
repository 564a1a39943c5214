//! The worst delay, in milliseconds, from raising a `Cancel` to the return of the work that it stops.

use std::sync::LazyLock;
use std::sync::mpsc::{self, RecvTimeoutError};
use std::thread;
use std::time::{Duration, Instant};

use numtower::lang::{erlc, iclp, lll, lpr};
use numtower::literal::{Form, Printer, Reader, Syntax};
use numtower::scheme::{Dialect, Evaluator, Library};
use numtower::{Cancel, Context, Integer, Limits, Number, Rational, Real, Result, Rounding};
use numtower_benches::Table;

const TARGET_MS: f64 = 100.0;
/// When the flag is raised, in milliseconds from the start.
const POINTS_MS: [u64; 6] = [1, 20, 60, 150, 450, 1500];
/// The digits in a number of nearly 2^26 bits, the default limit.
const DIGITS: u64 = 20_000_000;

static FULL: LazyLock<Number> = LazyLock::new(|| power(3, 42_000_000));
static HALVES: LazyLock<[Number; 2]> =
    LazyLock::new(|| [power(5, 14_000_000), power(7, 11_800_000)]);
static TEXT: LazyLock<String> = LazyLock::new(|| "1234567891".repeat(DIGITS as usize / 10));

pub fn run(table: &mut Table) {
    integers(table);
    reals(table);
    languages(table);
}

fn integers(table: &mut Table) {
    type Operation = fn(&Context, &Number, &[Number; 2]) -> Result<Number>;
    let rows: [(&str, Operation); 7] = [
        ("product", |cx, _, [a, b]| cx.mul(a, b)),
        ("quotient", |cx, x, [a, _]| Ok(cx.div_mod(x, a)?.0)),
        ("gcd", |cx, x, [a, _]| cx.gcd(x, a)),
        ("fraction", |cx, x, [a, _]| cx.div(x, a)),
        ("square root", |cx, x, _| Ok(cx.exact_integer_sqrt(x)?.0)),
        ("cube root", |cx, x, _| cx.cbrt(x)),
        ("power", |cx, _, _| cx.pow(&3.into(), &42_000_000.into())),
    ];
    for (name, operation) in rows {
        row(
            table,
            name,
            || (&*FULL, &*HALVES),
            |(x, halves), limits| {
                operation(&Context::default().with_limits(limits.clone()), x, halves)
            },
        );
    }
    row(
        table,
        "read",
        || &*TEXT,
        |text, limits| Reader::new(Syntax::Tower).with_limits(limits.clone()).read(text),
    );
    row(
        table,
        "print",
        || &*FULL,
        |x, limits| {
            Context::default().with_limits(limits.clone()).print(
                x,
                &Printer::new(Form::Fraction),
                0,
            )
        },
    );
}

fn reals(table: &mut Table) {
    for (text, places) in [("pi", DIGITS), ("sqrt(2)", DIGITS), ("sin(log(3))", 1_000_000)] {
        row(
            table,
            &format!("real {text}"),
            || text,
            |text, limits| {
                numtower::real::forget_constants();
                Real::parse(text, limits)?.to_decimal(places, Rounding::HalfEven, limits)
            },
        );
    }
}

fn languages(table: &mut Table) {
    let mut program = |name, source: &str, run: fn(&str, &Limits) -> Result<()>| {
        row(table, name, || source, run);
    };
    program("solver", include_str!("../../systems/katsura-6.goal"), |source, limits| {
        let (goal, options) = (iclp::Program::parse_goal(source, limits)?, iclp::Options::new());
        goal.queries().try_for_each(|query| drain(query.solve(&options, limits)))
    });
    let queens = include_str!("../../../examples/queens.clp").replace("(6,", "(14,");
    program("ICLP", &queens, |source, limits| {
        let (program, options) = (iclp::Program::parse(source, limits)?, iclp::Options::new());
        program.queries().try_for_each(|query| drain(query.run(&options, limits)))
    });
    program("Scheme", "(do ((x 3 (* x x))) (#f) (number->string x))", |source, limits| {
        let library = Library::new(Dialect::R7rs).with_limits(limits.clone());
        Evaluator::new(library).eval(source).map(drop)
    });
    program("LPR", include_str!("../../../examples/arctan.lpr"), |source, limits| {
        lpr::Program::parse(source, limits)?.run(100_000, limits).map(drop)
    });
    let e = include_str!("../../../examples/e.erlc").replace("[52, 20]", "[52, 20000]");
    program("erlc", &e, |source, limits| {
        drain(erlc::Program::parse(source, limits)?.run(20, limits))
    });
    let logistic = include_str!("../../../examples/logistic.lll").replace("1000", "100000");
    program("stack machine", &logistic, |source, limits| {
        drain(lll::Program::parse(source, limits)?.run(&[], 20, limits)?)
    });
}

fn power(base: u8, exponent: u64) -> Number {
    Rational::from(Integer::from(base).pow(exponent).unwrap()).into()
}

fn drain<T>(mut results: impl Iterator<Item = Result<T>>) -> Result<()> {
    results.try_for_each(|result| result.map(drop))
}

/// `input` is made once, and only if the row is selected.
fn row<I: Copy, T>(
    table: &mut Table,
    name: &str,
    input: impl FnOnce() -> I,
    work: impl Fn(I, &Limits) -> Result<T>,
) {
    table.figure(&format!("ms to stop, {name}"), TARGET_MS, || {
        let input = input();
        let delays = POINTS_MS.iter().map_while(|&ms| delay(ms, |limits| work(input, limits)));
        delays.max().expect("the work outlasts the first point").as_secs_f64() * 1e3
    });
}

/// `None` if the work ends before `point_ms`.
fn delay<T>(point_ms: u64, work: impl FnOnce(&Limits) -> T) -> Option<Duration> {
    let cancel = Cancel::new();
    let limits = Limits::new().with_max_steps(u64::MAX).with_cancel(cancel.clone());
    let (running, ended) = mpsc::channel::<()>();
    let raiser = thread::spawn(move || {
        let waited = ended.recv_timeout(Duration::from_millis(point_ms));
        (waited == Err(RecvTimeoutError::Timeout)).then(|| {
            let raised = Instant::now();
            cancel.raise();
            raised
        })
    });
    let _result = work(&limits);
    let returned = Instant::now();
    drop(running);
    raiser.join().unwrap().map(|raised| returned.saturating_duration_since(raised))
}
