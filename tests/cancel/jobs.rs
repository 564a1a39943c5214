//! One job for each kind of work, just long enough for its algorithms to look at the flag.

use numtower::lang::{erlc, iclp, lll, lpr};
use numtower::literal::{Form, Literal, Printer, Reader, Syntax};
use numtower::real::lft::Matrix;
use numtower::scheme::{Dialect, Evaluator, Library};
use numtower::{Context, Integer, Limits, Number, Policy, Rational, Real, Result, Rounding};

/// Work that gives its answer as text. What it holds is shared between its runs.
type Job = Box<dyn FnMut() -> Result<String>>;
type Maker = Box<dyn Fn(Limits) -> Job>;
type Jobs = Vec<(String, Maker)>;

pub(crate) fn all() -> Jobs {
    [integers(), ratios(), reading(), printing(), reals(), languages()]
        .into_iter()
        .flatten()
        .collect()
}

fn job(name: &str, work: impl Fn(&Limits) -> Result<String> + Clone + 'static) -> (String, Maker) {
    let make = move |limits| {
        let work = work.clone();
        Box::new(move || work(&limits)) as Job
    };
    (name.to_owned(), Box::new(make))
}

fn power(base: i64, exponent: u64) -> Integer {
    Integer::from(base).pow(exponent).unwrap()
}

/// Hexadecimal, which takes little time and few allocations beside the work.
fn text(x: &Number) -> Result<String> {
    Printer::new(Syntax::R7rs.into()).with_radix(16)?.print_number(x)
}

type Operation = fn(&Context, &Number, &Number) -> Result<Number>;

fn operations(x: Rational, y: Rational, rows: &[(&str, Operation)]) -> Jobs {
    let row = |&(name, operation): &(&str, Operation)| {
        let (x, y) = (x.clone().into(), y.clone().into());
        job(name, move |limits| {
            text(&operation(&Context::new(Policy::Contagious).with_limits(limits.clone()), &x, &y)?)
        })
    };
    rows.iter().map(row).collect()
}

fn integers() -> Jobs {
    let rows: &[(&str, Operation)] = &[
        ("product", Context::mul),
        ("quotient", |cx, x, y| Ok(cx.div_mod(x, y)?.0)),
        ("gcd", Context::gcd),
        ("lcm", Context::lcm),
        ("integer root", |cx, x, _| Ok(cx.exact_integer_sqrt(x)?.1)),
        ("square root", |cx, x, _| cx.sqrt(x)),
        ("cube root", |cx, x, _| cx.cbrt(x)),
        ("power", |cx, _, y| cx.pow(y, &3.into())),
        ("exponent", |cx, x, _| cx.floor_log_abs(x, &3.into())),
        ("logarithm", |cx, x, _| cx.log_base(x, &9.into())),
    ];
    operations(power(3, 60_000).into(), (power(7, 17_000) + 2u8).into(), rows)
}

fn ratios() -> Jobs {
    let rows: &[(&str, Operation)] = &[
        ("sum", Context::add),
        ("comparison", Context::max),
        ("floor", |cx, x, _| cx.round_with(x, Rounding::Floor)),
        ("digits", |cx, x, _| cx.round_fraction(x, &10.into(), &9000.into(), Rounding::Floor)),
        ("decimal test", |cx, x, _| Ok(u8::from(cx.is_decimal_fraction(x)?).into())),
        ("rationalize", |cx, x, _| cx.rationalize(x, &Rational::new(1, power(2, 2000))?.into())),
        ("magnitude", |cx, x, _| cx.magnitude(&cx.make_rectangular(x, &1.into())?)),
        ("complex log", |cx, x, _| cx.log(&cx.make_rectangular(x, &1.into())?)),
    ];
    let (above, below) = (power(3, 40_000), power(5, 13_000));
    let near = Rational::new(&above * 7u8 + 1u8, &below * 7u8).unwrap();
    operations(Rational::new(above, below).unwrap(), near, rows)
}

fn reading() -> Jobs {
    let literals = [
        ("read a fraction", format!("{}/{}", power(3, 20_000), power(7, 11_000))),
        ("read a decimal", format!("#e{}e-20000", power(5, 15_000))),
    ];
    let row = |(name, literal): (&str, String)| {
        job(name, move |limits| {
            text(&Reader::new(Syntax::R7rs).with_limits(limits.clone()).read_number(&literal)?)
        })
    };
    literals.into_iter().map(row).collect()
}

fn printing() -> Jobs {
    let x = Rational::new(power(3, 20_000), power(2, 20_000)).unwrap();
    let row = |form: Form| {
        let x = Literal::Real(x.clone().into());
        job(&format!("print as {form}"), move |limits| {
            let mut text = String::new();
            Printer::new(form).write_within(&mut text, &x, limits).map(|()| text)
        })
    };
    [Form::Fraction, Form::Decimal, Form::Tagged, Form::Shortest].map(row).into()
}

fn reals() -> Jobs {
    fn parse(text: &str) -> Real {
        text.parse().unwrap()
    }
    let row = |name: &str, places, build: fn() -> Real| {
        let make = move |limits| {
            let x = build();
            Box::new(move || Ok(x.to_decimal(places, Rounding::HalfEven, &limits)?.to_string()))
                as Job
        };
        (name.to_owned(), Box::new(make) as Maker)
    };
    vec![
        row("constants", 10_000, || parse("pi / e")),
        row("roots", 10_000, || parse("sqrt(2) * cbrt(3)")),
        row("functions", 1000, || parse("sin(log(3)) + atan(exp(1/3))")),
        row("tables", 250, || (2..50).map(|n| Real::from(n).log().sin()).sum()),
        row("limit", 1000, || Real::limit(|_, _| Ok(Real::pi().sqrt()))),
        row("matrices", 1000, || {
            Real::from_product(|n| Matrix::from_rows([2 * n + 2, 2 * n + 1], [2 * n + 1, 2 * n]))
        }),
    ]
}

fn languages() -> Jobs {
    fn lines<T: ToString>(answers: impl Iterator<Item = Result<T>>) -> Result<String> {
        answers.map(|answer| Ok(answer?.to_string() + "\n")).collect()
    }
    let scheme = |limits| {
        let mut evaluator = Evaluator::new(Library::new(Dialect::R7rs).with_limits(limits));
        evaluator.eval("(define (f n) (if (= n 0) 1 (* n (f (- n 1)))))").unwrap();
        let program = "(string->number (number->string (expt (f 300) 20)))";
        Box::new(move || Ok(evaluator.eval(program)?.unwrap_or_default())) as Job
    };
    vec![
        ("Scheme".to_owned(), Box::new(scheme)),
        job("LPR", |limits| {
            let program = lpr::Program::parse(include_str!("../../examples/arctan.lpr"), limits)?;
            Ok(program.run(20, limits)?.to_string())
        }),
        job("erlc", |limits| {
            let program = erlc::Program::parse(include_str!("../../examples/e.erlc"), limits)?;
            lines(program.run(20, limits))
        }),
        job("the stack machine", |limits| {
            let source = include_str!("../../examples/logistic.lll").replace("1000", "100");
            lines(lll::Program::parse(source, limits)?.run(&[], 20, limits)?)
        }),
        job("ICLP", |limits| {
            let source = include_str!("../../examples/queens.clp").replace("(6,", "(5,");
            let program = iclp::Program::parse(source, limits)?;
            let options = iclp::Options::new();
            lines(program.queries().flat_map(|query| query.run(&options, limits).answers()))
        }),
        job("the solver", |limits| {
            let program = iclp::Program::parse_goal("X^2 + Y^2 = 4, Y = sin(5 * X)", limits)?;
            let options = iclp::Options::new().with_jobs(1);
            lines(program.queries().flat_map(|query| query.solve(&options, limits).answers()))
        }),
    ]
}
