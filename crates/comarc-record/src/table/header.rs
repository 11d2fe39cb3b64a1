//! Finds a table's header and its separator.

use super::heading::{Columns, Content, Heading};
use super::rows::{self, Row};
use crate::encoding::CodePage;
use crate::iso2709::is_control_tag;
use crate::read::Charset;
use crate::{Encoding, text};

const SEPARATORS: [u8; 4] = *b"\t;,|";
/// Parts nothing, so that `1-4,6` stays whole in a table of one column.
const NO_SEPARATOR: u8 = 0x1D;
/// How many filled rows are looked at.
const SAMPLE_ROWS: usize = 30;

#[derive(Clone, Debug)]
pub(crate) struct Header {
    pub(super) separator: u8,
    /// As spelled, since the encoding is not known yet.
    pub(super) cells: Vec<Vec<u8>>,
    pub(super) row: u64,
    /// The bytes up to the first row below it.
    pub(crate) length: usize,
    pub(super) worksheet: Option<Worksheet>,
}

/// What a workbook knows beyond its cells' text.
#[derive(Clone, Debug)]
pub(super) struct Worksheet {
    pub(super) name: Option<String>,
    /// The column and the row of each column's first date below the header.
    pub(super) dates: Vec<(usize, u64)>,
}

struct Sample {
    header: Header,
    start: usize,
    filled: usize,
    known: usize,
    is_telling: bool,
    names_subfield: bool,
}

impl Header {
    /// The header of CSV, with the separator that makes most of it.
    pub(crate) fn find(head: &[u8]) -> Option<Self> {
        best(head).map(|(sample, _)| sample.header)
    }

    /// Like [`Header::find`], but not in text with a field a line, which can look like a table.
    pub(crate) fn recognise(head: &[u8]) -> Option<Self> {
        let (Sample { header, start, known, names_subfield, .. }, has_rows) = best(head)?;
        let (above, rest) = head.split_at(start);
        let (line, below) = rest.split_at(header.length - start);
        let (first, heading) = &header.columns(Charset::UTF8).headings[0];
        let starts_with_heading = heading.is_some() && !is_field_with_brackets(first);
        let is_field = text::has_field(line) || starts_as_control_field(line);
        let is_text = text::has_field(above)
            || is_field && !(starts_with_heading && (known > 1 || names_subfield))
            || known == 1 && (!has_rows || text::has_field(below))
            || line.starts_with(b"# ") && text::has_field(below);
        (!is_text).then_some(header)
    }

    #[cfg(feature = "workbooks")]
    pub(super) fn with_separator(csv: &[u8], separator: u8) -> Option<Self> {
        choose(sample(csv, separator)).map(|(sample, _)| sample.header)
    }

    pub(super) fn columns(&self, charset: Charset) -> Columns {
        let page = charset.code_page(&self.cells.join(&b' '));
        let mut headings: Vec<_> = self.cells.iter().map(|cell| heading(cell, page)).collect();
        // A list's own running number is often called `id`, beside the longer name of COBISS's.
        let ids = headings.iter_mut().rev().filter(|(_, heading)| *heading == Some(Heading::Id));
        let mut ids: Vec<_> = ids.collect();
        ids.sort_by_key(|(text, _)| text.len());
        ids.into_iter().rev().skip(1).for_each(|(_, heading)| *heading = None);
        let sheet = self.worksheet.as_ref().and_then(|sheet| sheet.name.clone());
        Columns { separator: self.separator, headings, sheet }
    }
}

/// Whether `head` is rows of equally many cells, and no text with a field a line.
pub(crate) fn is_foreign(head: &[u8]) -> bool {
    let is_table = |separator| {
        let rows = sample(head, separator);
        let widths: Vec<_> = rows.iter().map(|row| row.header.cells.len()).collect();
        let usual = widths.last().copied().unwrap_or(0);
        let count = widths.iter().filter(|&&width| width == usual).count();
        let is_text = rows.iter().all(|row| starts_as_control_field(&head[row.start..]));
        usual > 1 && count > 1 && count * 4 > widths.len() * 3 && !is_text
    };
    !head.contains(&0) && SEPARATORS.into_iter().any(is_table) && !text::has_field(head)
}

/// `996 #1 $n see (997)` only ends like a heading: none has indicators.
fn is_field_with_brackets(cell: &str) -> bool {
    let before_code = cell.rsplit_once('(').and_then(|(before, _)| before.split_once('$'));
    before_code.is_some_and(|(start, _)| start.trim_end().len() > "996".len())
}

fn starts_as_control_field(line: &[u8]) -> bool {
    line.get(3) == Some(&b' ') && is_control_tag(&String::from_utf8_lossy(&line[..3]))
}

fn heading(cell: &[u8], page: Option<&CodePage>) -> (String, Option<Heading>) {
    let mut decoded = String::new();
    // Until the encoding is known, any page serves: a heading's tag and code are ASCII.
    let page = page.or_else(|| str::from_utf8(cell).err().and(CodePage::of(Encoding::Iso8859_2)));
    match page {
        Some(page) => decoded.extend(page.characters(cell)),
        None => decoded += &String::from_utf8_lossy(cell),
    }
    let text = rows::text(&decoded).split_whitespace().collect::<Vec<_>>().join(" ");
    let heading = Heading::parse(&text);
    (text, heading)
}

/// The likeliest header, and whether it has rows below it.
fn best(head: &[u8]) -> Option<(Sample, bool)> {
    let candidates = SEPARATORS.into_iter().chain([NO_SEPARATOR]).filter_map(|separator| {
        let (sample, below) = choose(sample(head, separator))?;
        let width = sample.header.cells.len();
        let fitting =
            below.iter().filter(|row| (2..=width).contains(&row.header.cells.len())).count();
        Some(((sample.known, fitting), (sample, !below.is_empty())))
    });
    candidates.max_by_key(|(rank, _)| *rank).map(|(_, best)| best)
}

/// The first row with a telling heading, and the rows below it.
fn choose(mut rows: Vec<Sample>) -> Option<(Sample, Vec<Sample>)> {
    let is_header = |index: &usize| {
        let (row, above) = (&rows[*index], &rows[..*index]);
        // Below a full row of other headings, `996` is a value.
        let is_value = row.known == 1
            && !row.names_subfield
            && above.last().is_some_and(|above| above.filled >= row.filled.max(2));
        row.is_telling && !is_value
    };
    let mut headers = (0..rows.len()).filter(is_header);
    let first = headers.next()?;
    // A title may end in `(997)` too.
    let below_title = headers.next().filter(|&second| {
        rows[first].filled == 1 && rows[second].filled > 1 && rows[second].names_subfield
    });
    let below = rows.split_off(below_title.unwrap_or(first) + 1);
    Some((rows.pop()?, below))
}

fn sample(head: &[u8], separator: u8) -> Vec<Sample> {
    let (mut samples, mut row, mut start) = (Vec::new(), Row::default(), 0);
    for number in 1.. {
        if samples.len() == SAMPLE_ROWS || row.read(head, start, separator, true).is_none() {
            break;
        }
        let filled = row.values(head).filter(|value| !value.is_empty()).count();
        if filled > 0 {
            let cells: Vec<_> = row.cells.iter().map(|cell| head[cell.clone()].to_vec()).collect();
            let known: Vec<_> = cells.iter().filter_map(|cell| heading(cell, None).1).collect();
            samples.push(Sample {
                header: Header { separator, cells, row: number, length: row.next, worksheet: None },
                start,
                filled,
                known: known.len(),
                is_telling: known.iter().any(Heading::is_telling),
                names_subfield: known
                    .iter()
                    .any(|it| matches!(it, Heading::Part(_, Content::Subfield(_)))),
            });
        }
        start = row.next;
    }
    samples
}
