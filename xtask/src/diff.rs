//! `cargo xtask diff`.

use std::error::Error;
use std::fs;
use std::io::{self, Write};
use std::path::{Component, Path};
use std::process::{Command, ExitCode};

use clap::Args;
use comarc_codegen::Spec;

use crate::repository;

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

pub(crate) fn run(options: &Options) -> ExitCode {
    ExitCode::from(report(options).unwrap_or_else(|error| {
        anstream::eprintln!("{error:#}");
        error.downcast_ref().map_or(2, comarc_codegen::Error::exit_status)
    }))
}

/// Prints the changes, and gives the exit status.
fn report(Options { revision, format }: &Options) -> Result<u8, Box<dyn Error>> {
    let new = Spec::load(repository().join("spec"))?;
    let folder = tempfile::tempdir()?;
    check_out_spec(revision, folder.path())
        .map_err(|cause| format!("error: cannot read spec/ at `{revision}`: {cause}"))?;
    let old = Spec::load(folder.path().join("spec"))
        .map_err(|cause| format!("{cause:#}\nerror: that is spec/ as it was at `{revision}`"))?;
    let changes = new.changes_since(&old);
    let report = if format == "json" { changes.to_json() } else { changes.to_string() };
    match writeln!(io::stdout(), "{report}") {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => Err(error.into()),
        _ => Ok(changes.is_breaking().into()),
    }
}

/// Copies `spec/` as it was at `revision` into `folder`, and touches nothing in the checkout.
fn check_out_spec(revision: &str, folder: &Path) -> Result<(), Box<dyn Error>> {
    let listing = git(&["ls-tree", "-r", "-z", "--end-of-options", revision, "spec"])?;
    if listing.is_empty() {
        return Err("that revision has no such folder".into());
    }
    for entry in String::from_utf8_lossy(&listing).split_terminator('\0') {
        let Some((head, name)) = entry.split_once('\t') else { continue };
        let is_inside = Path::new(name).components().all(|it| matches!(it, Component::Normal(_)));
        if let Some((_, object)) = head.split_once(" blob ").filter(|_| is_inside) {
            let path = folder.join(name);
            fs::create_dir_all(path.parent().unwrap_or(folder))?;
            fs::write(path, git(&["cat-file", "blob", object])?)?;
        }
    }
    Ok(())
}

fn git(arguments: &[&str]) -> Result<Vec<u8>, String> {
    let output = Command::new("git").arg("-C").arg(repository()).args(arguments).output();
    let output = output.map_err(|cause| format!("git does not start: {cause}"))?;
    if output.status.success() {
        Ok(output.stdout)
    } else {
        Err(String::from_utf8_lossy(&output.stderr).trim().to_owned())
    }
}
