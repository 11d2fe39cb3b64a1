//! The errors and warnings of `comarc-record` as [`Text`].

use comarc_codes::Language;
use comarc_record::{
    Cause, Damage, Encoding, Field, Localize, Obstacle, ParseEncodingError, ParseRecordError,
    ReadError, Warning, WriteError,
};

use crate::diagnostic::Text;
use crate::say;

impl Text {
    /// The warning for a field that has a [`stray_delimiter`](Field::stray_delimiter).
    #[deprecated(note = "`Record::warnings` has this warning and its relatives")]
    pub fn stray_delimiter(field: Field<'_>) -> Option<Self> {
        Some(say!(StrayDelimiter { tag: field.tag(), character: field.stray_delimiter()? }))
    }
}

macro_rules! text_from_clone {
    ($($message:ty),*) => {$(
        impl From<&$message> for Text {
            fn from(message: &$message) -> Self {
                let message = message.clone();
                Self::from_fn(move |language, out| write!(out, "{}", message.localize(language)))
            }
        }
    )*};
}

text_from_clone!(Cause, Obstacle, ParseEncodingError, ParseRecordError, Warning);

impl From<&Damage> for Text {
    /// The cause alone, without the position.
    fn from(damage: &Damage) -> Self {
        damage.cause().into()
    }
}

impl From<Obstacle> for Text {
    fn from(obstacle: Obstacle) -> Self {
        Self::from(&obstacle)
    }
}

impl From<&ReadError> for Text {
    fn from(error: &ReadError) -> Self {
        in_every_language(error)
    }
}

impl From<&WriteError> for Text {
    fn from(error: &WriteError) -> Self {
        in_every_language(error)
    }
}

/// For an error that may hold an I/O error, which cannot be cloned.
fn in_every_language(error: &impl Localize) -> Text {
    let written = |&language| (language, error.localize(language).to_string());
    let texts: Vec<_> = Language::ALL.iter().map(written).collect();
    Text::from_fn(move |language, out| {
        let mut wanted = texts.iter().filter(|(known, _)| *known == language);
        wanted.try_for_each(|(_, text)| out.write_str(text))
    })
}

impl From<Encoding> for Text {
    /// The name, and for ANSEL how far it goes.
    fn from(encoding: Encoding) -> Self {
        if encoding == Encoding::Ansel { say!(AnselOnly) } else { encoding.name().into() }
    }
}

#[cfg(test)]
mod tests {
    use comarc_record::{Reader, Record};

    use super::*;

    #[test]
    fn damage_is_told_with_its_place_in_each_language() {
        let text = Text::from(&"001 1\n99 $f".parse::<Record>().unwrap_err());
        assert!(text.to_string().starts_with("line 2: `99 $f` is no field"));
        assert!(text.localize(Language::Sl).to_string().starts_with("vrstica 2: `99 $f` ni polje"));
    }

    #[test]
    fn a_foreign_file_is_named_in_each_language() {
        let text = Text::from(&Reader::new(&b"%PDF-1.7"[..]).unwrap_err());
        assert_eq!(
            text.localize(Language::Bg).to_string(),
            "това не е файл със записи: файлът е PDF документ"
        );
    }

    #[test]
    fn a_stray_delimiter_is_quoted() {
        let input = b"00044nam  2200037   450 648000600000\x1E  Gra\x1E\x1D";
        let record = Reader::new(&input[..]).unwrap().next().unwrap().unwrap();
        let warning = Text::from(&record.warnings()[0]);
        assert!(warning.to_string().starts_with("field 648 has `G` where"));
    }
}
