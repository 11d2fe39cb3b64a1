//! What the name after `-o` asks for.

use std::path::Path;

use crate::wording::say;
use clap::ValueEnum;
use comarc::Text;
use comarc_jobs::{Format, Product};

// A file with one of these endings promises a format, so nothing else may be written under it.
const DOCUMENTS: [&str; 14] = [
    "csv", "doc", "docx", "htm", "html", "ods", "odt", "pdf", "rtf", "tsv", "xls", "xlsb", "xlsm",
    "xlsx",
];
const ARCHIVES: [&str; 5] = ["7z", "bz2", "xz", "zip", "zst"];
const RECORDS: [&str; 5] = ["iso", "json", "jsonl", "mrc", "xml"];

#[derive(Debug)]
pub(crate) struct Ending {
    /// In small letters, and from before any `.gz`.
    name: String,
    pub(crate) is_gzip: bool,
}

impl Ending {
    pub(crate) fn of(target: Option<&Path>) -> Self {
        let file = target.and_then(Path::file_name).unwrap_or_default();
        let file = file.to_string_lossy().to_lowercase();
        let is_gzip = file.ends_with(".gz");
        let file = file.strip_suffix(".gz").unwrap_or(&file);
        Self { name: file.rsplit_once('.').map_or("", |(_, name)| name).into(), is_gzip }
    }

    /// The format that the ending names, or a refusal if the command cannot write that.
    pub(crate) fn format(&self, product: Product) -> Result<Format, Text> {
        let (endings, writes_records) = match product {
            Product::Report => match Format::from_str(&self.name, true) {
                Ok(format) => return Ok(format),
                Err(_) => (".txt, .csv, .jsonl, .xlsx", false),
            },
            Product::Text => (".txt", false),
            _ => (".txt, .mrc, .xml, .json", true),
        };
        let is_in = |endings: &[&str]| endings.contains(&&*self.name);
        if is_in(&DOCUMENTS) || is_in(&ARCHIVES) || is_in(&RECORDS) && !writes_records {
            return Err(say!(EndingNotWritable { ending: format!(".{}", self.name), endings }));
        }
        Ok(Format::Text)
    }
}
