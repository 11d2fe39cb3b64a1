//! Inventory numbers by scheme, the books that they fill, and the numerator.
//!
//! The digits do not show their structure, so the library names its [`Scheme`].
//!
//! ```
//! use comarc::inventory::{Numerator, Scheme};
//!
//! let scheme: Scheme = "1+4+6".parse()?;
//! let number = scheme.parse_number("21989000123")?;
//! assert_eq!((number.book(), number.year(), number.running()), (Some("2"), Some("1989"), 123));
//! assert_eq!(Numerator::after(number).next().as_deref(), Some("21989000124"));
//! # Ok::<(), comarc::Error>(())
//! ```

mod books;
mod numerator;

pub use books::{Book, Books};
pub use numerator::Numerator;

pub use crate::values::inventory_number::{InventoryNumber, Scheme, digits_of};
