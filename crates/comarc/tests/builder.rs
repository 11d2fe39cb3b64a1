//! Writing a holdings field by the meaning of its parts.

use comarc::HoldingBuilder;
use comarc::codes::{
    Binding, Completeness, ElementKind, FieldKind, Retention, Status, SubfieldKind,
};
use comarc::record::Record;

fn built(builder: HoldingBuilder) -> String {
    let mut record = Record::new();
    match builder.add_to(&mut record) {
        Ok(()) => record.to_string().trim_end().to_owned(),
        Err(refusal) => {
            assert_eq!(record, Record::new());
            refusal.to_string()
        }
    }
}

#[test]
fn elements_join_their_subfield_wherever_it_stands() {
    let builder = HoldingBuilder::new(FieldKind::Monograph)
        .second_indicator('1')
        .element(ElementKind::Sublocation, "P")
        .code(Status::WrittenOff)
        .element(ElementKind::RunningNumber, 12);
    assert_eq!(built(builder), r"996 #1 $d lP\n12 $q 9");
}

#[test]
fn a_subfield_that_repeats_starts_anew() {
    let funder = |builder: HoldingBuilder, name| {
        builder.element(ElementKind::Funder, name).element(ElementKind::Percent, 50)
    };
    let builder = HoldingBuilder::new(FieldKind::Summary)
        .code(Completeness::Incomplete)
        .subfield(SubfieldKind::YearsHeld, "1990")
        .code(Retention::DEFAULT)
        .code(Completeness::Complete)
        .subfield(SubfieldKind::YearsHeld, "1991-");
    assert_eq!(
        built(["mk", "mzt"].into_iter().fold(builder, funder)),
        r"998 ## $g c2 $k 1990 $g r8\c9 $k 1991- $4 Fmk\P50 $4 Fmzt\P50"
    );
}

#[test]
fn what_would_be_wrong_is_refused() {
    let monograph = || HoldingBuilder::new(FieldKind::Monograph);
    let cases = [
        (monograph(), "no subfields"),
        (monograph().code(Binding::Bound), "996 has no place for"),
        (monograph().subfield(SubfieldKind::Sigla, 50300), "996 has no place for"),
        (monograph().element(ElementKind::Sublocation, r"P\n1"), "cannot stand here"),
        (monograph().code(Completeness::Incomplete).code(Completeness::Complete), "only once"),
        (HoldingBuilder::new(FieldKind::Serial).subfield(SubfieldKind::Year, 1991), "indicator 1"),
    ];
    for (builder, wanted) in cases {
        let refusal = built(builder);
        assert!(refusal.contains(wanted), "{refusal}");
    }
}

#[test]
fn every_finding_is_given_and_a_warning_can_stop_the_field() {
    let no_such_day =
        HoldingBuilder::new(FieldKind::Monograph).subfield(SubfieldKind::AccessionDate, "20240230");
    let mut record = comarc::record::Record::new();
    let findings = no_such_day.clone().add_if_faultless(&mut record).unwrap_err();
    assert_eq!((findings.len(), record.fields().count()), (1, 0));

    let worse = no_such_day.clone().code(Binding::Bound).subfield(SubfieldKind::Sigla, 50300);
    let severities: Vec<_> = worse.findings().iter().map(|it| it.severity().as_str()).collect();
    assert_eq!(severities, ["error", "error", "warning"]);

    no_such_day.add_to(&mut record).unwrap();
    assert_eq!(record.fields().count(), 1);
}
