//! Judges subfield a of field 100 in a file of UNIMARC records, and counts what it finds.

use std::collections::BTreeMap;
use std::error::Error;
use std::fs::File;

use comarc_record::Reader;

mod codes {
    include!(concat!(env!("OUT_DIR"), "/codes.rs"));
}

use codes::grammars::processing_data::Parts;
use codes::{DateType, Language};

fn main() -> Result<(), Box<dyn Error>> {
    let path = std::env::args().nth(1).ok_or("usage: unimarc-example FILE")?;
    let file = File::open(&path).map_err(|error| format!("{path}: {error}"))?;

    let mut valid: BTreeMap<DateType, usize> = BTreeMap::new();
    // By the position of the first fault, and its message.
    let mut invalid: BTreeMap<(usize, String), usize> = BTreeMap::new();
    for record in Reader::new(file)? {
        let record = record?;
        let field = record.fields().find(|field| field.tag() == "100");
        let value = field.and_then(|field| field.subfield('a')).unwrap_or_default();
        match Parts::try_from(value) {
            Ok(parts) => *valid.entry(parts.date_type()).or_default() += 1,
            Err(error) => {
                let message = error.message(Language::En).to_string();
                *invalid.entry((error.position(), message)).or_default() += 1;
            }
        }
    }

    for (date_type, count) in valid {
        println!("{count} valid of type {date_type}: {}", date_type.label(Language::En));
    }
    for ((position, message), count) in invalid {
        println!("{count} invalid at position {position}: {message}");
    }
    Ok(())
}
