//! Shows the code lists, and where each label comes from.

use comarc::codes::{Code, Language, List, label_contains};
use comarc::{Settings, Text};

use super::Product;
use super::list_places::lists_at;
use super::local_codes::{self, LocalCode};
use crate::declaration::{Declaration, options};
use crate::error::Result;
use crate::job::Job;
use crate::names;
use crate::notice::Level;
use crate::outcome::Outcome;
use crate::output::Format;
use crate::pipeline::{Emitter, Pipeline};
use crate::report::row::row;
use crate::wording::say;

pub(super) const DECLARATION: Declaration = Declaration {
    name: "codes",
    about: || say!(AboutCodes),
    example: "physical-form --find dvd",
    reads_records: false,
    picks_titles: false,
    has_formats: true,
    options: Options::DECLARED,
    reports: &[("codes", CodeRow::COLUMNS)],
};

options! {
    /// The list to show, in place of all: a name such as `physical-form`, or a place such as `997g.o`.
    #[help(FlagCodesList)]
    pub list: Option<String>,

    /// The code to show.
    #[help(FlagCode)]
    pub code: Option<String>,

    /// Show the codes whose label has this text, whatever its case, accents or Serbian script.
    #[help(FlagFind)]
    #[arg(long, value_name = "TEXT")]
    pub find: Option<String>,
}

impl Options {
    pub(super) fn product(&self) -> Product {
        Product::Report
    }
}

row! {
    /// A code of the standard, or one of the library's own, which has no `standard` code.
    pub(super) CodeRow<'a>(
        list: &'a str,
        code: &'a str,
        label: &'a str,
        standard: Option<Code>,
        language: Language,
    ) {
        list: Text, ColumnList = list;
        code: Text, ColumnCode = code;
        label: Text, ColumnLabel = label;
        source: Text, ColumnSource = standard.map_or("local", |it| it.label_source(language).as_str());
        group: Text | null, ColumnGroup = standard.and_then(Code::group).map(|group| group.name());
        note: Text | null, ColumnNote = standard.and_then(|it| it.note(language));
        deprecated: Flag, ColumnDeprecated = standard.is_some_and(Code::is_deprecated);
        replaced_by: Text | null, ColumnReplacedBy = standard.and_then(Code::replaced_by).map(Code::code);
        group_label: Text | null, ColumnGroupLabel = standard.and_then(Code::group).map(|group| group.label(language));
    }
}

/// Writes the lists as text, or in another format a row for each code.
pub fn run(job: Job<'_>, options: &Options) -> Result<Outcome> {
    let settings = job.options.settings.clone();
    let (mut codes, local) = chosen_by_name_or_place(options, &settings)?;
    let mut pipeline = Pipeline::report(job, CodeRow::COLUMNS)?;
    if let Some(text) = options.find.as_deref() {
        codes = found(&codes, text, pipeline.options.lang);
        if codes.is_empty() && local.is_empty() {
            pipeline.closing(Level::Note, &say!(NoLabelFound { text }));
        }
    }
    let with_notes = options.list.is_some() && options.find.is_none();
    let mut lists = codes.chunk_by(|one, next| one.list() == next.list());
    pipeline.emit(|out| match out.format() {
        Format::Text => lists.try_for_each(|list| write_list(list, with_notes, out)),
        _ => codes.iter().try_for_each(|&code| write_row(code, out)),
    })?;
    pipeline.emit(|out| local_codes::write(&local, out))?;
    pipeline.finish()
}

fn chosen_by_name_or_place<'s>(
    options: &Options,
    settings: &'s Settings,
) -> Result<(Vec<Code>, Vec<LocalCode<'s>>)> {
    let Some(names) = options.list.as_deref().and_then(|place| lists_at(place, settings)) else {
        return chosen(options, settings);
    };
    let (mut codes, mut local, mut refusal) = (Vec::new(), Vec::new(), None);
    for name in names? {
        match chosen(&Options { list: Some(name.into()), ..options.clone() }, settings) {
            Ok(more) => {
                codes.extend(more.0);
                local.extend(more.1);
            }
            Err(error) => refusal = refusal.or(Some(error)),
        }
    }
    match refusal {
        Some(refusal) if codes.is_empty() && local.is_empty() => Err(refusal),
        _ => Ok((codes, local)),
    }
}

fn chosen<'s>(
    options: &Options,
    settings: &'s Settings,
) -> Result<(Vec<Code>, Vec<LocalCode<'s>>)> {
    let local = |standard| local_codes::chosen(options, standard, settings);
    let Some(name) = options.list.as_deref() else {
        return Ok((List::ALL.iter().flat_map(|list| list.codes()).collect(), local(None)));
    };
    if let Some(list) = settings.list(name).filter(|list| list.standard().is_none()) {
        local_codes::ensure_has(list, options.code.as_deref())?;
        return Ok((Vec::new(), local(None)));
    }
    let list = names::list(name)?;
    let local = local(Some(list));
    let Some(code) = options.code.as_deref() else { return Ok((list.codes().collect(), local)) };
    if list.get(code).is_none() && local.is_empty() {
        let refusal = comarc::say!(UnknownCode { list: list.name(), code });
        return Err(names::with_nearest(refusal, code, list.codes().map(Code::code)).into());
    }
    Ok((list.get(code).into_iter().collect(), local))
}

/// Searches the user's language, and where that gives nothing, all of them.
fn found(codes: &[Code], text: &str, language: Language) -> Vec<Code> {
    let search = |languages: &[Language]| -> Vec<Code> {
        let has_text = |code: &Code| {
            languages.iter().any(|&language| label_contains(code.label(language), text))
        };
        codes.iter().copied().filter(has_text).collect()
    };
    let own = search(&[language]);
    if own.is_empty() { search(Language::ALL) } else { own }
}

fn write_row(code: Code, out: &mut Emitter<'_>) -> Result {
    let language = out.language();
    let label = code.label(language);
    out.row(&CodeRow::cells(code.list().name(), code.code(), label, Some(code), language))
}

/// Some codes of one list, under its name and their groups.
fn write_list(codes: &[Code], with_notes: bool, out: &mut Emitter<'_>) -> Result {
    let language = out.language();
    out.start_paragraph();
    let mut write = |indent: usize, text: Text| out.say(indent, &text);
    let list = codes[0].list();
    let heading = [
        Some(list.name().into()),
        Some(list.labels().into()),
        list.is_open().then(|| say!(OpenList)),
    ];
    write(0, Text::join(heading.into_iter().flatten(), " – "))?;
    if let Some(note) = list.note(language).filter(|_| with_notes && codes.len() > 1) {
        write(2, note.into())?;
    }

    let width = codes.iter().map(|code| code.code().len()).max().unwrap_or(0);
    for group in codes.chunk_by(|one, next| one.group() == next.group()) {
        let mut indent = 2;
        if let Some(group) = group[0].group() {
            write(indent, group.labels().into())?;
            indent += 2;
        }
        for code in group {
            let remarks = [
                Some(code.label_source(language).labels().into()),
                code.is_deprecated().then(|| say!(DeprecatedMark)),
                code.replaced_by().map(|code| say!(ReplacedBy { code: code.code() })),
            ];
            let remarks = Text::join(remarks.into_iter().flatten(), "; ");
            let line = format!(
                "{:width$}  {}  [{}]",
                code.code(),
                code.label(language),
                remarks.localize(language)
            );
            write(indent, line.into())?;
            if let Some(note) = code.note(language).filter(|_| with_notes) {
                write(indent + width + 2, note.into())?;
            }
        }
    }
    Ok(())
}
