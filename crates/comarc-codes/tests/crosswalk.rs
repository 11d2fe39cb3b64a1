//! The codes' counterparts in MARC 21 holdings.

use comarc_codes::{Completeness, CounterpartFit, PhysicalForm};

#[test]
fn a_code_gives_its_counterpart_and_how_close_that_is() {
    let reel = PhysicalForm::from_code("agd").unwrap();
    assert_eq!(reel.marc21(), Some("hd ||||||||||"));
    assert_eq!(reel.marc21_fit(), Some(CounterpartFit::Exact));
    assert_eq!(Completeness::Complete.marc21(), Some("1"));
    assert_eq!(Completeness::Complete.marc21_fit(), Some(CounterpartFit::Broader));
}

#[test]
fn each_form_is_as_long_as_its_category_demands() {
    let lengths =
        [("tqz", 2), ("dk", 6), ("a", 8), ("gv", 9), ("f", 10), ("h", 13), ("cs", 14), ("m", 23)];
    for (form, field) in PhysicalForm::ALL.iter().filter_map(|it| Some((it, it.marc21()?))) {
        let category = lengths.iter().find(|(categories, _)| categories.contains(&field[..1]));
        assert_eq!(category.map(|(_, length)| *length), Some(field.len()), "{form}");
    }
}
