//! Errors in the command line, in the user's language.

use std::error::Error as _;

use crate::wording::say;
use clap::error::{ContextKind, ContextValue, Error, ErrorKind};
use comarc::Text;
use comarc::codes::UnknownLanguage;
use comarc::record::ParseEncodingError;

use crate::help::language_tags;

/// What is wrong, and what may have been meant.
pub(crate) fn message(error: &Error) -> Text {
    let get = |kind| error.get(kind).map(ContextValue::to_string).filter(|text| !text.is_empty());
    let text = |kind| Text::from(get(kind).unwrap_or_default());
    let (option, value) = (text(ContextKind::InvalidArg), text(ContextKind::InvalidValue));
    let fault = match error.kind() {
        ErrorKind::InvalidSubcommand => {
            say!(NoSuchCommand { name: text(ContextKind::InvalidSubcommand) })
        }
        ErrorKind::MissingSubcommand => say!(CommandNeeded),
        ErrorKind::UnknownArgument => say!(UnexpectedArgument { argument: option }),
        ErrorKind::MissingRequiredArgument => say!(OptionNeeded { option }),
        ErrorKind::ArgumentConflict
            if get(ContextKind::PriorArg) == get(ContextKind::InvalidArg) =>
        {
            say!(OptionRepeats { option })
        }
        ErrorKind::ArgumentConflict => {
            say!(OptionsExcludeEachOther { option, other: text(ContextKind::PriorArg) })
        }
        ErrorKind::InvalidValue if get(ContextKind::InvalidValue).is_none() => {
            say!(ValueNeeded { option })
        }
        ErrorKind::InvalidValue | ErrorKind::ValueValidation | ErrorKind::TooManyValues => {
            say!(BadValue { option, value })
        }
        ErrorKind::InvalidUtf8 => say!(ArgumentNotText),
        kind => kind.to_string().into(),
    };
    let nearest =
        [ContextKind::SuggestedSubcommand, ContextKind::SuggestedArg, ContextKind::SuggestedValue];
    let advice = [
        cause(error),
        get(ContextKind::ValidValue).map(|values| say!(PossibleValues { values })),
        nearest.into_iter().find_map(get).map(|values| comarc::say!(NearestValues { values })),
    ];
    Text::join([fault].into_iter().chain(advice.into_iter().flatten()), "; ")
}

/// Why a value was refused. All other values that the command line itself parses are numbers.
fn cause(error: &Error) -> Option<Text> {
    let source = error.source()?;
    Some(match source.downcast_ref::<ParseEncodingError>() {
        Some(encoding) => encoding.into(),
        None if source.is::<UnknownLanguage>() => say!(PossibleValues { values: language_tags() }),
        None => say!(ExpectedPositiveNumber),
    })
}
