//! The `sync` command, which this crate's program shares with the repository's `xtask`.

use std::collections::{BTreeMap, HashSet};
use std::io::{ErrorKind, Write};
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use clap::{Args, ValueEnum};
use encoding_rs::Encoding;

use super::compare::{Change, Comparison, label_of};
use super::similarity::{continues_series, skeleton};
use super::tables::{self, Expected, Tables};
use super::{Block, Row, apply, input, report};
use crate::Spec;
use crate::emit::markdown::one_line;
use crate::fault::suggest;
use crate::labels::error::Error;
use crate::labels::{self, trial};
use crate::model::{Code, List};

/// Fewer rows than this may look like a part of a list's table by chance.
const FEWEST_ROWS_OF_A_PARTIAL_TABLE: usize = 3;

/// Compare the code lists with a manual's text, and take over its wording and new codes
#[derive(Debug, Args)]
#[command(after_help = "\
Exit status: 0 nothing differs; 1 something does, or is left to do after --apply; 2 could not run.

Example:
  comarc-codegen sync manual.txt --spec spec --lang en
  cargo xtask sync manual.txt --lang sl --apply    (in the project's checkout)")]
pub struct SyncCommand {
    /// The manual's text, plain or with tags, or a CSV or xlsx file of codes and labels
    file: PathBuf,
    /// The folder that holds comarc.yaml [default: spec]
    #[arg(long, value_name = "DIR")]
    spec: Option<PathBuf>,
    /// The language of the text
    #[arg(long, value_name = "TAG")]
    lang: String,
    /// Compare only this list; a new name starts a list
    #[arg(long, value_name = "NAME")]
    list: Option<String>,
    /// Write new wording and new codes into the spec; nothing is removed
    #[arg(long)]
    apply: bool,
    /// Text for people, or a JSON object for each difference
    #[arg(long, value_enum, default_value_t = Format::Text)]
    format: Format,
    /// The encoding of the text, such as windows-1251 [default: detected]
    #[arg(long, value_name = "NAME", value_parser = labels::parse_encoding)]
    encoding: Option<&'static Encoding>,
}

#[derive(Debug, Clone, Copy, ValueEnum)]
enum Format {
    Text,
    Jsonl,
}

/// What a run has to say.
struct Output {
    /// For standard output.
    report: String,
    /// For standard error.
    notes: Vec<String>,
    differs: bool,
}

impl SyncCommand {
    /// Runs the command and prints its outcome. `default_spec` holds where `--spec` is not given.
    pub fn run(self, default_spec: &Path) -> ExitCode {
        let say = |line: &dyn std::fmt::Display| _ = writeln!(anstream::stderr(), "{line:#}");
        let output = match self.sync(self.spec.as_deref().unwrap_or(default_spec)) {
            Ok(output) => output,
            Err(error) => {
                say(&error);
                // Status 1 says that something differs, so no error may give it.
                return ExitCode::from(2);
            }
        };
        if let Err(error) = std::io::stdout().write_all(output.report.as_bytes())
            && error.kind() != ErrorKind::BrokenPipe
        {
            say(&format!("error: standard output: {error}"));
            return ExitCode::from(2);
        }
        output.notes.iter().for_each(|note| say(&one_line(note)));
        ExitCode::from(u8::from(output.differs))
    }

    fn sync(&self, folder: &Path) -> Result<Output, Error> {
        // The only faults that do not stop a run are the gaps that an earlier one has left.
        let spec = Spec::load(folder)
            .or_else(|error| trial::load(folder, &[], &BTreeMap::new()).map_err(|_| error))?;
        let find_language = if self.apply { labels::written_language } else { labels::language };
        let language = find_language(&spec, &self.lang).map_err(Error::Request)?;
        let expected = match &self.list {
            None => Expected::AnyLists,
            Some(name) => {
                let index = spec.lists.iter().position(|list| list.name.answers_to(name));
                index.map_or(Expected::NewList, Expected::List)
            }
        };
        let blocks = input::read(&self.file, &spec, language, self.encoding)?;
        let tables = tables::find(blocks, &spec, language, expected);

        let mut notes = Vec::new();
        let comparisons = match (&self.list, expected) {
            (Some(name), Expected::NewList) => {
                new_list(name, &tables, &spec, language).map(|it| vec![it])
            }
            _ => known_lists(&tables, &spec, language, expected, &mut notes),
        };
        let comparisons = comparisons
            .map_err(|problem| Error::Request(format!("{}: {problem}", self.file.display())))?;
        let report = match self.format {
            Format::Text => report::text(&comparisons, &spec, language),
            Format::Jsonl => report::jsonl(&comparisons, language),
        };
        let mut changes = comparisons.iter().flat_map(|comparison| &comparison.changes);
        if !self.apply {
            return Ok(Output { report, notes, differs: changes.next().is_some() });
        }

        let outcome = apply::apply(&spec, language, &comparisons)?;
        notes.extend(outcome.notes.iter().map(|note| format!("note: {note}")));
        notes.extend(outcome.files.iter().map(|path| format!("updated {}", path.display())));
        if outcome.files.is_empty() {
            notes.push("nothing was written".to_owned());
        }
        if outcome.has_gaps {
            notes.push(format!(
                "Write each new code's name and English label in place of `{}`, \
                 and give it the attributes that its neighbours have.",
                crate::files::NAME_GAP
            ));
        }
        let is_left = |change: &Change<'_>| {
            matches!(change, Change::Dropped { .. } | Change::Doubtful { .. })
        };
        Ok(Output { report, notes, differs: changes.any(is_left) })
    }
}

/// Compares each list that is wanted and has a table. It is an error if none has.
fn known_lists<'a>(
    tables: &'a Tables,
    spec: &'a Spec,
    language: usize,
    expected: Expected,
    notes: &mut Vec<String>,
) -> Result<Vec<Comparison<'a>>, String> {
    let mut comparisons = Vec::new();
    let mut not_found = Vec::new();
    for (index, list) in spec.lists.iter().enumerate() {
        if expected != Expected::AnyLists && expected != Expected::List(index) {
            continue;
        }
        let Some(rows) = tables.of_lists.get(&index) else {
            not_found.push(&*list.name);
            continue;
        };
        let comparison = Comparison::new(&list.name, Some(list), rows, language);
        let found = comparison.matches.iter().flatten().count();
        let in_use = list.codes.iter().filter(|code| code.deprecated.is_none()).count();
        if found * 2 >= in_use {
            check_language(&comparison, list, spec, language)?;
            comparisons.push(comparison);
        } else if found >= FEWEST_ROWS_OF_A_PARTIAL_TABLE || expected == Expected::List(index) {
            return Err(format!(
                "the table of `{}` from line {} has only {found} of its {in_use} codes; \
                 is the text cut short?",
                list.name, rows[0].line
            ));
        } else {
            not_found.push(&*list.name);
        }
    }
    if comparisons.is_empty() {
        let which = match not_found[..] {
            [name] => format!("the list `{name}`"),
            _ => "any list".to_owned(),
        };
        return Err(format!(
            "no table of {which} was found; a table has a code and its label on each line"
        ));
    }
    if !not_found.is_empty() {
        notes.push(format!("note: no table was found for {}", not_found.join(", ")));
    }
    if expected == Expected::AnyLists {
        for block in tables.others.iter().filter(|block| may_be_a_list(block, spec, language)) {
            let line = block.rows[0].line;
            notes.push(format!("note: the table from line {line} is of no list; see --list"));
        }
    }
    comparisons.sort_by_key(|comparison| comparison.rows[0].line);
    Ok(comparisons)
}

/// Refuses a table in another language or script, which would otherwise reword every label.
fn check_language(
    comparison: &Comparison<'_>,
    list: &List,
    spec: &Spec,
    language: usize,
) -> Result<(), String> {
    let own_labels: String =
        list.codes.iter().filter_map(|code| label_of(code, language)).collect();
    if own_labels.is_empty() {
        return Ok(());
    }
    let equal_labels = |language: usize| {
        let pairs = comparison.rows.iter().zip(&comparison.matches);
        let is_equal = |(row, code): &(&Row, &Option<&Code>)| {
            let label = code.and_then(|code| label_of(code, language));
            label.is_some_and(|label| skeleton(label) == skeleton(&row.label))
        };
        pairs.filter(is_equal).count()
    };
    let (name, tag) = (&list.name, &spec.languages[language].tag);
    let likeliest =
        (0..spec.languages.len()).max_by_key(|&it| equal_labels(it)).unwrap_or(language);
    let count = equal_labels(likeliest);
    if count * 2 >= comparison.rows.len() && count > equal_labels(language) * 2 {
        let other = &spec.languages[likeliest].tag;
        return Err(format!("the labels of `{name}` are in `{other}`, and --lang says `{tag}`"));
    }
    let new_labels: String = comparison.rows.iter().map(|row| &*row.label).collect();
    if is_mostly_cyrillic(&new_labels) != is_mostly_cyrillic(&own_labels) {
        return Err(format!(
            "the labels of `{name}` are in another script than the spec's in `{tag}`"
        ));
    }
    Ok(())
}

fn is_mostly_cyrillic(text: &str) -> bool {
    let cyrillic = text.chars().filter(|c| ('\u{400}'..='\u{4FF}').contains(c)).count();
    cyrillic * 2 > text.chars().filter(|c| c.is_alphabetic()).count()
}

/// The table that starts the list `name`: the only one that belongs to no list of the spec.
fn new_list<'a>(
    name: &'a str,
    tables: &'a Tables,
    spec: &Spec,
    language: usize,
) -> Result<Comparison<'a>, String> {
    let hint = suggest(name, spec.lists.iter().map(|list| &*list.name));
    let is_valid_name = name.starts_with(|c: char| c.is_ascii_lowercase())
        && name.chars().all(|c| c.is_ascii_lowercase() || c.is_ascii_digit() || c == '-');
    if !is_valid_name {
        return Err(format!(
            "a new list's name is in small Latin letters with hyphens, not `{name}`{hint}"
        ));
    }
    let is_candidate = |block: &&Block| match &block.list_name {
        Some(own_name) => own_name == name,
        None => may_be_a_list(block, spec, language),
    };
    match &Vec::from_iter(tables.others.iter().filter(is_candidate))[..] {
        [block] => Ok(Comparison::new(name, None, &block.rows, language)),
        [] => Err(format!("there is no list `{name}`, and no table to start it from{hint}")),
        blocks => {
            let lines: Vec<_> = blocks.iter().map(|block| block.rows[0].line.to_string()).collect();
            Err(format!(
                "the tables from lines {} could each start the list `{name}`; \
                 give a file that has only its table, with no prose between the rows",
                lines.join(", ")
            ))
        }
    }
}

/// Whether a block looks like a code list. The manual also has example records, which start with
/// scattered tags of three digits, and tables of elements, whose labels are the titles of lists.
fn may_be_a_list(block: &Block, spec: &Spec, language: usize) -> bool {
    let rows = &block.rows;
    let codes: HashSet<&str> = rows.iter().map(|row| &*row.code).collect();
    let has_distinct_codes = codes.len() > 1 && codes.len() * 5 >= rows.len() * 4;

    let is_tag = |code: &&str| code.len() == 3 && code.bytes().all(|byte| byte.is_ascii_digit());
    let has_series = rows.windows(2).any(|pair| continues_series(&pair[0].code, &pair[1].code));
    let is_record = codes.iter().all(is_tag) && !has_series;

    let titles = Vec::from_iter(spec.lists.iter().map(|it| skeleton(it.title.get(language))));
    let has_title = |row: &&Row| titles.iter().any(|it| skeleton(&row.label).starts_with(it));
    let is_of_elements = rows.iter().filter(has_title).count() * 2 > rows.len();

    has_distinct_codes && !is_record && !is_of_elements
}
