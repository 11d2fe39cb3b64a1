//! Adds up the pages of an SRU or OAI-PMH result that come as several sources.

use comarc::Text;

use crate::wording::say;

/// The results of which some sources have had a part. Parts belong together if their server gives
/// the same total.
#[derive(Debug, Default)]
pub(super) struct PartialResults(Vec<PartialResult>);

#[derive(Debug)]
struct PartialResult {
    first_file: String,
    has_other_files: bool,
    records: u64,
    total: u64,
}

impl PartialResults {
    pub(super) fn add(&mut self, file: &str, records: u64, total: u64) {
        match self.0.iter_mut().find(|result| result.total == total) {
            Some(result) => {
                result.records += records;
                result.has_other_files = true;
            }
            None => {
                let first_file = file.to_owned();
                self.0.push(PartialResult { first_file, has_other_files: false, records, total });
            }
        }
    }

    /// A warning for each result of which all sources together still have only a part.
    pub(super) fn warnings(&self) -> impl Iterator<Item = Text> {
        self.0.iter().filter(|result| result.records < result.total).map(|result| {
            let others = if result.has_other_files { ", …" } else { "" };
            let files = format!("{}{others}", result.first_file);
            let message = say!(PartialResultOf { records: result.records, total: result.total });
            Text::join([files.into(), message], ": ")
        })
    }
}
