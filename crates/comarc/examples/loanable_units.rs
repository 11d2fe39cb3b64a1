//! Lists what can be lent: `cargo run -p comarc --example loanable_units samples/library.txt`.

use std::error::Error;
use std::fs::File;

use comarc::record::Reader;

fn main() -> Result<(), Box<dyn Error>> {
    let path = std::env::args().nth(1).ok_or("usage: loanable_units FILE")?;
    for record in Reader::new(File::open(path)?)? {
        let record = record?;
        let title = comarc::title(&record).unwrap_or("(no title)");
        for unit in comarc::units(&record) {
            match unit {
                Ok(unit) => {
                    let number = unit.holding().inventory_number().unwrap_or("(no number)");
                    let issues: Vec<_> = unit.issues().iter().map(ToString::to_string).collect();
                    println!("{number}\t{title}\t{}", issues.join(" "));
                }
                Err(remark) => eprintln!("{title}: {remark}"),
            }
        }
    }
    Ok(())
}
