//! The hook is polled often, and is obeyed at once.

use core::cell::Cell;

use fastrand::Rng;

use super::operands::shaped;
use super::oracle::noise;
use crate::limbs::bits::bit_len;
use crate::limbs::radix::Radix;
use crate::limbs::{Halt, Hook, Outcome, Poll, div, gcd, mul, radix, root};

/// Lets `allowed` polls pass.
struct Countdown {
    allowed: usize,
    polls: Cell<usize>,
}

impl Poll for Countdown {
    fn poll(&self) -> Outcome {
        if self.polls.replace(self.polls.get() + 1) < self.allowed {
            Ok(())
        } else {
            Err(Halt::Stopped)
        }
    }
}

#[test]
fn every_long_operation_stops_at_the_poll_that_says_so() {
    let (rng, n) = (&mut Rng::with_seed(5), 1600);
    let (long, a, b) = (shaped(rng, 2 * n, 0), shaped(rng, n, 0), shaped(rng, n, 0));
    let (decimal, text) = (Radix::new(10), b"7".repeat(19 * n));
    let chunks = decimal.chunks_for(bit_len(&a));
    type Work<'a> = &'a dyn Fn(Hook) -> Outcome;
    let works: [(&str, Work); 10] = [
        ("product", &|hook| mul::mul(&mut noise(3 * n), &long, &b, hook)),
        ("unbalanced", &|hook| mul::mul(&mut noise(2 * n + 70), &long, &b[..70], hook)),
        ("power", &|hook| mul::power(&[3], 150_000, hook).map(drop)),
        ("division", &|hook| div::div_rem(&mut noise(n + 1), &mut noise(n), &long, &b, hook)),
        ("quotient", &|hook| div::quotient(&mut noise(n + 1), &long, &b, hook)),
        ("gcd", &|hook| gcd::gcd(&mut noise(n), &a, &b, hook)),
        ("square root", &|hook| root::sqrt(&mut noise(n), &long, hook)),
        ("cube root", &|hook| root::nth_root(&long, 3, hook).map(drop)),
        ("read", &|hook| radix::from_digits(&mut noise(n), &text, decimal, hook)),
        ("print", &|hook| radix::to_chunks(&mut noise(chunks), &a, decimal, hook)),
    ];
    for (name, work) in works {
        let run = |allowed| {
            let hook = Countdown { allowed, polls: Cell::new(0) };
            (work(&hook), hook.polls.get())
        };
        let (outcome, polls) = run(usize::MAX);
        assert!(outcome.is_ok() && polls >= 4, "{name} polls {polls} times");
        for allowed in [0, polls / 3, polls - 1] {
            assert_eq!(run(allowed), (Err(Halt::Stopped), allowed + 1), "{name}");
        }
    }
}
