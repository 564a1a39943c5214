//! Reading and writing number literals, exactly.
//!
//! A [`Reader`] turns the text of one [`Syntax`] into the [`Value`] that it means, and a
//! [`Printer`] writes a value in one [`Form`]. Neither rounds unless the literal or the caller asks.
//!
//! ```
//! use numtower::literal::{Form, Printer, Reader, Syntax};
//!
//! let value = Reader::new(Syntax::Tower).read("0.7|5")?.into_real()?;
//! assert_eq!(Printer::new(Form::Fraction).print(&value)?, "11/16");
//! assert_eq!(Printer::new(Form::Tagged).print(&value)?, "0.7|4");
//! # Ok::<(), numtower::Error>(())
//! ```

mod powers;
mod read;
mod syntax;
mod value;
mod write;

#[cfg(feature = "scheme")]
pub(crate) use read::number_goes_on;
pub use read::{Lexeme, Reader, read_bits};
#[cfg(feature = "real")]
pub(crate) use read::{NO_SEPARATORS, continues_thousands, grouping_space_error};
pub use syntax::{Extension, Syntax};
pub use value::{Literal, Value};
pub use write::{Form, Printer, write_repeating};

use crate::exact::check_radix;
