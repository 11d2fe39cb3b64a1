//! `cargo xtask codegen`: regenerates the code, and keeps it only if the program is still right.
//!
//! A spec that the generator accepts may still not suit the hand-written Rust. Three judges follow
//! one another. `readers` refuses values that the Rust would misread. The compiler finds Rust that
//! names something which is gone, and `compile_errors` explains that. `self_check` runs the program.

mod compile_errors;
mod probes;
mod readers;
mod self_check;

use std::fmt;
use std::path::Path;

use clap::Args;
use comarc_codegen::{Output, Spec, StaleFile, Target};

use crate::program::{self, Build};
use crate::standard::Standard;
use crate::{Fallible, Outcome, messages, repository};
use readers::Readers;

const COMMAND: &str = "cargo xtask codegen";

#[derive(Args)]
#[command(after_help = "Example:\n  cargo xtask codegen --check")]
pub(crate) struct Options {
    /// Write nothing; fail with a diff if a file is stale
    #[arg(long)]
    check: bool,
    /// Write without building or running the program, to change its Rust next
    #[arg(long)]
    force: bool,
}

pub(crate) fn run(options: &Options) -> Outcome {
    match options {
        Options { check: true, .. } => check(),
        Options { force: true, .. } => update_unjudged(),
        _ => update(),
    }
}

/// Writes the generated files, and puts the old ones back unless the program builds and is right.
pub(crate) fn update() -> Outcome {
    let generated = Generated::from_spec()?;
    let changed = generated.write()?;
    if let Err(error) = generated.judge(&changed) {
        put_back(&changed)?;
        return Err(error);
    }
    announce(&changed);
    Ok(())
}

/// Writes the generated files, and does not build the program.
pub(crate) fn update_unjudged() -> Outcome {
    announce(&Generated::from_spec()?.write()?);
    Ok(())
}

fn check() -> Outcome {
    let stale = Generated::from_spec()?.stale()?;
    if stale.is_empty() {
        return Ok(());
    }
    let diffs: String = stale.iter().map(|file| format!("{file}\n")).collect();
    Err(format!("{diffs}error: generated files are stale; run `{COMMAND}`").into())
}

/// What the spec gives, not yet written.
struct Generated {
    outputs: Vec<Output>,
    standard: Standard,
    readers: Option<Readers>,
}

impl Generated {
    fn from_spec() -> Fallible<Self> {
        let root = repository();
        let spec = messages::load_spec(&root)?;
        for warning in spec.warnings() {
            anstream::eprintln!("{warning:#}\n");
        }
        let standard = Standard::of(&spec)?;
        let readers = Readers::load(&root)?;
        if let Some(readers) = &readers {
            Refusal::unless_empty(readers.problems(&spec, &standard)?)?;
        }
        let outputs = vec![
            spec.generate(&target(&root)),
            Spec::schemas(root.join("spec").join("schema")),
            spec.translations_lock()?,
        ];
        Ok(Self { outputs, standard, readers })
    }

    fn stale(&self) -> Fallible<Vec<StaleFile>> {
        let mut stale = Vec::new();
        for output in &self.outputs {
            stale.extend(output.stale()?);
        }
        Ok(stale)
    }

    /// Writes all the files or none, and returns those that changed.
    fn write(&self) -> Fallible<Vec<StaleFile>> {
        let mut changed = Vec::new();
        for output in &self.outputs {
            match output.write() {
                Ok(files) => changed.extend(files),
                Err(error) => {
                    put_back(&changed)?;
                    return Err(error.into());
                }
            }
        }
        Ok(changed)
    }

    /// Builds the program from the files just written, and has it check itself.
    fn judge(&self, changed: &[StaleFile]) -> Outcome {
        let root = repository();
        if !root.join("Cargo.toml").is_file() {
            eprintln!("warning: this folder has no Cargo.toml, so no program is built or checked");
            return Ok(());
        }
        let problems = match program::build(&root, &[])? {
            Build::Failed(errors) => compile_errors::explain(&errors, changed),
            Build::Succeeded(program) => {
                let excused = self.readers.as_ref().map_or(&[][..], Readers::rules_without_example);
                self_check::problems(&program, &self.standard, excused)?
            }
        };
        Ok(Refusal::unless_empty(problems)?)
    }
}

fn target(root: &Path) -> Target {
    let target = Target::new(root.join("crates").join("comarc-codes"))
        .reference(root.join("docs").join("reference"))
        .command(COMMAND);
    messages::modules(root).into_iter().fold(target, Target::messages)
}

fn put_back(changed: &[StaleFile]) -> Outcome {
    Ok(changed.iter().try_for_each(StaleFile::put_back)?)
}

fn announce(changed: &[StaleFile]) {
    for file in changed {
        eprintln!("updated {}", file.path().display());
    }
}

/// Why a spec does not suit the hand-written Rust. Each problem is ready to print.
#[derive(Debug)]
struct Refusal(Vec<String>);

impl Refusal {
    fn unless_empty(problems: Vec<String>) -> Result<(), Self> {
        if problems.is_empty() { Ok(()) } else { Err(Self(problems)) }
    }
}

impl fmt::Display for Refusal {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        for problem in &self.0 {
            writeln!(out, "{}\n", problem.trim_end())?;
        }
        out.write_str(
            "No file is changed: the spec or the Rust must be corrected first. If the spec is from an \
             earlier\nrelease, merge it with the present one. See \"Edits that need Rust\" in \
             docs/maintaining.md.",
        )
    }
}

impl std::error::Error for Refusal {}

#[test]
fn generated_files_are_fresh() {
    if let Err(error) = check() {
        panic!("{error}");
    }
}
