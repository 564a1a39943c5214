//! The machine's values.

use super::syntax::{Element, Label};
use crate::lang::charges::{cells_for_bits, cells_for_real};
use crate::real::Kleenean;
use crate::{Error, ErrorKind, Integer, Real, Result};

/// The number of an array. Copies of it are aliases.
pub(super) type Array = u64;

#[derive(Clone)]
pub(super) enum Value {
    Word(i64),
    Address(Label),
    Integer(Integer),
    Kleenean(Kleenean),
    Real(Real),
    Array(Element, Array),
}

/// The contents of one kind of [`Value`].
pub(super) trait Operand: Sized {
    fn from_value(value: Value) -> Result<Self>;
}

macro_rules! operands {
    ($($variant:ident($contents:ty) $name:literal),*) => {
        $(impl Operand for $contents {
            #[inline]
            fn from_value(value: Value) -> Result<Self> {
                match value {
                    Value::$variant(contents) => Ok(contents),
                    other => Err(other.is_not($name)),
                }
            }
        })*

        impl Value {
            pub(super) fn type_name(&self) -> &'static str {
                match self {
                    $(Self::$variant(_) => $name,)*
                    Self::Array(element, _) => element.array_name(),
                }
            }
        }
    };
}

operands!(
    Word(i64) "an i64",
    Address(Label) "an address",
    Integer(Integer) "an integer (Z)",
    Kleenean(Kleenean) "a Kleenean",
    Real(Real) "a real"
);

impl Value {
    #[cold]
    pub(super) fn is_not(&self, wanted: &str) -> Error {
        Error::new(ErrorKind::Type, format!("expected {wanted}, found {}", self.type_name()))
    }

    /// Its memory in cells.
    pub(super) fn weight(&self) -> usize {
        match self {
            Self::Integer(integer) => 1 + cells_for_bits(integer.bits()),
            Self::Real(real) => 1 + cells_for_real(real),
            _ => 1,
        }
    }

    /// Whether the two have one type and, if that is discrete, one value. Any two arrays do.
    pub(super) fn agrees_with(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Word(a), Self::Word(b)) => a == b,
            (Self::Address(a), Self::Address(b)) => a == b,
            (Self::Integer(a), Self::Integer(b)) => a == b,
            _ => self.type_name() == other.type_name(),
        }
    }

    /// Whether `other` could be this very value.
    pub(super) fn is_same(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Real(a), Self::Real(b)) => a.is_same(b),
            (Self::Array(_, a), Self::Array(_, b)) => a == b,
            _ => self.agrees_with(other),
        }
    }
}

impl Element {
    pub(super) fn array_name(self) -> &'static str {
        match self {
            Self::Real => "an array of reals",
            Self::Integer => "an array of integers",
        }
    }

    pub(super) fn zero(self) -> Value {
        match self {
            Self::Real => Value::Real(0.into()),
            Self::Integer => Value::Integer(0.into()),
        }
    }
}
