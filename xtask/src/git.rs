//! Questions to git about this checkout. Nothing here changes the checkout or git's index.

use std::ffi::OsStr;
use std::path::Path;
use std::process::Command;

use comarc_codegen::Spec;

use crate::{Fallible, repository};

/// Runs git in the checkout, and returns what it prints. The error is git's own message.
pub(crate) fn output(arguments: &[&str]) -> Result<String, String> {
    run(&mut command(arguments))
}

/// The full hash of the commit that `revision` names.
pub(crate) fn commit(revision: &str) -> Result<String, String> {
    let commit = format!("{revision}^{{commit}}");
    let hash = output(&["rev-parse", "--verify", "--end-of-options", &commit])?;
    Ok(hash.trim().to_owned())
}

/// Copies the files of `revision` into `folder`: those under the path `under`, or all if it is empty.
pub(crate) fn copy_files(revision: &str, under: &str, folder: &Path) -> Fallible<()> {
    let scratch = tempfile::tempdir()?;
    let index = scratch.path().join("index");
    let tree = format!("{}:./{under}", commit(revision)?);
    run(command(&["read-tree", &tree]).env("GIT_INDEX_FILE", &index))?;

    std::fs::create_dir_all(folder)?;
    let folder = std::path::absolute(folder)?;
    let arguments = [OsStr::new("--work-tree"), folder.as_os_str()];
    let mut check_out = command(&arguments);
    run(check_out.args(["checkout-index", "--all", "--force"]).env("GIT_INDEX_FILE", &index))?;
    Ok(())
}

/// The spec as it was at `revision`.
pub(crate) fn spec_at(revision: &str) -> Fallible<Spec> {
    let folder = tempfile::tempdir()?;
    let spec_folder = folder.path().join("spec");
    copy_files(revision, "spec", &spec_folder)
        .map_err(|cause| format!("error: cannot read spec/ at `{revision}`: {cause}"))?;
    let spec = Spec::load(spec_folder)
        .map_err(|cause| format!("{cause:#}\nerror: that is spec/ as it was at `{revision}`"))?;
    Ok(spec)
}

fn command(arguments: &[impl AsRef<OsStr>]) -> Command {
    let mut git = Command::new("git");
    git.arg("-C").arg(repository()).args(arguments);
    git
}

fn run(git: &mut Command) -> Result<String, String> {
    let output = git.output().map_err(|cause| format!("git does not start: {cause}"))?;
    if output.status.success() {
        Ok(String::from_utf8_lossy(&output.stdout).into_owned())
    } else {
        Err(String::from_utf8_lossy(&output.stderr).trim().to_owned())
    }
}
