//! The files of fields, subfields and elements.

use std::collections::BTreeMap;

use schemars::JsonSchema;
use serde::Deserialize;

use super::{AttributeEntry, Attributes, Labels, Scalar, Sources};

file_types! {
    /// `fields/*.yaml`: fields and subfields. The files of the folder add up.
    struct FieldsFile {
        /// Where the file's labels come from.
        #[serde(default)] sources: Sources,
        /// The rule that a value breaks when it fails its grammar, unless its subfield names one.
        syntax_rule: Option<String>,
        /// The fields.
        #[serde(default)] fields: Vec<FieldEntry>,
        /// The subfields, each once for all fields that have it.
        #[serde(default)] subfields: Vec<SubfieldEntry>,
        /// The properties that fields may have.
        #[serde(default)] field_attributes: Vec<AttributeEntry>,
        /// The properties that subfields may have.
        #[serde(default)] subfield_attributes: Vec<AttributeEntry>,
        /// The properties that elements may have.
        #[serde(default)] element_attributes: Vec<AttributeEntry>,
    }

    /// A field.
    struct FieldEntry {
        /// Its tag, of three letters or digits.
        tag: Scalar,
        /// Gives the Rust name.
        name: String,
        /// Former names, the oldest first. They stay usable.
        #[serde(default)] aliases: Vec<String>,
        /// What it is called in each language.
        labels: Labels,
        /// Where the labels come from, if not as the file says.
        #[serde(default)] sources: Sources,
        /// The list of the first indicator, in which the code `#` is a blank. If left out, it is not judged.
        first_indicator: Option<String>,
        /// The list of the second indicator, in which the code `#` is a blank. If left out, it is not judged.
        second_indicator: Option<String>,
        /// Values of the fields' attributes.
        #[serde(default)] attributes: Attributes,
    }

    /// A subfield.
    struct SubfieldEntry {
        #[serde(flatten)] value: ValueEntry,
        /// The tags of the fields that have it.
        fields: Vec<Scalar>,
        /// The tags of the fields in which it is an error.
        #[serde(default)] misplaced_in: Vec<Scalar>,
        /// `false` if the grammar only takes values apart, and any other value is valid too.
        judged: Option<bool>,
        /// A token of the grammar: only values that start with it are judged.
        judged_if_starts_with: Option<String>,
        /// The character between elements.
        element_separator: Option<Scalar>,
        /// Whether a value must consist of the elements, each at most once. If not, other pieces are
        /// passed over. An element's own keys hold either way. If left out, it is true where an
        /// element has a closed list.
        elements_judged: Option<bool>,
        /// The elements that a value is made of.
        #[serde(default)] elements: Vec<ValueEntry>,
        /// What differs in one field, by its tag.
        #[serde(default)] overrides: BTreeMap<String, OverrideEntry>,
    }

    /// What differs for a subfield in one field.
    struct OverrideEntry {
        /// Whether it may occur more than once in this field.
        repeatable: Option<bool>,
        /// The most characters that a value may have in this field.
        max_length: Option<u32>,
        /// Whether values must follow the grammar in this field.
        judged: Option<bool>,
        /// Further values of the subfields' attributes.
        #[serde(default)] attributes: Attributes,
    }

    /// A value that starts with a letter or digit: a subfield, or an element inside one.
    struct ValueEntry {
        /// Its letter or digit.
        code: Scalar,
        /// Gives the Rust name.
        name: String,
        /// Former names, the oldest first. They stay usable.
        #[serde(default)] aliases: Vec<String>,
        /// What it is called in each language. If left out, the title of its list.
        labels: Option<Labels>,
        /// Where the labels come from, if not as the file says.
        #[serde(default)] sources: Sources,
        /// Whether it may occur more than once. If left out, that is not judged, except that an
        /// element may not where its subfield has `elements_judged`.
        repeatable: Option<bool>,
        /// The most characters after its letter or digit.
        max_length: Option<u32>,
        /// The list that its value is a code of.
        list: Option<String>,
        /// The grammar of its values.
        grammar: Option<String>,
        /// The rule that a value breaks when it fails the grammar.
        syntax_rule: Option<String>,
        /// Values of the attributes that are declared for subfields, or for elements.
        #[serde(default)] attributes: Attributes,
    }
}

impl SubfieldEntry {
    /// Whether its values must follow its grammar in the field `tag`.
    pub(crate) fn is_judged_in(&self, tag: &str) -> bool {
        let overridden = self.overrides.get(tag).and_then(|differences| differences.judged);
        overridden.or(self.judged).unwrap_or(true)
    }
}
