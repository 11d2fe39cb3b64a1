//! The Python package.

use std::env::var_os;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use comarc_codegen::Spec;

use super::{Made, at, run_tool};
use crate::{Outcome, repository};

const PYTHON: &str = if cfg!(windows) { "python" } else { "python3" };
const GET_PYTHON: &str = "the wheel needs Python 3.11 or later";
const GET_MATURIN: &str = "get it with `pipx install maturin`";

pub(super) fn find_tools() -> Vec<Outcome> {
    let find = |(tool, source)| run_tool(Command::new(tool).arg("--version"), source).map(drop);
    [(PYTHON, GET_PYTHON), ("maturin", GET_MATURIN)].map(find).into()
}

pub(super) fn build(is_debug: bool, out: &Path) -> Made<PathBuf> {
    let (root, scratch) = (std::path::absolute(repository().join("."))?, tempfile::tempdir()?);
    let sources = root.join("crates").join("comarc-py");
    let (exports, wheels) = (scratch.path().join("exports"), scratch.path().join("wheels"));

    Spec::load(root.join("spec"))?.export(&exports).write()?;
    let mut cargo = Command::new(var_os("CARGO").unwrap_or("cargo".into()));
    cargo.args(["run", "--quiet", "--locked", "--example", "columns"]).current_dir(&root);
    fs::write(exports.join("columns.json"), run_tool(&mut cargo, "get it with rustup")?)?;
    let mut generate = Command::new(PYTHON);
    generate.arg(sources.join("generate.py")).arg(&exports);
    run_tool(generate.arg(sources.join("python").join("comarc")), GET_PYTHON)?;

    let target = root.join(var_os("CARGO_TARGET_DIR").unwrap_or("target".into()));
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
    fs::copy(wheel.path(), &file).map_err(|error| at(&file, &error))?;
    Ok(file)
}
