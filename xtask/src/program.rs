//! Building the `comarc` program, and running it.
//!
//! xtask does not link the crates that are built on generated code, because it has to work while
//! they are broken. What it needs to know of them, it asks the built program.

use std::env::var_os;
use std::ffi::OsStr;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use serde_json::Value;

use crate::{Fallible, repository};

/// The cargo that runs this task.
pub(crate) fn cargo() -> Command {
    Command::new(var_os("CARGO").unwrap_or("cargo".into()))
}

/// The folder that cargo builds this checkout in.
pub(crate) fn target_folder() -> PathBuf {
    var_os("CARGO_TARGET_DIR").map_or_else(|| repository().join("target"), PathBuf::from)
}

/// An error of the compiler.
pub(crate) struct CompileError {
    /// Its first line.
    pub(crate) message: String,
    /// All of it, with the source lines, as the compiler would print it.
    pub(crate) rendered: String,
}

/// What came of running the compiler.
pub(crate) enum Build {
    Succeeded(Program),
    Failed(Vec<CompileError>),
}

/// Builds the program of the workspace in the folder `workspace`.
pub(crate) fn build(workspace: &Path, cargo_options: &[&OsStr]) -> Fallible<Build> {
    let mut command = cargo();
    command.args(["build", "--quiet", "--package", "comarc-cli", "--message-format", "json"]);
    command.arg("--manifest-path").arg(workspace.join("Cargo.toml")).args(cargo_options);
    let output = command.output().map_err(|cause| format!("error: cannot run cargo: {cause}"))?;

    let mut executable = None;
    let mut errors = Vec::new();
    for line in String::from_utf8_lossy(&output.stdout).lines() {
        // A build script or a macro may print lines of its own among cargo's.
        let Ok(event) = serde_json::from_str::<Value>(line) else { continue };
        if let Some(path) = event["executable"].as_str() {
            executable = Some(PathBuf::from(path));
        }
        let diagnostic = &event["message"];
        if diagnostic["level"] == "error" {
            let text = |key: &str| diagnostic[key].as_str().unwrap_or_default().to_owned();
            errors.push(CompileError { message: text("message"), rendered: text("rendered") });
        }
    }
    match executable {
        Some(path) if output.status.success() => Ok(Build::Succeeded(Program { path })),
        _ if !errors.is_empty() => Ok(Build::Failed(errors)),
        _ => {
            let cause = String::from_utf8_lossy(&output.stderr);
            Err(format!("{cause}error: cargo could not build the program").into())
        }
    }
}

/// A built `comarc`.
pub(crate) struct Program {
    pub(crate) path: PathBuf,
}

/// What one run of the program printed.
pub(crate) struct Run {
    /// `None` if a signal ended it.
    pub(crate) status: Option<i32>,
    pub(crate) stdout: String,
    pub(crate) stderr: String,
}

impl Program {
    /// Runs it in English in `folder`, whose `comarc.toml` it reads if there is one.
    pub(crate) fn run(&self, folder: &Path, arguments: &[impl AsRef<OsStr>]) -> Fallible<Run> {
        let mut command = Command::new(std::path::absolute(&self.path)?);
        command.args(["--lang", "en"]).args(arguments);
        command.current_dir(folder).env("NO_COLOR", "1").stdin(Stdio::null());
        let output = command
            .output()
            .map_err(|cause| format!("error: cannot run {}: {cause}", self.path.display()))?;
        Ok(Run {
            status: output.status.code(),
            stdout: String::from_utf8_lossy(&output.stdout).into_owned(),
            stderr: String::from_utf8_lossy(&output.stderr).into_owned(),
        })
    }
}

impl Run {
    /// Whether the command ran to its end. It may still have found errors in the records.
    pub(crate) fn finished(&self) -> bool {
        matches!(self.status, Some(0 | 1))
    }

    /// The output of `--format jsonl` or `--to json`: a value for each line.
    pub(crate) fn rows(&self) -> impl Iterator<Item = Fallible<Value>> {
        self.stdout.lines().map(|line| {
            let not_json = |cause| format!("error: the program printed `{line}`: {cause}").into();
            serde_json::from_str(line).map_err(not_json)
        })
    }
}

/// The code and value of each subfield of each field `tag` in a record in MARC-in-JSON.
pub(crate) fn fields<'a>(record: &'a Value, tag: &str) -> Vec<Vec<(&'a str, &'a str)>> {
    let items = |list: &'a Value| list.as_array().into_iter().flatten();
    let code_and_value = |subfield: &'a Value| {
        let (code, value) = subfield.as_object()?.iter().next()?;
        Some((code.as_str(), value.as_str()?))
    };
    let with_tag = items(&record["fields"]).filter_map(|field| field.get(tag));
    with_tag.map(|field| items(&field["subfields"]).filter_map(code_and_value).collect()).collect()
}
