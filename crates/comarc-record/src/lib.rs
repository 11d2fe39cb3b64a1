//! Reads and writes COMARC, UNIMARC and MARC records as ISO 2709, XML, JSON and text, and
//! reads them from tables. The feature `workbooks`, which is on by default, adds xlsx, xls and ods.
//!
//! A [`Reader`] tells the carrier, the encoding and gzip from the content, and holds only a
//! small part of the input at a time, unless that is a workbook or a table with IDs.
//! A damaged record is one error; reading goes on after it.
//!
//! ```
//! use comarc_record::{Carrier, ReadError, Reader, Writer};
//!
//! let export = "\
//! 000 ## $x 1234
//! 996 #2 $f 019960456 $g tra
//!
//! 99 $f no such tag
//! ";
//! let mut writer = Writer::new(Vec::new(), Carrier::Iso2709);
//! let mut lost = Vec::new();
//! for result in Reader::new(export.as_bytes())? {
//!     match result {
//!         Ok(record) => writer.write(&record)?,
//!         Err(ReadError::Damaged(damage)) => lost.push(damage.position().line()),
//!         Err(error) => return Err(error.into()),
//!     }
//! }
//! assert_eq!(lost, [Some(4)]);
//!
//! let iso2709 = writer.finish()?;
//! let record = Reader::new(iso2709.as_slice())?.next().unwrap()?;
//! assert_eq!(record.id(), Some("1234"));
//! let copy = record.fields().find(|field| field.tag() == "996").unwrap();
//! assert_eq!(copy.subfield('f'), Some("019960456"));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! | To | Use |
//! |---|---|
//! | read records one by one | [`Reader`] as an iterator |
//! | read as fast as possible, or on several threads | [`Reader::read_chunk`] and a [`TagFilter`] |
//! | change a few values and keep every other byte | a [`Patch`] for each chunk |
//! | build or parse one record | [`Record`] |
//! | tell users what was odd, in their language | [`Warning`] and [`Localize`] |
//! | write or convert | [`Writer`] |
//!
//! The crate judges no field. It does take from `comarc-codes` what it needs to know of the
//! holdings fields to read two forms that do not mark their own structure:
//!
//! | To read | It knows |
//! |---|---|
//! | codes glued to their values | which subfields may hold spaces, their code lists, and the marks of a numbering |
//! | a table | the subfields' labels, which of them hold dates or prices, and the binding of a volume that states none |

mod carrier;
pub mod compat;
mod damage;
mod encoding;
mod field;
mod filter;
mod from_str;
#[allow(missing_docs)]
mod generated;
mod iso2709;
mod json;
mod localize;
mod patch;
mod position;
mod read;
mod record;
mod scan;
mod table;
mod text;
mod warning;
#[doc(hidden)]
pub mod wording;
mod write;
mod xml;

pub use carrier::Carrier;
#[doc(no_inline)]
pub use compat::{PatchError, Refusal, Replacement};
pub use damage::{Cause, Damage};
pub use encoding::{Encoding, ParseEncodingError};
pub use field::{Field, Fields, Subfield, Subfields};
pub use filter::TagFilter;
pub use from_str::ParseRecordError;
pub use localize::Localize;
pub use patch::{Bounds, Obstacle, Patch};
pub use position::Position;
pub use read::{Chunk, ForeignFormat, ReadError, ReadOptions, Reader, Records};
pub use record::Record;
#[doc(hidden)]
pub use table::is_shelf_mark_in_words;
pub use text::escape_value;
pub use warning::Warning;
pub use write::{WriteError, Writer};

/// The most bytes that one record may take in any carrier: 16 MiB.
pub const MAX_RECORD_BYTES: usize = 16 << 20;

/// The deepest nesting that is read in XML and JSON.
pub const MAX_NESTING: usize = 64;

/// The most bytes that a workbook may unpack to: 256 MiB. CSV has no limit, but the rows of one
/// record are joined only within this much of it.
pub const MAX_WORKBOOK_BYTES: usize = 256 << 20;
