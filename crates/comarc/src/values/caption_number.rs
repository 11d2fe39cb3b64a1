use std::fmt;

use comarc_codes::grammars::caption_number::Parts;

/// The second or third level of numbering, such as `Vol.\4`. It prints for display, as `Vol. 4`.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct CaptionNumber<'a> {
    caption: Option<&'a str>,
    number: &'a str,
}

impl<'a> CaptionNumber<'a> {
    /// Splits a value. These subfields are not judged, so any other shape is all number.
    pub fn split(text: &'a str) -> Self {
        match Parts::try_from(text) {
            Ok(parts) => Self {
                caption: parts.caption().map(|caption| caption.text()),
                number: parts.number().text().trim_start(),
            },
            Err(_) => Self { caption: None, number: text },
        }
    }

    /// What the level is called, such as `Vol.`.
    pub fn caption(self) -> Option<&'a str> {
        self.caption
    }

    /// The number, as it was typed.
    pub fn number(self) -> &'a str {
        self.number
    }
}

impl fmt::Display for CaptionNumber<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(caption) = self.caption {
            write!(out, "{caption} ")?;
        }
        out.write_str(self.number)
    }
}
