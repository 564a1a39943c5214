//! Every kind of work under each of the `Limits`.

mod kinds;
mod memory;
mod steps;
mod work;
