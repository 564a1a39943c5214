//! `Integer` and `Rational` against naive definitions on num-bigint and num-rational.

mod convert;
mod fixnum;
mod format;
mod integer;
mod interop;
mod limits;
mod long;
mod memory;
mod oracle;
mod owners;
mod rational;
mod rounding;
