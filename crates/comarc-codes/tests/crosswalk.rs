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
