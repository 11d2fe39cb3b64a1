//! Tables of results, in text, JSON lines, CSV or xlsx.

mod csv;
mod jsonl;
mod text;
mod xlsx;

use std::borrow::Cow;
use std::io;

use clap::{Args, ValueEnum};
use comarc::codes::Language;
use comarc::{Text, say};

use crate::console::Console;
use crate::failure::Outcome;
use crate::input::Input;
use crate::output::Output;

#[derive(Debug, Clone, Copy, PartialEq, Eq, ValueEnum)]
pub(crate) enum Format {
    Text,
    Jsonl,
    Csv,
    Xlsx,
}

#[derive(Debug, Args)]
pub(crate) struct FormatOption {
    /// The report's format [default: as the name after -o ends, else text]
    #[arg(long)]
    format: Option<Format>,
}

impl FormatOption {
    pub(crate) fn get(&self, console: &Console) -> Format {
        let by_name = || Format::from_str(console.target()?.extension()?.to_str()?, true).ok();
        self.format.or_else(by_name).unwrap_or(Format::Text)
    }
}

#[derive(Debug)]
pub(crate) struct Column {
    /// What JSON and CSV call it, in every language.
    pub(crate) key: &'static str,
    pub(crate) heading: Text,
}

/// `columns!["file": ColumnFile, …]`.
macro_rules! columns {
    ($($key:literal: $heading:ident),* $(,)?) => {
        vec![$($crate::report::Column { key: $key, heading: comarc::say!($heading) }),*]
    };
}
pub(crate) use columns;

#[derive(Debug, Clone)]
pub(crate) enum Cell<'a> {
    Empty,
    /// Left out of a JSON object, where an empty cell is `null`.
    Absent,
    Text(Cow<'a, str>),
    Number(u64),
    Flag(bool),
    /// Characters from one to before another.
    Span(usize, usize),
    /// Only for [`Format::Jsonl`]; other formats are given text in its place.
    Json(serde_json::Value),
}

impl<'a> From<&'a str> for Cell<'a> {
    fn from(text: &'a str) -> Self {
        Self::Text(text.into())
    }
}

impl From<String> for Cell<'_> {
    fn from(text: String) -> Self {
        Self::Text(text.into())
    }
}

impl From<u64> for Cell<'_> {
    fn from(number: u64) -> Self {
        Self::Number(number)
    }
}

impl From<usize> for Cell<'_> {
    fn from(number: usize) -> Self {
        Self::Number(number as u64)
    }
}

impl From<bool> for Cell<'_> {
    fn from(flag: bool) -> Self {
        Self::Flag(flag)
    }
}

impl<T: Into<Self>> From<Option<T>> for Cell<'_> {
    fn from(value: Option<T>) -> Self {
        value.map_or(Self::Empty, Into::into)
    }
}

impl Cell<'_> {
    fn as_text(&self) -> Cow<'_, str> {
        match self {
            Self::Empty | Self::Absent => "".into(),
            Self::Text(text) => text.as_ref().into(),
            Self::Number(number) => number.to_string().into(),
            Self::Flag(flag) => flag.to_string().into(),
            Self::Span(start, end) => format!("{start}..{end}").into(),
            Self::Json(value) => value.to_string().into(),
        }
    }
}

trait Renderer: Send {
    fn row(&mut self, cells: &[Cell<'_>], output: &mut Output) -> io::Result<()>;

    fn finish(&mut self, _output: &mut Output) -> io::Result<()> {
        Ok(())
    }
}

pub(crate) struct Table {
    format: Format,
    renderer: Box<dyn Renderer>,
    output: Output,
}

impl Table {
    pub(crate) fn new(
        columns: Vec<Column>,
        format: Format,
        input: Option<&Input>,
        console: &Console,
    ) -> Outcome<Self> {
        let mut output = Output::apart_from(input, console)?;
        let language = console.language;
        let renderer: Box<dyn Renderer> = match format {
            Format::Text => Box::new(text::Aligned::new(headings(&columns, language), language)),
            Format::Jsonl => Box::new(jsonl::Lines::new(&columns)),
            Format::Csv => {
                Box::new(csv::Csv::new(&columns, console.target().is_some(), &mut output)?)
            }
            Format::Xlsx if output.is_terminal() => return Err(say!(WorkbookNeedsFile).into()),
            Format::Xlsx => Box::new(xlsx::Sheets::new(headings(&columns, language))?),
        };
        Ok(Self { format, renderer, output })
    }

    pub(crate) fn format(&self) -> Format {
        self.format
    }

    pub(crate) fn row(&mut self, cells: &[Cell<'_>]) -> io::Result<()> {
        self.renderer.row(cells, &mut self.output)
    }

    /// Ends the table, and gives back the output for what may follow it.
    pub(crate) fn end(mut self) -> Outcome<Output> {
        self.renderer.finish(&mut self.output)?;
        Ok(self.output)
    }

    pub(crate) fn finish(self, console: &Console) -> Outcome {
        self.end()?.finish(console)
    }
}

fn headings(columns: &[Column], language: Language) -> Vec<String> {
    columns.iter().map(|column| column.heading.localize(language).to_string()).collect()
}
