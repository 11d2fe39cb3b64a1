//! `comarc._engine`: what the Python package needs from Rust. `_engine.pyi` has its types.

mod job;

use std::ffi::OsString;

use comarc_jobs::comarc::codes::{Code, Language, List};
use comarc_jobs::comarc::{Error, GeneralData};
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;

fn value_error(error: impl ToString) -> PyErr {
    PyValueError::new_err(error.to_string())
}

fn language(name: &str) -> PyResult<Language> {
    name.parse().map_err(value_error)
}

fn find_code(list: &str, code: &str) -> PyResult<Code> {
    let found = List::from_name(list).and_then(|list| list.get(code));
    found.ok_or_else(|| value_error(format!("{list} has no code {code:?}")))
}

#[pyfunction]
fn label(list: &str, code: &str, lang: &str) -> PyResult<&'static str> {
    Ok(find_code(list, code)?.label(language(lang)?))
}

#[pyfunction]
fn note(list: &str, code: &str, lang: &str) -> PyResult<Option<&'static str>> {
    Ok(find_code(list, code)?.note(language(lang)?))
}

/// The tag of the language that `lang` names.
#[pyfunction]
fn language_tag(lang: &str) -> PyResult<&'static str> {
    Ok(language(lang)?.tag())
}

fn fault_in(language: Language) -> impl Fn(Error) -> PyErr {
    move |fault| value_error(fault.diagnostic().message().localize(language))
}

#[pyfunction]
fn parse_general_data(text: &str, lang: &str) -> PyResult<Vec<(&'static str, &'static str)>> {
    let data: GeneralData = text.parse().map_err(fault_in(language(lang)?))?;
    Ok(data.elements().map(|(element, code)| (element.name(), code.code())).collect())
}

#[pyfunction]
fn format_general_data(elements: Vec<(String, String)>, lang: &str) -> PyResult<String> {
    let elements = elements.iter().map(|(name, code)| (name.as_str(), code.as_str()));
    let data = GeneralData::from_elements(elements).map_err(fault_in(language(lang)?))?;
    Ok(data.to_string())
}

#[pyfunction]
fn run_program(python: Python<'_>, arguments: Vec<OsString>) -> u8 {
    python.detach(|| comarc_cli::run_with(arguments))
}

#[pymodule(name = "_engine")]
mod engine {
    #[pymodule_export]
    use super::{
        format_general_data, job::Job, label, language_tag, note, parse_general_data, run_program,
    };

    #[pymodule_export]
    const VERSION: &str = env!("CARGO_PKG_VERSION");
}
