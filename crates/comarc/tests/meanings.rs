//! The hand-written values read each grammar's examples as the spec says.

use comarc::codes::Grammar;
use comarc::numbering::Numbering;
use comarc::values::{CaptionNumber, Date, Funder, Price, SetMark, Year, Years};

/// The parts of `value` by name, as this crate's type for the grammar gives them.
fn read(grammar: Grammar, value: &str) -> Vec<(&'static str, String)> {
    macro_rules! parts {
        ($read:expr => $($name:literal: $get:ident),*) => {{
            let read = $read.unwrap();
            vec![$(($name, read.$get().to_string())),*]
        }};
    }
    match grammar {
        Grammar::Date => parts!(value.parse::<Date>() => "year": year, "month": month, "day": day),
        Grammar::Funder => parts!(Funder::parse(value) => "funder": name, "percent": percent),
        Grammar::Price => parts!(Price::parse(value) => "currency": currency, "amount": amount),
        Grammar::SetMark => {
            parts!(SetMark::parse(value) => "lead": lead, "set": set, "unit": unit, "total": total)
        }
        Grammar::CaptionNumber => {
            let read = CaptionNumber::split(value);
            vec![("caption", read.caption().unwrap_or("").into()), ("number", read.number().into())]
        }
        Grammar::InventoryNumber => {
            let scheme: comarc::inventory::Scheme = "running".parse().unwrap();
            let read = scheme.parse_number(value).unwrap();
            vec![
                ("digits", read.running().to_string()),
                ("suffix", read.suffix().unwrap_or("").into()),
            ]
        }
        Grammar::Numbering => {
            vec![("caption", Numbering::parse(value).unwrap().caption().unwrap_or("").into())]
        }
        Grammar::Years => {
            let read: Years = value.parse().unwrap();
            let sides =
                [read.first()].into_iter().chain(read.last().filter(|it| *it != read.first()));
            let ends =
                |year: Year| [year.start()].into_iter().chain(year.is_split().then(|| year.end()));
            vec![(
                "year",
                sides.flat_map(ends).map(|it| it.to_string()).collect::<Vec<_>>().join(", "),
            )]
        }
        _ => Vec::new(),
    }
}

#[test]
fn examples_mean_what_they_say() {
    let mut compared = 0;
    for &grammar in Grammar::ALL {
        for &(value, part, stated) in grammar.meanings() {
            // The spec's other parts are checked when it is loaded.
            for (_, found) in read(grammar, value).iter().filter(|(name, _)| *name == part) {
                let is_same_number = found.parse::<f64>().is_ok_and(|it| stated.parse() == Ok(it));
                assert!(found == stated || is_same_number, "{part} of {value} is read as {found}");
                compared += 1;
            }
        }
    }
    assert!(compared >= Grammar::ALL.len());
}
