//! No identifier repeats in an export.

use comarc::codes::Severity;

use crate::{convert_with, converter, lines, textual, values};

#[test]
fn a_repeated_record_counts_on() {
    let mut converter = converter();
    convert_with(&mut converter, "996 #1 $f 1");
    let again = convert_with(&mut converter, "996 #1 $f 2");
    assert_eq!(lines(&again, &["001", "004"]), ["001 7-50001-2", "004 7"]);
    assert_eq!(again.diagnostics[0].severity(), Severity::Warning);
}

#[test]
fn a_repeated_inventory_number_is_an_error_and_no_barcode() {
    let conversion = textual("996 #1 $f 1\n996 #1 $f 1\n996 #1 $f 1\u{200B}\n996 #1 $f 1.1");
    let expected =
        ["876 ## $a 1 $p 1", "876 ## $a 1~2 $r 1", "876 ## $a 1~3 $r 1", "876 ## $a 1.1 $p 1.1"];
    assert_eq!(lines(&conversion, &["876"]), expected);
    let severities: Vec<_> = conversion.diagnostics.iter().map(|it| it.severity()).collect();
    assert_eq!(severities, [Severity::Error; 2]);
}

#[test]
fn a_number_that_looks_like_a_units_identifier_does_not_repeat_it() {
    let (units, single) = ("997 01 $f 5 $m 1-2", "997 01 $f 5-2");
    let after = textual(&format!("{units} $k 1990\n{single} $k 1991\n997 01 $f 5-3 $k 1992"));
    assert_eq!(values(&after, "876", 'a'), ["5-1", "5-2", "5-2~2", "5-3"]);
    let before = textual(&format!("{single} $k 1990\n{units} $k 1991"));
    assert_eq!(values(&before, "876", 'a'), ["5-2", "5~2-1", "5~2-2"]);
}

#[test]
fn barcodes_that_differ_only_in_letter_case_are_both_named_and_kept() {
    let mut converter = converter();
    convert_with(&mut converter, "996 #1 $f Ж1205");
    let later = converter.convert(&"000 ## $x 8\n996 #1 $f ж1205".parse().unwrap());
    let [warning] = &later.diagnostics[..] else { panic!("{:?}", later.diagnostics) };
    let message = warning.message().to_string();
    assert!(message.contains("Ж1205") && message.contains("ж1205"), "{message}");
    assert_eq!(warning.severity(), Severity::Warning);
    assert_eq!(values(&later, "876", 'p'), ["ж1205"]);
}
