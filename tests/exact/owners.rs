//! A sole owner is updated in place. No other owner ever sees that, on any thread.

use num_bigint::BigInt;
use num_traits::Zero;
use numtower::Integer;

use crate::oracle::{Q, Z, assert_int, assert_rat, check, int, rat, seeded, two_to, with_bits};

/// Applies one of ten assignments to both `x` and `a`.
fn assign(operator: u8, x: &mut Integer, a: &mut BigInt, b: &BigInt) {
    let (y, count) = (int(b), b.bits());
    macro_rules! both {
        ($operator:tt $ours:expr, $theirs:expr) => {{
            *x $operator $ours;
            *a $operator $theirs;
        }};
    }
    match operator % 10 {
        0 => both!(+= &y, b),
        1 => both!(-= &y, b),
        2 => both!(*= &y, b),
        3 if !b.is_zero() => both!(/= &y, b),
        4 if !b.is_zero() => both!(%= &y, b),
        5 => both!(&= &y, b),
        6 => both!(|= &y, b),
        7 => both!(^= &y, b),
        8 => both!(<<= count, count),
        _ => both!(>>= count, count),
    }
    assert_int(y, b);
}

#[test]
fn assignments_enter_and_leave_a_word() {
    let edges =
        [0, 63, 64, 128].into_iter().flat_map(|bits| [-1, 0, 1].map(|by| two_to(bits) + by));
    let edges: Vec<BigInt> = edges.flat_map(|a| [-&a, a]).collect();
    for (start, b) in edges.iter().flat_map(|a| edges.iter().map(move |b| (a, b))) {
        for (operator, is_shared) in
            (0..10).flat_map(|operator| [(operator, false), (operator, true)])
        {
            let (mut x, mut a) = (int(start), start.clone());
            let other = is_shared.then(|| x.clone());
            assign(operator, &mut x, &mut a, b);
            assert_int(x, &a);
            other.into_iter().for_each(|other| assert_int(other, start));
        }
    }
}

#[test]
fn a_chain_of_assignments_changes_no_clone_taken_on_the_way() {
    fn property(Z(mut a): Z, steps: Vec<(u8, Z, bool)>) {
        let (mut x, mut clones) = (int(&a), Vec::new());
        for (operator, Z(b), is_shared) in steps {
            // A negation shares the magnitude too.
            clones.extend(is_shared.then(|| (-&x, -&a)));
            assign(operator, &mut x, &mut a, &b);
            assert_eq!(x, int(&a));
        }
        clones.into_iter().for_each(|(x, a)| assert_int(x, &a));
    }
    check(200, property as fn(_, _));
}

#[test]
fn an_integer_outgrows_its_storage_and_shrinks_back() {
    let word = with_bits(&mut seeded(), 64);
    let (mut x, mut a) = (Integer::from(-1), BigInt::from(-1));
    let [subtract, multiply, divide, left, right] = [1, 2, 3, 8, 9];
    for operators in [[multiply, subtract, left], [divide, subtract, right]] {
        for operator in operators.repeat(100) {
            assign(operator, &mut x, &mut a, &word);
            assert_eq!(x, int(&a));
        }
    }
    assert!(x.to_i64().is_some());
}

#[test]
fn a_rational_and_its_parts_are_updated_apart() {
    fn property(Q(a): Q, Z(b): Z) {
        for a in [a.trunc(), a] {
            let (mut x, y) = (rat(&a), int(&b));
            let (mut numerator, mut denominator) = (x.numerator(), x.denominator());
            numerator += &y;
            denominator *= &y;
            assert_eq!(x, rat(&a));
            let numerator = x.numerator();
            x -= &y;
            x *= &y;
            assert_int(numerator, a.numer());
            assert_rat(x, &((a - &b) * &b));
        }
    }
    check(500, property as fn(_, _));
}

#[cfg(not(target_family = "wasm"))]
mod threads {
    use std::cell::RefCell;
    use std::sync::mpsc::{Sender, channel};
    use std::thread;

    use super::*;

    /// Lengths that each thread recycles, and one that it does not.
    fn values() -> [BigInt; 4] {
        [65, 300, 8000, 9000].map(|bits| two_to(bits) - 1)
    }

    #[test]
    fn a_value_outlives_the_thread_that_made_it() {
        let made = thread::spawn(|| values().map(|a| int(&a) * 3u8)).join().unwrap();
        for (x, a) in made.into_iter().zip(values()) {
            assert_int(x, &(&a * 3));
            // This takes over the storage that was just dropped.
            assert_int(int(&a) + 1u8, &(a + 1));
        }
    }

    #[test]
    fn owners_on_several_threads_update_and_drop_one_value() {
        for a in values().iter().cycle().take(if cfg!(miri) { 2 } else { 100 }) {
            thread::scope(|scope| {
                for (step, mut x) in vec![int(a); 4].into_iter().enumerate() {
                    scope.spawn(move || {
                        drop(x.clone());
                        x -= step;
                        assert_int(x, &(a - step));
                    });
                }
            });
        }
    }

    #[test]
    fn the_destructor_of_a_thread_local_can_compute_and_drop() {
        struct Last(Vec<Integer>, Sender<Integer>);
        impl Drop for Last {
            fn drop(&mut self) {
                self.0.drain(..).for_each(|x| self.1.send(&x + &x).unwrap());
            }
        }
        thread_local!(static LAST: RefCell<Option<Last>> = const { RefCell::new(None) });

        // The order of first use decides whether the thread's free lists are destroyed first.
        for is_used_first in [true, false] {
            let (sender, receiver) = channel();
            let work = move || {
                if is_used_first {
                    LAST.set(None);
                }
                LAST.set(Some(Last(values().iter().map(int).collect(), sender)));
            };
            thread::spawn(work).join().unwrap();
            assert!(receiver.iter().eq(values().map(|a| int(&(a * 2)))));
        }
    }
}
