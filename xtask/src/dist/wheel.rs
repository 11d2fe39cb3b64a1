//! The Python package.

use std::path::{Path, PathBuf};
use std::process::Command;

use super::{run_tool, write_generator_input};
use crate::{Fallible, Outcome, files, program, repository};

const PYTHON: &str = if cfg!(windows) { "python" } else { "python3" };
const GET_PYTHON: &str = "the wheel needs Python 3.11 or later";
const GET_MATURIN: &str = "get it with `pipx install maturin`";

pub(super) fn find_tools() -> Vec<Outcome> {
    let find = |(tool, source)| run_tool(Command::new(tool).arg("--version"), source).map(drop);
    [(PYTHON, GET_PYTHON), ("maturin", GET_MATURIN)].map(find).into()
}

pub(super) fn build(is_debug: bool, out: &Path) -> Fallible<PathBuf> {
    let root = std::path::absolute(repository().join("."))?;
    let scratch = tempfile::tempdir()?;
    let sources = root.join("crates").join("comarc-py");
    let (exports, wheels) = (scratch.path().join("exports"), scratch.path().join("wheels"));

    write_generator_input(&exports)?;
    let mut generate = Command::new(PYTHON);
    generate.arg(sources.join("generate.py")).arg(&exports);
    run_tool(generate.arg(sources.join("python").join("comarc")), GET_PYTHON)?;

    let target = std::path::absolute(program::target_folder())?;
    let mut maturin = Command::new("maturin");
    maturin.args(["build", "--locked", "--profile", if is_debug { "dev" } else { "release" }]);
    maturin
        .arg("--target-dir")
        .arg(target.join("python"))
        .arg("--out")
        .arg(&wheels)
        .current_dir(sources);
    run_tool(&mut maturin, GET_MATURIN)?;

    // Only maturin knows the platform's part of the name.
    let wheel = wheels.read_dir()?.next().ok_or("error: maturin wrote no wheel")??;
    let file = out.join(wheel.file_name());
    files::copy(&wheel.path(), &file)?;
    Ok(file)
}
