//! Expressions and constraints as users write them, and the graph that they are compiled to.

mod build;
mod expand;
mod graph;
mod horner;
mod operation;

use std::cmp::Ordering;
use std::collections::VecDeque;
use std::ops::{Add, Div, Mul, Neg, Sub};

pub(super) use self::build::{Builder, Linear};
pub(super) use self::graph::{Goal, Graph, Node, NodeId, Store};
pub(super) use self::operation::{Binary, Unary, small_integer};
use super::Interval;
use crate::Rational;

/// An unknown real of the [`Network`](super::Network) or the [`System`](super::System) that made it.
///
/// ```
/// use numtower::interval::{Interval, Network};
///
/// assert_eq!(Network::new().variable(Interval::ENTIRE).index(), 0);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Variable(pub(super) usize);

impl Variable {
    /// How many variables were made before this one.
    pub const fn index(self) -> usize {
        self.0
    }
}

/// A function of one real, for [`Expression::apply`].
///
/// ```
/// use numtower::interval::{Expression, Function};
///
/// let root_of_two = Expression::from(2).apply(Function::Sqrt);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Function {
    /// The square root, of a number that is not negative.
    Sqrt,
    /// The absolute value.
    Abs,
    /// `e^x`.
    Exp,
    /// The natural logarithm, of a positive number.
    Log,
    /// The sine.
    Sin,
    /// The cosine.
    Cos,
    /// The tangent, away from its poles.
    Tan,
    /// The inverse tangent.
    Atan,
}

/// A real function of [`Variable`]s, made with the arithmetic operators. It may be of any depth.
///
/// ```
/// use numtower::interval::{Expression, Function, Interval, Network};
///
/// let x = Network::new().variable(Interval::ENTIRE);
/// let wave = (2 * x).apply(Function::Sin) - (1 - x).pow(3) / -x;
/// ```
#[derive(Clone, Debug)]
pub struct Expression {
    /// In postfix order, so that nothing recurses.
    steps: VecDeque<Step>,
}

#[derive(Clone, Debug)]
enum Step {
    Variable(Variable),
    Exact(Rational),
    Enclosed(Box<Interval>),
    Apply(Function),
    Add,
    Binary(Binary),
}

impl Expression {
    /// `self` to a power. A negative base needs an integer exponent, and `0^0` is 1.
    #[must_use]
    pub fn pow(self, exponent: impl Into<Self>) -> Self {
        self.join(exponent.into(), Step::Binary(Binary::Power))
    }

    /// The lesser of the two.
    #[must_use]
    pub fn min(self, other: impl Into<Self>) -> Self {
        self.join(other.into(), Step::Binary(Binary::Min))
    }

    /// The greater of the two.
    #[must_use]
    pub fn max(self, other: impl Into<Self>) -> Self {
        self.join(other.into(), Step::Binary(Binary::Max))
    }

    /// `function` of `self`.
    #[must_use]
    pub fn apply(mut self, function: Function) -> Self {
        self.steps.push_back(Step::Apply(function));
        self
    }

    /// Moves the shorter operand, so that building takes O(n log n) whichever way it nests.
    fn join(mut self, mut other: Self, operator: Step) -> Self {
        if self.steps.len() >= other.steps.len() {
            self.steps.append(&mut other.steps);
        } else {
            self.steps.into_iter().rev().for_each(|step| other.steps.push_front(step));
            self = other;
        }
        self.steps.push_back(operator);
        self
    }

    fn leaf(step: Step) -> Self {
        Self { steps: VecDeque::from([step]) }
    }
}

impl From<Variable> for Expression {
    fn from(variable: Variable) -> Self {
        Self::leaf(Step::Variable(variable))
    }
}

impl From<Rational> for Expression {
    fn from(value: Rational) -> Self {
        Self::leaf(Step::Exact(value))
    }
}

impl From<i64> for Expression {
    fn from(value: i64) -> Self {
        Self::from(Rational::from(value))
    }
}

/// One constant that is known to lie in the interval, such as π.
impl From<Interval> for Expression {
    fn from(enclosure: Interval) -> Self {
        match enclosure.as_point().map(Rational::try_from) {
            Some(Ok(value)) => Self::from(value),
            _ => Self::leaf(Step::Enclosed(Box::new(enclosure))),
        }
    }
}

impl Neg for Expression {
    type Output = Self;

    fn neg(self) -> Self {
        self * -1
    }
}

impl Neg for Variable {
    type Output = Expression;

    fn neg(self) -> Expression {
        self * -1
    }
}

macro_rules! operators {
    ($($name:ident $method:ident |$left:ident, $right:ident| $result:expr;)*) => {$(
        impl<T: Into<Expression>> $name<T> for Expression {
            type Output = Self;

            fn $method(self, other: T) -> Self {
                let ($left, $right): (Self, Self) = (self, other.into());
                $result
            }
        }

        impl<T: Into<Expression>> $name<T> for Variable {
            type Output = Expression;

            fn $method(self, other: T) -> Expression {
                Expression::from(self).$method(other)
            }
        }

        impl $name<Expression> for i64 {
            type Output = Expression;

            fn $method(self, other: Expression) -> Expression {
                Expression::from(self).$method(other)
            }
        }

        impl $name<Variable> for i64 {
            type Output = Expression;

            fn $method(self, other: Variable) -> Expression {
                Expression::from(self).$method(other)
            }
        }
    )*};
}

operators! {
    Add add |x, y| x.join(y, Step::Add);
    Sub sub |x, y| x.join(y.neg(), Step::Add);
    Mul mul |x, y| x.join(y, Step::Binary(Binary::Multiply));
    Div div |x, y| x.join(y, Step::Binary(Binary::Divide));
}

/// How the two sides of a [`Constraint`] are related.
///
/// ```
/// assert!(numtower::interval::Comparison::LessOrEqual.admits(1.cmp(&2)));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Comparison {
    /// `=`
    Equal,
    /// `≠`
    NotEqual,
    /// `<`
    Less,
    /// `≤`
    LessOrEqual,
    /// `>`
    Greater,
    /// `≥`
    GreaterOrEqual,
}

impl Comparison {
    /// Whether it holds between two sides that are in this order.
    pub const fn admits(self, order: Ordering) -> bool {
        match self {
            Self::Equal => order.is_eq(),
            Self::NotEqual => order.is_ne(),
            Self::Less => order.is_lt(),
            Self::LessOrEqual => order.is_le(),
            Self::Greater => order.is_gt(),
            Self::GreaterOrEqual => order.is_ge(),
        }
    }
}

/// A statement about [`Variable`]s. It is false where one of its expressions has no value.
///
/// Rational constants and like terms are collected exactly, and a product of an expression with
/// itself is a power.
///
/// ```
/// use numtower::interval::{Comparison, Constraint, Interval, Network};
///
/// let mut network = Network::new();
/// let (x, y) = (network.variable(Interval::closed(-1.0, 2.0)), network.variable(Interval::ENTIRE));
/// network.add(&Constraint::new(y, Comparison::Equal, x * x));
/// assert!(network.narrow(&Default::default())?);
/// assert_eq!(network.domain(y), Interval::closed(0.0, 4.0));
/// # Ok::<(), numtower::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Constraint {
    value: Expression,
    condition: Condition,
}

/// What a constraint asks of the value of its expression.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Condition {
    /// That it stand so to 0.
    Sign(Comparison),
    Integer,
}

impl Constraint {
    /// States that `left` stands to `right` as `comparison` says.
    pub fn new(
        left: impl Into<Expression>,
        comparison: Comparison,
        right: impl Into<Expression>,
    ) -> Self {
        Self { value: left.into() - right, condition: Condition::Sign(comparison) }
    }

    /// States that `value` is an integer.
    pub fn integer(value: impl Into<Expression>) -> Self {
        Self { value: value.into(), condition: Condition::Integer }
    }

    /// The same constraint on other variables.
    pub(super) fn renamed(&self, rename: impl Fn(Variable) -> Variable) -> Self {
        let mut renamed = self.clone();
        for step in &mut renamed.value.steps {
            if let Step::Variable(variable) = step {
                *variable = rename(*variable);
            }
        }
        renamed
    }

    /// The variables that occur, in order and each once.
    pub(crate) fn variables(&self) -> Vec<Variable> {
        let occurrences = self.value.steps.iter().filter_map(|step| match step {
            Step::Variable(variable) => Some(*variable),
            _ => None,
        });
        let mut variables: Vec<_> = occurrences.collect();
        variables.sort_unstable();
        variables.dedup();
        variables
    }
}

impl Condition {
    pub(super) const ZERO: Self = Self::Sign(Comparison::Equal);

    /// The hull of the members of `x` that meet the condition.
    #[inline]
    pub(super) fn narrow(self, x: Interval) -> Interval {
        match self {
            Self::Sign(Comparison::Equal) => x.intersect(Interval::ZERO),
            Self::Sign(Comparison::NotEqual) => x.without(0.0),
            Self::Sign(Comparison::Less) => x.intersect(Interval::NEGATIVE),
            Self::Sign(Comparison::LessOrEqual) => x.intersect(Interval::NON_POSITIVE),
            Self::Sign(Comparison::Greater) => x.intersect(Interval::POSITIVE),
            Self::Sign(Comparison::GreaterOrEqual) => x.intersect(Interval::NON_NEGATIVE),
            Self::Integer => x.integers(),
        }
    }

    /// Whether `x` has members, and all meet the condition.
    pub(super) fn holds_throughout(self, x: Interval) -> bool {
        match self {
            _ if x.is_empty() => false,
            Self::Sign(Comparison::NotEqual) => !x.contains(0.0),
            Self::Sign(_) => self.narrow(x) == x,
            Self::Integer => x.as_point().is_some_and(|x| x.fract() == 0.0),
        }
    }
}
