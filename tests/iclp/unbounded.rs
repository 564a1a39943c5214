//! Splits of variables that have no bounds.

use numtower::Limits;
use numtower::interval::{Interval, Status};
use numtower::lang::iclp::{Answer, Options};

use crate::run_within;

/// Within a hundredth of the default steps.
fn answers(goal: &str) -> Vec<Answer> {
    let limits = Limits::new().with_max_steps(2_000_000);
    run_within(&format!("?- {goal}."), &Options::new(), &limits).expect(goal).remove(0)
}

fn x(answer: &Answer) -> Interval {
    answer.get("X").unwrap().interval().unwrap()
}

#[test]
fn a_polynomial_ends_with_its_roots() {
    let rows: &[(&str, &[f64])] = &[
        ("X^2 - 4*X + 3 = 0, split([X])", &[1.0, 3.0]),
        ("X^2 - 4*X + 3 = 0, exp_split([X])", &[1.0, 3.0]),
        ("X in [-1e308, 1e308], X^2 - 4*X + 3 = 0, split([X])", &[1.0, 3.0]),
        ("X^2 - X + 1 = 0, split([X])", &[]),
        ("X^2 - 2*X + 1 = 0, split([X])", &[1.0]),
        ("X^3 - 6*X^2 + 11*X = 6, split([X])", &[1.0, 2.0, 3.0]),
        ("X^21 - X^20 = 2^20, split([X])", &[2.0]),
        ("X^2 = 2^400*X, split([X])", &[0.0, 2_f64.powi(400)]),
        ("(X + 3)^2 = 4*X^2, split([X])", &[-1.0, 3.0]),
        ("X*(X + 1) = X^2 + 5, split([X])", &[5.0]),
        ("(X + 1)^3 = X^3 + 7, split([X])", &[-2.0, 1.0]),
        ("X*(X + 1) = X^2 + X + 1, split([X])", &[]),
        ("Y = X^2, Y = 4*X - 3, split([Y])", &[1.0, 3.0]),
        ("X^2 + X*Y + Y^2 = 7, X*Y = 2, split([X, Y])", &[-2.0, -1.0, 1.0, 2.0]),
        ("N in 2..3, X^2 - N*X + N = 1, split([X, N])", &[1.0, 1.0, 2.0]),
    ];
    for &(goal, roots) in rows {
        let found: Vec<_> = answers(goal).iter().map(x).collect();
        let encloses = |(x, &root): (&Interval, &f64)| {
            x.contains(root) && x.width() <= 1e-8 * root.abs().max(1.0)
        };
        assert!(
            found.len() == roots.len() && found.iter().zip(roots).all(encloses),
            "{goal}: {found:?}"
        );
    }
}

#[test]
fn what_overflow_leaves_undecided_is_one_answer() {
    let found = answers("X > 0, (X + pi)^2 = 3*X^2, split([X])");
    let [root, rest] = &found[..] else { panic!("{found:?}") };
    assert_eq!((root.status, rest.status), (Status::Unique, Status::Conditional));
    assert!(x(rest).lo() > 1e100 && x(rest).hi() == f64::INFINITY, "{rest}");
}
