//! The two ways to each function, which share only their last series, must agree. Which of them a
//! question takes depends on those before it, so only a test from here can choose.

use super::circular::{sin_cos_by_series, sin_cos_by_table};
use super::exponential::{exp_by_series, exp_by_table};
use super::inverse::{atan_by_guess, atan_by_table, log_by_guess, log_by_table};
use super::table::{Kind, Table};
use super::{Work, one};
use crate::Integer;
use crate::real::ball::Ball;
use crate::{Cancel, ErrorKind, Limits};

/// Positive points below 2: short and long ones, and those that take every step, one step or none.
fn points(table: &Table, bits: i64, rng: &mut fastrand::Rng) -> Vec<Ball> {
    let mut random = |words: i64| {
        let digits = (0..words).fold(Integer::from(1), |x, _| (x << 63) + rng.i64(0..));
        Ball::exact(digits, -63 * words - rng.i64(0..3))
    };
    let mut points: Vec<_> =
        [0, 1, 2, bits / 63, bits / 30].repeat(3).into_iter().map(&mut random).collect();
    for k in [1, 2, 7, table.depth(bits), table.depth(bits) + 1, bits + 9] {
        let step = one().scaled(-k);
        points.extend([one().sub(&step, 2 * bits), one().add(&step, 2 * bits), step]);
    }
    for k in [i64::from(table.kind() == Kind::Angles), 2, table.depth(bits)] {
        let entry = [-3i64, 0, 3].map(|nudge| table.entry(k, bits) + nudge);
        points.extend(
            entry.into_iter().flat_map(|x| [-bits, 1 - bits].map(|e| Ball::exact(x.clone(), e))),
        );
    }
    points
}

/// `ball` holds `truth`, and its radius is below `2^top`.
#[track_caller]
fn assert_holds(ball: &Ball, truth: &Ball, top: i64, x: &Ball) {
    let gap = ball.midpoint().sub(truth, 64);
    assert!(truth.radius().top() < top - 40, "the reference is too wide at {x:?}");
    assert!(gap.lower() <= ball.radius(), "the value is outside at {x:?}");
    assert!(ball.radius().top() <= top, "the ball is wide at {x:?}");
}

#[test]
fn tables_and_series_agree() {
    let (limits, mut rng) = (Limits::new(), fastrand::Rng::with_seed(1624));
    // A table also serves precisions below its own.
    for (bits, table_bits) in [(300, 300), (640, 640), (701, 1500), (2500, 2531)] {
        let (work, top) = (Work { bits, limits: &limits }, super::shifts::LOST_BITS + 4 - bits);
        let finer = work.plus(150);
        let table = Table::new(Kind::Logarithms, table_bits, &limits).unwrap();
        for x in points(&table, bits, &mut rng) {
            for x in [x.clone().negated(), x.clone().scaled(9), x.clone()] {
                let truth = exp_by_series(&x, finer).unwrap();
                let top = top + truth.top() + x.top().max(0);
                assert_holds(&exp_by_table(&x, &table, work).unwrap(), &truth, top, &x);
            }
            for x in [x.clone().scaled(-1 << 30), x.clone().scaled(1000), x] {
                let truth = log_by_guess(&x, finer).unwrap();
                let top = top + truth.top().max(0);
                assert_holds(&log_by_table(&x, &table, work).unwrap(), &truth, top, &x);
            }
        }
        let table = Table::new(Kind::Angles, table_bits, &limits).unwrap();
        for x in points(&table, bits, &mut rng) {
            for x in [x.clone().negated(), x.clone()] {
                let truths = sin_cos_by_series(&x, finer).unwrap();
                for (ball, truth) in sin_cos_by_table(&x, &table, work).unwrap().iter().zip(&truths)
                {
                    assert_holds(ball, truth, top, &x);
                }
            }
            for x in [x.clone().negated(), x.clone().scaled(40), x.clone().scaled(1 << 40), x] {
                let truth = atan_by_guess(&x, finer).unwrap();
                assert_holds(&atan_by_table(&x, &table, work).unwrap(), &truth, top, &x);
            }
        }
    }
}

#[test]
fn building_a_table_can_be_cancelled() {
    let token = Cancel::new();
    let limits = Limits::new().with_cancel(token.clone());
    token.raise();
    let error = Table::new(Kind::Logarithms, 400_000, &limits).err();
    assert_eq!(error.map(|error| error.kind()), Some(ErrorKind::Limit));
}
