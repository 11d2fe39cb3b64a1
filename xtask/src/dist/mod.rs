//! `cargo xtask dist`: the packages for those who have no Rust.

mod engine;
mod npm;
mod page;
mod wheel;

use std::error::Error;
use std::io::ErrorKind;
use std::path::{Path, PathBuf};
use std::process::Command;

use clap::{Args, ValueEnum};

use crate::{Outcome, codegen, repository};

#[derive(Args)]
pub(crate) struct Options {
    /// What to build; by default all
    packages: Vec<Package>,

    /// The folder to write to, in place of dist/
    #[arg(long, value_name = "FOLDER")]
    out: Option<PathBuf>,

    /// Do not optimize: quick to build, and slow to run
    #[arg(long)]
    debug: bool,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
enum Package {
    /// comarc.html: the checker and the reference in one file
    Page,
    /// comarc-VERSION.tgz
    Npm,
    /// comarc-VERSION-….whl: the Python package, with the program
    Wheel,
}

/// What a step gives. An error is ready to print.
type Made<T> = Result<T, Box<dyn Error>>;

pub(crate) fn run(options: &Options) -> Outcome {
    let wanted =
        if options.packages.is_empty() { Package::value_variants() } else { &options.packages };
    // Before the long builds, and all at once.
    let lacking = wanted.iter().flat_map(|package| match package {
        Package::Page => vec![engine::find_target()],
        Package::Npm => vec![engine::find_target(), npm::find_tools()],
        Package::Wheel => wheel::find_tools(),
    });
    let mut lacking = Vec::from_iter(lacking.filter_map(|found| Some(found.err()?.to_string())));
    lacking.dedup();
    if !lacking.is_empty() {
        return Err(lacking.join("\n").into());
    }
    // A package takes its labels from the spec and its checks from the crates, so they must agree.
    codegen::run(false, false)?;

    let out = options.out.clone().unwrap_or_else(|| repository().join("dist"));
    std::fs::create_dir_all(&out).map_err(|error| at(&out, &error))?;
    let mut built = None;
    let mut engine = || -> Made<PathBuf> {
        let folder = built.take().map_or_else(|| engine::build(options.debug), Ok)?;
        Ok(built.insert(folder).clone())
    };
    for package in wanted {
        let file = match package {
            Package::Page => page::build(&engine()?, &out)?,
            Package::Npm => npm::build(&engine()?, &out)?,
            Package::Wheel => wheel::build(options.debug, &out)?,
        };
        eprintln!("wrote {}", file.display());
    }
    Ok(())
}

/// Runs a tool, and gives its standard output. `source` says where to get the tool.
fn run_tool(command: &mut Command, source: &str) -> Made<String> {
    let name = command.get_program().display().to_string();
    match command.stderr(std::process::Stdio::inherit()).output() {
        Ok(output) if output.status.success() => Ok(String::from_utf8(output.stdout)?),
        Ok(output) => Err(format!("error: {name} failed ({})", output.status).into()),
        Err(error) if error.kind() == ErrorKind::NotFound => {
            Err(format!("error: {name} is not installed; {source}").into())
        }
        Err(error) => Err(format!("error: cannot run {name}: {error}").into()),
    }
}

fn read(path: &Path) -> Made<Vec<u8>> {
    Ok(std::fs::read(path).map_err(|error| at(path, &error))?)
}

fn read_text(path: &Path) -> Made<String> {
    Ok(std::fs::read_to_string(path).map_err(|error| at(path, &error))?)
}

fn at(path: &Path, error: &std::io::Error) -> String {
    format!("error: {}: {error}", path.display())
}
