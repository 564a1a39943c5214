//! Tests of the Scheme procedure tables and the evaluator.

mod random;
mod support;

mod bits;
mod depth;
mod differential;
mod examples;
mod figures;
mod forms;
mod growth;
mod kinds;
mod reports;
mod tables;
