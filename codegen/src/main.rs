//! The `comarc-codegen` program.

use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use clap::{Parser, Subcommand};
use comarc_codegen::{Error, IriBase, LabelsCommand, Output, Spec, SyncCommand, Target};

/// Turns a spec, kept as a folder of YAML, into a Rust crate and reference pages.
///
/// Exit status: 0 done; 1 a faulty spec or sheet, a stale file, a breaking change or a text that
/// differs from the spec; 2 could not run.
#[derive(Parser)]
#[command(version)]
struct Arguments {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    /// Report every fault of a spec, and warn of likely slips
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
    /// Write a spec as JSON, labels for applications, SKOS, Avram, ABNF and a reference page
    #[command(after_help = "Example:\n  comarc-codegen export --spec spec --out exports")]
    Export {
        /// The folder that holds comarc.yaml
        #[arg(long, value_name = "DIR")]
        spec: PathBuf,
        /// The folder to write to
        #[arg(long, value_name = "DIR")]
        out: PathBuf,
        /// An address of yours, to start the identifiers in SKOS [default: the file's own address]
        #[arg(long, value_name = "IRI")]
        base: Option<IriBase>,
    },
    /// List what changed between two specs; exit 1 on a breaking change
    #[command(after_help = "Example:\n  comarc-codegen diff old/spec spec --format json")]
    Diff {
        /// The folder of the earlier spec
        old: PathBuf,
        /// The folder of the later spec
        new: PathBuf,
        /// Markdown for release notes, or JSON
        #[arg(long, default_value = "text", value_parser = ["text", "json"])]
        format: String,
    },
    Sync(SyncCommand),
    Labels(LabelsCommand),
    /// Write the JSON Schemas that give an editor completion in a spec's files
    #[command(after_help = "Example:\n  comarc-codegen schema --out spec/schema")]
    Schema {
        /// The folder for the schemas
        #[arg(long, value_name = "DIR")]
        out: PathBuf,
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
            match load(&spec)?.warnings().len() {
                0 => say(format_args!("{}: no faults", spec.display())),
                count => say(format_args!("{}: no faults; warnings: {count}", spec.display())),
            }
            Ok(ExitCode::SUCCESS)
        }
        Command::Generate { spec, out, reference, check } => {
            let mut target = Target::new(out);
            if let Some(folder) = reference {
                target = target.reference(folder);
            }
            write_or_check(&load(&spec)?.generate(&target), check)
        }
        Command::Export { spec, out, base } => write_or_check(
            &Spec::load(spec)?.export_with_base(out, &base.unwrap_or_default()),
            false,
        ),
        Command::Diff { old, new, format } => {
            let changes = Spec::load(new)?.changes_since(&Spec::load(old)?);
            let report = if format == "json" { changes.to_json() } else { changes.to_string() };
            if let Err(error) = writeln!(std::io::stdout(), "{report}")
                && error.kind() != std::io::ErrorKind::BrokenPipe
            {
                say(format_args!("error: standard output: {error}"));
                return Ok(ExitCode::from(2));
            }
            Ok(ExitCode::from(u8::from(changes.is_breaking())))
        }
        Command::Sync(command) => Ok(command.run("spec".as_ref())),
        Command::Labels(command) => Ok(command.run("spec".as_ref())),
        Command::Schema { out, check } => write_or_check(&Spec::schemas(out), check),
    }
}

/// Loads a spec, and shows its warnings.
fn load(folder: &Path) -> Result<Spec, Error> {
    let spec = Spec::load(folder)?;
    spec.warnings().for_each(|warning| say(format_args!("{warning:#}\n")));
    Ok(spec)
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

/// Writes a line to standard error. Unlike `eprintln!`, it does not panic on a closed pipe.
fn say(line: impl std::fmt::Display) {
    let _ = writeln!(anstream::stderr(), "{line}");
}
