//! How often the encoding is guessed rightly, by language, encoding and size.

use comarc_record::Encoding::{self, *};
use comarc_record::{ReadOptions, Reader, Record, Replacement, TagFilter, Warning};
use proptest::prelude::Rng;
use proptest::test_runner::{RngAlgorithm, TestRng};

use crate::support::{iso2709, results};

const CENTRAL: &[Encoding] = &[Windows1250, Iso8859_2, Ibm852, Iso5426, Ansel];
const RUSSIAN: &[Encoding] = &[Windows1251, Iso8859_5, Ibm855, Ibm866, Koi8R];
const WESTERN: &[Encoding] = &[Windows1252, Iso5426, Ansel];

/// Words of titles, names and notes that are not ASCII.
const LANGUAGES: [(&str, &[Encoding], &str); 11] = [
    (
        "Slovenian",
        CENTRAL,
        "št. Koča Žirovskem naša knjižnica življenje šola čas priročnik učitelje Državna založba poškodovana Prešeren človek družba slovenščina številka letošnji Črnomelj večer mož hiša občina poročilo različne izšlo Tomaž ŠKOFJA računalništvo učbenik domače",
    ),
    (
        "Serbian, Latin",
        CENTRAL,
        "Andrić ćuprija godište oštećena Đorđević građa priče književnost život noć čovek društvo Niš izveštaj rečnik međunarodni Miloš treće škola udžbenik Čačak pozorište kuća zaštita vođa čitaonica naučni ŽIVOT časopis rođen",
    ),
    (
        "Serbian, Cyrillic",
        &[Windows1251, Iso8859_5, Ibm855],
        "бр. год. Сеобе и друге приче свеска је оштећена Андрић ћуприја књижевност живот ноћ човек друштво Београд извештај речник међународни Милош школа уџбеник позориште заштита читаоница ИСТОРИЈА часопис љубав у",
    ),
    (
        "Bulgarian",
        RUSSIAN,
        "бр. год. Под игото роман из живота на българите Иван Вазов приложение липсва книга история език свят София издателство съчинения том първи учебник за училище речник списание НАРОДНА библиотека щастие",
    ),
    (
        "Russian",
        RUSSIAN,
        "Война и мир Толстой собрание сочинений Москва издательство русский язык словарь очерки жизнь выпуск журнал наука избранные произведения в томах общество рассказы учебное пособие",
    ),
    (
        "Czech",
        CENTRAL,
        "dějiny české příběhy život Čapek válka nakladatelství sborník přehled středověk může knihovně vydání časopis umění národní učebnice škola město Dvořák",
    ),
    (
        "Hungarian",
        CENTRAL,
        "és Pécs története könyv kiadó első évfolyam szótár művek válogatott írások Petőfi élet tanulmányok között folyóirat szám új nyelvű különös",
    ),
    (
        "German",
        &[Windows1250, Iso5426, Ansel, Ibm852],
        "für über Bücher München Einführung Wörterbuch Erzählungen Österreich Beiträge Größe Straße ausgewählte Müller Universität Jahrbücher früh Länder Köln",
    ),
    (
        "French",
        WESTERN,
        "édition présentée études société française à siècle bibliothèque littérature thèse générale première théâtre œuvres être économie mémoires poésie Genève musée",
    ),
    (
        "Russian, romanised",
        &[Ansel],
        "Povestʹ nastoi︠a︡shchem Malʹchik tʹma Istorii︠a︡ russkoĭ zhiznʹ slovarʹ Izdatelʹstvo i︠a︡zyk T︠S︡entr revoli︠u︡t︠s︡ii︠a︡ sʺezd Tolstoĭ ėkonomika Gorʹkiĭ Rossii︠a︡ kulʹtura I︠U︡riĭ statʹi",
    ),
    (
        "Arabic, romanised",
        &[Ansel],
        "Kitāb Tārīkh Muḥammad ʻAbd Qāhirah Dār ʻArabīyah Miṣr Dīwān Qurʼān ḥadīth Bayrūt Aḥmad Muṣṭafá Sharḥ Maṭbaʻat Islāmī fī Ḥasan ʻulūm",
    ),
];

/// An ISO 2709 record with this title; `None` if the encoding lacks one of its letters.
fn encoded(title: &str, encoding: Encoding) -> Option<Vec<u8>> {
    let (empty, mut output) = (iso2709(&[("200", b"1 \x1Fa")]), Vec::new());
    let mut reader =
        Reader::with_options(empty.as_slice(), ReadOptions::new().encoding(encoding)).unwrap();
    let refusals =
        reader.patch(&mut output, &TagFilter::all(), |_| vec![Replacement::new(0, 0, title)]);
    refusals.unwrap().is_empty().then_some(output)
}

/// The titles that were read, and whether anything was said against them.
fn read(input: &[u8]) -> (Vec<String>, bool) {
    let mut reader = Reader::new(input).unwrap();
    let results = results(&mut reader);
    let records = || results.iter().flatten();
    let mut warnings = records().flat_map(Record::warnings).chain(reader.warnings());
    let is_doubted = warnings.any(Warning::is_about_encoding) || results.iter().any(Result::is_err);
    let title = |record: &Record| record.fields().next().unwrap().subfield('a').unwrap().to_owned();
    (records().map(title).collect(), is_doubted)
}

/// `--nocapture` prints the table of `docs/carriers.md`.
#[test]
fn the_table_of_detection_holds() {
    const FILES: usize = 20;
    let mut random = TestRng::from_seed(RngAlgorithm::ChaCha, &[7; 32]);
    let mut failures = Vec::new();
    for (language, encodings, words) in LANGUAGES {
        let mut row = Vec::new();
        for (size, fewest_right, most_silent) in [(1, 70, 20), (5, 75, 12), (50, 100, 0)] {
            let (mut right, mut doubted, mut silent) = (0, 0, 0);
            for &encoding in encodings {
                let words: Vec<_> =
                    words.split(' ').filter(|word| encoded(word, encoding).is_some()).collect();
                for _ in 0..FILES {
                    let chosen: Vec<_> = (0..size)
                        .map(|_| words[random.next_u32() as usize % words.len()])
                        .collect();
                    let titles: Vec<_> = chosen.chunks(5).map(|title| title.join(" ")).collect();
                    let input: Vec<_> =
                        titles.iter().flat_map(|title| encoded(title, encoding).unwrap()).collect();
                    match read(&input) {
                        (_, true) => doubted += 1,
                        (read, false) if read == titles => right += 1,
                        _ => silent += 1,
                    }
                }
            }
            let [right, doubted, silent] = [right, doubted, silent]
                .map(|count: usize| count * 100 / (FILES * encodings.len()));
            row.push(format!("{right} / {doubted} / {silent}"));
            // Alone, `Tolstoĭ` in ANSEL cannot be told from `Tolstoći` in Windows-1250.
            let is_ambiguous = (language, size) == ("Russian, romanised", 1);
            let fewest_right = if is_ambiguous { 45 } else { fewest_right };
            if right < fewest_right || silent > most_silent {
                failures.push((language, size));
            }
        }
        let names: Vec<_> = encodings.iter().map(|encoding| encoding.name()).collect();
        println!("| {language} | {} | {} |", names.join(", "), row.join(" | "));
    }
    assert_eq!(failures, []);
}

#[test]
fn a_record_in_another_encoding_than_its_file_is_doubted() {
    let (slovenian, serbian) =
        ("Žepni priročnik za naše učitelje, šole in knjižnice", "Сеобе и друге приче");
    for ((usual, encoding), (odd, other)) in [
        ((slovenian, Windows1250), (serbian, Windows1251)),
        ((serbian, Windows1251), (slovenian, Windows1250)),
        ((slovenian, Windows1250), (slovenian, Ibm852)),
        ((slovenian, Windows1250), (slovenian, Iso8859_2)),
        ((slovenian, Windows1250), (slovenian, Iso5426)),
        ((serbian, Windows1251), (serbian, Koi8R)),
        ((serbian, Windows1251), (serbian, Iso8859_5)),
    ] {
        let usual = encoded(usual, encoding).unwrap().repeat(500);
        assert!(!read(&usual).1);
        assert!(
            read(&[usual, encoded(odd, other).unwrap()].concat()).1,
            "{other} among {encoding}"
        );
    }
}

#[test]
fn foreign_titles_in_a_catalogue_are_not_doubted() {
    let usual = encoded("Žepni priročnik za naše učitelje", Windows1250).unwrap().repeat(50);
    for title in [
        "Wörterbuch für Österreich",
        "Pécs és története",
        "Dąbrowski, Łódź",
        "Dvořák: Příběhy",
        "édition présentée",
    ] {
        let (titles, is_doubted) =
            read(&[usual.clone(), encoded(title, Windows1250).unwrap()].concat());
        assert_eq!((titles.last().unwrap().as_str(), is_doubted), (title, false));
    }
}

#[test]
fn a_cyrillic_letter_in_a_latin_code_raises_no_doubt() {
    assert_eq!(read(&encoded("бр. oаR", Windows1251).unwrap()), (vec!["бр. oаR".into()], false));
}
