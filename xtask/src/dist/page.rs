//! `comarc.html`: the reference, with the checker, its engine and the samples in the same file.

use std::io::Write;
use std::path::{Path, PathBuf};

use base64::prelude::{BASE64_STANDARD, Engine};
use comarc_codegen::PageParts;
use flate2::Compression;
use flate2::write::GzEncoder;

use super::engine;
use crate::files::{self, read, read_text};
use crate::{Fallible, messages, repository};

const STYLES: [&str; 4] = ["export", "findings", "reports", "field"];

/// The page's script modules. Each stands after those that it imports.
const MODULES: [&str; 20] = [
    "icons",
    "engine",
    "session",
    "values",
    "work",
    "listing",
    "download",
    "explanation",
    "finding",
    "overview",
    "fixes",
    "narrowing",
    "chart",
    "claims",
    "inventory",
    "downloads",
    "welcome",
    "export",
    "offers",
    "field",
];

const SAMPLES: [&str; 2] = ["town-library.txt", "manual-examples.txt"];

pub(super) fn build(engine: &Path, out: &Path) -> Fallible<PathBuf> {
    let sources = engine::sources().join("page");
    let script = |name: &str| read_text(&sources.join("script").join(format!("{name}.js")));
    let mut parts = PageParts::default();
    for name in STYLES {
        parts.style += &read_text(&sources.join("style").join(format!("{name}.css")))?;
    }
    for name in MODULES.into_iter().chain(["main"]) {
        parts.modules.push(script(name)?);
    }
    for name in SAMPLES {
        parts.attachments.insert(name, read_text(&repository().join("samples").join(name))?);
    }
    let worker = [read_text(&engine.join("engine.js"))?, read_text(&sources.join("worker.js"))?];
    parts.attachments.insert("worker", as_classic_script(&worker.join("\n")));

    let mut packed = GzEncoder::new(Vec::new(), Compression::default());
    packed.write_all(&read(&engine.join("engine_bg.wasm"))?)?;
    parts.attachments.insert("engine", BASE64_STANDARD.encode(packed.finish()?));

    let file = out.join("comarc.html");
    let page = messages::load_spec(&repository())?.page(&parts);
    // The page is a package by itself, so the credits go with it. Two hyphens would end the comment.
    let notice = read_text(&repository().join("NOTICE"))?.replace("--", "–");
    files::write(&file, format!("{page}<!-- NOTICE\n\n{notice}-->\n"))?;
    Ok(file)
}

/// Strips the imports and exports, since a page opened from disk cannot start a worker that is a module.
fn as_classic_script(modules: &str) -> String {
    let is_kept = |line: &&str| !line.starts_with("import ") && !line.starts_with("export {");
    let lines = modules.lines().filter(is_kept).map(|line| line.trim_start_matches("export "));
    Vec::from_iter(["'use strict';"].into_iter().chain(lines)).join("\n")
}
