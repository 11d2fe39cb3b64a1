//! A report's columns, rows and cells.

use std::borrow::Cow;
use std::fmt;
use std::ops::Index;

use comarc::Text;
use comarc::codes::Language;
use serde::{Serialize, Serializer};

/// A column of a report.
#[derive(Debug, Clone, Copy, Serialize)]
#[non_exhaustive]
pub struct Column {
    /// What JSON and CSV call it, in every language.
    pub key: &'static str,
    /// The type of its values.
    pub kind: Kind,
    /// Whether a row may have `null` here.
    pub is_nullable: bool,
    /// Whether a row may lack the key.
    pub is_optional: bool,
    /// What people call it.
    #[serde(skip)]
    pub heading: fn() -> Text,
}

/// The type of a column's values in JSON.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Kind {
    /// A string.
    Text,
    /// A string that is a code of the list with this name; for an open list, any string.
    Code(&'static str),
    /// A string that is a rule's name.
    Rule,
    /// `"error"` or `"warning"`.
    Severity,
    /// A string such as `"2024-01-03"`, which is a date in a workbook.
    Date,
    /// A string such as `"24.90"`, which is a number in a workbook.
    Decimal,
    /// A whole number, not negative.
    Number,
    /// A boolean.
    Flag,
    /// Two numbers: a start, and an end that is excluded.
    Span,
    /// An array of strings.
    List,
    /// An array of pairs of strings: the first and the last of each range.
    Ranges,
}

/// The list of columns that [`row!`] declares. Tests of the writers use it for columns with no values.
macro_rules! columns {
    ($($key:ident: $kind:ident $(($list:expr))? $(| $lack:ident)? => $heading:ident),* $(,)?) => {
        &[$($crate::report::row::Column {
            key: stringify!($key),
            kind: $crate::report::row::Kind::$kind $(($list))?,
            is_nullable: $crate::report::row::columns!(@lacks $($lack)?).0,
            is_optional: $crate::report::row::columns!(@lacks $($lack)?).1,
            heading: || $crate::wording::say!($heading),
        }),*]
    };
    (@lacks) => { (false, false) };
    (@lacks null) => { (true, false) };
    (@lacks absent) => { (false, true) };
}
pub(crate) use columns;

/// Declares a kind of row: each column together with the expression that gives its value.
///
/// ```text
/// row! {
///     /// A unit that can be lent.
///     UnitRow<'a>(entry: &'a Entry<'_>, unit: &'a Unit, out: &Emitter<'_>) {
///         ..RecordRow(entry, out);
///         year: Text | null, ColumnYear = unit.year();
///     }
/// }
/// ```
///
/// A column has its key, its [`Kind`], the message that is its heading, and a value that converts
/// into a [`Cell`]. `| null` marks a value that may be null, and `| absent` a key that a row may
/// lack. `..RecordRow(…)` starts the row with the columns of another. The result is a type with
/// `UnitRow::COLUMNS` and `UnitRow::cells(entry, unit, out)`.
macro_rules! row {
    (
        $(#[$attribute:meta])*
        $visibility:vis $name:ident<$lifetime:lifetime>($($parameter:ident: $type:ty),* $(,)?) {
            $(..$base:ident($($argument:expr),*);)?
            $($key:ident: $kind:ident $(($list:expr))? $(| $lack:ident)?, $heading:ident = $value:expr;)*
        }
    ) => {
        $(#[$attribute])*
        $visibility struct $name;

        #[allow(clippy::needless_lifetimes, clippy::too_many_arguments)]
        impl $name {
            $visibility const COLUMNS: &[$crate::Column] = {
                const OWN: &[$crate::Column] =
                    $crate::report::row::columns![$($key: $kind $(($list))? $(| $lack)? => $heading),*];
                const PARTS: &[&[$crate::Column]] = &[$($base::COLUMNS,)? OWN];
                &$crate::report::row::joined::<{ $($base::COLUMNS.len() +)? OWN.len() }>(PARTS)
            };

            #[allow(dead_code, reason = "some rows only start others")]
            $visibility fn cells<$lifetime>($($parameter: $type),*) -> Vec<$crate::Cell<$lifetime>> {
                let mut cells = Vec::with_capacity(Self::COLUMNS.len());
                Self::append_cells(&mut cells, $($parameter),*);
                cells
            }

            $visibility fn append_cells<$lifetime>(
                cells: &mut Vec<$crate::Cell<$lifetime>>,
                $($parameter: $type),*
            ) {
                $($base::append_cells(cells, $($argument),*);)?
                cells.extend([$($crate::Cell::from($value)),*]);
            }
        }
    };
}
pub(crate) use row;

/// Lists of columns as one, which has `COUNT` of them. A constant cannot use iterators.
pub(crate) const fn joined<const COUNT: usize>(mut parts: &[&[Column]]) -> [Column; COUNT] {
    let mut all = [parts[0][0]; COUNT];
    let mut unfilled = all.as_mut_slice();
    while let [part, rest @ ..] = parts {
        let (own, after) = unfilled.split_at_mut(part.len());
        own.copy_from_slice(part);
        unfilled = after;
        parts = rest;
    }
    all
}

/// Where the column `key` stands. In a constant, a key that is not there fails to compile.
pub(crate) const fn position_of(columns: &[Column], key: &str) -> usize {
    let mut position = 0;
    while !columns[position].key.eq_ignore_ascii_case(key) {
        position += 1;
    }
    position
}

impl Column {
    pub(crate) fn heading_in(&self, language: Language) -> String {
        (self.heading)().localize(language).to_string()
    }

    /// Whether the cell is of the type that the column declares.
    pub(crate) fn admits(&self, cell: &Cell<'_>) -> bool {
        match cell {
            Cell::Empty => self.is_nullable,
            Cell::Absent => self.is_optional,
            Cell::Text(_) => {
                use Kind::{Code, Date, Decimal, Rule, Severity, Text};
                matches!(self.kind, Text | Code(_) | Rule | Severity | Date | Decimal)
            }
            Cell::Number(_) => self.kind == Kind::Number,
            Cell::Flag(_) => self.kind == Kind::Flag,
            Cell::Span(..) => self.kind == Kind::Span,
            Cell::List(_) => self.kind == Kind::List,
            Cell::Ranges(_) => self.kind == Kind::Ranges,
        }
    }
}

/// One value of a row. `Display` gives it as CSV does, before any quoting.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[serde(untagged)]
#[non_exhaustive]
pub enum Cell<'a> {
    /// `null`.
    Empty,
    /// Left out of a JSON object.
    Absent,
    /// A string.
    Text(Cow<'a, str>),
    /// A number.
    Number(u64),
    /// A boolean.
    Flag(bool),
    /// Characters from one to before another.
    Span(usize, usize),
    /// Strings.
    List(Vec<String>),
    /// The first and the last of each range.
    Ranges(Vec<(String, String)>),
}

impl Cell<'_> {
    pub(crate) fn as_text(&self) -> Cow<'_, str> {
        match self {
            Self::Empty | Self::Absent => "".into(),
            Self::Text(text) => text.as_ref().into(),
            Self::Number(number) => number.to_string().into(),
            Self::Flag(flag) => flag.to_string().into(),
            Self::Span(start, end) => format!("{start}..{end}").into(),
            Self::List(items) => items.join(", ").into(),
            Self::Ranges(ranges) => {
                let shown = ranges.iter().map(|(first, last)| comarc::values::from_to(first, last));
                shown.collect::<Vec<_>>().join(", ").into()
            }
        }
    }

    /// About how much memory a copy takes.
    pub(crate) fn bytes(&self) -> usize {
        const EACH: usize = 64;
        EACH + match self {
            Self::Text(text) => text.len(),
            Self::List(items) => EACH * items.len(),
            Self::Ranges(ranges) => 2 * EACH * ranges.len(),
            _ => 0,
        }
    }

    pub(crate) fn to_static(&self) -> Cell<'static> {
        match self {
            Self::Empty => Cell::Empty,
            Self::Absent => Cell::Absent,
            Self::Text(text) => text.to_string().into(),
            Self::Number(number) => Cell::Number(*number),
            Self::Flag(flag) => Cell::Flag(*flag),
            Self::Span(start, end) => Cell::Span(*start, *end),
            Self::List(items) => Cell::List(items.clone()),
            Self::Ranges(ranges) => Cell::Ranges(ranges.clone()),
        }
    }
}

impl fmt::Display for Cell<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.pad(&self.as_text())
    }
}

macro_rules! cell_from {
    ($($source:ty => $make:expr),* $(,)?) => {$(
        impl<'a> From<$source> for Cell<'a> {
            fn from(value: $source) -> Self {
                $make(value)
            }
        }
    )*};
}

cell_from! {
    Cow<'a, str> => Self::Text,
    &'a str => |text| Self::Text(Cow::Borrowed(text)),
    String => |text| Self::Text(Cow::Owned(text)),
    u64 => Self::Number,
    usize => |number| Self::Number(number as u64),
    bool => Self::Flag,
}

impl<T: Into<Self>> From<Option<T>> for Cell<'_> {
    fn from(value: Option<T>) -> Self {
        value.map_or(Self::Empty, Into::into)
    }
}

/// A row of a report. It serializes as the object of its JSON line, and is indexed by key.
#[derive(Debug, Clone)]
pub struct Row<'a> {
    pub(crate) columns: &'static [Column],
    pub(crate) cells: Vec<Cell<'a>>,
}

impl<'a> Row<'a> {
    /// Each key that the row has, with its value.
    pub fn iter(&self) -> impl Iterator<Item = (&'static str, &Cell<'a>)> {
        let keys = self.columns.iter().map(|column| column.key);
        keys.zip(self.cells.iter()).filter(|(_, cell)| !matches!(cell, Cell::Absent))
    }
}

/// A key that the row lacks gives [`Cell::Absent`].
impl<'a> Index<&str> for Row<'a> {
    type Output = Cell<'a>;

    fn index(&self, key: &str) -> &Cell<'a> {
        self.iter().find(|(own, _)| *own == key).map_or(&Cell::Absent, |(_, cell)| cell)
    }
}

impl Serialize for Row<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self.iter())
    }
}
