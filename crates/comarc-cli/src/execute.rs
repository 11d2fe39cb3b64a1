//! Runs a command between the files and the terminal.

use std::io::{self, Write};
use std::path::Path;

use crate::wording::say;
use clap_complete::Shell;
use comarc::Text;
use comarc::codes::Language;
use comarc::values::Date;
use comarc_jobs::{
    Command, Error, Format, Job, JobOptions, Observer, Output, Product, Result, Status,
    WriteFailure,
};
use jiff::Timestamp;
use jiff::tz::TimeZone;

use crate::arguments::{Action, Arguments, Call};
use crate::console::Console;
use crate::output::{Destination, Ending};

pub(crate) fn execute(arguments: Arguments, language: Language) -> Status {
    let Arguments { action, global } = arguments;
    let target = global.output.as_deref().filter(|path| *path != Path::new("-"));
    let mut console = Console::new(global.lang.unwrap_or(language));
    let result = match action {
        Action::Job(call) => run_job(*call, global.settings.as_deref(), target, &mut console),
        Action::Completions { shell } => write_completions(shell, target, &console),
    };
    console.hide_bar();
    let (message, status) = match result {
        Ok(status) => return status,
        // Whoever reads the output has seen enough.
        Err(Error::Write(error)) if error.kind() == io::ErrorKind::BrokenPipe => {
            return console.status;
        }
        Err(Error::Write(error)) if let Some(target) = target => {
            (Error::Write(WriteFailure::wrap(target.display(), error)).message(), Status::Failed)
        }
        Err(Error::Data(message)) => (message, Status::Errors),
        Err(error) => (error.message(), Status::Failed),
    };
    console.error(&message);
    status
}

fn run_job(
    call: Call,
    settings: Option<&Path>,
    target: Option<&Path>,
    console: &mut Console,
) -> Result<Status> {
    let Call { command, input, format, titles } = call;
    let (product, ending) = (command.product(), Ending::of(target));
    let format = format.map_or_else(|| ending.format(product), Ok)?;
    let replaced_input = target.filter(|path| input.as_ref().is_some_and(|it| it.includes(path)));
    if let Some(path) = replaced_input.filter(|_| product != Product::Records) {
        return Err(say!(TargetIsInput { file: name(path) }).into());
    }
    let mut options = JobOptions::default();
    options.titles = titles;
    crate::settings::apply_to(&mut options, settings, target)?;

    let mut destination = Destination::open(target, console.bar.clone())?;
    if let Some(input) = &input {
        destination.protect(input)?;
    }
    if destination.is_terminal() && format == Format::Xlsx {
        return Err(say!(WorkbookNeedsFile).into());
    }
    let is_bind = matches!(command, Command::Bind(_));
    if is_bind
        || destination.is_terminal() && matches!(product, Product::Records | Product::Extract)
    {
        destination = destination.held()?;
    }

    (options.lang, options.today) = (console.language, today());
    input.iter().for_each(|input| input.apply_to(&mut options));
    let has_colour = destination.has_colour();
    let output = Output::new(&mut destination, format)
        .with_colour(has_colour)
        .with_byte_order_mark(target.is_some())
        .with_gzip(ending.is_gzip);
    let job = Job::new(input.iter().flat_map(|input| input.sources()), output);
    let outcome = command.run(job.with_options(options).with_observer(console))?;
    console.hide_bar();

    match (target, replaced_input) {
        (Some(path), _) if outcome.status == Status::Failed && destination.is_replacement() => {
            return Err(say!(TargetNotWritten { file: name(path) }).into());
        }
        (_, Some(path)) if outcome.is_lossy => {
            return Err(Error::Data(say!(InputKept { file: name(path) })));
        }
        _ if is_bind && outcome.status == Status::Failed => {}
        _ => destination.finish()?,
    }
    console.notices(outcome.notices);
    Ok(outcome.status)
}

fn write_completions(shell: Shell, target: Option<&Path>, console: &Console) -> Result<Status> {
    // The generator panics where it cannot write, so it writes to memory.
    let mut script = Vec::new();
    clap_complete::generate(
        shell,
        &mut crate::help::command(console.language),
        "comarc",
        &mut script,
    );
    let mut destination = Destination::open(target, console.bar.clone())?;
    destination.write_all(&script)?;
    destination.finish()?;
    Ok(Status::Done)
}

fn today() -> Option<Date> {
    let now = TimeZone::UTC.to_datetime(Timestamp::now());
    Date::new(now.year().unsigned_abs(), now.month().unsigned_abs(), now.day().unsigned_abs())
}

fn name(path: &Path) -> Text {
    path.display().to_string().into()
}
