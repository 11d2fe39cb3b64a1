//! The codes that one library uses in a subfield or an element.

use std::borrow::Cow;
use std::collections::HashMap;
use std::ops::Range;
use std::sync::{Arc, OnceLock};

use comarc_codes::{ElementKind, FieldKind, Label, List, SubfieldKind};
use unicode_normalization::{UnicodeNormalization, is_nfc};

use crate::diagnostic::Text;
use crate::holdings::{Holding, SubfieldRef, ValueSpec};
use crate::values::Element;
use crate::values::similar::SimilarValues;

/// A library's codes for a subfield or an element that the standard gives no closed list.
#[derive(Debug, Clone)]
pub struct LocalList {
    pub(crate) scope: Scope,
    codes: Vec<(String, Option<Text>)>,
    /// Each code's index in `codes`, under its [`composed`] form.
    indexes: HashMap<String, usize>,
    /// Built when the first unknown value is met.
    similar: Arc<OnceLock<SimilarValues>>,
}

impl LocalList {
    pub(super) fn new(scope: Scope, codes: Vec<(String, Option<Text>)>) -> Self {
        let mut indexes = HashMap::new();
        for (index, (code, _)) in codes.iter().enumerate() {
            indexes.insert(composed(code).into_owned(), index);
        }
        Self { scope, codes, indexes, similar: Arc::default() }
    }

    /// The name of its subfield or element in the spec, such as `sublocation`.
    pub fn name(&self) -> &str {
        &self.scope.name
    }

    /// What its subfield or element is called, in every language.
    pub fn title(&self) -> Label {
        self.scope.spec.labels()
    }

    /// The open list of the standard that it adds to, if there is one.
    pub fn standard(&self) -> Option<List> {
        self.scope.spec.list()
    }

    /// The library's own codes with their labels, in the order of the file.
    pub fn codes(&self) -> impl ExactSizeIterator<Item = (&str, Option<&Text>)> + Clone {
        self.codes.iter().map(|(code, label)| (code.as_str(), label.as_ref()))
    }

    /// Whether a value is one of the library's codes, or of the standard's.
    pub fn contains(&self, code: &str) -> bool {
        self.indexes.contains_key(&*composed(code))
            || self.standard().is_some_and(|list| list.get(code).is_some())
    }

    /// The library's label for a code.
    pub fn label(&self, code: &str) -> Option<&Text> {
        let index = *self.indexes.get(&*composed(code))?;
        let (_, label) = &self.codes[index];
        label.as_ref()
    }

    /// The standard's codes, and then the library's.
    pub(crate) fn allowed_codes(&self) -> impl Iterator<Item = &str> {
        let standard = self.standard().into_iter().flat_map(List::codes);
        standard.map(|code| code.code()).chain(self.codes().map(|(code, _)| code))
    }

    /// The allowed codes that an unknown value was most likely meant to be.
    pub(crate) fn nearest(&self, typed: &str) -> Vec<&str> {
        self.similar.get_or_init(|| SimilarValues::new(self.allowed_codes())).nearest(typed)
    }
}

/// Joins each letter with its accent, since some encodings store `Č` as two characters.
pub(super) fn composed(text: &str) -> Cow<'_, str> {
    if text.is_ascii() || is_nfc(text) {
        text.into()
    } else {
        text.nfc().collect::<String>().into()
    }
}

/// The subfield or element that a local list is for.
#[derive(Debug, Clone)]
pub(crate) struct Scope {
    pub(super) name: String,
    pub(super) spec: ValueSpec,
}

impl Scope {
    /// Every subfield and element, under the name that the settings use for it.
    ///
    /// An element that shares its name with another subfield is qualified, as `shelf-mark.numbering`
    /// is. An element that shares it with its own subfield, as `funder` does, stands for both.
    pub(super) fn all() -> Vec<Self> {
        let mut all: Vec<Self> = Vec::new();
        for subfield in FieldKind::ALL.iter().flat_map(|field| field.subfields()) {
            let own = subfield.kind().name();
            let elements = subfield.elements().iter().map(|element| {
                let name = match element.kind().name() {
                    name if name == own || SubfieldKind::from_name(name).is_none() => name.into(),
                    name => format!("{own}.{name}"),
                };
                Self { name, spec: ValueSpec { subfield, element: Some(element) } }
            });
            let whole = Self { name: own.into(), spec: ValueSpec { subfield, element: None } };
            for scope in elements.chain([whole]) {
                if all.iter().all(|known| known.name != scope.name) {
                    all.push(scope);
                }
            }
        }
        all
    }

    /// Finds a name, or one that the spec has since changed.
    pub(super) fn named(typed: &str) -> Option<Self> {
        let subfield = |name| SubfieldKind::from_name(name).map(SubfieldKind::name);
        let element = |name| ElementKind::from_name(name).map(ElementKind::name);
        let mut all = Self::all().into_iter();
        if let Some((outer, inner)) = typed.split_once('.') {
            let wanted = (subfield(outer)?, Some(element(inner)?));
            return all.find(|Self { spec, .. }| {
                (spec.subfield.kind().name(), spec.element.map(|it| it.kind().name())) == wanted
            });
        }
        let name = subfield(typed).or(element(typed))?;
        all.find(|scope| scope.name == name)
    }

    pub(super) fn covers(&self, spec: ValueSpec) -> bool {
        let element = |spec: ValueSpec| spec.element.map(|element| element.kind());
        spec.subfield.kind() == self.spec.subfield.kind()
            && (element(spec) == element(self.spec)
                || spec.element.is_none() && self.covers_whole_subfield())
    }

    /// Whether the subfield's whole value is a code where it has no known element, as in `$4 mk`.
    fn covers_whole_subfield(&self) -> bool {
        self.name == self.spec.subfield.kind().name()
    }

    /// Calls `visit` with the subfield and span of each of its values in a field, unless that is empty.
    pub(crate) fn visit<'a>(
        &self,
        holding: Holding<'a>,
        mut visit: impl FnMut(SubfieldRef<'a>, Range<usize>),
    ) {
        for subfield in holding.subfield_refs(self.spec.subfield.kind()) {
            let mut is_bare = self.covers_whole_subfield() && !subfield.value.is_empty();
            if let Some(wanted) = self.spec.element {
                for element in Element::split(subfield.spec, subfield.value) {
                    let kind = element.spec().map(|spec| spec.kind());
                    is_bare &= kind.is_none();
                    if kind == Some(wanted.kind()) && !element.value().is_empty() {
                        visit(subfield, element.value_span());
                    }
                }
            }
            if is_bare {
                visit(subfield, 0..subfield.value.len());
            }
        }
    }
}
