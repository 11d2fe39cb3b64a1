//! `cargo xtask impact`: what an edit of the spec does to a library's records.
//!
//! The program is built twice, as committed and as edited. `answers` collects what each says about
//! the records, and `report` lists where the two differ.

mod answers;
mod report;

use std::env::consts::EXE_SUFFIX;
use std::ffi::{OsStr, OsString};
use std::fs;
use std::path::PathBuf;
use std::process::ExitCode;

use clap::Args;
use comarc_codegen::Spec;

use crate::program::{self, Build, Program};
use crate::standard::Standard;
use crate::{Fallible, codegen, files, git, print, repository};
use answers::Answers;
use report::Report;

#[derive(Args)]
#[command(after_help = "Example:\n  cargo xtask impact export.mrc --against v0.2.0\n\n\
    Exit status: 0 nothing differs; 1 something differs; 2 could not run.")]
pub(crate) struct Options {
    /// Record files or tables, as `comarc check` takes them
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,
    /// The commit, tag or branch to compare with
    #[arg(long, default_value = "HEAD", value_name = "REV")]
    against: String,
    /// How many examples to show of each kind of difference
    #[arg(long, default_value_t = 3, value_name = "N")]
    examples: usize,
    /// The files' encoding, where the program does not detect it
    #[arg(long)]
    encoding: Option<String>,
    /// The library's settings [default: comarc.toml in the current folder]
    #[arg(long, value_name = "FILE")]
    settings: Option<PathBuf>,
    /// Optimize both programs: slow to build, and much faster on a large export
    #[arg(long)]
    optimize: bool,
}

pub(crate) fn run(options: &Options) -> Fallible<ExitCode> {
    // Mistakes in the arguments are reported before the builds, which take a while.
    for file in &options.files {
        if !fs::metadata(file).map_err(|cause| files::error(file, &cause))?.is_file() {
            return Err(format!("error: {} is not a regular file", file.display()).into());
        }
    }
    let revision = &options.against;
    let commit = git::commit(revision)
        .map_err(|cause| format!("error: cannot find the commit `{revision}`: {cause}"))?;
    let old_standard = Standard::of(&git::spec_at(revision)?)?;

    // As plain text the error gives status 2. A refusal's own, 1, would say that the programs differ.
    codegen::update().map_err(|refusal| format!("{refusal:#}"))?;
    let new_standard = Standard::of(&Spec::load(repository().join("spec"))?)?;
    let cargo_options: &[&OsStr] = if options.optimize { &["--release".as_ref()] } else { &[] };
    let new_program = built(program::build(&repository(), cargo_options)?, "as edited")?;
    let old_program = committed_program(&commit, cargo_options)?;

    let mut report = Report::new(options.examples);
    for file in &options.files {
        let mut input = options.reading_arguments();
        input.extend(["--".into(), file.into()]);
        let old = Answers::ask(&old_program, &old_standard, &input)
            .map_err(|cause| format!("{cause}\nerror: that is the program as of `{revision}`"))?;
        let new = Answers::ask(&new_program, &new_standard, &input)?;
        report.add_file(file, &old, &new);
    }
    print(&report.to_string())?;
    Ok(if report.has_differences() { ExitCode::FAILURE } else { ExitCode::SUCCESS })
}

impl Options {
    /// The options that are passed on to the program.
    fn reading_arguments(&self) -> Vec<OsString> {
        let mut arguments = Vec::new();
        if let Some(encoding) = &self.encoding {
            arguments.extend(["--encoding".into(), encoding.into()]);
        }
        if let Some(settings) = &self.settings {
            arguments.extend(["--settings".into(), settings.into()]);
        }
        arguments
    }
}

/// The program as of `commit`. It is kept under `target/impact`, so each commit is built once.
fn committed_program(commit: &str, cargo_options: &[&OsStr]) -> Fallible<Program> {
    let folder = program::target_folder().join("impact");
    let profile = cargo_options.join(OsStr::new(""));
    let kept = folder.join(format!("comarc-{commit}{}{EXE_SUFFIX}", profile.display()));
    if kept.is_file() {
        return Ok(Program { path: kept });
    }

    eprintln!("building the program as of {commit:.7}");
    let checkout = folder.join("checkout");
    if checkout.exists() {
        fs::remove_dir_all(&checkout).map_err(|cause| files::error(&checkout, &cause))?;
    }
    git::copy_files(commit, "", &checkout)
        .map_err(|cause| format!("error: cannot copy the files of {commit:.7}: {cause}"))?;
    // In one target folder, cargo would take the crates of one checkout for those of the other.
    let target = folder.join("target");
    let cargo_options = [cargo_options, &["--target-dir".as_ref(), target.as_os_str()]].concat();
    let program = built(program::build(&checkout, &cargo_options)?, "as committed")?;

    // Renaming is one step, so an interrupt cannot leave half a program to be found next time.
    let unfinished = folder.join("unfinished");
    files::copy(&program.path, &unfinished)?;
    fs::rename(&unfinished, &kept).map_err(|cause| files::error(&kept, &cause))?;
    Ok(Program { path: kept })
}

fn built(build: Build, which: &str) -> Fallible<Program> {
    match build {
        Build::Succeeded(program) => Ok(program),
        Build::Failed(errors) => {
            let errors: String = errors.into_iter().map(|error| error.rendered).collect();
            Err(format!("{errors}error: the program {which} does not compile").into())
        }
    }
}
