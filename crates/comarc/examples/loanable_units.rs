//! Lists what can be lent: `cargo run -p comarc --example loanable_units samples/library.txt`.

use std::error::Error;
use std::fs::File;

use comarc::numbering::Mark;
use comarc::record::Reader;

fn main() -> Result<(), Box<dyn Error>> {
    let path = std::env::args().nth(1).ok_or("usage: loanable_units FILE")?;
    for record in Reader::new(File::open(path)?)? {
        let record = record?;
        let title = comarc::title(&record).unwrap_or("(no title)");
        for field in comarc::units_by_field(&record) {
            field.warnings.iter().for_each(|warning| eprintln!("{title}: {warning}"));
            let number = field.holding.inventory_number().unwrap_or("(no number)");
            for unit in field.units? {
                println!("{number}\t{title}\t{}", Mark::list(unit.issues()));
            }
        }
    }
    Ok(())
}
