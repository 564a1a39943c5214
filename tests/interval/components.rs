//! Large systems whose parts share no variable.

use numtower::interval::{Comparison, Constraint, Solver, Status, System, Variable};
use numtower::{Interval, Limits};

/// `xᵢ³ + xᵢ = i + 1`.
fn cubics(count: i64) -> System {
    let mut system = System::new();
    for i in 0..count {
        let x = system.variable(Interval::closed(0.0, 100.0));
        system.add(Constraint::new(x * x * x + x, Comparison::Equal, i + 1));
    }
    system
}

fn add_square(system: &mut System, square: i64) -> Variable {
    let x = system.variable(Interval::ENTIRE);
    system.add(Constraint::new(x * x, Comparison::Equal, square));
    x
}

#[test]
fn independent_equations_take_linear_steps() {
    let solver = Solver::new().with_limits(Limits::new().with_max_steps(400_000));
    let found = solver.solve(&cubics(2000));
    assert_eq!((found.stopped, found.answers.len()), (None, 1));
    assert_eq!(found.answers[0].status, Status::Unique);
    assert_eq!(found.answers[0].domains[1009].as_point(), Some(10.0));
}

#[test]
fn the_answers_are_every_combination_in_order() {
    let mut system = cubics(20);
    let variables = [4, 9].map(|square| add_square(&mut system, square));
    let answers = Solver::new().solve(&system).answers;
    let points: Vec<_> =
        answers.iter().map(|answer| variables.map(|x| answer.domains[x.index()].lo())).collect();
    assert_eq!(points, [[-2.0, -3.0], [-2.0, 3.0], [2.0, -3.0], [2.0, 3.0]]);

    add_square(&mut system, -1);
    let found = Solver::new().solve(&system);
    assert_eq!((found.stopped, found.answers), (None, Vec::new()));
}

#[test]
fn too_many_combinations_meet_the_limit_on_boxes() {
    let mut system = System::new();
    (0..17).for_each(|_| _ = add_square(&mut system, 2));
    let found = Solver::new().with_max_boxes(20).solve(&system);
    assert!(found.stopped.is_some() && !found.unexplored.is_empty());
}
