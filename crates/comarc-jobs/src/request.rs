//! A command by its name, with options from JSON.

use serde::de::DeserializeOwned;
use serde_json::{Map, Value};

use crate::commands::{Command, DECLARATIONS};
use crate::error::Result;
use crate::job::Job;
use crate::names;
use crate::options::JobOptions;
use crate::outcome::Outcome;
use crate::titles::TitleFilter;
use crate::wording::say;

/// A command with all its options, for a front end in another language.
///
/// ```
/// use comarc_jobs::{Format, Job, Output, Request, Source};
/// use serde_json::json;
///
/// let request = Request::new("convert", json!({ "to": "json", "lang": "sl" }))?;
/// let mut json = Vec::new();
/// let source = Source::new("in.txt", "001 778".as_bytes());
/// request.run(Job::new([source], Output::new(&mut json, Format::Text)))?;
/// assert_eq!(json, b"{\"fields\":[{\"001\":\"778\"}]}\n");
/// # Ok::<(), comarc_jobs::Error>(())
/// ```
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Request {
    /// The command and its own options.
    pub command: Command,
    /// The options that all commands share.
    pub options: JobOptions,
}

impl Request {
    /// `options` is one object with the command's own keys and those of [`JobOptions`]. They are
    /// the program's flags, with `_` for `-`. A key that is `null` has its default.
    /// `settings` is a `comarc.toml`, as `{ "name": …, "text": … }`.
    pub fn new(name: &str, options: Value) -> Result<Self> {
        let Some(declaration) = DECLARATIONS.iter().find(|it| it.name == name) else {
            let names = Command::NAMES.iter().copied();
            return Err(names::with_nearest(say!(NoSuchCommand { name }), name, names).into());
        };
        let mut options = parse::<Option<Map<_, _>>>(options)?.unwrap_or_default();
        let settings: Option<SettingsFile> = parse(options.remove("settings").unwrap_or_default())?;
        let (shared, own): (Map<_, _>, Map<_, _>) = options
            .into_iter()
            .filter(|(_, value)| !value.is_null())
            .partition(|(key, _)| JobOptions::KEYS.contains(&key.as_str()));
        let picks_titles = |key: &str| {
            declaration.picks_titles && TitleFilter::DECLARED.iter().any(|it| it.key == key)
        };
        let (titles, own): (Map<_, _>, Map<_, _>) =
            own.into_iter().partition(|(key, _)| picks_titles(key));
        let command = parse(Value::from_iter([(name, own)]))?;
        let mut options: JobOptions = parse(shared.into())?;
        options.titles = parse(titles.into())?;
        if let Some(SettingsFile { name, text }) = settings {
            options.read_settings(&name, text.as_bytes())?;
        }
        Ok(Self { command, options })
    }

    /// Runs the job with these options in place of its own.
    pub fn run(&self, job: Job<'_>) -> Result<Outcome> {
        self.command.run(job.with_options(self.options.clone()))
    }
}

#[derive(serde::Deserialize)]
#[serde(deny_unknown_fields)]
struct SettingsFile {
    name: String,
    text: String,
}

fn parse<T: DeserializeOwned>(value: Value) -> Result<T> {
    serde_json::from_value(value)
        .map_err(|error| say!(BadOptions { cause: error.to_string() }).into())
}
