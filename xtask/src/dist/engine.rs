//! `comarc-jobs` as WebAssembly, for the page and the npm package.

use std::env::var_os;
use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::process::Command;

use super::run_tool;
use crate::{Fallible, Outcome, program, repository};

const TARGET: &str = "wasm32-unknown-unknown";
/// Names a compiler that has the target, where the usual one lacks it.
const OTHER_COMPILER: &str = "COMARC_WASM_RUSTC";
const GET_RUST: &str = "get it with rustup";

pub(super) fn sources() -> PathBuf {
    repository().join("crates").join("comarc-web")
}

fn compiler() -> OsString {
    var_os(OTHER_COMPILER).or_else(|| var_os("RUSTC")).unwrap_or("rustc".into())
}

pub(super) fn find_target() -> Outcome {
    let arguments = ["--print", "target-libdir", "--target", TARGET];
    if Path::new(run_tool(Command::new(compiler()).args(arguments), GET_RUST)?.trim()).is_dir() {
        return Ok(());
    }
    Err(format!(
        "error: Rust lacks the target {TARGET}; run `rustup target add {TARGET}`, \
         or set {OTHER_COMPILER} to a rustc that has it"
    )
    .into())
}

/// Builds the engine, and returns the folder that holds `engine_bg.wasm`, `engine.js` and its types.
pub(super) fn build(is_debug: bool) -> Fallible<PathBuf> {
    let target = program::target_folder();
    let cargo = |verb: &str, target: &Path| {
        let mut cargo = program::cargo();
        cargo.args([verb, "--manifest-path"]).arg(sources().join("Cargo.toml"));
        cargo.arg("--target-dir").arg(target);
        cargo
    };
    // The engine may need another compiler, and two that share a folder rebuild everything in turn.
    let (native, wasm) = (target.join("web"), target.join("web").join("wasm"));
    let (profile, folder) = if is_debug { ("dev", "debug") } else { ("release", "release") };
    let mut build = cargo("build", &wasm);
    run_tool(
        build.args(["--target", TARGET, "--profile", profile]).env("RUSTC", compiler()),
        GET_RUST,
    )?;

    let built = wasm.join(TARGET).join(folder);
    let bound = built.join("engine");
    let mut bind = cargo("run", &native);
    bind.args(["--package", "comarc-web-bind", "--"])
        .arg(built.join("comarc_web.wasm"))
        .arg(&bound);
    run_tool(&mut bind, GET_RUST)?;
    Ok(bound)
}
