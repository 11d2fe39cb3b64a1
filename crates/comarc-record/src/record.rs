//! The record: one string, and two tables that point into it.

use std::fmt;
use std::ops::Range;

use crate::field::{Field, Fields};
use crate::read::Part;
use crate::{Position, Warning, text};

/// Stands for a subfield code that is not exactly one character.
pub(crate) const IRREGULAR_CODE: char = char::REPLACEMENT_CHARACTER;

/// Where COMARC keeps a record's identifier.
pub(crate) const ID_TAG: &str = "000";
pub(crate) const ID_CODE: char = 'x';

/// A bibliographic record: an optional leader, and fields in their order.
///
/// It holds whatever it is given; a [`Writer`](crate::Writer) refuses what its carrier cannot
/// hold. Two records are equal when their leaders and fields are, wherever they were read.
/// Filling a record again reuses its memory.
///
/// ```
/// use comarc_record::Record;
///
/// let mut record = Record::new();
/// record.push_control_field("001", "778");
/// record.push_data_field("996", [' ', '2'], [('f', "019960456"), ('g', "tra")]);
///
/// assert_eq!(record.to_string(), "001 778\n996 #2 $f 019960456 $g tra");
/// assert_eq!(record, "=001  778\n=996  \\2$f019960456$gtra".parse()?);
/// # Ok::<(), comarc_record::ParseRecordError>(())
/// ```
///
/// # Panics
///
/// The methods that add to a record panic when its text passes 4 GiB. A reader never builds one
/// that large.
#[derive(Clone, Default)]
pub struct Record {
    pub(crate) text: String,
    pub(crate) leader: Extent,
    pub(crate) fields: Vec<FieldEntry>,
    pub(crate) subfields: Vec<SubfieldEntry>,
    /// The codes that are not one character, by ascending index into `subfields`.
    pub(crate) irregular_codes: Vec<(u32, Extent)>,
    pub(crate) position: Option<Position>,
    pub(crate) warnings: Vec<Warning>,
    /// In a table, the heading over each part of a field, by the field's index.
    pub(crate) columns: Vec<(u32, Part, Extent)>,
    pub(crate) sheet: Extent,
}

/// A range of the text or of the subfield table, at half the size of `Range<usize>`.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Extent {
    start: u32,
    end: u32,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct FieldEntry {
    pub(crate) tag: Extent,
    /// `None` in a control field.
    pub(crate) indicators: Option<[char; 2]>,
    /// A control field's text, or a data field's rows in the subfield table.
    pub(crate) content: Extent,
    pub(crate) index: u32,
    /// How many lines below the record's first the field starts, in text.
    pub(crate) line: Option<u32>,
    pub(crate) stray: Option<StrayCharacter>,
}

/// A character after the two indicators of an ISO 2709 field, where its first delimiter belongs.
#[derive(Clone, Copy, Debug)]
pub(crate) enum StrayCharacter {
    Delimiter(char),
    Indicator(char),
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct SubfieldEntry {
    pub(crate) code: char,
    pub(crate) value: Extent,
}

impl Record {
    /// A record with no leader and no fields.
    pub fn new() -> Self {
        Self::default()
    }

    /// The leader as it was read. COMARC XML and typed records have none.
    pub fn leader(&self) -> Option<&str> {
        Some(self.slice(self.leader)).filter(|leader| !leader.is_empty())
    }

    /// Sets the leader; `None` or an empty one removes it.
    pub fn set_leader<'a>(&mut self, leader: impl Into<Option<&'a str>>) {
        self.leader = self.store(leader.into().unwrap_or_default());
    }

    /// The record's identifier: `000 $x` in COMARC, else the control field 001.
    pub fn id(&self) -> Option<&str> {
        let mut id_fields = self.fields().filter(|field| field.has_tag(ID_TAG));
        let mut control_fields = self.fields().filter(|field| field.has_tag("001"));
        id_fields
            .find_map(|field| field.subfield(ID_CODE))
            .or_else(|| control_fields.find_map(|field| field.value()))
    }

    /// The fields in their order.
    #[inline]
    pub fn fields(&self) -> Fields<'_> {
        Fields::new(self)
    }

    /// Where the record starts in the input, if it was read from one.
    #[inline]
    pub fn position(&self) -> Option<Position> {
        self.position
    }

    /// The sheet that it was read from, in a workbook that has records on several.
    pub fn sheet(&self) -> Option<&str> {
        Some(self.slice(self.sheet)).filter(|sheet| !sheet.is_empty())
    }

    /// What the reader has to say about the record, and about the fields that its filter kept.
    pub fn warnings(&self) -> &[Warning] {
        &self.warnings
    }

    /// Empties the record and keeps its memory.
    #[inline]
    pub fn clear(&mut self) {
        self.text.clear();
        self.leader = Extent::default();
        self.fields.clear();
        self.subfields.clear();
        self.irregular_codes.clear();
        self.position = None;
        self.warnings.clear();
        self.columns.clear();
        self.sheet = Extent::default();
    }

    /// Gives a new record room for a usual one's fields at once. Growing there by doubling took
    /// 1% of the instructions of `check` on 5,000 records.
    #[inline]
    pub(crate) fn reserve_usual_room(&mut self) {
        if self.fields.capacity() == 0 {
            self.fields.reserve(8);
            self.subfields.reserve(64);
        }
    }

    /// Appends a field that has a value but no indicators and subfields.
    pub fn push_control_field(&mut self, tag: &str, value: &str) {
        let (tag, value) = (self.store(tag), self.store(value));
        self.add_control_field(tag, value, self.next_index());
    }

    /// Appends a field with indicators, where a blank is `' '`, and subfields.
    pub fn push_data_field(
        &mut self,
        tag: &str,
        indicators: [char; 2],
        subfields: impl IntoIterator<Item = (char, impl AsRef<str>)>,
    ) {
        let (tag, first) = (self.store(tag), self.subfields.len());
        for (code, value) in subfields {
            let value = self.store(value.as_ref());
            self.subfields.push(SubfieldEntry { code, value });
        }
        self.add_data_field(tag, indicators, first, self.next_index());
    }

    /// Appends a subfield to the last field. Its code may be [of any length](Field::irregular_code).
    ///
    /// # Panics
    ///
    /// When the record does not end in a data field.
    pub fn push_subfield(&mut self, code: &str, value: &str) {
        let value = self.store(value);
        self.add_subfield(code, value);
        let field = self.fields.last_mut().filter(|field| field.indicators.is_some());
        let rows = &mut field.expect("the record ends in a data field").content;
        *rows = Extent::new(rows.range().start..self.subfields.len());
    }

    /// Appends a copy of another record's field.
    pub fn push_field(&mut self, field: Field<'_>) {
        let Some(indicators) = field.indicators() else {
            return self.push_control_field(field.tag(), field.value().unwrap_or_default());
        };
        let (tag, first) = (self.store(field.tag()), self.subfields.len());
        for (code, value) in field.spelled_subfields() {
            let value = self.store(value);
            self.add_subfield(&code, value);
        }
        self.add_data_field(tag, indicators, first, self.next_index()).stray = field.entry.stray;
    }
}

/// What the parsers build with: text first, then the rows that point to it.
impl Record {
    #[inline]
    pub(crate) fn slice(&self, extent: Extent) -> &str {
        // This cannot panic, so it is left out wherever the text is not looked at.
        self.text.get(extent.range()).unwrap_or_default()
    }

    pub(crate) fn store(&mut self, text: &str) -> Extent {
        let start = self.text.len();
        self.text.push_str(text);
        self.stored_since(start)
    }

    pub(crate) fn stored_since(&self, start: usize) -> Extent {
        Extent::new(start..self.text.len())
    }

    #[inline]
    pub(crate) fn add_subfield(&mut self, code: &str, value: Extent) {
        match *code.as_bytes() {
            [code] => self.subfields.push(SubfieldEntry { code: code.into(), value }),
            _ => {
                let code = self.store(code);
                self.add_subfield_with_stored_code(code, value);
            }
        }
    }

    pub(crate) fn add_subfield_with_stored_code(&mut self, code: Extent, value: Extent) {
        let code = only_char(self.slice(code)).unwrap_or_else(|| {
            self.irregular_codes.push((self.subfields.len() as u32, code));
            IRREGULAR_CODE
        });
        self.subfields.push(SubfieldEntry { code, value });
    }

    pub(crate) fn add_control_field(
        &mut self,
        tag: Extent,
        value: Extent,
        index: usize,
    ) -> &mut FieldEntry {
        self.fields.push_mut(FieldEntry::new(tag, None, value, index))
    }

    /// Makes a field of the subfields from row `first` on.
    #[inline(always)]
    pub(crate) fn add_data_field(
        &mut self,
        tag: Extent,
        indicators: [char; 2],
        first: usize,
        index: usize,
    ) -> &mut FieldEntry {
        let rows = Extent::new(first..self.subfields.len());
        self.fields.push_mut(FieldEntry::new(tag, Some(indicators), rows, index))
    }

    pub(crate) fn next_index(&self) -> usize {
        self.fields.last().map_or(0, |last| last.index as usize + 1)
    }
}

impl Extent {
    pub(crate) fn new(range: Range<usize>) -> Self {
        let end = u32::try_from(range.end).expect("a record holds less than 4 GiB");
        Self { start: range.start as u32, end }
    }

    /// The part that `range` names, counted from this extent's start.
    pub(crate) fn part(self, range: Range<usize>) -> Self {
        Self { start: self.start + range.start as u32, end: self.start + range.end as u32 }
    }

    #[inline]
    pub(crate) fn range(self) -> Range<usize> {
        self.start as usize..self.end as usize
    }
}

impl FieldEntry {
    fn new(tag: Extent, indicators: Option<[char; 2]>, content: Extent, index: usize) -> Self {
        Self { tag, indicators, content, index: index as u32, line: None, stray: None }
    }
}

pub(crate) fn only_char(text: &str) -> Option<char> {
    let mut chars = text.chars();
    let first = chars.next()?;
    chars.as_str().is_empty().then_some(first)
}

impl PartialEq for Record {
    fn eq(&self, other: &Self) -> bool {
        self.leader() == other.leader() && self.fields().eq(other.fields())
    }
}

impl Eq for Record {}

impl fmt::Debug for Record {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Record")
            .field("leader", &self.leader())
            .field("fields", &self.fields())
            .field("position", &self.position)
            .finish()
    }
}

/// The text form: a field a line, with no line end after the last.
impl fmt::Display for Record {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        text::write_record(f, self)
    }
}
