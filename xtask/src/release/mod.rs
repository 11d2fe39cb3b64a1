//! `cargo xtask release`: the version, the changelog's entry and the packages.

mod changelog;
mod version;

use std::collections::HashSet;
use std::fs;

use clap::Args;
use comarc_codegen::Spec;

use crate::standard::Standard;
use crate::{Fallible, Outcome, codegen, dist, files, git, print, repository};
use version::Bump;
pub(crate) use version::current as current_version;

#[derive(Args)]
#[command(after_help = "Example:\n  cargo xtask release --dry-run")]
pub(crate) struct Options {
    /// The commit or tag of the last release [default: found in the history]
    #[arg(long, value_name = "REV")]
    against: Option<String>,
    /// Take at least this step, for changes outside the spec
    #[arg(long)]
    bump: Option<Bump>,
    /// Show the version and the changelog's entry, and change nothing
    #[arg(long)]
    dry_run: bool,
    /// Do not build dist/; `cargo xtask dist` does that later
    #[arg(long)]
    no_dist: bool,
}

pub(crate) fn run(options: &Options) -> Outcome {
    let last_release = match &options.against {
        Some(revision) => revision.clone(),
        None => find_last_release()?,
    };
    let spec = Spec::load(repository().join("spec"))?;
    let changes = spec.changes_since(&git::spec_at(&last_release)?);
    let Some(bump) = Bump::needed_for(&changes)?.max(options.bump) else {
        let problem = format!("error: the spec is the same as at the last release, {last_release}");
        return Err(format!("{problem}; to release other changes, give --bump").into());
    };

    // A second run finds the step taken already, and takes no further one.
    let released = version::at(&last_release)?;
    let version = bump.apply_to(&released).max(current_version()?);
    let entry = changelog::Entry::new(&version, &Standard::of(&spec)?.edition, &changes);
    eprintln!("version {released} ({last_release}) → {version}");
    if changes.is_breaking() {
        eprintln!("warning: this release breaks programs; see docs/compatibility.md");
    }
    if options.dry_run {
        return print(&entry.to_string());
    }

    // Whatever may fail is tried before the first manifest changes.
    if !options.no_dist {
        dist::find_tools(dist::Package::ALL)?;
    }
    codegen::update()?;
    let mut edits = version::edits(&version)?;
    let changelog_path = repository().join("CHANGELOG.md");
    match entry.added_to(&files::read_text(&changelog_path)?) {
        Some(text) => edits.push((changelog_path, text)),
        None => eprintln!("CHANGELOG.md has an entry for {version} already, which stays as it is"),
    }
    for (path, text) in edits {
        files::write(&path, text)?;
        eprintln!("updated {}", path.display());
    }

    if !options.no_dist {
        dist::run(&dist::Options::default())?;
    }
    eprintln!("Read the entry in CHANGELOG.md, commit, and tag that commit v{version}.");
    Ok(())
}

/// The newest commit that has a tag such as `v0.2.0`, has a folder in `tests/released`, or set the
/// workspace's version.
fn find_last_release() -> Fallible<String> {
    let ask = |arguments: &[&str]| {
        git::output(arguments).map_err(|cause| format!("error: cannot read the history: {cause}"))
    };
    let mut names = ask(&["log", "-1", "--format=%H", "-G^version = ", "--", "Cargo.toml"])?;
    names += &ask(&["tag", "--list", "v[0-9]*"])?;
    for folder in fs::read_dir(repository().join("tests/released")).into_iter().flatten() {
        names += &format!("{}\n", folder?.file_name().display());
    }
    // That folder holds other files too, and a shallow clone lacks the older commits.
    let releases: HashSet<_> = names.lines().filter_map(|name| git::commit(name).ok()).collect();

    let history = ask(&["rev-list", "--topo-order", "HEAD"])?;
    let newest = history.lines().find(|commit| releases.contains(*commit));
    let newest = newest.ok_or("error: the history shows no release; name it with --against")?;
    Ok(ask(&["rev-parse", "--short", newest])?.trim().to_owned())
}
