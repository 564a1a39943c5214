//! Times numtower beside its peers in one run, and prints our ratio against each target.
//!
//! `cargo run --release -- [--list | --chart] [SUITE [WORD...]]` runs every suite, or one, or the rows of one
//! whose names hold all the words. The exit status is 1 if a target is missed. `--chart` also draws
//! docs/performance.svg.

extern crate alloc;

#[path = "../../src/limbs/mod.rs"]
#[allow(dead_code, unused_imports, reason = "the thresholds suite needs only part of it")]
mod limbs;
mod suites;

use std::ffi::CStr;
use std::process::ExitCode;

use numtower_benches::Table;

fn main() -> ExitCode {
    let (flags, arguments): (Vec<_>, Vec<_>) =
        std::env::args().skip(1).partition(|argument| argument.starts_with("--"));
    let (wanted, words) = match arguments.split_first() {
        Some((suite, words)) => (Some(suite), words),
        None => (None, &[][..]),
    };
    if flags.iter().any(|flag| flag != "--list" && flag != "--chart") {
        return usage("the options are --list and --chart");
    }
    let has = |wanted: &str| flags.iter().any(|flag| flag == wanted);
    println!("The peer is {}.", gmp_build());
    let mut table = Table::new(words, has("--list"));
    for (name, run) in suites::ALL {
        if wanted.is_none_or(|wanted| wanted == name) {
            table.start_suite(name);
            run(&mut table);
        }
    }
    let chart = concat!(env!("CARGO_MANIFEST_DIR"), "/../docs/performance.svg");
    if has("--chart")
        && let Err(error) = std::fs::write(chart, table.chart())
    {
        return usage(&format!("cannot write {chart}: {error}"));
    }
    match table.finish() {
        None => usage("no row matches"),
        Some(0) => ExitCode::SUCCESS,
        Some(_missed) => ExitCode::FAILURE,
    }
}

/// Which GMP is linked.
fn gmp_build() -> String {
    // SAFETY: GMP's version is a constant C string.
    let version = unsafe { CStr::from_ptr(gmp_mpfr_sys::gmp::version) }.to_string_lossy();
    match option_env!("GMP_TUNED_FOR") {
        Some(processor) => format!("GMP {version}, built for {processor}"),
        None => format!(
            "the system's GMP {version}, which may be slow: run ./build-gmp for a tuned one"
        ),
    }
}

fn usage(problem: &str) -> ExitCode {
    let names: Vec<_> = suites::ALL.iter().map(|(name, _)| *name).collect();
    eprintln!("{problem}\nusage: numtower-benches [--list | --chart] [SUITE [WORD...]]");
    eprintln!("suites: {}", names.join(", "));
    ExitCode::from(2)
}
