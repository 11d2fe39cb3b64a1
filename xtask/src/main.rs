//! This repository's tasks: `cargo xtask --help`.

mod bench;
mod codegen;
mod diff;
mod dist;
mod files;
mod git;
mod impact;
mod messages;
mod program;
mod release;
mod standard;

use std::error::Error;
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use clap::Parser;

/// This repository's tasks. docs/maintaining.md shows them in the order of a new edition.
#[derive(Parser)]
#[command(bin_name = "cargo xtask")]
enum Task {
    Sync(comarc_codegen::SyncCommand),
    /// Regenerate the code and docs/reference from the spec, and have the program check itself
    Codegen(codegen::Options),
    Labels(comarc_codegen::LabelsCommand),
    /// List what changed in spec/ since a git revision; exit 1 on a breaking change
    Diff(diff::Options),
    /// Show what the edits since a git revision do to a library's records
    Impact(impact::Options),
    /// Set the version that the changes need, draft the changelog's entry, and build dist/
    Release(release::Options),
    /// Build the packages that need no Rust to use, in dist/
    Dist(dist::Options),
    /// Measure speed and memory, beside yaz-marcdump where that is installed
    Bench(bench::Options),
}

/// A result whose error is ready to print.
type Fallible<T> = Result<T, Box<dyn Error>>;

/// The result of a step that gives no value.
type Outcome = Fallible<()>;

fn main() -> ExitCode {
    let task = Task::parse();
    // For the tasks that compare, status 1 means a difference.
    let usual_failure = if matches!(task, Task::Diff(_) | Task::Impact(_)) { 2 } else { 1 };
    run(task).unwrap_or_else(|error| {
        anstream::eprintln!("{error:#}");
        let of_generator = error.downcast_ref().map(comarc_codegen::Error::exit_status);
        ExitCode::from(of_generator.unwrap_or(usual_failure))
    })
}

fn run(task: Task) -> Fallible<ExitCode> {
    let root = repository();
    let spec = root.join("spec");
    match task {
        Task::Sync(command) => return Ok(command.run(&spec)),
        Task::Codegen(options) => codegen::run(&options)?,
        Task::Labels(command) => {
            return Ok(command.run_with_messages(&spec, &messages::folders(&root)));
        }
        Task::Diff(options) => return diff::run(&options),
        Task::Impact(options) => return impact::run(&options),
        Task::Release(options) => release::run(&options)?,
        Task::Dist(options) => dist::run(&options)?,
        Task::Bench(options) => bench::run(&options)?,
    }
    Ok(ExitCode::SUCCESS)
}

/// The checkout, as a short path where it is the current folder.
fn repository() -> PathBuf {
    // Cargo sets this when it runs the program, so a copy of the checkout works on itself.
    let package =
        std::env::var_os("CARGO_MANIFEST_DIR").unwrap_or(env!("CARGO_MANIFEST_DIR").into());
    let root = Path::new(&package).parent().unwrap_or(Path::new(".."));
    let here = std::env::current_dir().unwrap_or_default();
    root.strip_prefix(here).unwrap_or(root).to_owned()
}

/// Writes a report to standard output. A reader that stops early, such as `head`, is no error.
fn print(report: &str) -> Outcome {
    match io::stdout().write_all(report.as_bytes()) {
        Err(cause) if cause.kind() != io::ErrorKind::BrokenPipe => {
            Err(format!("error: standard output: {cause}").into())
        }
        _ => Ok(()),
    }
}
