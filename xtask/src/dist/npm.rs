//! The npm package.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use super::{engine, run_tool, write_generator_input};
use crate::{Fallible, Outcome, files, release, repository};

const GET_NODE: &str = "the npm package needs Node.js 20 or later, with npm";
const NPM: &str = if cfg!(windows) { "npm.cmd" } else { "npm" };

pub(super) fn find_tools() -> Outcome {
    for tool in ["node", NPM] {
        run_tool(Command::new(tool).arg("--version"), GET_NODE)?;
    }
    Ok(())
}

pub(super) fn build(engine: &Path, out: &Path) -> Fallible<PathBuf> {
    let sources = engine::sources().join("npm");
    let (package, exports) = (tempfile::tempdir()?, tempfile::tempdir()?);
    let mut contents =
        Vec::from(["LICENSE-APACHE", "LICENSE-MIT", "NOTICE"].map(|it| repository().join(it)));
    contents.extend(["engine.js", "engine.d.ts", "engine_bg.wasm"].map(|name| engine.join(name)));
    for entry in fs::read_dir(sources.join("package"))? {
        contents.push(entry?.path());
    }
    for file in contents {
        let copy = package.path().join(file.file_name().unwrap_or_default());
        files::copy(&file, &copy)?;
    }

    write_generator_input(exports.path())?;
    let mut generate = Command::new("node");
    generate.arg(sources.join("generate.js")).arg(exports.path());
    generate.arg(package.path()).arg(release::current_version()?.to_string());
    run_tool(&mut generate, GET_NODE)?;

    let mut pack = Command::new(NPM);
    pack.args(["pack", "--loglevel", "error", "--pack-destination"]).arg(out).arg(package.path());
    Ok(out.join(run_tool(&mut pack, GET_NODE)?.trim()))
}
