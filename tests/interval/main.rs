//! Intervals, networks and the solver, against exact arithmetic and Lee's tables.

mod arithmetic;
mod components;
mod functions;
mod lines;
mod narrowing;
mod network;
mod planted;
mod plot;
mod random;
mod solver;
mod text;

use numtower::{Interval, Rational};

fn interval(text: &str) -> Interval {
    text.parse().unwrap()
}

fn exact(x: f64) -> Rational {
    Rational::try_from(x).unwrap()
}

fn ratio(numerator: i64, denominator: i64) -> Rational {
    Rational::new(numerator, denominator).unwrap()
}
