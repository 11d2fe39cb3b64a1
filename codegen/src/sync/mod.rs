//! The `sync` command: what does the text of a manual change in the spec's code lists?
//!
//! `input` reads the file into blocks of rows, by way of `markup`, `layout` and `text` for running
//! text, and of `columns` for a spreadsheet.
//! `tables` decides which rows are which list's table, `compare`
//! finds the differences, `report` shows them, and `apply` writes the certain ones into the spec.

mod apply;
mod columns;
mod command;
mod compare;
mod input;
mod layout;
mod markup;
mod report;
mod similarity;
mod tables;
mod text;
mod vocabulary;

pub use command::SyncCommand;

/// A code and its label, as the file has them.
#[derive(Debug, Clone)]
struct Row {
    /// The line of the file, or the row of a spreadsheet, from 1.
    line: usize,
    code: String,
    /// Empty in a spreadsheet that has no label for the code in this language.
    label: String,
    /// Whether the code has a column of its own. If a mere space follows it, the line may be prose.
    is_in_columns: bool,
    /// The last line between the row before and this one, which may be the heading of a group.
    heading: Option<String>,
    /// Why the label may not have been read rightly.
    doubt: Option<&'static str>,
}

/// Rows that follow each other with no prose between them.
#[derive(Debug, Default)]
struct Block {
    /// Never empty.
    rows: Vec<Row>,
    /// The lines since the block before, among which the list's title may be.
    lines_above: Vec<String>,
    /// The list's name, where a spreadsheet has a column for it.
    list_name: Option<String>,
}

/// What a table's header calls the column of codes, in the languages of the manuals.
const CODE_HEADINGS: [&str; 10] =
    ["code", "codes", "koda", "kod", "kodi", "šifra", "oznaka", "код", "шифра", "ознака"];

fn is_code_heading(cell: &str) -> bool {
    CODE_HEADINGS.contains(&&*cell.to_lowercase())
}

fn is_blank_code(cell: &str) -> bool {
    !cell.is_empty() && cell.bytes().all(|byte| byte == b' ')
}
