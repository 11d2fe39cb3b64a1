//! `comarc codes`.

use std::io::{self, Write};

use clap::Args;
use comarc::codes::{Code, Language, List, Source, label_contains};
use comarc::{Text, say};

use crate::console::Console;
use crate::failure::Outcome;
use crate::names;
use crate::output::Output;
use crate::report::{Format, FormatOption, Table, columns};

#[derive(Debug, Args)]
pub(crate) struct Options {
    /// The list to show, such as physical-form [default: all]
    list: Option<String>,

    /// The code to show
    code: Option<String>,

    /// Show the codes whose label has this text, whatever its case, accents or Serbian script
    #[arg(long, value_name = "TEXT")]
    find: Option<String>,

    #[command(flatten)]
    format: FormatOption,
}

pub(super) fn run(options: &Options, console: &Console) -> Outcome {
    let mut codes = chosen(options)?;
    if let Some(text) = &options.find {
        codes = found(&codes, text, console.language);
        if codes.is_empty() {
            console.note(&say!(NoLabelFound { text: text.as_str() }));
        }
    }
    match options.format.get(console) {
        Format::Text => {
            let mut output = Output::apart_from(None, console)?;
            let with_notes = options.list.is_some() && options.find.is_none();
            for (index, list) in codes.chunk_by(|one, next| one.list() == next.list()).enumerate() {
                output.write_all(if index == 0 { b"" } else { b"\n" })?;
                write_list(list, with_notes, console, &mut output)?;
            }
            output.finish(console)
        }
        format => write_table(&codes, format, console),
    }
}

fn chosen(options: &Options) -> Result<Vec<Code>, Text> {
    let Some(list) = options.list.as_deref().map(names::list).transpose()? else {
        return Ok(List::ALL.iter().flat_map(|list| list.codes()).collect());
    };
    let Some(code) = options.code.as_deref() else { return Ok(list.codes().collect()) };
    list.get(code).map(|code| vec![code]).ok_or_else(|| {
        let refusal = say!(UnknownCode { list: list.name(), code });
        names::with_nearest(refusal, code, list.codes().map(Code::code))
    })
}

/// Searches the user's language, and where that gives nothing, all of them.
fn found(codes: &[Code], text: &str, language: Language) -> Vec<Code> {
    let search = |languages: &[Language]| -> Vec<Code> {
        let has_text = |code: &Code| {
            languages.iter().any(|&language| label_contains(code.label(language), text))
        };
        codes.iter().copied().filter(has_text).collect()
    };
    Some(search(&[language]))
        .filter(|codes| !codes.is_empty())
        .unwrap_or_else(|| search(Language::ALL))
}

fn write_table(codes: &[Code], format: Format, console: &Console) -> Outcome {
    let columns = columns![
        "list": ColumnList,
        "code": ColumnCode,
        "label": ColumnLabel,
        "source": ColumnSource,
        "group": ColumnGroup,
        "note": ColumnNote,
        "deprecated": ColumnDeprecated,
        "replaced_by": ColumnReplacedBy,
    ];
    let mut table = Table::new(columns, format, None, console)?;
    let language = console.language;
    for code in codes {
        table.row(&[
            code.list().name().into(),
            code.code().into(),
            code.label(language).into(),
            code.label_source(language).as_str().into(),
            code.group().map(|group| group.name()).into(),
            code.note(language).into(),
            code.is_deprecated().into(),
            code.replaced_by().map(Code::code).into(),
        ])?;
    }
    table.finish(console)
}

/// Some codes of one list, under its name and their groups.
fn write_list(
    codes: &[Code],
    with_notes: bool,
    console: &Console,
    output: &mut Output,
) -> io::Result<()> {
    let language = console.language;
    let mut write =
        |indent: usize, text: Text| writeln!(output, "{:indent$}{}", "", console.words(&text));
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
                Some(source_name(code.label_source(language))),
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

fn source_name(source: Source) -> Text {
    match source {
        Source::Manual => say!(SourceManual),
        Source::Secondary => say!(SourceSecondary),
        Source::Translator => say!(SourceTranslator),
        Source::Model => say!(SourceModel),
        _ => say!(SourceFallback),
    }
}
