//! `cargo xtask dist`: the packages for those who have no Rust.

mod engine;
mod npm;
mod page;
mod wheel;

use std::io::ErrorKind;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use clap::{Args, ValueEnum};
use comarc_codegen::Spec;

use crate::{Fallible, Outcome, codegen, files, repository};

#[derive(Args, Default)]
pub(crate) struct Options {
    /// What to build; by default all
    packages: Vec<Package>,

    /// The folder to write to, in place of dist/
    #[arg(long, value_name = "FOLDER")]
    out: Option<PathBuf>,

    /// Do not optimize, and do not have the program check itself: quick to build, and slow to run
    #[arg(long)]
    debug: bool,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub(crate) enum Package {
    /// comarc.html: the checker and the reference in one file
    Page,
    /// comarc-VERSION.tgz
    Npm,
    /// comarc-VERSION-….whl: the Python package, with the program
    Wheel,
    /// exports/: the spec as JSON, labels, SKOS, Avram and ABNF
    Exports,
}

impl Package {
    pub(crate) const ALL: &[Self] = &[Self::Page, Self::Npm, Self::Wheel, Self::Exports];
}

pub(crate) fn run(options: &Options) -> Outcome {
    let wanted = if options.packages.is_empty() { Package::ALL } else { &options.packages };
    find_tools(wanted)?;
    // A package takes its labels from the spec and its checks from the crates, so they must agree.
    if options.debug {
        codegen::update_unjudged()?;
    } else {
        codegen::update()?;
    }

    let out = options.out.clone().unwrap_or_else(|| repository().join("dist"));
    files::create_folder(&out)?;
    for package in wanted {
        let written = match package {
            Package::Page => page::build(&engine::build(options.debug)?, &out)?,
            Package::Npm => npm::build(&engine::build(options.debug)?, &out)?,
            Package::Wheel => wheel::build(options.debug, &out)?,
            Package::Exports => write_exports(&out)?,
        };
        eprintln!("wrote {}", written.display());
    }
    Ok(())
}

/// Names all the tools that are missing at once, before any long build starts.
pub(crate) fn find_tools(packages: &[Package]) -> Outcome {
    let searches = packages.iter().flat_map(|package| match package {
        Package::Page => vec![engine::find_target()],
        Package::Npm => vec![engine::find_target(), npm::find_tools()],
        Package::Wheel => wheel::find_tools(),
        Package::Exports => Vec::new(),
    });
    let mut missing: Vec<String> =
        searches.filter_map(Result::err).map(|error| error.to_string()).collect();
    missing.dedup();
    if missing.is_empty() { Ok(()) } else { Err(missing.join("\n").into()) }
}

fn write_exports(out: &Path) -> Fallible<PathBuf> {
    let folder = out.join("exports");
    Spec::load(repository().join("spec"))?.export(&folder).write()?;
    Ok(folder)
}

/// Writes what a package's own generator reads: the exported spec, and `commands.json`.
fn write_generator_input(folder: &Path) -> Fallible<()> {
    Spec::load(repository().join("spec"))?.export(folder).write()?;
    let mut cargo = crate::program::cargo();
    // With the whole workspace selected, Cargo reuses what it built for the program.
    cargo.args(["run", "--quiet", "--locked", "--example", "describe"]);
    let commands = run_tool(cargo.current_dir(repository().join(".")), "get it with rustup")?;
    crate::files::write(&folder.join("commands.json"), commands)
}

/// Runs a tool, and returns its standard output. `advice` says how to get it if it is missing.
fn run_tool(command: &mut Command, advice: &str) -> Fallible<String> {
    let name = command.get_program().display().to_string();
    match command.stderr(Stdio::inherit()).output() {
        Ok(output) if output.status.success() => Ok(String::from_utf8(output.stdout)?),
        Ok(output) => Err(format!("error: {name} failed ({})", output.status).into()),
        Err(error) if error.kind() == ErrorKind::NotFound => {
            Err(format!("error: {name} is not installed; {advice}").into())
        }
        Err(error) => Err(format!("error: cannot run {name}: {error}").into()),
    }
}
