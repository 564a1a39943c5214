//! Deep text and deep recursion, on a thread with a stack far smaller than usual.

use numtower::{Cancel, Limits};

use crate::run::Language::{self, Erlc, Lll, Lpr};
use crate::run::small_limits;

fn output(language: Language, source: &str, limits: &Limits) -> String {
    std::thread::scope(|scope| {
        let thread = std::thread::Builder::new().stack_size(512 << 10);
        thread.spawn_scoped(scope, || language.output(source, 1, limits)).unwrap().join().unwrap()
    })
}

fn nest(open: &str, core: &str, close: &str, levels: usize) -> String {
    format!("{}{core}{}", open.repeat(levels), close.repeat(levels))
}

#[test]
fn text_nests_to_the_limit_and_no_further() {
    let limits = Limits::new();
    let programs = |n| {
        [
            (Lpr, nest("succ(", "0", ")", n), n.to_string()),
            (Lpr, nest("(1, ", "2", ")", n), nest("(1, ", "2", ")", n)),
            (Lpr, nest("if true then ", "1", " else 2", n), "1".into()),
            (Lpr, format!(r"(\x:{}. x) 1", nest("(", "num", ")", n)), "1".into()),
            (Erlc, format!("eval {};", nest("inj 1 +. (", "inj 0", ")", n)), format!("{n}.0")),
            (
                Erlc,
                format!("check {};", nest(r"\x:nat. ", "x", "", n)),
                nest("nat -> ", "nat", "", n),
            ),
        ]
    };
    for (language, source, expected) in programs(limits.max_nesting()) {
        assert!(output(language, &source, &limits) == expected, "{}", &source[..40]);
    }
    for (language, source, _) in programs(11) {
        let printed = output(language, &source, &Limits::new().with_max_nesting(10));
        assert!(printed.ends_with("the text nests deeper than 10 levels"), "{source}: {printed}");
    }
}

#[test]
fn a_type_or_value_of_exponential_size_is_no_trouble_until_it_is_printed() {
    let doubling = format!("define a := 1; {}", "define a := (a, a);".repeat(200));
    let same = r"define same := \x. \y. \f. f @ x + f @ y;";
    let source = format!(
        "{doubling} eval {} a; {} eval a + 1;",
        "fst ".repeat(200),
        same.replace("same := ", "b := (").replace(';', r") @ a @ a @ (\p. 1); eval b;")
    );
    let printed = output(Erlc, &source, &Limits::new());
    assert!(
        printed.starts_with("1 | 2 | type at «a»: expected type `nat`, found `(((")
            && printed.len() < 400,
        "{printed}"
    );
}

/// Each program recurses `n` deep, and prints what stands beside it.
fn check_recursion(n: usize) {
    let lpr = |of: &str, zero: &str, step: &str| {
        format!(r"(mu f:num -> {of}. \n:num. if zero?(n) then {zero} else {step}) {n}")
    };
    let erlc = |of: &str, zero: &str, step: &str| {
        format!(r"eval rec_nat({of}) @ ({zero}) @ (\k. \r. {step}) @ {n};")
    };
    let lll = |step: &str| {
        format!(
            "real 0; ipush {n}; scall f; ret; f: dup 1 1; jnz on; pop 1; ret; on: ipush -1; iadd; scall f; {step}; ret"
        )
    };
    for (language, source, expected) in [
        (Lpr, lpr("num", "0", "succ(f pred(n))"), format!("{n}")),
        (Lpr, lpr("I", "<(0, 1)>", "<((1, 0), (1, 1))> (f pred(n))"), format!("{n}.0")),
        (Erlc, erlc("nat", "0", "r + 1"), format!("{n}")),
        (Erlc, erlc("real", r"lim @ (\n. inj 1)", "r *. inj 1 +. inj 1"), format!("{}.0", n + 1)),
        (Erlc, erlc("unit", "down(nat) @ 0", "down(bool) @ (select @ r @ r)"), "()".into()),
        (Lll, lll("real 1; radd"), format!("{n}.0")),
    ] {
        assert_eq!(output(language, &source, &Limits::new()), expected, "{source}");
    }
}

#[test]
fn recursion_is_deep() {
    check_recursion(4000);
}

#[test]
#[ignore = "long"]
fn recursion_is_a_million_deep() {
    check_recursion(1_000_000);
}

#[test]
fn limits_and_tensors_nest_deeply() {
    let limits = Limits::new();
    let sum = r"<(((0, 0), (1, 0)), ((1, 0), (0, 1)))> (f pred(n), <(1, 1)>)";
    let sum = format!(r"(mu f:num -> I. \n:num. if zero?(n) then <(0, 1)> else {sum}) 1000");
    assert_eq!(output(Lpr, &sum, &limits), "1000.0");
    assert_eq!(output(Lll, &nest("entc;", "real 1", ";lvc 1", 1000), &limits), "1.0");
    assert_eq!(
        output(
            Lll,
            &nest("", "real 1", ";rlim f", 1000)
                .replace("real 1", "jmp go; f: pop 1; ret; go: real 1"),
            &limits
        ),
        "1.0"
    );
    assert!(output(Lll, "entc; jmp main", &limits.with_max_depth(10_000)).ends_with("10000 calls"));
}

#[test]
fn a_chain_of_limits_takes_linear_steps() {
    let limits = Limits::new().with_max_steps(2_000_000);
    for (link, expected) in [
        (r"lim @ (\n. r)", "1.0"),
        (r"lim @ (\n. r +. inj 1)", "1001.0"),
        (r"r +. lim @ (\n. inj 1)", "1001.0"),
    ] {
        let chain = format!(r"rec_nat(real) @ inj 1 @ (\k. \r. {link}) @ 1000");
        assert_eq!(output(Erlc, &format!("eval {chain};"), &limits), expected, "{link}");
        let quotient = format!("eval inj 0 /. ({chain});");
        assert_eq!(output(Erlc, &quotient, &limits), "0.0", "{link}");
    }
}

#[test]
fn a_chain_of_limits_counts_as_work() {
    let chain = r"eval rec_nat(real) @ inj 1 @ (\k. \r. lim @ (\n. r)) @ 3000;";
    let printed = output(Erlc, chain, &small_limits());
    assert!(printed.ends_with("more than 300000 steps"), "{printed}");
}

#[test]
fn a_run_can_be_cancelled() {
    let cancel = Cancel::new();
    let limits = small_limits().with_cancel(cancel.clone());
    let lpr = numtower::lang::lpr::Program::parse("mu x:I. <((1, 0), (0, 1))> x", &limits).unwrap();
    assert_eq!(lpr.trace(1, &limits, |_| cancel.raise()).unwrap_err().message(), "cancelled");
    assert!(output(Erlc, "eval true;", &limits).ends_with("cancelled"));
    assert!(output(Lll, "jmp main", &limits).ends_with("cancelled"));
}
