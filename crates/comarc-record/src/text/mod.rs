//! Text: a field a line, in the ways that people type it and programs print it.
//!
//! ```text
//! 997 01 $j Let.\5 $k 1992      dollar signs, as written here and by yaz-marcdump
//! =997  01$jLet.\5$k1992        mnemonic
//! 99701 [j]Let.\5 [k]1992       brackets, as in COBISS exports
//! 997 01 jLet.\5 k1992          glued, as in the manual
//! ```

mod escape;
mod frame;
mod glued;
mod head;
mod line;
mod mnemonic;
mod parse;
mod recognise;
mod write;

pub use escape::escape_value;
pub(crate) use escape::{push_escape, push_value};
pub(crate) use frame::{last_record_start, record_starts};
pub(crate) use head::indicator;
pub(crate) use line::count_line_ends;
pub(crate) use parse::{parse_single, read_record};
pub(crate) use recognise::{has_field, title_length};
pub(crate) use write::{push_new_indicator, push_record, write_field, write_record};
