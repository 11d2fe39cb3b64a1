//! A synthetic catalogue: monographs with one to three copies, and one serial in four.

use std::fs::File;
use std::io::BufWriter;
use std::path::Path;

use comarc_record::{Carrier, Record, Writer};
use fastrand::Rng;

use super::Outcome;

const WORDS: [&str; 12] = [
    "zbornik",
    "poročilo",
    "družba",
    "naravoslovje",
    "učbenik",
    "сборник",
    "читалище",
    "народна",
    "часопис",
    "journal",
    "and",
    "v",
];
const FORMS: [&str; 6] = ["ar", "ae", "lj", "gcbl", "age", "kae"];

/// A binding indicator, and a numbering on either side of its last issue.
const NUMBERINGS: [(char, &str, &str); 6] = [
    ('0', r"no.\1-", "#"),
    ('0', r"бр.\;2-4+прил.1+5/6,8-", ""),
    ('1', r"št.\1-5_jul+6-", "<ovitek manjka>"),
    ('1', r"sv.\[1](jan.)-4(apr.)+5-", "<<reklamirano>>"),
    ('2', r"br.\1/2-5/6_7-", ""),
    ('2', r"no.\1-3,5-", ""),
];

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Fault {
    UnknownForm,
    RepeatedNumber,
}

#[derive(Debug, Clone, Copy)]
pub(super) struct Catalogue {
    pub(super) records: u64,
    pub(super) fault: Fault,
    /// Every so many records have the fault.
    pub(super) faulty_every: u64,
}

impl Catalogue {
    pub(super) fn write(self, path: &Path, carrier: Carrier) -> Outcome {
        let mut writer = Writer::new(BufWriter::new(File::create(path)?), carrier);
        let mut maker = Maker { random: Rng::with_seed(996), units: 0, record: Record::new() };
        for number in 1..=self.records {
            maker.make(number, (number % self.faulty_every == 0).then_some(self.fault));
            writer.write(&maker.record)?;
        }
        // Else the system would write the file out, on one of the cores, while commands are timed.
        writer.finish()?.into_inner()?.sync_all()?;
        Ok(())
    }
}

struct Maker {
    random: Rng,
    units: u64,
    record: Record,
}

impl Maker {
    /// Adds a field whose subfields are parted by `$`, with each `~` made into a word.
    fn add(&mut self, tag: &str, indicator: char, subfields: &str) {
        let mut text = String::new();
        for character in subfields.chars() {
            match character {
                '~' => text.push_str(WORDS[self.random.usize(..WORDS.len())]),
                other => text.push(other),
            }
        }
        let subfields =
            text.split('$').filter_map(|subfield| Some((subfield.chars().next()?, &subfield[1..])));
        self.record.push_data_field(tag, [indicator, '1'], subfields);
    }

    fn make(&mut self, number: u64, fault: Option<Fault>) {
        let (is_serial, year) = (self.random.u8(..4) == 0, self.random.u32(1950..2020));
        self.record.clear();
        self.add("000", ' ', &format!("x{number}"));
        self.add("001", ' ', if is_serial { "an$ba$cs$d0" } else { "an$ba$cm$d0" });
        self.add("100", ' ', &format!("c{year}$hslv"));
        self.add("101", '0', "aslv");
        self.add("200", '1', "a~ ~ ~ ~ ~$e~ ~ ~$f~ ~");
        self.add("210", ' ', &format!("a~$c~ ~$d{year}"));
        self.add("215", ' ', "a312 str.$d21 cm");
        self.add("300", ' ', "a~ ~ ~ ~ ~ ~");
        self.add("606", ' ', "a~ ~$x~");
        self.add("675", ' ', "a025.3:004");
        self.add("700", ' ', "a~$b~$4070");

        let copies = self.random.u32(1..if is_serial { 7 } else { 4 });
        for copy in 0..copies {
            self.add_unit(year + copy, is_serial, fault.filter(|_| copy == 0));
        }
        let summary = if is_serial {
            format!(r"a20250115$b40001$c1$gc9$k{year}-$va$3EUR 96,40$4Fmk\P100")
        } else {
            format!("b40001$c{copies}")
        };
        self.add("998", ' ', &summary);
    }

    fn add_unit(&mut self, year: u32, is_serial: bool, fault: Option<Fault>) {
        self.units += u64::from(fault != Some(Fault::RepeatedNumber));
        // Scattered, and unique since the multiplier shares no factor with the modulus.
        let inventory = 100_000_000 + self.units * 104_729 % 800_000_000;
        let form = if fault == Some(Fault::UnknownForm) {
            "zz"
        } else {
            FORMS[self.random.usize(..FORMS.len())]
        };
        let (shelf, month) = (self.random.u32(..99_999), self.random.u32(1..=12));
        let common = format!(r"dlS\n{shelf}$f{inventory}$o{year}{month:02}20$va$go{form}");
        if is_serial {
            let (binding, before, after) = NUMBERINGS[self.random.usize(..NUMBERINGS.len())];
            let (volume, last) = (year - 1949, self.random.u32(12..53));
            self.add(
                "997",
                binding,
                &format!(r"{common}\c9$jLet.\{volume}$k{year}$m{before}{last}{after}"),
            );
        } else {
            self.add("996", ' ', &common);
        }
    }
}
