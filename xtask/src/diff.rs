//! `cargo xtask diff`.

use std::process::ExitCode;

use clap::Args;
use comarc_codegen::Spec;

use crate::{Fallible, git, print, repository};

#[derive(Args)]
#[command(after_help = "Example:\n  cargo xtask diff v0.1.0 --format json")]
pub(crate) struct Options {
    /// The commit, tag or branch to compare with
    #[arg(default_value = "HEAD", value_name = "REV")]
    revision: String,
    /// Markdown for release notes, or JSON
    #[arg(long, default_value = "text", value_parser = ["text", "json"])]
    format: String,
}

/// Prints the changes. The exit status is 1 if one of them is breaking.
pub(crate) fn run(Options { revision, format }: &Options) -> Fallible<ExitCode> {
    let new = Spec::load(repository().join("spec"))?;
    let changes = new.changes_since(&git::spec_at(revision)?);
    let report = if format == "json" { changes.to_json() } else { changes.to_string() };
    print(&format!("{report}\n"))?;
    Ok(if changes.is_breaking() { ExitCode::FAILURE } else { ExitCode::SUCCESS })
}
