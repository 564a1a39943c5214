//! Whole computations through `Number`, as an interpreter runs them: every operation takes its
//! operands by reference and makes a new value. Each peer uses its integer or its rational type,
//! whichever the work needs, and all must give the same answer.

use std::fmt::Display;

use numtower::tower::Division;
use numtower::{Context, Number, Policy};
use numtower_benches::{Row, Table, Work};
use rug::Complete;

/// The operations of one type. `div` is exact for rationals, and truncates for integers.
trait Arithmetic: Clone + Display + PartialEq + From<i64> + 'static {
    fn add(&self, other: &Self) -> Self;
    fn sub(&self, other: &Self) -> Self;
    fn mul(&self, other: &Self) -> Self;
    fn div(&self, other: &Self) -> Self;
}

macro_rules! by_operators {
    ($($T:ty: $finish:expr),*) => {$(
        impl Arithmetic for $T {
            fn add(&self, other: &Self) -> Self { $finish(self + other) }
            fn sub(&self, other: &Self) -> Self { $finish(self - other) }
            fn mul(&self, other: &Self) -> Self { $finish(self * other) }
            fn div(&self, other: &Self) -> Self { $finish(self / other) }
        }
    )*};
}

by_operators!(
    num_bigint::BigInt: Self::from, dashu_int::IBig: Self::from, dashu_ratio::RBig: Self::from,
    malachite_nz::integer::Integer: Self::from, malachite_q::Rational: Self::from,
    rug::Integer: Complete::complete, rug::Rational: Complete::complete
);

/// A `Number` whose `div` is Scheme's `quotient` or its `/`.
#[derive(Clone, PartialEq)]
struct Ours<const TRUNCATES: bool>(Number);

static CONTEXT: Context = Context::new(Policy::Contagious);

impl<const TRUNCATES: bool> Arithmetic for Ours<TRUNCATES> {
    fn add(&self, other: &Self) -> Self {
        Self(CONTEXT.add(&self.0, &other.0).expect("within the limits"))
    }

    fn sub(&self, other: &Self) -> Self {
        Self(CONTEXT.sub(&self.0, &other.0).expect("within the limits"))
    }

    fn mul(&self, other: &Self) -> Self {
        Self(CONTEXT.mul(&self.0, &other.0).expect("within the limits"))
    }

    fn div(&self, other: &Self) -> Self {
        let quotient = if TRUNCATES {
            CONTEXT.integer_div(&self.0, &other.0, Division::Truncate)
        } else {
            CONTEXT.div(&self.0, &other.0)
        };
        Self(quotient.expect("the divisor is not zero"))
    }
}

impl<const TRUNCATES: bool> From<i64> for Ours<TRUNCATES> {
    fn from(n: i64) -> Self {
        Self(n.into())
    }
}

impl<const TRUNCATES: bool> Display for Ours<TRUNCATES> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        self.0.fmt(f)
    }
}

/// num's rational, which has no `From<i64>`.
#[derive(Clone, PartialEq)]
struct NumRatio(num_rational::BigRational);

impl Arithmetic for NumRatio {
    fn add(&self, other: &Self) -> Self {
        Self(&self.0 + &other.0)
    }

    fn sub(&self, other: &Self) -> Self {
        Self(&self.0 - &other.0)
    }

    fn mul(&self, other: &Self) -> Self {
        Self(&self.0 * &other.0)
    }

    fn div(&self, other: &Self) -> Self {
        Self(&self.0 / &other.0)
    }
}

impl From<i64> for NumRatio {
    fn from(n: i64) -> Self {
        Self(num_bigint::BigInt::from(n).into())
    }
}

impl Display for NumRatio {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        self.0.fmt(f)
    }
}

macro_rules! row {
    ($work:ident: $Ours:ty, $($name:literal $Peer:ty),*) => {{
        let answer = $work::<$Ours>().to_string();
        $(let theirs = $work::<$Peer>().to_string();
        assert!(theirs == answer, "{} has another answer", $name);)*
        Row::new(Work::once($work::<$Ours>)).target(1.0, [$(($name, Work::once($work::<$Peer>))),*])
    }};
    (integers $work:ident $(, $name:literal $Peer:ty)?) => {
        row!($work: Ours<true>, $($name $Peer,)? "dashu" dashu_int::IBig,
            "malachite" malachite_nz::integer::Integer, "GMP" rug::Integer)
    };
    (rationals $work:ident) => {
        row!($work: Ours<false>, "num" NumRatio, "dashu" dashu_ratio::RBig,
            "malachite" malachite_q::Rational, "GMP" rug::Rational)
    };
}

pub fn run(table: &mut Table) {
    table.row("factorial of 5000", || row!(integers factorial, "num" num_bigint::BigInt));
    table.row("Fibonacci number 20000", || row!(integers fibonacci, "num" num_bigint::BigInt));
    table.row("pi by a spigot, 500 digits", || row!(integers spigot, "num" num_bigint::BigInt));
    table.row("harmonic sum to 2000", || row!(rationals harmonic));
    table.row("Hilbert matrix of 20 rows", || row!(rationals hilbert));
    // num would take minutes.
    table.row("7^(8^8) in decimal", || row!(integers tower_of_powers));
}

fn factorial<T: Arithmetic>() -> T {
    (1..=5000).fold(T::from(1), |product, n| product.mul(&n.into()))
}

fn fibonacci<T: Arithmetic>() -> T {
    (0..20_000).fold([0, 1].map(T::from), |[a, b], _| [a.add(&b), a])[0].clone()
}

/// `x ↦ (q·x + r) / t` absorbs terms of Euler's series, and gives a digit once 3 and 4 agree on it.
fn spigot<T: Arithmetic>() -> String {
    let ([mut q, mut r, mut t], ten) = ([1, 0, 1].map(T::from), T::from(10));
    let (mut digits, mut k) = (String::new(), 0);
    while digits.len() < 500 {
        let [low, high] = [3, 4].map(|x| q.mul(&x.into()).add(&r).div(&t));
        if low == high {
            (q, r) = (q.mul(&ten), r.sub(&low.mul(&t)).mul(&ten));
            digits += &low.to_string();
        } else {
            k += 1;
            let odd = T::from(2 * k + 1);
            (r, q, t) = (q.add(&q).add(&r).mul(&odd), q.mul(&k.into()), t.mul(&odd));
        }
    }
    digits
}

fn harmonic<T: Arithmetic>() -> T {
    (1..=2000).fold(T::from(0), |sum, k| sum.add(&T::from(1).div(&k.into())))
}

/// The determinant, by Gaussian elimination.
fn hilbert<T: Arithmetic>() -> T {
    let entry = |n: i64| T::from(1).div(&n.into());
    let mut rows: Vec<Vec<T>> = (0..20).map(|i| (1..=20).map(|j| entry(i + j)).collect()).collect();
    let mut determinant = T::from(1);
    while let Some(pivots) = rows.pop() {
        let pivot = &pivots[rows.len()];
        determinant = determinant.mul(pivot);
        for row in &mut rows {
            let factor = row.pop().expect("the matrix is square").div(pivot);
            row.iter_mut().zip(&pivots).for_each(|(x, above)| *x = x.sub(&factor.mul(above)));
        }
    }
    determinant
}

fn tower_of_powers<T: Arithmetic>() -> String {
    (0..24).fold(T::from(7), |power, _| power.mul(&power)).to_string()
}
