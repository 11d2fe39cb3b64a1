//! The plural forms that a language has for whole numbers, from CLDR.

use std::ops::RangeInclusive;

use icu_plurals::provider::rules::reference::ast::{self, Operand, Operator, RangeListItem};
use icu_plurals::provider::{Baked, PluralsCardinalV1};
use icu_provider::prelude::*;

#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct PluralForm {
    /// CLDR's name for it: `zero`, `one`, `two`, `few`, `many` or `other`.
    pub(crate) name: &'static str,
    /// A count takes the form if it passes all tests of any one of these. A language's last form
    /// takes what the others leave, so its condition is never asked.
    pub(crate) condition: Vec<Vec<Test>>,
    /// The first counts that take it.
    pub(crate) examples: Vec<u64>,
}

/// Whether a count, or its remainder, lies in one of some ranges.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct Test {
    pub(crate) modulus: Option<u64>,
    pub(crate) ranges: Vec<RangeInclusive<u64>>,
    pub(crate) is_negated: bool,
}

impl PluralForm {
    pub(crate) const NAMES: [&str; 6] = ["zero", "one", "two", "few", "many", "other"];
    const MOST_EXAMPLES: usize = 5;

    /// The forms of the language `tag`, in CLDR's order; only `other` if CLDR does not know it.
    pub(crate) fn all_of(tag: &str) -> Vec<Self> {
        let form = |(name, condition)| Self { name, condition, examples: Vec::new() };
        let conditions = conditions(tag).unwrap_or_default().into_iter().chain([vec![Vec::new()]]);
        let mut forms: Vec<Self> = Self::NAMES.into_iter().zip(conditions).map(form).collect();
        // Every form that whole numbers have shows among these; French has one for millions.
        for count in (0..=200).chain([1_000_000, 2_000_000]) {
            if let Some(form) = forms.iter_mut().find(|form| form.takes(count))
                && form.examples.len() < Self::MOST_EXAMPLES
            {
                form.examples.push(count);
            }
        }
        forms.retain(|form| !form.examples.is_empty());
        forms
    }

    pub(crate) fn takes(&self, count: u64) -> bool {
        self.condition.iter().any(|tests| tests.iter().all(|test| test.passes(count)))
    }

    /// Whether only one count takes it, so that a text can spell that count out.
    pub(crate) fn is_of_one_count(&self) -> bool {
        self.examples.len() == 1
    }

    /// Such as `3, 4, 103, 104, …`.
    pub(crate) fn counts(&self) -> String {
        let counts: Vec<_> = self.examples.iter().map(u64::to_string).collect();
        counts.join(", ") + if self.is_of_one_count() { "" } else { ", …" }
    }

    /// Such as `few (3, 4, 103, 104, …)`.
    pub(crate) fn with_examples(&self) -> String {
        format!("{} ({})", self.name, self.counts())
    }
}

impl Test {
    fn new(relation: &ast::Relation) -> Self {
        let range = |item: &RangeListItem| match item {
            RangeListItem::Range(range) => range.start().0..=range.end().0,
            RangeListItem::Value(value) => value.0..=value.0,
        };
        Self {
            modulus: relation.expression.modulus.as_ref().map(|value| value.0),
            ranges: relation.range_list.0.iter().map(range).collect(),
            is_negated: relation.operator == Operator::NotEq,
        }
    }

    fn passes(&self, count: u64) -> bool {
        let value = self.modulus.map_or(count, |modulus| count % modulus);
        self.ranges.iter().any(|range| range.contains(&value)) != self.is_negated
    }
}

/// The conditions of all forms but `other`.
fn conditions(tag: &str) -> Option<[Vec<Vec<Test>>; 5]> {
    // ICU would not look for `sr-Latn` under `sr`. Only Portuguese has rules that vary by region.
    let language = match tag.split('-').next()? {
        "pt" => tag,
        "cnr" => "sr",
        language => language,
    };
    let locale = language.parse().ok()?;
    let id = DataIdentifierBorrowed::for_locale(&locale);
    let response: DataResponse<PluralsCardinalV1> =
        Baked.load(DataRequest { id, ..DataRequest::default() }).ok()?;
    let rules = response.payload.get();
    Some([&rules.zero, &rules.one, &rules.two, &rules.few, &rules.many].map(|rule| {
        let alternatives = rule.iter().flat_map(|rule| ast::Rule::from(rule).condition.0);
        alternatives.filter_map(for_whole_numbers).collect()
    }))
}

/// The tests that are left when the fraction and the exponent are 0; `None` if that fails one.
fn for_whole_numbers(relations: ast::AndCondition) -> Option<Vec<Test>> {
    let is_of_count =
        |relation: &&ast::Relation| matches!(relation.expression.operand, Operand::N | Operand::I);
    let (of_count, others): (Vec<_>, Vec<_>) = relations.0.iter().partition(is_of_count);
    let can_pass = others.into_iter().all(|relation| Test::new(relation).passes(0));
    can_pass.then(|| of_count.into_iter().map(Test::new).collect())
}

#[cfg(test)]
mod tests {
    use icu_plurals::PluralRules;
    use icu_provider::prelude::icu_locale_core::Locale;

    use super::*;

    #[test]
    fn each_count_takes_the_form_that_icu_gives_it() {
        for tag in "sl bg sr-Cyrl bs mk sq en ru cs pl fr ar ja lv kw br".split(' ') {
            let forms = PluralForm::all_of(tag);
            let icu = PluralRules::try_new_cardinal(tag.parse::<Locale>().unwrap().into()).unwrap();
            for count in (0..1200).chain([100_000, 1_000_000, 3_000_001]) {
                let (last, others) = forms.split_last().unwrap();
                let form = others.iter().find(|form| form.takes(count)).unwrap_or(last);
                let expected = format!("{:?}", icu.category_for(count)).to_lowercase();
                assert_eq!(form.name, expected, "{count} in {tag}");
            }
        }
    }

    #[test]
    fn forms_of_fractions_are_left_out() {
        let names = |tag| Vec::from_iter(PluralForm::all_of(tag).iter().map(|form| form.name));
        assert_eq!(names("cs"), ["one", "few", "other"]);
        assert_eq!(names("ru"), ["one", "few", "many"]);
        for tag in ["sr-Latn", "sr-ME", "bs-Cyrl", "cnr-Latn"] {
            assert_eq!(names(tag), ["one", "few", "other"], "{tag}");
        }
        assert_eq!(names("qqq"), ["other"]);
    }
}
