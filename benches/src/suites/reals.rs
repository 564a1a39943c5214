//! `Real` from a cold start, with parsing and decimal output, beside MPFR at a preset precision.

use std::time::{Duration, Instant};

use numtower::{Limits, Rational, Real, Rounding};
use numtower_benches::formula::Formula;
use numtower_benches::{Row, Table, Work};
use rug::Float;
use rug::float::{FreeCache, free_cache};

const LOGISTIC_STEPS: u32 = 10_000;
/// A bound on the error grows by 15/4 a step, so this is the least that proves 20 digits.
const LOGISTIC_BITS: u32 = 19_200;

pub fn run(table: &mut Table) {
    for digits in [1000, 10_000, 100_000] {
        let row = |x: &Formula| {
            table.row(&format!("{x} to {digits} digits"), || {
                Row::new(ours(x, digits)).beside([("MPFR", mpfr(x, digits))])
            })
        };
        let ratios: Vec<_> = formulas().iter().map(row).collect();
        table.mean(
            &format!("geometric mean at {digits} digits"),
            Some(if cfg!(feature = "gmp") { 1.5 } else { 3.0 }),
            &ratios,
        );
    }
    #[cfg(feature = "arb")]
    beside_arb(table);
    let row = |x: &Formula| {
        table.row(&format!("{x} beside Rust crates"), || {
            let peers = [("hyperreal", hyperreal_work(x)), ("realistic", realistic_work(x))];
            Row::new(ours(x, CRATE_DIGITS)).target(0.15, peers)
        })
    };
    formulas()[..4].iter().map(row).for_each(drop);
    table.row("logistic map", || {
        Row::new(Work::once(logistic)).target(5.0, [("MPFR", Work::once(logistic_by_mpfr))])
    });
    table.figure("logistic map, peak megabytes", 200.0, logistic_megabytes);
}

/// Both from a cold start, and then both with the constants and tables that they come to keep.
#[cfg(feature = "arb")]
fn beside_arb(table: &mut Table) {
    for (start, is_cold) in [("cold", true), ("warm", false)] {
        for digits in [100, 1000, 10_000, 100_000] {
            let row = |x: &Formula| {
                let name = format!("{x} beside Arb, {start}, {digits} digits");
                table.row(&name, || arb_row(x, digits, is_cold))
            };
            let ratios: Vec<_> = formulas().iter().map(row).collect();
            table.mean(&format!("geometric mean, {start}, {digits} digits"), None, &ratios);
        }
    }
}

#[cfg(feature = "arb")]
fn arb_row(x: &Formula, digits: u32, is_cold: bool) -> Row {
    use numtower_benches::arb;

    let (x, text) = (x.clone(), x.to_string());
    let by_us = move || decimal(&text.parse().unwrap(), digits);
    let by_arb = move || arb::decimal(&x, bits_for(digits), digits);
    // By then every table has been earned.
    let warm_up = if is_cold { 1 } else { 32 + digits / 350 };
    let [a, b] = [(0..warm_up).fold(String::new(), |_, _| by_us()), by_arb()].map(|text| {
        text.replace(['-', '.'], "").trim_start_matches('0')[..digits as usize - 20].to_owned()
    });
    assert!(a == b, "Arb has other digits");
    if !is_cold {
        return Row::new(Work::once(by_us)).beside([("Arb", Work::once(by_arb))]);
    }
    let after = |forget: fn(), work: Box<dyn Fn() -> String>| {
        Work::self_timed(move || {
            forget();
            let start = Instant::now();
            std::hint::black_box(work());
            start.elapsed()
        })
    };
    Row::new(after(numtower::real::forget_constants, Box::new(by_us)))
        .beside([("Arb", after(arb::forget_constants, Box::new(by_arb)))])
}

/// The first four are those that the Rust crates are timed on.
fn formulas() -> Vec<Formula> {
    let leaf = |text: &str| Formula::leaf(text);
    vec![
        leaf("pi"),
        leaf("1").call("cos").call("tan").call("sin"),
        leaf("0.5").call("exp").call("exp").call("exp"),
        leaf("1").with("+", leaf("1").with("+", leaf("pi")).call("log")).call("log"),
        leaf("2").call("sqrt"),
        leaf("e").with("/", leaf("pi")).call("sqrt"),
        leaf("e").with("+", leaf("1")).with("^", leaf("3")).call("sin"),
        leaf("pi").with("*", leaf("163").call("sqrt")).call("exp"),
        leaf("1e22").call("sin"),
        leaf("2").call("sqrt").call("tan").with("+", leaf("1").call("sin").call("atanh")),
        leaf("1e-30").call("log"),
        leaf("2").call("sqrt").call("atan"),
    ]
}

fn decimal(x: &Real, digits: u32) -> String {
    x.to_decimal(digits.into(), Rounding::HalfEven, &Limits::new()).unwrap().to_string()
}

fn ours(x: &Formula, digits: u32) -> Work {
    let text = x.to_string();
    Work::once(move || {
        numtower::real::forget_constants();
        decimal(&text.parse().unwrap(), digits)
    })
}

fn bits_for(digits: u32) -> u32 {
    (f64::from(digits) * std::f64::consts::LOG2_10) as u32 + 64
}

fn mpfr(x: &Formula, digits: u32) -> Work {
    let x = x.clone();
    Work::once(move || {
        free_cache(FreeCache::All);
        x.by_mpfr(bits_for(digits), &mut |value| value).to_string_radix(10, Some(digits as usize))
    })
}

const CRATE_DIGITS: u32 = 10_000;

/// The two crates have the same interface. They keep constants for each thread, so a new thread
/// starts cold. They are spared the decimal output.
macro_rules! rust_crate {
    ($work:ident, $build:ident, $name:ident) => {
        fn $build(x: &Formula) -> $name::Computable {
            use $name::Computable;
            match x {
                Formula::Leaf(text) if text == "pi" => Computable::pi(),
                Formula::Leaf(text) => Computable::rational(text.parse().unwrap()),
                Formula::Call("sin", x) => $build(x).sin(),
                Formula::Call("cos", x) => $build(x).cos(),
                Formula::Call("tan", x) => $build(x).tan(),
                Formula::Call("exp", x) => $build(x).exp(),
                Formula::Call("log", x) => $build(x).ln(),
                Formula::Pair("+", pair) => $build(&pair[0]).add($build(&pair[1])),
                _ => panic!("{x} is not among the timed operations"),
            }
        }

        fn $work(x: &Formula) -> Work {
            let x = x.clone();
            Work::self_timed(move || {
                on_new_thread(|| $build(&x).approx(-(bits_for(CRATE_DIGITS) as i32)))
            })
        }
    };
}

rust_crate!(hyperreal_work, by_hyperreal, hyperreal);
rust_crate!(realistic_work, by_realistic, realistic);

fn on_new_thread<T>(work: impl FnOnce() -> T + Send) -> Duration {
    let timed = || {
        let start = Instant::now();
        std::hint::black_box(work());
        start.elapsed()
    };
    std::thread::scope(|scope| scope.spawn(timed).join().unwrap())
}

/// `x ← 15/4 · x · (1 − x)` from 1/2, with the building and dropping of the graph.
fn logistic() -> String {
    let rate = Rational::new(15, 4).unwrap();
    let start = Real::from(Rational::new(1, 2).unwrap());
    decimal(&(0..LOGISTIC_STEPS).fold(start, |x, _| &x * (1 - &x) * &rate), 20)
}

fn logistic_by_mpfr() -> String {
    let mut x = Float::with_val(LOGISTIC_BITS, 0.5);
    for _ in 0..LOGISTIC_STEPS {
        x = (Float::with_val(LOGISTIC_BITS, 1 - &x) * x * 15u32) >> 2u32;
    }
    x.to_string_radix(10, Some(20))
}

/// The whole process's peak since just before the run, as Linux reports it.
fn logistic_megabytes() -> f64 {
    let _ = std::fs::write("/proc/self/clear_refs", "5");
    logistic();
    let status = std::fs::read_to_string("/proc/self/status").unwrap_or_default();
    let peak =
        status.lines().find_map(|line| line.strip_prefix("VmHWM:")?.trim().strip_suffix(" kB"));
    peak.and_then(|kilobytes| kilobytes.parse().ok()).unwrap_or(f64::NAN) / 1000.0
}
