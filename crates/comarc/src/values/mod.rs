//! The meaning of the small grammars: dates, years, prices, funders, set marks and captions.
//!
//! The parsers in [`comarc_codes::grammars`] recognise the text; these types read their spans.

mod caption_number;
mod date;
mod money;
pub(crate) mod parts;
mod set_mark;
mod years;

pub use caption_number::CaptionNumber;
pub use date::Date;
pub use money::{Decimal, Funder, Price};
pub use set_mark::SetMark;
pub use years::{Year, Years};
