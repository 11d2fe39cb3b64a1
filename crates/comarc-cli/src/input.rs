//! Files, standard input and `--field`, as streams of records.

use std::fs::File;
use std::io::{self, Cursor, IsTerminal, Read};
use std::path::{Path, PathBuf};

use clap::Args;
use comarc::codes::{FieldKind, Severity};
use comarc::record::{Chunk, Damage, Encoding, ReadError, ReadOptions, Reader, Record, TagFilter};
use comarc::{Finding, Text, say};
use same_file::Handle;

use crate::arguments::CarrierName;
use crate::console::Console;
use crate::failure::{Failure, Outcome, read_cause};
use crate::place::Place;

pub(crate) type InputReader = Reader<Box<dyn Read + Send>>;

#[derive(Debug, Args)]
pub(crate) struct Input {
    /// Record files in any carrier, gzipped or not; - is standard input
    #[arg(value_name = "FILE")]
    files: Vec<PathBuf>,

    /// A field as text, in place of a file; repeat it to make up a record
    #[arg(long, value_name = "FIELD", conflicts_with_all = ["files", "encoding"], display_order = 90)]
    field: Vec<String>,

    /// The input's carrier [default: recognised by content]
    #[arg(long, value_name = "CARRIER", display_order = 91)]
    from: Option<CarrierName>,

    /// The input's encoding, such as windows-1250 or iso-5426 [default: detected]
    #[arg(long, display_order = 92)]
    encoding: Option<Encoding>,
}

enum Source<'a> {
    File(&'a Path),
    StandardInput,
    Fields(&'a [String]),
}

impl Source<'_> {
    fn name(&self) -> String {
        match self {
            Self::File(path) => path.display().to_string(),
            Self::StandardInput => "-".to_owned(),
            Self::Fields(_) => "--field".to_owned(),
        }
    }

    fn open(&self, console: &Console) -> io::Result<Box<dyn Read + Send>> {
        Ok(match self {
            // Windows calls a folder "access denied".
            Self::File(path) if path.is_dir() => return Err(io::ErrorKind::IsADirectory.into()),
            Self::File(path) => {
                let file = File::open(path)?;
                console.show_progress(file.metadata().ok().map(|metadata| metadata.len()));
                Box::new(console.progress.wrap_read(file))
            }
            Self::StandardInput => Box::new(io::stdin()),
            Self::Fields(fields) => Box::new(Cursor::new(fields.join("\n") + "\n")),
        })
    }
}

impl Input {
    fn sources(&self) -> Vec<Source<'_>> {
        if !self.field.is_empty() {
            return vec![Source::Fields(&self.field)];
        }
        if self.files.is_empty() && !io::stdin().is_terminal() {
            return vec![Source::StandardInput];
        }
        let files = self.files.iter();
        files
            .map(
                |path| {
                    if path == Path::new("-") { Source::StandardInput } else { Source::File(path) }
                },
            )
            .collect()
    }

    pub(crate) fn is_several(&self) -> bool {
        self.files.len() > 1
    }

    /// Whether a path leads to one of the inputs, by whatever name or link.
    pub(crate) fn includes(&self, path: &Path) -> bool {
        // Opening a named pipe to compare it would wait for its other end.
        let handle = |path: &Path| path.is_file().then(|| Handle::from_path(path).ok()).flatten();
        let Some(target) = handle(path) else { return false };
        self.sources().iter().any(|source| match source {
            Source::File(path) => handle(path).is_some_and(|input| input == target),
            Source::StandardInput => Handle::stdin().is_ok_and(|input| input == target),
            Source::Fields(_) => false,
        })
    }

    /// Hands each input's reader to `read`. One that cannot be read is reported, and the rest go on.
    pub(crate) fn each_reader(
        &self,
        console: &Console,
        mut read: impl FnMut(&str, &mut InputReader) -> Outcome,
    ) -> Outcome {
        let sources = self.sources();
        if sources.is_empty() {
            return Err(say!(NoInput).into());
        }
        for source in sources {
            let file = source.name();
            let outcome =
                self.open(&source, console).map_err(Failure::Read).and_then(|mut reader| {
                    let outcome = read(&file, &mut reader);
                    if let Some(encoding) = reader.guessed_encoding() {
                        console.note(&say!(EncodingGuessed {
                            file: file.as_str(),
                            encoding: encoding.name()
                        }));
                        if encoding == Encoding::Ansel {
                            console.note(&say!(OnlyAnsel));
                        }
                    }
                    outcome
                });
            console.hide_progress();
            match outcome {
                Err(Failure::Read(error)) => {
                    console.fail(Text::join([file.into(), read_cause(&error)], ": ").into());
                }
                outcome => outcome?,
            }
        }
        Ok(())
    }

    fn open(&self, source: &Source<'_>, console: &Console) -> Result<InputReader, ReadError> {
        let options = ReadOptions::new().carrier(self.from.map(Into::into)).encoding(self.encoding);
        Reader::with_options(source.open(console).map_err(ReadError::Io)?, options)
    }

    /// Visits each sound record for a report on its holdings, and reports each damaged one.
    pub(crate) fn each_record(
        &self,
        console: &Console,
        visit: impl FnMut(Place<'_>, &Record) -> Outcome,
    ) -> Outcome {
        self.each_record_or(console, |place, damage| report_damage(console, place, damage), visit)
    }

    pub(crate) fn each_record_or(
        &self,
        console: &Console,
        on_damage: impl Fn(Place<'_>, &Damage),
        mut visit: impl FnMut(Place<'_>, &Record) -> Outcome,
    ) -> Outcome {
        self.each_reader(console, |file, reader| {
            let mut has_holdings = false;
            let records = read_records(file, reader, |place, record| match record {
                Ok(record) => {
                    has_holdings = has_holdings || comarc::holdings(record).next().is_some();
                    visit(place, record)
                }
                Err(damage) => {
                    on_damage(place, damage);
                    Ok(())
                }
            })?;
            if !has_holdings {
                console.note(&no_holdings(file, records));
            }
            Ok(())
        })
    }
}

/// Visits every record of one input, sound or damaged, and says how many there were.
pub(crate) fn read_records(
    file: &str,
    reader: &mut InputReader,
    mut visit: impl FnMut(Place<'_>, Result<&Record, &Damage>) -> Outcome,
) -> Outcome<u64> {
    let (mut chunk, mut record, mut number) = (Chunk::default(), Record::new(), 0);
    let filter = TagFilter::all();
    while reader.read_chunk(&mut chunk)? {
        let mut records = chunk.records(&filter);
        while let Some(read) = records.next_into(&mut record) {
            number += 1;
            let read = read.as_ref().map(|()| &record);
            visit(place_of(file, number, read), read)?;
        }
    }
    Ok(number)
}

pub(crate) fn place_of<'a>(
    file: &'a str,
    number: u64,
    read: Result<&'a Record, &Damage>,
) -> Place<'a> {
    match read {
        Ok(record) => Place::of(file, number, record),
        Err(damage) => Place::at(file, number, Some(damage.position())),
    }
}

pub(crate) fn report_damage(console: &Console, place: Place<'_>, damage: &Damage) {
    console.report(Severity::Error, &place.with(Finding::from(damage).message().clone()));
}

pub(crate) fn no_holdings(file: &str, records: u64) -> Text {
    let tags = Text::join(FieldKind::ALL.iter().map(|kind| kind.tag()), ", ");
    say!(NoHoldings { file, tags, records })
}
