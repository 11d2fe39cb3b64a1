//! The `comarc-codegen` program.

use std::io::Write;
use std::path::PathBuf;
use std::process::ExitCode;

use clap::{Parser, Subcommand};
use comarc_codegen::{Error, Output, Spec, Target};

/// Turns a spec, kept as a folder of YAML, into a Rust crate and reference pages.
///
/// Exit status: 0 done; 1 the spec is faulty or a file is stale; 2 could not run.
#[derive(Parser)]
#[command(version)]
struct Arguments {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    /// Report every fault of a spec
    #[command(after_help = "Example:\n  comarc-codegen lint --spec spec")]
    Lint {
        /// The folder that holds comarc.yaml
        #[arg(long, value_name = "DIR")]
        spec: PathBuf,
    },
    /// Write a no_std crate and reference pages from a spec
    #[command(after_help = "Example:\n  comarc-codegen generate --spec spec --out my-codes")]
    Generate {
        /// The folder that holds comarc.yaml
        #[arg(long, value_name = "DIR")]
        spec: PathBuf,
        /// The crate's folder; its Cargo.toml and src/lib.rs are written only if it has none
        #[arg(long, value_name = "DIR")]
        out: PathBuf,
        /// The folder for the reference pages [default: docs/reference in the crate's folder]
        #[arg(long, value_name = "DIR")]
        reference: Option<PathBuf>,
        /// Write nothing; fail with a diff if a file is stale
        #[arg(long)]
        check: bool,
    },
}

fn main() -> ExitCode {
    run(Arguments::parse().command).unwrap_or_else(|error| {
        say(format_args!("{error:#}"));
        ExitCode::from(error.exit_status())
    })
}

fn run(command: Command) -> Result<ExitCode, Error> {
    match command {
        Command::Lint { spec } => {
            Spec::load(&spec)?;
            say(format_args!("{}: no faults", spec.display()));
            Ok(ExitCode::SUCCESS)
        }
        Command::Generate { spec, out, reference, check } => {
            let mut target = Target::new(out);
            if let Some(folder) = reference {
                target = target.reference(folder);
            }
            write_or_check(&Spec::load(spec)?.generate(&target), check)
        }
    }
}

fn write_or_check(output: &Output, check: bool) -> Result<ExitCode, Error> {
    if !check {
        say(format_args!("files changed: {}", output.write()?.len()));
        return Ok(ExitCode::SUCCESS);
    }
    let stale = output.stale()?;
    if stale.is_empty() {
        return Ok(ExitCode::SUCCESS);
    }
    stale.iter().for_each(say);
    say(format_args!("stale files: {}; run the same command without --check", stale.len()));
    Ok(ExitCode::FAILURE)
}

/// Writes a line to standard error. A reader that has gone away is no reason to panic.
fn say(line: impl std::fmt::Display) {
    let _ = writeln!(anstream::stderr(), "{line}");
}
