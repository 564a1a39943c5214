//! Generated calls and literals give what Chez Scheme gives in R6RS, and what Guile gives in R7RS.
//!
//! Values must be `eqv?`, but for those of the functions that no peer rounds correctly, which must
//! be near. Whatever else differs must be one of the [`standing`] differences, each of which has
//! its count.

mod generate;
mod oracle;
mod standing;

use std::collections::BTreeMap;
use std::io::Write;
use std::process::{Command, Stdio};
use std::{fs, thread};

use numtower::Number;
use numtower::literal::{Reader, Syntax};
use numtower::scheme::{Dialect, Evaluator, Library};
use numtower::tower::View;

use self::generate::{Call, FIXNUM_WIDTH};
use self::standing::Difference;

const CALLS: usize = 110_000;

/// The procedures whose flonums need only be near, be they real or complex.
const APPROXIMATE: &str = "exp log sin cos tan asin acos atan expt magnitude angle make-polar \
    flexp fllog flsin flcos fltan flasin flacos flatan flexpt";
/// And those that round more than once only on complex numbers.
const APPROXIMATE_IF_COMPLEX: &str = "* / sqrt";

#[test]
#[ignore = "needs chezscheme"]
fn chez_scheme_agrees() {
    let program = if cfg!(target_os = "linux") { "chezscheme" } else { "chez" };
    compare(Dialect::R6rs, &[program, "--script"], "(import (rnrs) (rnrs r5rs))", standing::CHEZ);
}

#[test]
#[ignore = "needs guile-3.0"]
fn guile_agrees() {
    let imports = "(default-duplicate-binding-handler 'last)
        (import (scheme base) (scheme inexact) (scheme complex))
        (define balanced/ centered/)
        (define balanced-quotient centered-quotient)
        (define balanced-remainder centered-remainder)";
    compare(Dialect::R7rs, &["guile", "--no-auto-compile", "-s"], imports, standing::GUILE);
}

/// A call, and each side's values as it printed them, or `error`.
struct Case<'a> {
    call: &'a Call,
    ours: &'a str,
    theirs: &'a str,
}

fn compare(dialect: Dialect, peer: &[&str], imports: &str, standing: &[Difference]) {
    let calls = generate::calls(dialect, CALLS);
    let answers = ask(peer, imports, &calls);
    assert_eq!(answers.lines().count(), CALLS);
    let mut evaluator =
        Evaluator::new(Library::new(dialect).with_fixnum_width(FIXNUM_WIDTH).unwrap());
    let mut counts = vec![0; standing.len()];
    let mut faults = BTreeMap::<_, Vec<_>>::new();
    for (call, theirs) in calls.iter().zip(answers.lines()) {
        let ours = evaluator.eval(call.text()).map_or("error".to_owned(), Option::unwrap);
        let case = Case { call, ours: &ours, theirs: theirs.trim_end() };
        if case.agrees() {
            continue;
        }
        if let Some(at) = standing.iter().position(|known| (known.covers)(&case)) {
            counts[at] += 1;
        } else {
            let fault = format!("{} is {ours}, not {theirs}", call.text());
            faults.entry(call.name).or_default().push(fault);
        }
    }
    for (name, faults) in &mut faults {
        faults.sort_by_key(String::len);
        println!("{} of {name}:\n  {}", faults.len(), faults[..faults.len().min(10)].join("\n  "));
    }
    let changed: Vec<_> = (standing.iter().zip(counts))
        .filter(|(known, count)| known.count != *count)
        .map(|(known, count)| format!("{count} calls, not {}: {}", known.count, known.reason))
        .collect();
    assert!(faults.is_empty() && changed.is_empty(), "{}: {changed:#?}", peer[0]);
}

fn ask(peer: &[&str], imports: &str, calls: &[Call]) -> String {
    let script = format!("{}/{}.scm", env!("CARGO_TARGET_TMPDIR"), peer[0]);
    fs::write(&script, format!("{imports}\n{}", include_str!("driver.scm"))).unwrap();
    let mut command = Command::new(peer[0]);
    command.args(&peer[1..]).arg(script).stdin(Stdio::piped()).stdout(Stdio::piped());
    let mut child = command.spawn().unwrap_or_else(|error| panic!("{}: {error}", peer[0]));
    let mut stdin = child.stdin.take().unwrap();
    let input: String = calls.iter().map(|call| call.text() + "\n").collect();
    let writer = thread::spawn(move || stdin.write_all(input.as_bytes()));
    let output = child.wait_with_output().unwrap();
    assert!(output.status.success() && writer.join().unwrap().is_ok(), "{} failed", peer[0]);
    String::from_utf8(output.stdout).unwrap()
}

impl Case<'_> {
    fn agrees(&self) -> bool {
        let same = |(ours, theirs): (&str, &str)| match (number(ours), number(theirs)) {
            (Some(x), Some(y)) => {
                x == y || (self.is_approximate(&x) && is_near(&x, &y, self.tolerance(&x)))
            }
            _ => ours == theirs,
        };
        let (ours, theirs) = (self.ours.split(' '), self.theirs.split(' '));
        ours.clone().count() == theirs.clone().count() && ours.zip(theirs).all(same)
    }

    fn is_approximate(&self, value: &Number) -> bool {
        let is_complex = matches!(value.view(), View::Complex { .. });
        self.is(APPROXIMATE) || (is_complex && self.is(APPROXIMATE_IF_COMPLEX))
    }

    /// A peer's libm is within an ulp or two on flonums. On other operands the peer has rounded on
    /// the way, and the function may magnify that. Guile finds a whole power by multiplying.
    fn tolerance(&self, value: &Number) -> f64 {
        let is_flonum = |text: &String| number(text).is_some_and(|x| x.is_float());
        let is_one_call = value.is_float() && self.call.arguments.iter().all(is_flonum);
        if is_one_call && !self.is("expt") { 5e-16 } else { 1e-13 }
    }

    /// Whether the procedure is one of `names`.
    fn is(&self, names: &str) -> bool {
        names.split(' ').any(|name| name == self.call.name)
    }
}

/// The number that a value is, or that it spells if it is a string.
fn number(text: &str) -> Option<Number> {
    Reader::new(Syntax::R6rs).read_number(text.trim_matches('"')).ok()
}

/// Whether two inexact numbers differ by at most `tolerance` of their size.
fn is_near(x: &Number, y: &Number, tolerance: f64) -> bool {
    parts(x).zip(parts(y)).is_some_and(|([a, b], [c, d])| {
        let size = a.hypot(b);
        size.is_finite() && size > 0.0 && (a - c).hypot(b - d) <= tolerance * size
    })
}

/// The real and imaginary part of an inexact number.
fn parts(z: &Number) -> Option<[f64; 2]> {
    match z.view() {
        View::Complex { re, im } => Some([re.to_flonum()?, im.to_flonum()?]),
        _ => Some([z.to_flonum()?, 0.0]),
    }
}
