//! The user's language.

use comarc::codes::Language;

/// The locale's language, else English.
pub(crate) fn language() -> Language {
    // The variables come first because the system's answer drops a script, as in `sr_RS@latin`.
    let variables = ["LC_ALL", "LC_MESSAGES", "LANG"].into_iter();
    let locale =
        variables.filter_map(|name| std::env::var(name).ok()).find(|value| !value.is_empty());
    locale
        .or_else(sys_locale::get_locale)
        .and_then(|locale| locale.parse().ok())
        .unwrap_or_default()
}
