//! Fills drop-downs in the user's language: `cargo run --example drop_down -- sr-Latn`.

use comarc_codes::{CodeList, Language, Retention, UnitType, UnknownLanguage};

fn print_drop_down<T: CodeList>(selected: T, language: Language) {
    println!("{}", T::LIST.label(language));
    for &choice in T::ALL.iter().filter(|choice| !choice.is_deprecated()) {
        let mark = if choice == selected { '>' } else { ' ' };
        println!("{mark} {choice:2} {}", choice.label(language));
    }
}

fn main() -> Result<(), UnknownLanguage> {
    let language = std::env::args().nth(1).map_or(Ok(Language::En), |tag| tag.parse())?;
    print_drop_down(UnitType::DEFAULT, language);
    print_drop_down(Retention::DEFAULT, language);
    Ok(())
}
