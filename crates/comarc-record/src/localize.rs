//! Errors and warnings in the reader's language. Their words are the spec's.

use std::fmt;

use comarc_codes::Language;

/// A message that can be shown in any [`Language`]. `Display` shows it in English.
///
/// ```
/// use comarc_codes::Language;
/// use comarc_record::{Localize, Reader};
///
/// let error = Reader::new(&b"%PDF-1.7"[..]).unwrap_err();
/// assert_eq!(error.to_string(), "this is no record file: it is a PDF document");
/// assert!(error.localize(Language::Sl).to_string().ends_with("dokument PDF"));
/// ```
pub trait Localize: fmt::Display {
    /// The message in a language.
    fn localize(&self, language: Language) -> impl fmt::Display;
}

/// Implements [`Localize`] and `Display` by one function that writes a value.
macro_rules! localized {
    ($type:ty, |$value:ident, $out:ident, $language:ident| $write:expr) => {
        impl $crate::Localize for $type {
            fn localize(&self, $language: comarc_codes::Language) -> impl std::fmt::Display {
                let $value = self;
                std::fmt::from_fn(move |$out| $write)
            }
        }

        impl std::fmt::Display for $type {
            fn fmt(&self, out: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                let english = $crate::Localize::localize(self, comarc_codes::Language::En);
                std::fmt::Display::fmt(&english, out)
            }
        }
    };
}
pub(crate) use localized;

pub(crate) fn code_point(character: char) -> String {
    format!("U+{:04X}", u32::from(character))
}
