//! This repository's tasks: `cargo xtask --help`.

mod bench;
mod codegen;
mod diff;
mod dist;
mod messages;

use std::error::Error;
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use clap::Parser;

/// This repository's tasks.
#[derive(Parser)]
#[command(bin_name = "cargo xtask")]
enum Task {
    /// Measure speed and memory, beside yaz-marcdump where that is installed
    Bench(bench::Options),
    /// Regenerate comarc-codes, the messages of other crates, docs/reference and spec/schema
    #[command(after_help = "Example:\n  cargo xtask codegen --check")]
    Codegen {
        /// Write nothing; fail with a diff if a file is stale
        #[arg(long)]
        check: bool,
        /// Write even if Rust names something that goes away, to change that Rust next
        #[arg(long)]
        force: bool,
    },
    /// List what changed in spec/ since a git revision; exit 1 on a breaking change
    Diff(diff::Options),
    /// Build the packages that need no Rust to use, in dist/
    Dist(dist::Options),
    Labels(comarc_codegen::LabelsCommand),
}

/// What a task returns. An error is ready to print.
type Outcome = Result<(), Box<dyn Error>>;

fn main() -> ExitCode {
    let outcome = match Task::parse() {
        Task::Bench(options) => bench::run(&options),
        Task::Codegen { check, force } => codegen::run(check, force),
        Task::Diff(options) => return diff::run(&options),
        Task::Dist(options) => dist::run(&options),
        Task::Labels(command) => {
            let root = repository();
            return command.run_with_messages(&root.join("spec"), &messages::folders(&root));
        }
    };
    let Err(error) = outcome else { return ExitCode::SUCCESS };
    anstream::eprintln!("{error:#}");
    ExitCode::from(error.downcast_ref().map_or(1, comarc_codegen::Error::exit_status))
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
