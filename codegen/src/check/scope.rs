//! Names and codes: well formed, and each used once.

use std::collections::HashMap;

use super::Checker;
use crate::files::NAME_GAP;
use crate::model::Name;
use crate::names::Case;
use crate::unicode::describe_foreign;
use crate::yaml::At;

/// Keeps names usable as file names.
const LONGEST_NAME: usize = 100;

/// The constants that generated enums have, which no variant may be named like.
const ENUM_ITEMS: &[&str] = &["ALL", "DEFAULT", "LIST"];

/// Names that must give different Rust names.
pub(super) struct Scope<'a> {
    case: Case,
    /// Rust names that the generated code already has there.
    reserved: &'static [&'static str],
    /// By the Rust name: the spec's name that gave it, and where that is written.
    taken: HashMap<String, (String, At<'a>)>,
}

impl<'a> Scope<'a> {
    pub(super) fn new(case: Case, reserved: &'static [&'static str]) -> Self {
        Self { case, reserved, taken: HashMap::new() }
    }

    pub(super) fn variants() -> Self {
        Self::new(Case::Camel, ENUM_ITEMS)
    }

    /// Takes `name` if it is free, or says why not.
    pub(super) fn take(&mut self, name: &str, at: At<'a>) -> Result<(), String> {
        check_form(name)?;
        let rust = self.case.apply(name);
        let path_keywords = ["Self", "self", "super", "crate"];
        if path_keywords.contains(&&*rust) || self.reserved.contains(&&*rust) {
            return Err(format!(
                "`{name}` cannot be a name: `{rust}` is reserved in the Rust code"
            ));
        }
        match self.taken.get(&rust) {
            None => {
                self.taken.insert(rust, (name.to_owned(), at));
                Ok(())
            }
            Some((first, place)) if first == name => {
                Err(format!("the name `{name}` is repeated; it is first used at {}", place.place()))
            }
            Some((first, place)) => Err(format!(
                "the names `{name}` and `{first}` ({}) both become `{rust}` in Rust",
                place.place()
            )),
        }
    }
}

fn check_form(name: &str) -> Result<(), String> {
    let is_allowed = |c: &char| c.is_ascii_alphanumeric() || matches!(c, '-' | '_');
    let problem = if name.is_empty() {
        return Err("the name is empty".to_owned());
    } else if name == NAME_GAP {
        return Err("`sync` left this gap; write a name in English, such as `film-reel`".to_owned());
    } else if let Some(c) = name.chars().find(|c| !is_allowed(c)) {
        format!("it holds {}; use Latin letters, digits and `-`", describe_foreign(c))
    } else if !name.starts_with(|c: char| c.is_ascii_alphabetic()) {
        "a Rust name starts with a letter".to_owned()
    } else if name.len() > LONGEST_NAME {
        format!("it is longer than {LONGEST_NAME} characters")
    } else {
        return Ok(());
    };
    Err(format!("`{name}` cannot be a name: {problem}"))
}

/// Codes or tags that must differ from each other.
#[derive(Default)]
pub(super) struct UsedValues<'a>(HashMap<String, At<'a>>);

impl Checker {
    /// Checks the `name` and `aliases` of the entry at `at`.
    pub(super) fn name<'a>(
        &mut self,
        scope: &mut Scope<'a>,
        at: At<'a>,
        name: &str,
        aliases: &'a [String],
    ) -> Name {
        let former = at.each("aliases", aliases).map(|(alias, at)| (alias.as_str(), at));
        for (name, at) in [(name, at.get("name"))].into_iter().chain(former) {
            if let Err(problem) = scope.take(name, at) {
                self.faults.add(at, problem);
            }
        }
        Name { current: name.to_owned(), aliases: aliases.to_vec() }
    }

    /// Checks a name that becomes a type or variant, and a module or function too.
    pub(super) fn name_in_both<'a>(
        &mut self,
        [first, second]: &mut [Scope<'a>; 2],
        at: At<'a>,
        name: &str,
        aliases: &'a [String],
    ) -> Name {
        let faults_before = self.faults.count();
        let checked = self.name(first, at, name, aliases);
        if self.faults.count() == faults_before {
            self.name(second, at, name, aliases)
        } else {
            checked
        }
    }

    /// Checks that a code is printable ASCII, and says whether it is.
    pub(super) fn code(&mut self, at: At<'_>, what: &str, code: &str) -> bool {
        match code.chars().find(|c| !c.is_ascii_graphic()) {
            None if code.is_empty() => self.faults.add(at, format_args!("the {what} is empty")),
            None => return true,
            Some(_) if code == " " => self.faults.add(at, format_args!("the {what} is a blank")),
            Some(c) => {
                let found = describe_foreign(c);
                self.faults
                    .add(at, format_args!("the {what} `{code}` holds {found}; it must be ASCII"));
            }
        }
        false
    }

    /// Checks a code of a list, which may hold blanks too.
    pub(super) fn list_code(&mut self, at: At<'_>, code: &str) {
        let is_allowed = |c: char| c == ' ' || c.is_ascii_graphic();
        match code.chars().find(|&c| !is_allowed(c)) {
            None if code.is_empty() => self.faults.add(at, "the code is empty"),
            None => {}
            Some(c) => {
                let found = describe_foreign(c);
                self.faults
                    .add(at, format_args!("the code `{code}` holds {found}; it must be ASCII"));
            }
        }
    }

    /// Checks a code of exactly one character.
    pub(super) fn character(&mut self, at: At<'_>, what: &str, code: &str) -> char {
        if self.code(at, what, code) && code.len() > 1 {
            self.faults.add(at, format_args!("the {what} `{code}` must be one character"));
        }
        code.chars().next().unwrap_or_default()
    }

    /// Checks that `value` is not among the `used` ones, and adds it to them.
    pub(super) fn check_unique<'a>(
        &mut self,
        used: &mut UsedValues<'a>,
        at: At<'a>,
        what: &str,
        value: &str,
    ) {
        match used.0.get(value) {
            None => {
                used.0.insert(value.to_owned(), at);
            }
            Some(_) if value.is_empty() => {}
            Some(first) => self.faults.add(
                at,
                format_args!(
                    "the {what} `{value}` is repeated; it is first used at {}",
                    first.place()
                ),
            ),
        }
    }
}
