//! Finds a table's header and its separator.

use super::heading::{Column, Columns, Content, Heading};
use super::rows::Row;
use super::{cell, labels};
use crate::encoding::CodePage;
use crate::iso2709::is_control_tag;
use crate::read::Charset;
use crate::{Encoding, text};

const SEPARATORS: [u8; 4] = *b"\t;,|";
/// A byte that no table holds. As the separator it keeps `1-4,6` whole in a table of one column.
const NO_SEPARATOR: u8 = 0x1D;
/// How many filled rows are searched for the header.
pub(super) const SAMPLE_ROWS: usize = 30;

/// The row that has a table's headings.
#[derive(Clone, Debug)]
pub(crate) struct Header {
    pub(super) separator: u8,
    /// As spelled, since the encoding is not known yet.
    pub(super) cells: Vec<Vec<u8>>,
    /// Its number, from 1.
    pub(super) row: u64,
    /// How many bytes there are up to the first row below it.
    pub(super) length: usize,
}

/// A filled row near the top, judged as if it were the header.
struct Candidate {
    header: Header,
    /// The offset of its first byte.
    start: usize,
    filled_cells: usize,
    known_headings: usize,
    proves_header: bool,
    names_subfield: bool,
    /// Whether a heading has a tag, and the row is not known by labels alone.
    names_tag: bool,
}

impl Header {
    /// The header of CSV, with the separator that gives it the most known headings.
    pub(crate) fn find(head: &[u8]) -> Option<Self> {
        likeliest_header(head).map(|(candidate, _)| candidate.header)
    }

    /// Like [`Header::find`], but not in text with a field a line, which can look like a table.
    pub(crate) fn recognise(head: &[u8]) -> Option<Self> {
        let (candidate, has_rows) = likeliest_header(head)?;
        let Candidate { header, start, known_headings, names_subfield, .. } = candidate;
        let (above, rest) = head.split_at(start);
        let (line, below) = rest.split_at(header.length - start);
        let first = &header.columns(Charset::UTF8).all[0];

        let starts_with_heading = first.heading.is_some() && !is_field_with_brackets(&first.title);
        let is_clear_header = starts_with_heading && (known_headings > 1 || names_subfield);
        let is_field = (text::has_field(line) || starts_as_control_field(line)) && !is_clear_header;
        let is_title = known_headings == 1 && (!has_rows || text::has_field(below));
        let is_comment = line.starts_with(b"# ") && text::has_field(below);
        let is_text = text::has_field(above) || is_field || is_title || is_comment;
        (!is_text).then_some(header)
    }

    #[cfg(feature = "workbooks")]
    pub(super) fn with_separator(csv: &[u8], separator: u8) -> Option<Self> {
        choose(candidates(csv, separator)).map(|(candidate, _)| candidate.header)
    }

    pub(super) fn columns(&self, charset: Charset) -> Columns {
        let page = charset.code_page(&self.cells.join(&b' '));
        let mut columns: Vec<Column> = self.cells.iter().map(|cell| column(cell, page)).collect();
        keep_one_id(&mut columns);
        if columns.len() > 1 {
            let meanings: Vec<_> = self.cells.iter().map(|cell| labels::meanings(cell)).collect();
            labels::resolve(&mut columns, &meanings);
        }
        Columns { separator: self.separator, all: columns }
    }
}

/// A list's own running number is often called `id`, beside the ID of COBISS. The longest heading
/// wins, and the first of equally long ones.
fn keep_one_id(columns: &mut [Column]) {
    let is_id = |column: &&mut Column| column.heading == Some(Heading::Id);
    let mut ids: Vec<_> = columns.iter_mut().filter(is_id).collect();
    ids.sort_by_key(|column| std::cmp::Reverse(column.title.len()));
    for column in ids.into_iter().skip(1) {
        column.heading = None;
    }
}

/// Whether `head` is rows of equally many cells, and no text with a field a line.
pub(crate) fn is_foreign(head: &[u8]) -> bool {
    let is_table = |separator| {
        let rows = candidates(head, separator);
        let widths: Vec<_> = rows.iter().map(|row| row.header.cells.len()).collect();
        let usual = widths.last().copied().unwrap_or(0);
        let count = widths.iter().filter(|&&width| width == usual).count();
        let is_text = rows.iter().all(|row| starts_as_control_field(&head[row.start..]));
        usual > 1 && count > 1 && count * 4 > widths.len() * 3 && !is_text
    };
    !head.contains(&0) && SEPARATORS.into_iter().any(is_table) && !text::has_field(head)
}

/// Whether a cell such as `996 #1 $n see (997)` is a field that only ends like a heading. A field
/// has indicators between its tag and its first `$`, and a heading has none.
fn is_field_with_brackets(cell: &str) -> bool {
    let before_code = cell.rsplit_once('(').and_then(|(before, _)| before.split_once('$'));
    before_code.is_some_and(|(start, _)| start.trim_end().len() > "996".len())
}

fn starts_as_control_field(line: &[u8]) -> bool {
    line.get(3) == Some(&b' ') && is_control_tag(&String::from_utf8_lossy(&line[..3]))
}

fn column(cell: &[u8], page: Option<&CodePage>) -> Column {
    // Until the encoding is known, any page serves: a heading's tag and code are ASCII.
    let page = page.or_else(|| str::from_utf8(cell).err().and(CodePage::of(Encoding::Iso8859_2)));
    let title = cell::decoded(cell, page).split_whitespace().collect::<Vec<_>>().join(" ");
    Column { heading: Heading::parse(&title), title }
}

/// The likeliest header with any separator, and whether it has rows below it.
fn likeliest_header(head: &[u8]) -> Option<(Candidate, bool)> {
    let ranked = SEPARATORS.into_iter().chain([NO_SEPARATOR]).filter_map(|separator| {
        let (candidate, below) = choose(candidates(head, separator))?;
        let widths = 2..=candidate.header.cells.len();
        let fitting = below.iter().filter(|row| widths.contains(&row.header.cells.len())).count();
        let rank = (candidate.known_headings, fitting);
        Some((rank, (candidate, !below.is_empty())))
    });
    ranked.max_by_key(|(rank, _)| *rank).map(|(_, likeliest)| likeliest)
}

/// The first row that is a header, and the rows below it.
fn choose(mut rows: Vec<Candidate>) -> Option<(Candidate, Vec<Candidate>)> {
    let is_header = |&index: &usize| {
        let row = &rows[index];
        // Below a full row of other headings, a lone `996` is a value.
        let is_below_full_row =
            rows[..index].last().is_some_and(|above| above.filled_cells >= row.filled_cells.max(2));
        let is_value = row.known_headings == 1 && !row.names_subfield && is_below_full_row;
        row.proves_header && !is_value
    };
    let mut headers = (0..rows.len()).filter(is_header);
    let first = headers.next()?;
    let is_better = |&second: &usize| {
        let (upper, lower) = (&rows[first], &rows[second]);
        // A title above the header may end in `(997)` too, and labels may stand above the tags.
        let is_below_title = upper.filled_cells == 1 && lower.filled_cells > 1;
        let is_below_labels = !upper.names_tag && lower.names_tag && lower.known_headings > 1;
        lower.names_subfield && (is_below_title || is_below_labels && second == first + 1)
    };
    let chosen = headers.next().filter(is_better).unwrap_or(first);
    let below = rows.split_off(chosen + 1);
    Some((rows.pop()?, below))
}

fn candidates(head: &[u8], separator: u8) -> Vec<Candidate> {
    let mut candidates = Vec::new();
    let mut row = Row::default();
    for number in 1.. {
        let start = row.next;
        if candidates.len() == SAMPLE_ROWS || row.read(head, start, separator, true).is_none() {
            break;
        }
        let filled_cells = row.values(head).filter(|value| !value.is_empty()).count();
        if filled_cells == 0 {
            continue;
        }
        let cells = row.cells.iter().map(|cell| head[cell.clone()].to_vec()).collect();
        let header = Header { separator, cells, row: number, length: row.next };
        let columns = header.columns(Charset::UTF8);
        let known = || columns.all.iter().filter_map(|column| column.heading.as_ref());
        candidates.push(Candidate {
            header,
            start,
            filled_cells,
            known_headings: known().count(),
            names_tag: columns
                .all
                .iter()
                .any(|column| matches!(Heading::parse(&column.title), Some(Heading::Part(..)))),
            proves_header: known().any(Heading::proves_header),
            names_subfield: known().any(|it| matches!(it, Heading::Part(_, Content::Subfield(_)))),
        });
    }
    candidates
}
