//! Work that is cancelled at any point gives a limit error or its answer, and can be done again.

#![cfg(all(feature = "lang", feature = "scheme"))]

mod jobs;
mod trigger;

use numtower::ErrorKind;
use numtower::real::forget_constants;

use self::trigger::cancelling_after;

/// The random points at which each job is cancelled.
const ROUNDS: usize = 3;

/// One test, since the flag and the kept constants belong to the whole process.
#[test]
fn cancelled_work_stops_and_can_be_repeated() {
    let (mut random, mut faults) = (fastrand::Rng::with_seed(15), Vec::new());
    let (jobs, mut stopped) = (jobs::all(), 0);
    for (name, make) in &jobs {
        let fresh = || {
            forget_constants();
            make(trigger::limits())
        };
        let (expected, allocations) = cancelling_after(u64::MAX, fresh());
        let expected = expected.unwrap_or_else(|error| panic!("{name}: {error}"));
        if cancelling_after(0, fresh()).0.is_ok() {
            faults.push(format!("{name} ignores the flag"));
        }
        for _ in 0..ROUNDS {
            let (mut job, point) = (fresh(), random.u64(1..=allocations));
            match cancelling_after(point, &mut job).0 {
                Err(error) if error.kind() == ErrorKind::Limit => stopped += 1,
                Ok(answer) if answer == expected => {}
                _ => faults.push(format!("{name} is wrong when cancelled at {point}")),
            }
            if job().as_ref() != Ok(&expected) {
                faults.push(format!("{name} is wrong after a cancel at {point}"));
            }
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
    assert!(2 * stopped > ROUNDS * jobs.len(), "only {stopped} runs were stopped");
}
