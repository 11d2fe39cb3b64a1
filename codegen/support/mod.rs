//! The part of the crate that is the same for every spec.

// The generator leaves a module out by dropping the lines that name it, so each item has one line.

mod code;
pub(crate) mod code_list;
mod empty;
mod field;
mod fit;
mod label;
mod language;
mod letter;
mod list;
mod look_alike;
pub(crate) mod message;
mod parser;
pub mod parts;
mod search;
mod severity;
mod sorted;
mod spans;
mod syntax_error;
pub(crate) mod template;
pub(crate) mod text_traits;
mod write_message;

pub use code::{Code, Group};
pub use code_list::{CodeList, UnknownCode};
pub use field::{ElementSpec, SubfieldSpec};
pub use fit::CounterpartFit;
pub use label::{Label, Source};
pub use language::UnknownLanguage;
pub use look_alike::{latin_twin, latin_twins};
pub use search::{is_combining_mark, label_contains};
pub use severity::Severity;
pub use spans::{SpanBuffer, Spans};
pub use syntax_error::{Expected, SyntaxError};
pub use text_traits::UnknownName;

pub(crate) use code_list::code_list;
pub(crate) use empty::{no_parts, no_tokens};
pub(crate) use label::label_methods;
pub(crate) use language::LanguageRow;
pub(crate) use letter::is_letter;
pub(crate) use list::{CodeRow, ListTable};
pub(crate) use parser::{Observer, Parser, Terminal};
pub(crate) use sorted::find_sorted;
pub(crate) use template::fill;
pub(crate) use text_traits::{order_by, parse_by_name, text_traits};

pub(crate) use super::grammar::Grammar;
pub(crate) use super::rules::Rule;
pub(crate) use super::{Language, List, phrases};
