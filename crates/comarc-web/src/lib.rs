//! `comarc-jobs` for JavaScript: a task as JSON, and a host that gives bytes and takes them.

use std::io::{self, Read, Write};
use std::ops::ControlFlow;

use comarc_jobs::comarc::codes::Language;
use comarc_jobs::comarc::record::Encoding;
use comarc_jobs::comarc::{self, GeneralData};
use comarc_jobs::{Format, Job, Notice, Observer, Output, Progress, Request, Source};
use serde::Deserialize;
use serde_json::{Value, json};
use wasm_bindgen::prelude::*;

#[wasm_bindgen(typescript_custom_section)]
const HOST: &str = "export interface Host {
    read(source: number, offset: number, buffer: Uint8Array): number;
    write(bytes: Uint8Array<ArrayBuffer>): void;
    notices(json: string): void;
    progress(file: string, bytes: number, records: number): void;
}";

#[wasm_bindgen]
extern "C" {
    /// The JavaScript side of a job. Only `read` may throw, and then a string.
    #[wasm_bindgen(typescript_type = "Host")]
    #[derive(Clone)]
    pub type Host;

    #[wasm_bindgen(method, catch, js_name = read)]
    fn read_at(
        this: &Host,
        source: usize,
        offset: f64,
        buffer: &mut [u8],
    ) -> Result<usize, JsValue>;

    #[wasm_bindgen(method, js_name = write)]
    fn take_bytes(this: &Host, bytes: Vec<u8>);

    #[wasm_bindgen(method, js_name = notices)]
    fn take_notices(this: &Host, json: &str);

    #[wasm_bindgen(method, js_name = progress)]
    fn take_progress(this: &Host, file: &str, bytes: f64, records: f64);
}

#[derive(Deserialize)]
struct Task {
    command: String,
    options: Value,
    format: Format,
    #[serde(default)]
    labels: bool,
    /// The names of the host's sources.
    sources: Vec<String>,
    settings: Option<SettingsFile>,
}

#[derive(Deserialize)]
struct SettingsFile {
    name: String,
    bytes: Vec<u8>,
}

/// Runs a task, and gives its outcome as JSON.
#[wasm_bindgen]
pub fn run(task: &str, host: &Host) -> Result<String, JsError> {
    let Task { command, options, format, labels, sources, settings } = serde_json::from_str(task)?;
    let language = Language::deserialize(&options["lang"]).unwrap_or_default();
    let stream = |source| Stream { host: host.clone(), source, offset: 0 };
    let sources = sources.into_iter().enumerate().map(|(at, name)| Source::new(name, stream(at)));
    let mut observer = host.clone();
    let output = Output::new(host.clone(), format);
    let output = if labels { output.with_labels() } else { output };
    let job = Job::new(sources, output).with_observer(&mut observer);
    let ran = Request::new(&command, options).and_then(|mut request| {
        if let Some(SettingsFile { name, bytes }) = settings {
            request.options.read_settings(&name, &bytes)?;
        }
        request.run(job)
    });
    match ran {
        Ok(outcome) => Ok(serde_json::to_string(&outcome)?),
        Err(error) => Err(JsError::new(&error.message().localize(language).to_string())),
    }
}

/// The names of the encodings, as JSON.
#[wasm_bindgen]
pub fn describe() -> String {
    let encodings = Vec::from_iter(Encoding::ALL.iter().map(|encoding| encoding.name()));
    json!({ "encodings": encodings }).to_string()
}

/// A value of subfield g as JSON: pairs of an element's name and its code. A fault is a string.
#[wasm_bindgen(js_name = parseGeneralData)]
pub fn parse_general_data(text: &str, language: &str) -> Result<String, String> {
    let data: GeneralData = text.parse().map_err(|fault| fault_in(language, &fault))?;
    let elements = data.elements().map(|(element, code)| (element.name(), code.code()));
    Ok(json!(Vec::from_iter(elements)).to_string())
}

/// The value of subfield g that has these pairs, which are JSON. A fault is a string.
#[wasm_bindgen(js_name = formatGeneralData)]
pub fn format_general_data(elements: &str, language: &str) -> Result<String, String> {
    let elements: Vec<(String, String)> =
        serde_json::from_str(elements).map_err(|error| error.to_string())?;
    let elements = elements.iter().map(|(name, code)| (name.as_str(), code.as_str()));
    let data = GeneralData::from_elements(elements).map_err(|fault| fault_in(language, &fault))?;
    Ok(data.to_string())
}

fn fault_in(language: &str, fault: &comarc::Error) -> String {
    fault.diagnostic().message().localize(language.parse().unwrap_or_default()).to_string()
}

/// One of the host's sources.
struct Stream {
    host: Host,
    source: usize,
    offset: u64,
}

impl Read for Stream {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let read = self.host.read_at(self.source, self.offset as f64, buffer);
        let length =
            read.map_err(|cause| io::Error::other(cause.as_string().unwrap_or_default()))?;
        self.offset += length as u64;
        Ok(length)
    }
}

impl Write for Host {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.take_bytes(bytes.to_vec());
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

impl Observer for Host {
    fn notices(&mut self, notices: Vec<Notice>) {
        self.take_notices(&json!(notices).to_string());
    }

    fn progress(&mut self, progress: Progress<'_>) -> ControlFlow<()> {
        self.take_progress(progress.file, progress.bytes as f64, progress.totals.records as f64);
        ControlFlow::Continue(())
    }
}
