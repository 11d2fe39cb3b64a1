//! The typed views, on the manual's own values.

use comarc::codes::{Binding, Code, SubfieldKind};
use comarc::inventory::{Books, Numerator, Scheme};
use comarc::numbering::{Link, Mark, Numbering};
use comarc::record::Record;
use comarc::{GeneralData, holdings};

fn record(text: &str) -> Record {
    text.parse().unwrap()
}

#[test]
fn general_data_parses_prints_and_builds() {
    let data: GeneralData = r"\r8\ogcbk\tra\p4\c9".parse().unwrap();
    assert_eq!(data.to_string(), r"tra\ogcbk\c9\p4\r8");
    assert_eq!(data.codes().map(Code::code).collect::<Vec<_>>(), ["ra", "gcbk", "9", "4", "8"]);
    let built = GeneralData::new()
        .with_retention("5".parse().unwrap())
        .with_unit_type("s".parse().unwrap());
    assert_eq!(built, r"ts\r5".parse().unwrap());
    assert_eq!(r"ts\oxx".parse::<GeneralData>().unwrap_err().span(), Some(4..6));
}

#[test]
fn a_volume_gives_its_parts() {
    let record =
        record(r"997 11 $d lP\n78955 $f 219710107 $j Let.\13 $k 1971 $o 19950726 $p 4 $v z $c 1");
    let holding = holdings(&record).next().unwrap();
    let shelf_mark: Vec<_> =
        holding.elements(SubfieldKind::ShelfMark).map(|element| element.value()).collect();
    assert_eq!(shelf_mark, ["P", "78955"]);
    assert_eq!(holding.accession_date().unwrap().unwrap().month(), 7);
    assert_eq!(holding.availability().unwrap().code(), "4");
    assert!(
        holding.acquisition_method().is_none()
            && holding.set_mark().is_none()
            && holding.as_summary().is_none()
    );
    let volume = holding.as_serial_volume().unwrap();
    assert_eq!(volume.binding().map(Binding::code), Ok("1"));
    assert_eq!(volume.second_level().unwrap().caption(), Some("Let."));
}

#[test]
fn a_numbering_gives_its_parts() {
    let numbering = Numbering::parse(r"št.\[1](3.jan)-4<a>;<b>6/7<<c; d>>=x#").unwrap();
    let runs: Vec<_> = numbering.runs().collect();
    let first = runs[0].first();
    assert_eq!(
        (first.mark(), first.is_supplied(), first.chronology()),
        (Mark::Number(1), true, Some("3.jan"))
    );
    assert_eq!(runs[0].last().unwrap().notes().next().unwrap().text(), "a");
    assert_eq!(
        (runs[1].link(), runs[1].first().mark()),
        (Some(Link::NotPublished), Mark::Combined(6, 7))
    );
    assert_eq!(runs[1].gap_notes().map(|note| note.text()).collect::<Vec<_>>(), ["b"]);
    let internal = numbering.notes().filter(|note| note.is_internal());
    assert_eq!(internal.map(|note| note.text()).collect::<Vec<_>>(), ["c", "d"]);
    assert_eq!(numbering.alternative_runs().next().unwrap().first().mark(), Mark::Name("x"));
    assert!(numbering.more_expected());
}

#[test]
fn gaps_look_past_names_and_runs_out_of_order() {
    let gaps = Numbering::parse("1,jun+4+9;11+6-7").unwrap().gaps();
    let skipped = [gaps.missing(), gaps.unpublished(), gaps.unexplained()];
    assert_eq!(skipped.map(ToString::to_string), ["2–3", "10", "5, 8"]);
    assert_eq!(Numbering::parse("jun").unwrap().gaps().completeness(), None);
}

#[test]
fn a_summary_gives_its_parts() {
    let record = record(
        r"998 #1 $a 19910208 $b 50300 $c 0 $g c2 $k 1950/1951-1960/1961 $g c1 $k 1961/1962 $k 1989/1990- $3 EUR 205,50 $4 F50001\P40 $4 Fmk\P60",
    );
    let summary = holdings(&record).next().unwrap().as_summary().unwrap();
    assert_eq!(summary.report_date().unwrap().unwrap().to_string(), "19910208");
    assert_eq!((summary.sigla(), summary.copies()), (Some("50300"), Some(0)));
    let years = summary
        .years()
        .map(|held| format!("{} {}", held.general_data().unwrap().unwrap(), held.years().unwrap()));
    assert_eq!(
        years.collect::<Vec<_>>(),
        ["c2 1950/1951-1960/1961", "c1 1961/1962", "c1 1989/1990-"]
    );
    let price = summary.price().unwrap().unwrap();
    assert_eq!((price.currency(), price.amount().to_string()), ("EUR", "205.5".into()));
    let funders =
        summary.funders().flatten().map(|funder| (funder.name(), funder.percent().to_string()));
    assert_eq!(funders.collect::<Vec<_>>(), [("50001", "40".into()), ("mk", "60".into())]);
    assert_eq!(
        [1949, 1961, 1963, 2026].map(|year| summary.holds(year)),
        [false, true, false, true]
    );
    assert_eq!([1961, 2026].map(|year| summary.is_subscribed(year)), [false, true]);
}

#[test]
fn a_reporting_level_needs_the_levels_below() {
    let record = record(
        "998 ## $c 1\n998 ## $b 50300 $k 1990\n998 ## $a 1 $b 2 $g c9\n998 ## $a 1 $b 2 $g c9 $k 1990",
    );
    let levels = holdings(&record)
        .map(|field| field.as_summary()?.reporting_level().map(|level| level.code()));
    assert_eq!(levels.collect::<Vec<_>>(), [None, Some("1"), Some("2"), Some("3")]);
}

#[test]
fn the_numerator_never_gives_out_a_freed_number() {
    let scheme: Scheme = "1+8".parse().unwrap();
    let number = scheme.parse_number("200000625.1").unwrap();
    assert_eq!(
        (number.book(), number.year(), number.running(), number.suffix()),
        (Some("2"), None, 625, Some("1"))
    );

    let mut books = Books::new(scheme);
    ["100012567", "100012563"].iter().for_each(|number| books.add(number).unwrap());
    let next: Vec<_> = books.iter().next().unwrap().numerator().take(2).collect();
    assert_eq!(next, ["100012568", "100012569"]);
    assert_eq!(
        Numerator::after(scheme.parse_number("199999998").unwrap()).collect::<Vec<_>>(),
        ["199999999"]
    );
}

/// The text reader knows nothing of the spec, so it has its own list of these subfields.
#[test]
fn glued_codes_are_ambiguous_exactly_where_the_spec_allows_spaces() {
    for kind in comarc::codes::FieldKind::ALL {
        for code in ('a'..='z').chain('0'..='9') {
            let spec = kind.subfield(code).or(kind.misplaced(code));
            let read = format!("{} 01 {code}one vtwo", kind.tag()).parse::<Record>();
            assert_eq!(
                read.is_err(),
                spec.is_none_or(|spec| spec.may_hold_spaces()),
                "{} {code}",
                kind.tag()
            );
        }
    }
}
