mod algorithms;
mod loops;
mod operands;
mod oracle;
mod stopping;
