//! The `labels` command, which this crate's program shares with the repository's `xtask`.

use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use clap::{Args, Subcommand};
use encoding_rs::Encoding;

use super::error::Error;
use super::plan::Plan;
use super::review::Lock;
use super::{export, import, status, store};
use crate::Spec;

macro_rules! example {
    ($arguments:literal) => {
        concat!(
            "Example:\n  comarc-codegen labels ",
            $arguments,
            " --spec spec\n",
            "  cargo xtask labels ",
            $arguments,
            "    (in the project's checkout)"
        )
    };
}

/// Count the labels, or pass them to a translator and back as a sheet or a gettext file
#[derive(Debug, Args)]
#[command(after_help = example!("status"))]
pub struct LabelsCommand {
    /// The folder that holds comarc.yaml [default: spec]
    #[arg(long, value_name = "DIR", global = true)]
    spec: Option<PathBuf>,
    /// A folder of messages to translate along with the spec; may be repeated
    #[arg(long, value_name = "DIR", global = true)]
    messages: Vec<PathBuf>,
    #[command(subcommand)]
    action: Action,
}

#[derive(Debug, Subcommand)]
enum Action {
    /// Count each language's labels by their source, and those that are missing
    #[command(after_help = example!("status"))]
    Status,
    /// Record the labels in translations.lock, so that a later rewording marks its translations
    #[command(after_help = example!("lock"))]
    Lock,
    /// Write a language's labels as a sheet or a gettext file for a translator
    #[command(after_help = example!("export --lang en labels.xlsx"))]
    Export {
        /// The language to translate into
        #[arg(long, value_name = "TAG")]
        lang: String,
        /// The file to write: .xlsx, .csv or .po
        file: PathBuf,
        /// Also show this language, to translate from; may be repeated
        #[arg(long, value_name = "TAG", value_delimiter = ',')]
        beside: Vec<String>,
        /// Replace the file even if it holds work that has not been imported
        #[arg(long)]
        force: bool,
    },
    /// Put a sheet's changed and reviewed labels into the spec
    #[command(after_help = example!("import labels.xlsx"))]
    Import {
        /// The file to read: xlsx, CSV or gettext
        file: PathBuf,
        /// The language, for a sheet that has lost its `language` column
        #[arg(long, value_name = "TAG")]
        lang: Option<String>,
        /// The encoding of a CSV or gettext file, such as windows-1251 [default: detected]
        #[arg(long, value_name = "NAME", value_parser = parse_encoding)]
        encoding: Option<&'static Encoding>,
        /// Show what would change, and write nothing
        #[arg(long)]
        dry_run: bool,
    },
}

/// Parses the value of `--encoding`.
pub(crate) fn parse_encoding(name: &str) -> Result<&'static Encoding, &'static str> {
    Encoding::for_label_no_replacement(name.as_bytes())
        .ok_or("no such encoding; try utf-8, windows-1250 or windows-1251")
}

impl LabelsCommand {
    /// Runs the command and prints its outcome. `default_spec` holds where `--spec` is not given.
    pub fn run(self, default_spec: &Path) -> ExitCode {
        self.run_with_messages(default_spec, &[])
    }

    /// Like [`run`](Self::run), for a default spec that has folders of messages beside it.
    pub fn run_with_messages(
        mut self,
        default_spec: &Path,
        default_messages: &[PathBuf],
    ) -> ExitCode {
        if self.spec.is_none() && self.messages.is_empty() {
            self.messages = default_messages.to_vec();
        }
        // A closed pipe, as after `| head`, is no failure, so write errors are ignored.
        match self.action.run(self.spec.as_deref().unwrap_or(default_spec), &self.messages) {
            Ok(report) => {
                let _ = writeln!(anstream::stdout(), "{report}");
                ExitCode::SUCCESS
            }
            Err(error) => {
                let _ = writeln!(anstream::stderr(), "{error:#}");
                ExitCode::from(error.exit_status())
            }
        }
    }
}

impl Action {
    fn run(self, folder: &Path, message_folders: &[PathBuf]) -> Result<String, Error> {
        let spec = Spec::load_with_messages(folder, message_folders)?;
        let language = |tag: &str| super::written_language(&spec, tag).map_err(Error::Request);
        match self {
            Self::Status => Ok(status::report(&spec, &Lock::read(&spec)?)),
            Self::Lock => {
                let written = spec.translations_lock()?.write()?;
                Ok(format!("files changed: {}", written.len()))
            }
            Self::Export { lang, file, beside, force } => {
                let language = language(&lang)?;
                let beside = beside.iter().map(|tag| super::language(&spec, tag));
                let beside: Vec<_> = beside.collect::<Result<_, _>>().map_err(Error::Request)?;
                if !force {
                    refuse_to_lose_work(&spec, &file)?;
                }
                let rows = export::export(&spec, language, &beside, &file)?;
                Ok(format!("labels written to {}: {rows}", file.display()))
            }
            Self::Import { file, lang, encoding, dry_run } => {
                let language = lang.as_deref().map(language).transpose()?;
                let plan = import::plan(&spec, &file, language, encoding)?;
                let files = store::edited_files(&spec, &plan)?;
                if dry_run {
                    return Ok(format!("{plan}\nnothing was written"));
                }
                store::replace_files(&files)?;
                Ok(plan.to_string())
            }
        }
    }
}

/// Fails if `file` holds a translator's work that is not in the spec. A sheet tends to come back
/// under the name that it was exported with, so a second export would overwrite it.
fn refuse_to_lose_work(spec: &Spec, file: &Path) -> Result<(), Error> {
    let is_empty = !file.metadata().is_ok_and(|it| it.is_file() && it.len() > 0);
    let holds_no_work = |plan: Plan<'_>| plan.edits.is_empty() && !plan.has_unimported_work;
    if is_empty || import::plan(spec, file, None, None).is_ok_and(holds_no_work) {
        return Ok(());
    }
    Err(Error::Request(format!(
        "{} holds something that the spec does not; import it first, or replace it with --force",
        file.display()
    )))
}
