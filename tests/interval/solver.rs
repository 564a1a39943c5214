//! What the solver says of systems whose solutions are known.

use std::f64::consts::{PI, SQRT_2};

use numtower::interval::Comparison::{Equal, Greater, Less, LessOrEqual, NotEqual};
use numtower::interval::Function::{Abs, Atan, Exp, Sin, Sqrt, Tan};
use numtower::interval::Status::{Conditional, Proved, Unique};
use numtower::interval::{Constraint, Expression, Solutions, Solver, Status, System, Variable};
use numtower::{Cancel, ErrorKind, Interval, Limits};

use crate::{interval, ratio};

const ALL: &str = "(-inf, +inf)";

fn system<const N: usize, const M: usize>(
    domains: [&str; N],
    constraints: impl FnOnce([Variable; N]) -> [Constraint; M],
) -> System {
    let mut system = System::new();
    let variables = domains.map(|domain| system.variable(interval(domain)));
    constraints(variables).into_iter().for_each(|constraint| system.add(constraint));
    system
}

fn equal(left: impl Into<Expression>, right: impl Into<Expression>) -> Constraint {
    Constraint::new(left, Equal, right)
}

fn of(x: Variable) -> Expression {
    x.into()
}

/// Asserts the status of each answer, and that its first variable is at a value.
#[track_caller]
fn assert_roots(system: &System, expected: &[(Status, f64)]) {
    let Solutions { answers, stopped, .. } = Solver::new().solve(system);
    assert!(stopped.is_none() && answers.len() == expected.len(), "{answers:?}");
    for (answer, &(status, root)) in answers.iter().zip(expected) {
        let (x, slack) = (answer.domains[0], 1e-14 * root.abs());
        assert!(
            answer.status == status && x.lo() - slack <= root && root <= x.hi() + slack,
            "{answers:?}"
        );
        assert!(
            x.width() <= if status == Unique { 1e-12 * root.abs() } else { 1e-3 },
            "{answers:?}"
        );
    }
}

#[test]
fn roots_on_a_cut_or_a_border_come_once() {
    let cubic = |[x]: [Variable; 1]| [equal(x * x * x, x)];
    for domain in ["[-1, 1]", "[-2, 2]", ALL] {
        assert_roots(&system([domain], cubic), &[(Unique, -1.0), (Unique, 0.0), (Unique, 1.0)]);
    }
    assert_roots(&system(["(-1, 1)"], cubic), &[(Unique, 0.0)]);
    // The domain's bound is rounded, so the root may be just outside for all that floats can tell.
    assert_roots(&system(["[0.1, 1]"], |[x]| [equal(x * x, ratio(1, 100))]), &[(Conditional, 0.1)]);
}

#[test]
fn a_multiple_root_is_one_answer() {
    let double = system(["[0, 3]"], |[x]| [equal(of(x).pow(4) - x * x * 4 + 4, 0)]);
    assert_roots(&double, &[(Conditional, SQRT_2)]);
    let triple = system([ALL], |[x]| [equal(of(x).pow(3) * 27 - x * x * 27 + x * 9, 1)]);
    assert_roots(&triple, &[(Conditional, 1.0 / 3.0)]);
    let tangent = system(["[-2, 2]"; 2], |[x, y]| [equal(x * x + y * y, 2), equal(x + y, 2)]);
    assert_roots(&tangent, &[(Conditional, 1.0)]);
    let squared = system(["[-4, 4]"], |[x]| [equal(of(x).apply(Sin).pow(2), 0)]);
    assert_roots(&squared, &[(Conditional, -PI), (Unique, 0.0), (Conditional, PI)]);
    let bowl = system(["[0, 3]"; 2], |[x, y]| [equal((x * x - 2).pow(2) + (x * y - 1).pow(2), 0)]);
    assert_roots(&bowl, &[(Conditional, SQRT_2)]);
}

#[test]
fn a_singular_root_is_unique_if_it_is_a_float() {
    let ends = [(Unique, 0.0), (Unique, 1.0)];
    assert_roots(&system([ALL], |[x]| [equal(x * x * (1 - x), 0)]), &ends);
    assert_roots(&system(["[0, 9]"], |[x]| [equal(of(x).pow(ratio(3, 2)), x)]), &ends);
    assert_roots(&system([ALL], |[x]| [equal((1 - x * x).apply(Sqrt), 1 - x)]), &ends);
    assert_roots(&system(["(0, 9]"], |[x]| [equal(of(x).apply(Sqrt), x)]), &ends[1..]);
    assert_roots(&system([ALL], |[x]| [equal(of(x).apply(Exp), 1 + x)]), &ends[..1]);
    assert_roots(&system([ALL; 2], |[x, y]| [equal(x * y, 0), equal(y, -x)]), &ends[..1]);
    // A second root, however close, is no part of the first.
    let tiny = || ratio(1, 10_i64.pow(12));
    for gap in [tiny(), -tiny(), tiny() * tiny()] {
        let pairs = [
            system([ALL], |[x]| [equal(x * x * (x - gap.clone()), 0)]),
            system([ALL], |[x]| [equal(x * x * x, x * x * gap.clone())]),
            system([ALL; 2], |[x, y]| [equal(x * y, 0), equal(y, x - gap.clone())]),
        ];
        for answers in pairs.map(|pair| Solver::new().solve(&pair).answers) {
            let holds = |root| answers.iter().position(|a| a.domains[0].contains_rational(root));
            let zero = ratio(0, 1);
            let [first, second] = [&zero, &gap].map(|root| holds(root).unwrap());
            assert!(first != second || answers[first].status == Conditional, "{answers:?}");
        }
    }
}

#[test]
fn what_floats_cannot_decide_is_not_cut_without_end() {
    let right_angle = || Expression::from(Interval::open(PI, PI.next_up())) / 2;
    let undecidable = [
        system([ALL; 2], |[x, y]| [equal(x * x, 2), equal(of(y).apply(Atan), right_angle())]),
        system([ALL; 2], |[x, y]| [equal(x * x, 2), equal(y, right_angle().apply(Tan))]),
        system([ALL, "[1e200, +inf)"], |[x, y]| {
            [equal(x * x, 2), equal(y * y, (y + right_angle()) * (y - 2))]
        }),
    ];
    for system in undecidable {
        let solutions = Solver::new().with_max_boxes(100).solve(&system);
        assert!(solutions.stopped.is_none() && solutions.answers.len() == 2, "{solutions:?}");
        assert!(solutions.answers.iter().all(|answer| answer.domains[0].width() < 1e-15));
    }
}

#[test]
fn an_equation_may_hold_along_a_stretch() {
    let ray = Solver::new().solve(&system([ALL], |[x]| [equal(of(x).apply(Abs), x)])).answers;
    assert!(matches!(&ray[..], [a] if a.status == Proved && a.domains == [interval("[0, inf)")]));
    let sum = |x: Variable| (x - ratio(1, 10)).apply(Abs) + (x + 1).apply(Abs);
    let stretch = Solver::new().solve(&system([ALL], |[x]| [equal(sum(x), ratio(11, 10))]));
    assert!(stretch.boxes < 200 && interval("[-1, 0.1]").is_subset(stretch.answers[0].domains[0]));
}

/// The product of `x − root`, multiplied out.
fn expanded(x: Variable, roots: &[i64]) -> [Constraint; 1] {
    let mut coefficients = vec![1];
    for root in roots {
        coefficients.insert(0, 0);
        (1..coefficients.len()).for_each(|k| coefficients[k - 1] -= root * coefficients[k]);
    }
    let terms =
        coefficients.into_iter().zip(0..).map(|(coefficient, k)| of(x).pow(k) * coefficient);
    [equal(terms.fold(Expression::from(0), |sum, term| sum + term), 0)]
}

#[test]
fn cancellation_in_a_polynomial_costs_no_accuracy() {
    let roots: Vec<_> = (1..=14).collect();
    let expected: Vec<_> = roots.iter().map(|&root| (Unique, root as f64)).collect();
    assert_roots(&system([ALL], |[x]| expanded(x, &roots)), &expected);
    assert_roots(&system([ALL], |[x]| expanded(x, &[3; 7])), &[(Unique, 3.0)]);
}

#[test]
fn what_is_out_of_range_is_left_as_a_conditional_answer() {
    let solutions =
        Solver::new().solve(&system([ALL], |[x]| [equal(Expression::from(2).pow(x), x * x)]));
    let statuses: Vec<_> = solutions.answers.iter().map(|answer| answer.status).collect();
    assert_eq!((statuses, solutions.stopped), (vec![Unique, Unique, Unique, Conditional], None));
    assert!(solutions.answers[3].domains[0].lo() > 500.0);

    let both_ways = system([ALL], |[x]| [equal(of(x).apply(Exp), (x * 2 - 1).apply(Exp))]);
    let solutions = Solver::new().solve(&both_ways);
    let statuses: Vec<_> = solutions.answers.iter().map(|answer| answer.status).collect();
    assert_eq!((statuses, solutions.stopped), (vec![Conditional, Unique, Conditional], None));
}

#[test]
fn close_roots_stay_apart() {
    let close = system([ALL], |[x]| [equal((x - 1) * (x - ratio(1_000_001, 1_000_000)), 0)]);
    assert_roots(&close, &[(Unique, 1.0), (Unique, 1.000001)]);
    let closer = system([ALL], |[x]| [equal(x * x - x * 2 + 1, ratio(1, 10_i64.pow(18)))]);
    assert_roots(&closer, &[(Conditional, 1.0)]);
}

#[test]
fn unbounded_domains_leave_no_answer_at_infinity() {
    let golden = [(Unique, (1.0 - 5_f64.sqrt()) / 2.0), (Unique, 1_f64.midpoint(5_f64.sqrt()))];
    assert_roots(&system([ALL], |[x]| [equal(x * x - x, 1)]), &golden);
    assert_roots(&system([ALL; 2], |[x, y]| [equal(y, x * x), equal(y, x + 1)]), &golden);
    let exponential = system([ALL], |[x]| [equal(of(x).apply(Exp), x + 2)]);
    assert_roots(&exponential, &[(Unique, -1.8414056604369606), (Unique, 1.1461932206205825)]);
    assert_roots(&system([ALL], |[x]| [equal(x * x + 1, x)]), &[]);
}

#[test]
fn poles_and_corners_are_no_roots() {
    assert_roots(
        &system(["[1, 5]"], |[x]| [equal(of(x).apply(Tan), x)]),
        &[(Unique, 4.493409457909064)],
    );
    assert_roots(&system(["[-3, 3]"], |[x]| [equal(Expression::from(1) / x, x * -1)]), &[]);
    assert_roots(
        &system([ALL], |[x]| [equal(of(x).apply(Sqrt), x)]),
        &[(Unique, 0.0), (Unique, 1.0)],
    );
    let corner = system([ALL], |[x]| [equal(of(x).apply(Abs) * 2, x + 3)]);
    assert_roots(&corner, &[(Unique, -1.0), (Unique, 3.0)]);
}

#[test]
fn further_constraints_choose_among_roots() {
    let with = |extra: fn(Variable) -> Constraint| system([ALL], |[x]| [equal(x * x, 2), extra(x)]);
    assert_roots(&with(|x| Constraint::new(x, Greater, 0)), &[(Unique, SQRT_2)]);
    assert_roots(&with(|x| equal(x * x * x, 3)), &[]);
    assert_roots(
        &with(|x| equal(of(x).apply(Sin), Expression::from(2).apply(Sqrt).apply(Sin))),
        &[(Conditional, SQRT_2)],
    );
    let exact = system([ALL; 2], |[x, y]| [equal(x * y, 6), equal(x + y, 5), equal(x * x + y, 7)]);
    assert_roots(&exact, &[(Unique, 2.0)]);
    assert_roots(
        &system([ALL], |[x]| [equal(x * x, 4), Constraint::new(x, NotEqual, 2)]),
        &[(Unique, -2.0)],
    );
}

#[test]
fn a_shared_sum_is_taken_out() {
    // xᵢ³ + Σ xⱼ = i³ + 21 has one solution, since its left sides are a strictly monotone map.
    let shared = system(["[-1e8, 1e8]"; 6], |xs| {
        let sum = xs.iter().fold(Expression::from(0), |sum, &x| sum + x);
        [1, 2, 3, 4, 5, 6]
            .map(|i| equal(of(xs[i as usize - 1]).pow(3) + sum.clone(), i * i * i + 21))
    });
    assert_roots(&shared, &[(Unique, 1.0)]);
    assert!(Solver::new().solve(&shared).boxes < 10);
}

#[test]
fn integers_are_enumerated() {
    let roots = system(["[0, 9]", "[1, 3]"], |[x, n]| [Constraint::integer(n), equal(x * x, n)]);
    assert_roots(&roots, &[(Unique, 1.0), (Unique, SQRT_2), (Unique, 3_f64.sqrt())]);
    let legs = system(["[1, 30]"; 2], |[x, y]| {
        [Constraint::integer(x), Constraint::integer(y), equal(x * x + y * y, 625)]
    });
    assert_roots(&legs, &[7.0, 15.0, 20.0, 24.0].map(|x| (Unique, x)));
}

#[test]
fn a_region_is_covered_from_inside_and_outside() {
    let disc = system([ALL; 2], |[x, y]| [Constraint::new(x * x + y * y, LessOrEqual, 1)]);
    let answers = Solver::new().with_width(0.05).unwrap().solve(&disc).answers;
    let area = |status| -> f64 {
        let chosen = answers.iter().filter(|answer| answer.status == status);
        chosen.map(|answer| answer.domains[0].width() * answer.domains[1].width()).sum()
    };
    assert!(area(Proved) < PI && PI < area(Proved) + area(Conditional) && area(Conditional) < 0.3);
    for answer in &answers {
        let [x, y] = answer.domains[..] else { unreachable!() };
        match answer.status {
            Proved => assert!((x.square() + y.square()).hi() <= 1.0 && answer.undecided.is_empty()),
            _ => assert!(x.width().max(y.width()) <= 0.05 && answer.undecided == [0]),
        }
    }
    let line = Solver::new().solve(&system([ALL], |[x]| [Constraint::new(x * x, Less, 2)])).answers;
    assert_eq!(
        line.iter().map(|answer| answer.status).collect::<Vec<_>>(),
        [Conditional, Proved, Conditional]
    );
}

#[test]
fn a_curve_that_needs_too_many_boxes_is_covered_coarsely() {
    // The second equation says nothing new.
    let circle =
        system([ALL; 2], |[x, y]| [equal(x * x + y * y, 1), equal(x * x * 2, (y * y - 1) * -2)]);
    let solutions = Solver::new().with_max_boxes(200).solve(&circle);
    assert_eq!(solutions.stopped.unwrap().kind(), ErrorKind::Limit);
    for (x, y) in [(3, 4), (-4, 3), (0, -5)].map(|(x, y)| (ratio(x, 5), ratio(y, 5))) {
        let holds = |domains: &[Interval]| {
            domains[0].contains_rational(&x) && domains[1].contains_rational(&y)
        };
        assert!(solutions.answers.iter().any(|answer| holds(&answer.domains)));
    }
    assert!(solutions.answers.iter().all(|answer| answer.domains[0].width() < 0.1));
}

#[test]
fn a_limit_keeps_the_answers_so_far_whatever_the_threads() {
    let endless = system([ALL], |[x]| [equal(of(x).apply(Sin), ratio(1, 2))]);
    let solver = Solver::new().with_limits(Limits::new().with_max_steps(12_000));
    let solutions = solver.solve(&endless);
    assert_eq!(solutions.stopped.as_ref().unwrap().kind(), ErrorKind::Limit);
    assert!(
        solutions.answers.len() > 50
            && solutions.answers.iter().all(|answer| answer.status == Unique)
    );
    assert!(!solutions.unexplored.is_empty());
    assert_eq!(solver.with_jobs(3).solve(&endless), solutions);

    let cancel = Cancel::new();
    cancel.raise();
    let cancelled = Solver::new().with_limits(Limits::new().with_cancel(cancel)).solve(&endless);
    assert_eq!(
        (cancelled.stopped.unwrap().message(), cancelled.unexplored),
        ("cancelled", vec![vec![Interval::ENTIRE]])
    );
}

#[test]
fn degenerate_systems_have_plain_answers() {
    let statuses = |system: &System| {
        Solver::new().solve(system).answers.iter().map(|a| a.status).collect::<Vec<_>>()
    };
    assert_eq!(statuses(&system([], |[]| [equal(1, 2)])), []);
    assert_eq!(statuses(&system([], |[]| [equal(1, 1)])), [Unique]);
    assert_eq!(statuses(&system(["empty"], |[_]| [])), []);
    assert_eq!(statuses(&system([ALL], |[x]| [equal(x, x)])), [Proved]);
    // A variable that no constraint has makes a line of each root.
    assert_eq!(statuses(&system([ALL; 2], |[x, _]| [equal(x * x, 2)])), [Conditional; 2]);
    for width in [-1.0, f64::NAN, f64::INFINITY] {
        assert_eq!(Solver::new().with_width(width).unwrap_err().kind(), ErrorKind::Domain);
    }
    let finest =
        Solver::new().with_width(0.0).unwrap().solve(&system([ALL], |[x]| [equal(x * x - x, 1)]));
    assert_eq!(finest.answers.iter().map(|answer| answer.status).collect::<Vec<_>>(), [Unique; 2]);
}
