//! The user's language.

use std::ffi::OsString;

use comarc::codes::Language;

/// The language after `--lang`, which has to be known before the command line is parsed.
pub(crate) fn asked_for(arguments: &[OsString]) -> Option<Language> {
    let arguments = arguments.iter().map(|argument| argument.to_str().unwrap_or_default());
    let mut arguments = arguments.take_while(|&argument| argument != "--");
    let mut last = None;
    while let Some(argument) = arguments.next() {
        let value =
            if argument == "--lang" { arguments.next() } else { argument.strip_prefix("--lang=") };
        last = value.or(last);
    }
    last?.parse().ok()
}

/// The language that gettext would choose, else English.
pub(crate) fn of_environment() -> Language {
    let variable = |name| std::env::var(name).ok().filter(|value| !value.is_empty());
    // The variables come first because the system's answer drops a script, as in `sr_RS@latin`.
    let locale = ["LC_ALL", "LC_MESSAGES", "LANG"].into_iter().find_map(variable);
    let wishes: Vec<_> = match (locale, variable("LANGUAGE")) {
        (Some(locale), _) if is_untranslated(&locale) => Vec::new(),
        (_, Some(list)) => list.split(':').map(String::from).collect(),
        (Some(locale), None) => vec![locale],
        (None, None) => sys_locale::get_locales().collect(),
    };
    let mut wishes = wishes.iter().take_while(|wish| !is_untranslated(wish));
    wishes.find_map(|wish| wish.parse().ok()).unwrap_or_default()
}

fn is_untranslated(locale: &str) -> bool {
    matches!(locale, "C" | "POSIX")
}
