//! The physical form that a bibliographic record gives, by the rules in `spec/facts.yaml`.

use std::sync::LazyLock;

use comarc_codes::{PhysicalForm, facts};
use comarc_record::{Field, Record};

const TAG_LENGTH: usize = 3;

/// The physical form that a record's own description gives, in field 001 and block 1XX. It holds
/// for each holdings field that names none; [`PhysicalForms`](crate::PhysicalForms) applies that.
///
/// The mapping is this project's inference, not IZUM's table. There is no form where the result is
/// not in the list, where repeated fields differ, or where 001 has no subfields, as in UNIMARC.
///
/// ```
/// use comarc::codes::PhysicalForm;
///
/// let record = "001 ## $b a $c s\n130 ## $a e".parse()?;
/// assert_eq!(comarc::record_form(&record).map(PhysicalForm::code), Some("age"));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn record_form(record: &Record) -> Option<PhysicalForm> {
    let mut fields: Vec<Field<'_>> =
        record.fields().filter(|field| TAGS.contains(&field.tag())).collect();
    fields.sort_by_key(|field| field.tag());
    let fields_by_tag = fields.chunk_by(|a, b| a.tag() == b.tag());

    // The rules read one field of each tag. Where a tag repeats, they run once for each repeat.
    let most_repeats = fields_by_tag.clone().map(<[_]>::len).max()?;
    let mut forms = (0..most_repeats).map(|repeat| {
        let one_of_each_tag: Vec<Field<'_>> =
            fields_by_tag.clone().map(|fields| fields[repeat.min(fields.len() - 1)]).collect();
        RULES.iter().find_map(|rule| apply(rule, &one_of_each_tag))
    });
    let first = forms.next()??;
    forms.all(|other| other == Some(first)).then_some(first)
}

/// The tags of the fields that [`record_form`] reads, which a reader's filter has to keep.
pub fn record_form_tags() -> impl Iterator<Item = &'static str> {
    TAGS.iter().copied()
}

static RULES: LazyLock<Vec<Vec<Term>>> = LazyLock::new(|| {
    let terms = |rule: &'static str| rule.split(' ').filter_map(Term::parse).collect();
    facts::RECORD_FORM_RULES.split(';').map(terms).collect()
});

static TAGS: LazyLock<Vec<&'static str>> = LazyLock::new(|| {
    let mut tags: Vec<_> = RULES.iter().flatten().filter_map(Term::tag).collect();
    tags.sort_unstable();
    tags.dedup();
    tags
});

// A mistyped rule stops the build, so that it cannot be passed over in silence.
const _: () = assert!(
    has_only_known_terms(facts::RECORD_FORM_RULES),
    "`record-form-rules` in spec/facts.yaml has a word that is no condition and no piece of a code"
);

/// The form that a rule spells, if its conditions hold.
fn apply(rule: &[Term], fields: &[Field<'_>]) -> Option<PhysicalForm> {
    let mut code = String::new();
    for term in rule {
        match *term {
            Term::Equals(path, value) if path.value_in(fields) != Some(value) => return None,
            Term::Has(path) if !path.is_in(fields) => return None,
            Term::Lacks(path) if path.is_in(fields) => return None,
            Term::Letters(letters) => code.push_str(letters),
            Term::ValueOf(path) => code.push_str(path.value_in(fields)?),
            Term::Equals(..) | Term::Has(_) | Term::Lacks(_) | Term::Gives => {}
        }
    }
    PhysicalForm::from_code(&code)
}

/// One word of a rule.
#[derive(Debug, Clone, Copy)]
enum Term {
    /// `001b=a`
    Equals(FieldPath, &'static str),
    /// `has:130`
    Has(FieldPath),
    /// `no:106a`
    Lacks(FieldPath),
    /// `gives`, which stands between the conditions and the pieces of the code.
    Gives,
    /// `ag`
    Letters(&'static str),
    /// `130a`
    ValueOf(FieldPath),
}

impl Term {
    const fn parse(word: &'static str) -> Option<Self> {
        Some(match word.as_bytes() {
            b"gives" => Self::Gives,
            [b'h', b'a', b's', b':', path @ ..] if is_path(path) => {
                Self::Has(FieldPath::new(word.split_at("has:".len()).1))
            }
            [b'n', b'o', b':', path @ ..] if is_path(path) => {
                Self::Lacks(FieldPath::new(word.split_at("no:".len()).1))
            }
            [b'0'..=b'9', b'0'..=b'9', b'0'..=b'9', b'a'..=b'z', b'=', value @ ..]
                if is_letters(value) =>
            {
                let value = word.split_at(word.len() - value.len()).1;
                Self::Equals(FieldPath::new(word), value)
            }
            path @ [_, _, _, _] if is_path(path) => Self::ValueOf(FieldPath::new(word)),
            letters if is_letters(letters) => Self::Letters(word),
            _ => return None,
        })
    }

    fn tag(&self) -> Option<&'static str> {
        match self {
            Self::Equals(path, _) | Self::Has(path) | Self::Lacks(path) | Self::ValueOf(path) => {
                Some(path.tag)
            }
            Self::Gives | Self::Letters(_) => None,
        }
    }
}

/// A field, as `130`, or one of its subfields, as `130a`.
#[derive(Debug, Clone, Copy)]
struct FieldPath {
    tag: &'static str,
    subfield: Option<char>,
}

impl FieldPath {
    /// Reads the path at the start of `word`.
    const fn new(word: &'static str) -> Self {
        let (tag, rest) = word.split_at(TAG_LENGTH);
        let subfield = match rest.as_bytes() {
            [code, ..] => Some(*code as char),
            [] => None,
        };
        Self { tag, subfield }
    }

    fn field_in<'a>(self, fields: &[Field<'a>]) -> Option<Field<'a>> {
        fields.iter().copied().find(|field| field.tag() == self.tag)
    }

    fn is_in(self, fields: &[Field<'_>]) -> bool {
        let Some(field) = self.field_in(fields) else { return false };
        self.subfield.is_none_or(|code| field.subfield(code).is_some())
    }

    /// The subfield's value, unless it is empty or repeats with another value.
    fn value_in<'a>(self, fields: &[Field<'a>]) -> Option<&'a str> {
        let subfields = self.field_in(fields)?.subfields();
        let mut values = subfields
            .filter(|subfield| Some(subfield.code) == self.subfield)
            .map(|subfield| subfield.value.trim());
        let first = values.next().filter(|value| !value.is_empty())?;
        values.all(|other| other == first).then_some(first)
    }
}

const fn is_path(word: &[u8]) -> bool {
    matches!(word, [b'0'..=b'9', b'0'..=b'9', b'0'..=b'9', rest @ ..] if matches!(rest, [] | [b'a'..=b'z']))
}

const fn is_letters(word: &[u8]) -> bool {
    match word {
        [b'a'..=b'z'] => true,
        [b'a'..=b'z', rest @ ..] => is_letters(rest),
        _ => false,
    }
}

const fn has_only_known_terms(mut rules: &'static str) -> bool {
    while !rules.is_empty() {
        let mut length = 0;
        while length < rules.len() && !matches!(rules.as_bytes()[length], b' ' | b';') {
            length += 1;
        }
        if length == 0 {
            length = 1;
        } else if Term::parse(rules.split_at(length).0).is_none() {
            return false;
        }
        rules = rules.split_at(length).1;
    }
    true
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The smallest record from which a rule could spell `code`.
    fn record_for(rule: &[Term], code: &str) -> Option<Record> {
        let mut rest = code;
        let mut subfields = Vec::new();
        for term in rule {
            match *term {
                Term::Equals(path, value) => subfields.push((path, value)),
                Term::Has(path) => subfields.push((path, "x")),
                Term::Letters(letters) => rest = rest.strip_prefix(letters)?,
                Term::ValueOf(path) => subfields.push((path, std::mem::take(&mut rest))),
                Term::Lacks(_) | Term::Gives => {}
            }
        }
        let mut record = Record::new();
        for field in subfields.chunk_by(|(a, _), (b, _)| a.tag == b.tag) {
            let values = field.iter().map(|(path, value)| (path.subfield.unwrap_or('a'), value));
            record.push_data_field(field[0].0.tag, [' '; 2], values);
        }
        Some(record)
    }

    #[test]
    fn the_rules_reach_every_form() {
        let is_reached = |form: &PhysicalForm| {
            let mut records = RULES.iter().filter_map(|rule| record_for(rule, form.code()));
            records.any(|record| record_form(&record) == Some(*form))
        };
        let unreached = PhysicalForm::ALL.iter().filter(|form| !is_reached(form));
        let unreached: Vec<_> = unreached.map(|form| form.code()).collect();
        assert_eq!(unreached, [""; 0], "no rule of `record-form-rules` gives these forms");
    }

    #[test]
    fn a_mistyped_term_is_found() {
        assert!(has_only_known_terms("001b=a no:130 has:106a gives a 106a; 001b=c gives c"));
        for rules in ["01b=a gives a", "001b= gives a", "no:13 gives a", "gives 130", "gives č"] {
            assert!(!has_only_known_terms(rules), "{rules}");
        }
    }

    #[test]
    fn a_record_gives_its_form() {
        for (fields, expected) in [
            ("001 ## $b a", Some("ar")),
            ("001 ## $b a|106 ## $a e", Some("ae")),
            ("001 ## $b a|106 ## $a z", None),
            ("001 ## $b a|106 ## $a e|130 ## $a d", Some("agd")),
            ("001 ## $b a|130 ## $b d", None),
            ("001 ## $b b", Some("b")),
            ("001 ## $b b|106 ## $a g", Some("bg")),
            ("001 ## $b b|130 ## $a e", Some("bg")),
            ("001 ## $b d", Some("d")),
            ("001 ## $b e|124 ## $b d", Some("ed")),
            ("001 ## $b e", None),
            ("001 ## $b g|115 ## $a b $g k $k a", Some("gbk")),
            ("001 ## $b g|115 ## $a c $k b $l k", Some("gcbk")),
            ("001 ## $b g|115 ## $a c $k b $l a", Some("gcb")),
            ("001 ## $b g|115 ## $a c $k c $l k", Some("gcc")),
            ("001 ## $b j|126 ## $a i", Some("ji")),
            ("001 ## $b k|116 ## $a b $g ac", Some("kac")),
            ("001 ## $b k|116 ## $a b $g zz", Some("kb")),
            ("001 ## $b l|135 ## $a d $b h", Some("lh")),
            ("001 ## $b r|117 ## $a aq|117 ## $a aq", Some("raq")),
            ("001 ## $b r|117 ## $a aq|117 ## $a ab", None),
            ("001 ## $b r|117 ## $a aq $a ab", None),
            ("001 ## $b m", None),
            ("001 12345|135 ## $a dj", None),
        ] {
            let record = fields.replace('|', "\n").parse().unwrap();
            assert_eq!(record_form(&record).map(PhysicalForm::code), expected, "{fields}");
        }
    }
}
