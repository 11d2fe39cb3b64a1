//! Typing mistakes: which are reported, which have a certain fix, and what the help suggests.

use comarc::codes::{Language, List};
use comarc::record::Record;
use comarc::{Finding, check_record};

fn findings(text: &str) -> Vec<Finding> {
    check_record(&text.parse().unwrap())
}

fn field(tag: &str, code: char, value: &str) -> Record {
    let mut record = Record::new();
    record.push_data_field(tag, ['0', '1'], [(code, value)]);
    record
}

#[test]
fn a_certain_fix_is_offered_is_made_and_leaves_a_clean_field() {
    let cases = [
        ("996", 'f', " 100000001\u{A0}", "100000001"),
        ("996", 'f', "\u{FEFF}A123\u{200B}", "A123"),
        ("996", 'g', "ts \\ oar", r"ts\oar"),
        ("996", 'g', "ts\\ OAR", r"ts\oar"),
        ("996", 'o', "26.7.1995", "19950726"),
        ("996", 'o', "6. 7. 1995.", "19950706"),
        ("996", 't', "1995–07–26", "19950726"),
        ("996", 'o', "1995О726", "19950726"),
        ("998", 'b', "5O3OO", "50300"),
        ("998", 'k', "1990–1995", "1990-1995"),
        ("998", 'k', "1998/99-1999/00", "1998/1999-1999/2000"),
        ("998", 'k', "1990./91.—", "1990/1991-"),
        ("998", '3', "EUR\u{A0}2О5,50", "EUR 205,50"),
        ("998", '4', "Fмк \\ Р100", r"Fмк\P100"),
        ("997", 'm', "št.1-12", r"št.\1-12"),
        ("997", 'm', "бр. 1 – 4, 6", r"бр.\1-4,6"),
        ("997", 'm', "no. [1]-3", r"no.\[1]-3"),
        ("997", 'm', "2l+3-1О", "2l+3-10"),
    ];
    for (tag, code, typed, fix) in cases {
        let record = field(tag, code, typed);
        let found = check_record(&record);
        assert!(!found.is_empty() && found.iter().all(|it| it.fix() == Some(fix)), "{found:?}");
        assert_eq!(comarc::fixed(&record), field(tag, code, fix));
        assert_eq!(check_record(&field(tag, code, fix)), []);
    }
}

#[test]
fn an_uncertain_mistake_is_left_and_the_help_names_it() {
    let form = |code| List::PhysicalForm.get(code).unwrap().label(Language::En);
    let film_or_disc = format!("ih ({}) or lh ({})?", form("ih"), form("lh"));
    let print = format!("oar ({})?", form("ar"));
    let cases = [
        ("996", 'f', "2000000О1", "200000001?"),
        ("996", 'f', "200 000 001 ", "200000001?"),
        ("996", 'g', "oIh", &film_or_disc),
        ("996", 'g', "tsoar", r"missing: ts\oar"),
        ("996", 'g', "ts/oar", r"missing: ts\oar"),
        ("996", 'g', "ar", &print),
        ("996", 'o', "7/6/1995", "19950607 or 19950706?"),
        ("996", 'o', "26/7/1995", "mean 19950726?"),
        ("998", 'k', "1990-95", "1990-1995?"),
        ("998", 'k', "1990 – 1995", "1990-1995?"),
        ("998", '3', "205.50 EUR", "EUR 205,50?"),
        ("998", '3', "EUR 1.234,50", "EUR 1234,50?"),
        ("997", 'm', "št 1-12", r"missing: št\1-12"),
        ("997", 'm', "št./1-12", r"missing: št.\1-12"),
        ("997", 'm', "1/2024", "1 or 1(2024)?"),
        ("997", 'м', "1-4", "m (numbering, first level)?"),
        ("996", 'F', "1", "f (inventory number)?"),
    ];
    for (tag, code, typed, wanted) in cases {
        let record = field(tag, code, typed);
        let [finding] = &check_record(&record)[..] else { panic!("{typed}") };
        let help = finding.help().map(ToString::to_string).unwrap_or_default();
        assert!(help.ends_with(wanted), "{typed}: {help}");
        assert_eq!((finding.fix(), comarc::fixes(&record).count()), (None, 0), "{typed}");
    }
}

#[test]
fn nothing_is_fixed_that_is_valid_unjudged_or_would_stay_wrong() {
    for text in [
        "996 #1 $o 30.2.1995 $t 26.7.95",
        "998 #1 $k 1995–1990 $k 2001/06 $4 financer\\P100",
        "997 01 $m pril.1 $k 1990/91 $3 EUR 2O $c 1O $d lP \\ n1",
        "997 01 $m št. 5-3",
        "997 01 $m 1(1O. jan)-1O",
    ] {
        assert_eq!(comarc::fixes(&text.parse().unwrap()).count(), 0, "{text}");
    }
}

#[test]
fn only_slips_in_an_inventory_number_are_reported() {
    let count = |number| check_record(&field("996", 'f', number)).len();
    let slips = ["", " ", "2,00E+08", "2E+08", "2.5e10", "20\u{200B}1", "A 123", "2l0.1", "12З"];
    assert_eq!(slips.map(count), [1; 9]);
    assert_eq!(["A123", "Р-1234", "O123", "123a", "12E34", "12.1o", "A1O"].map(count), [0; 7]);
}

#[test]
fn blanks_at_its_edges_do_not_hide_a_repeated_number() {
    let found = findings("996 #1 $f 7{U+00A0}\n996 #1 $f {U+200B}7");
    let repeat = &found[2];
    assert_eq!(repeat.to_string(), "inventory number 7 is already used: record 1, field 1");
    assert_eq!(repeat.value(), Some("\u{200B}7"));
}

#[test]
fn a_combined_issue_is_unusual_from_367_numbers() {
    assert_eq!(["1/366", "1/367"].map(|m| findings(&format!("997 01 $m {m}")).len()), [0, 1]);
}

#[test]
fn a_holdings_field_with_no_subfields_is_an_error() {
    let mut record = Record::new();
    record.push_control_field("996", "goxx");
    record.push_data_field("997", ['0', '1'], [(' ', ""); 0]);
    let rules: Vec<_> = check_record(&record).iter().map(|it| it.rule().name()).collect();
    assert_eq!(rules, ["unreadable-record"; 2]);
    assert_eq!(comarc::passed_over(&record).count(), 2);
}

#[test]
fn a_title_is_shown_without_its_sorting_marks() {
    let record = field("200", 'a', "\u{88}The \u{89}end of \u{98}a \u{9C}day");
    assert_eq!(comarc::display_title(&record).as_deref(), Some("The end of a day"));
}
