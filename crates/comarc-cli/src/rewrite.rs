//! What the commands that write records have in common: no record is dropped without an error.

use std::io::{self, Write};

use clap::Args;
use comarc::codes::Severity;
use comarc::record::{Carrier, Record, WriteError, Writer};
use comarc::say;
use flate2::Compression;
use flate2::write::GzEncoder;

use crate::arguments::CarrierName;
use crate::console::{Console, path_text};
use crate::failure::Outcome;
use crate::input::{Input, read_records, report_damage};
use crate::output::Output;
use crate::place::Place;
use crate::terminal::printable;

#[derive(Debug, Args)]
pub(crate) struct Destination {
    /// The carrier to write [default: the input's]
    #[arg(long, value_name = "CARRIER")]
    pub(crate) to: Option<CarrierName>,
}

/// Records that are written, and wait to be let out.
#[must_use]
pub(crate) struct Rewrite {
    output: Output,
    replaces_input: bool,
    is_whole: bool,
}

impl Rewrite {
    /// Writes what `rewrite` makes of each record: another record, or nothing.
    pub(crate) fn run(
        input: &Input,
        to: Option<CarrierName>,
        output: Output,
        console: &Console,
        mut rewrite: impl FnMut(Place<'_>, &Record) -> Outcome<Option<Record>>,
    ) -> Outcome<Self> {
        let replaces_input = console.target().is_some_and(|target| input.includes(target));
        let mut output = output.for_records()?;
        let mut stream = Stream::new(&mut output, console);
        let mut unopened = Some(&mut stream);
        let (mut carrier, mut writer, mut is_whole) = (to.map(Carrier::from), None, true);
        input.each_reader(console, |file, reader| {
            let carrier = *carrier.get_or_insert(reader.carrier());
            writer = writer.take().or(unopened.take().map(|stream| Writer::new(stream, carrier)));
            let Some(writer) = &mut writer else { return Ok(()) };
            read_records(file, reader, |place, read| {
                let Ok(record) = read.inspect_err(|damage| report_damage(console, place, damage))
                else {
                    is_whole = false;
                    return Ok(());
                };
                for warning in record.warnings() {
                    console.report(Severity::Warning, &place.with(warning.into()));
                }
                match rewrite(place, record)?.map_or(Ok(()), |record| writer.write(&record)) {
                    Ok(()) => {}
                    Err(WriteError::Io(error)) => return Err(error.into()),
                    Err(error) => {
                        is_whole = false;
                        console.report(
                            Severity::Error,
                            &place.with(say!(RecordNotWritten { cause: &error })),
                        );
                    }
                }
                Ok(())
            })
            .map(drop)
        })?;
        writer.map(Writer::finish).transpose()?;
        stream.finish()?;
        Ok(Self { output, replaces_input, is_whole })
    }

    pub(crate) fn finish(self, console: &Console) -> Outcome {
        match console.target().filter(|_| self.replaces_input && !self.is_whole) {
            Some(target) => {
                console.report(Severity::Error, &say!(InputKept { file: path_text(target) }));
                Ok(())
            }
            None => self.output.finish(console),
        }
    }
}

/// The output, compressed where the target's name says so.
enum Stream<'o> {
    Plain(&'o mut Output),
    Gzip(Box<GzEncoder<&'o mut Output>>),
}

impl<'o> Stream<'o> {
    fn new(output: &'o mut Output, console: &Console) -> Self {
        match console.target().and_then(|target| target.extension()) {
            Some(extension) if extension.eq_ignore_ascii_case("gz") => {
                Self::Gzip(Box::new(GzEncoder::new(output, Compression::default())))
            }
            _ => Self::Plain(output),
        }
    }

    fn finish(self) -> io::Result<()> {
        match self {
            Self::Plain(_) => Ok(()),
            Self::Gzip(encoder) => encoder.finish().map(drop),
        }
    }
}

impl Write for Stream<'_> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        match self {
            Self::Plain(output) => output.write(bytes),
            Self::Gzip(encoder) => encoder.write(bytes),
        }
    }

    fn flush(&mut self) -> io::Result<()> {
        match self {
            Self::Plain(output) => output.flush(),
            Self::Gzip(encoder) => encoder.flush(),
        }
    }
}

/// Shows how a record changes, where fields are changed or added, and none is removed.
pub(crate) fn write_diff(
    output: &mut Output,
    console: &Console,
    place: Place<'_>,
    old: &Record,
    new: &Record,
) -> io::Result<()> {
    writeln!(output, "@@ {}", console.words(&place.describe()))?;
    let mut added = new.fields().count().saturating_sub(old.fields().count());
    let mut old_lines = old.fields().map(|field| field.to_string()).peekable();
    for line in new.fields().map(|field| field.to_string()) {
        if old_lines.next_if_eq(&line).is_some() {
            continue;
        }
        if added > 0 {
            added -= 1;
        } else if let Some(old_line) = old_lines.next() {
            writeln!(output, "-{}", printable(&old_line))?;
        }
        writeln!(output, "+{}", printable(&line))?;
    }
    Ok(())
}
