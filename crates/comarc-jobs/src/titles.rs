//! Picking the titles that a report is about.

use comarc::Text;
use comarc::codes::{facts, label_contains};
use comarc::record::Record;

use crate::declaration::options;
use crate::error::Result;
use crate::wording::say;

options! {
    @struct TitleFilter "Which records a report is about. A record must match all that is given."

    /// Only the record with this ID.
    #[help(FlagId)]
    #[arg(long, value_name = "N", display_order = 70)]
    #[serde(deserialize_with = "crate::commands::text_or_number")]
    pub id: Option<String>,

    /// Only the titles with this ISSN, with or without its hyphen.
    #[help(FlagIssn)]
    #[arg(long, value_name = "N", display_order = 71)]
    pub issn: Option<String>,

    /// Only the titles that contain this text, whatever its case, accents or Serbian script.
    #[help(FlagTitle)]
    #[arg(long, value_name = "TEXT", display_order = 72)]
    pub title: Option<String>,
}

impl TitleFilter {
    /// Each flag that is given, with its value.
    fn given(&self) -> impl Iterator<Item = (&'static str, &str)> {
        let flags = [("--id", &self.id), ("--issn", &self.issn), ("--title", &self.title)];
        flags.into_iter().filter_map(|(flag, value)| Some((flag, value.as_deref()?.trim())))
    }

    pub(crate) fn is_given(&self) -> bool {
        self.given().next().is_some()
    }

    /// An empty value is most likely an unset variable in a script, and must not pick everything.
    pub(crate) fn refuse_empty_values(&self) -> Result {
        match self.given().find(|(_, value)| value.is_empty()) {
            Some((option, _)) => Err(say!(OptionIsEmpty { option }).into()),
            None => Ok(()),
        }
    }

    pub(crate) fn picks(&self, id: Option<&str>, record: &Record) -> bool {
        let has_id = |wanted: &str| id.map(str::trim) == Some(wanted.trim());
        self.id.as_deref().is_none_or(has_id)
            && self.issn.as_deref().is_none_or(|wanted| has_issn(record, wanted))
            && self.title.as_deref().is_none_or(|wanted| has_title(record, wanted))
    }

    pub(crate) fn nothing_picked(&self) -> Text {
        let options = Text::join(self.given().map(|(flag, value)| format!("{flag} {value}")), " ");
        say!(NoSuchTitle { options })
    }
}

fn has_issn(record: &Record, wanted: &str) -> bool {
    let fields = record.fields().filter(|field| field.tag() == facts::ISSN_TAG);
    let codes = [facts::ISSN_SUBFIELD, facts::UNVERIFIED_ISSN_SUBFIELD];
    let wanted = bare_issn(wanted);
    let mut issns = fields.flat_map(|field| codes.map(|code| field.subfield(code))).flatten();
    issns.any(|issn| bare_issn(issn) == wanted)
}

/// `ISSN 0351-001x` as `0351001X`.
fn bare_issn(issn: &str) -> String {
    let issn = issn.to_uppercase();
    let number = issn.trim().trim_start_matches("ISSN");
    number.chars().filter(|character| character.is_alphanumeric()).collect()
}

fn has_title(record: &Record, wanted: &str) -> bool {
    comarc::display_title(record).is_some_and(|title| label_contains(&title, wanted.trim()))
}
