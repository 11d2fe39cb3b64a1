//! Validates a file in any carrier: `cargo run -p comarc --example validate samples/faulty.txt bg`.

use std::error::Error;
use std::fs::File;

use comarc::codes::Language;
use comarc::record::{ReadError, Reader};
use comarc::{Finding, Validator};

fn main() -> Result<(), Box<dyn Error>> {
    let mut arguments = std::env::args().skip(1);
    let path = arguments.next().ok_or("usage: validate FILE [LANGUAGE]")?;
    let language: Language = arguments.next().map_or(Ok(Language::En), |tag| tag.parse())?;

    let mut validator = Validator::new();
    for (read, number) in Reader::new(File::open(path)?)?.zip(1..) {
        let findings = match read {
            Ok(record) => validator.check(&record),
            Err(ReadError::Damaged(damage)) => {
                validator.skip();
                vec![Finding::from(&damage)]
            }
            Err(error) => return Err(error.into()),
        };
        for finding in findings {
            println!(
                "record {number}: {}: {}",
                finding.rule(),
                finding.message().localize(language)
            );
        }
    }
    Ok(())
}
