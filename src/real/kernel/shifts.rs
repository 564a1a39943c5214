//! Argument reduction by shifts and sums, as in Briggs's logarithms and Volder's CORDIC.
//!
//! Step `k` multiplies by `1 + 2^−k`, or turns a vector by `atan(2^−k)`, with no long product. The
//! steps take an argument below `2^−depth`, where a series needs few terms. All is in fixed point
//! with `places` bits after the point.

use super::series::fixed_point;
use super::table::{Kind, Table};
use crate::Integer;
use crate::real::ball::Significand;
use crate::real::ball::{Ball, Bound};

/// What the steps can lose: a few hundred of them are each off by a few units.
pub(super) const LOST_BITS: i64 = 12;

/// A point below 1 as the steps whose entries add up to most of it, and what is left.
/// A point just below zero takes no step.
pub(super) fn split(x: &Ball, table: &Table, places: i64) -> (Vec<i64>, Ball) {
    let (mut rest, mut steps, depth) = (fixed_point(x, places), Vec::new(), table.depth(places));
    loop {
        // The entry is below 2^−k, which is the leading bit of the rest.
        let k = (places + 1 - rest.length()).max(1);
        if k > depth || rest.is_negative() {
            let error = units(2 * steps.len() as u64 + 1, places);
            return (steps, ball(rest, x.radius() + error, places));
        }
        rest -= table.entry(k, places);
        steps.push(k);
    }
}

/// `x · Π (1 + 2^−k)`.
pub(super) fn grow(x: &Ball, steps: &[i64], places: i64) -> Ball {
    let (mut value, mut error) = (fixed_point(x, places), x.radius() + units(1, places));
    for &k in steps {
        let more = value.scaled(-k);
        (value, error) = (value + &more, after_step(error, k, places));
    }
    ball(value, error, places)
}

/// `(x + iy) · Π (1 + i·2^−k)`.
pub(super) fn turn(start: &[Ball; 2], steps: &[i64], places: i64) -> [Ball; 2] {
    let vector = Vector::new(start, places);
    steps.iter().fold(vector, |vector, &k| vector.step(Kind::Angles, k)).into_balls()
}

/// Steps `(x, y)`, where `y ≤ 0 ≤ x` and one is of about the size of 1, until `|y / x|` is below
/// `2^−depth`. Gives the sum of the steps' entries, and the vector that is left.
pub(super) fn level(start: &[Ball; 2], table: &Table, places: i64) -> (Ball, [Ball; 2]) {
    let (mut vector, depth) = (Vector::new(start, places), table.depth(places));
    let (mut sum, mut count) = (Integer::ZERO, 0);
    while let Some(k) = vector.longest_step().filter(|&k| k <= depth) {
        (sum, count) = (sum + &table.entry(k, places), count + 1);
        vector = vector.step(table.kind(), k);
    }
    (ball(sum, units(2 * count, places), places), vector.into_balls())
}

/// `log 2`, from a table of logarithms.
pub(super) fn log_two(table: &Table, places: i64) -> Ball {
    ball(table.entry(0, places), units(2, places), places)
}

/// Two values, each off by at most `error`.
struct Vector {
    x: Integer,
    y: Integer,
    error: Bound,
    places: i64,
}

impl Vector {
    fn new([x, y]: &[Ball; 2], places: i64) -> Self {
        let error = x.radius().max(y.radius()) + units(1, places);
        Self { x: fixed_point(x, places), y: fixed_point(y, places), error, places }
    }

    /// For logarithms `x` grows by the factor, and `y − x` stays.
    fn step(self, kind: Kind, k: i64) -> Self {
        let more = self.x.scaled(-k);
        let x = match kind {
            Kind::Logarithms => self.x + &more,
            Kind::Angles => self.x - self.y.scaled(-k),
        };
        Self { x, y: self.y + &more, error: after_step(self.error, k, self.places), ..self }
    }

    /// A small `k` whose step does not take `y` past zero.
    fn longest_step(&self) -> Option<i64> {
        let [x, y] = [&self.x, &self.y].map(|part| part.leading().0);
        let k = self.x.length() - self.y.length() + i64::from(y <= x);
        self.y.is_negative().then_some(k.max(1))
    }

    fn into_balls(self) -> [Ball; 2] {
        [self.x, self.y].map(|part| ball(part, self.error, self.places))
    }
}

/// A step adds a shifted value, with its share of the error, and cuts it.
fn after_step(error: Bound, k: i64, places: i64) -> Bound {
    error + error.scaled(-k) + units(1, places)
}

fn units(count: u64, places: i64) -> Bound {
    Bound::above(count, -places)
}

fn ball(value: Integer, error: Bound, places: i64) -> Ball {
    Ball::new(value, -places, error, places + 4)
}
