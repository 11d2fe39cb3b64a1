//! The meaning of the small grammars: dates, years, prices, funders, set marks and captions.
//!
//! The parsers in [`comarc_codes::grammars`] recognise the text, and these types read their parts.
//! The crate's `spec-readers.yaml` states which shapes each can read.

mod caption_number;
pub(crate) mod codes;
mod date;
pub(crate) mod elements;
pub(crate) mod general_data;
pub(crate) mod internal_notes;
pub(crate) mod inventory_number;
mod money;
pub(crate) mod nearest;
pub(crate) mod number_set;
pub mod numbering;
pub(crate) mod open_code;
mod owned;
pub(crate) mod parts;
#[cfg(feature = "serde")]
mod serialize;
mod set_mark;
pub(crate) mod similar;
mod years;

pub use caption_number::CaptionNumber;
pub use date::Date;
pub use money::{Decimal, Funder, Price};
pub use number_set::from_to;
pub use owned::{FunderBuf, NumberingBuf, PriceBuf, SetMarkBuf};
pub use set_mark::SetMark;
pub use years::{Year, Years};

// These are documented at the crate's root. This second path is kept for old programs.
#[doc(no_inline)]
pub use {elements::Element, general_data::GeneralData, number_set::NumberSet};
