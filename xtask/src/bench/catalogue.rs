//! A synthetic catalogue: monographs with one to three copies, and one serial in four.

use std::io::{BufWriter, Write};
use std::path::Path;

use fastrand::Rng;
use rust_xlsxwriter::Workbook;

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
    /// Writes the text form, and leaves other carriers to the program: `xtask` must build even when
    /// the generated crate does not.
    pub(super) fn write(self, out: impl Write) -> std::io::Result<()> {
        let mut out = BufWriter::new(out);
        let mut maker = Maker { random: Rng::with_seed(996), units: 0, record: String::new() };
        for number in 1..=self.records {
            maker.make(number, (number % self.faulty_every == 0).then_some(self.fault));
            writeln!(out, "{}", maker.record)?;
        }
        out.flush()
    }
}

/// A table with one copy of a monograph in each row.
pub(super) fn write_workbook(path: &Path, rows: u32) -> Outcome {
    let mut workbook = Workbook::new();
    let sheet = workbook.add_worksheet();
    sheet.write_row(0, 0, ["id", "996f", "996o", "200a", "996d", "996g"])?;
    for row in 1..=rows {
        let title = format!("{} {row}", WORDS[row as usize % WORDS.len()]);
        sheet.write_row(row, 0, [row, 100_000_000 + row, 20_240_103])?;
        sheet.write_row(row, 3, [title, format!(r"lS\n{row}"), "oar".to_owned()])?;
    }
    Ok(workbook.save(path)?)
}

struct Maker {
    random: Rng,
    units: u64,
    record: String,
}

impl Maker {
    /// Adds a field whose subfields are parted by `$`, with each `~` made into a word.
    fn add(&mut self, tag: &str, indicator: char, subfields: &str) {
        self.record.extend([tag, " "]);
        self.record.extend([indicator, '1']);
        for (code, value) in subfields.split('$').map(|subfield| subfield.split_at(1)) {
            self.record.extend([" $", code, " "]);
            for character in value.chars() {
                match character {
                    '~' => self.record.push_str(WORDS[self.random.usize(..WORDS.len())]),
                    other => self.record.push(other),
                }
            }
        }
        self.record.push('\n');
    }

    fn make(&mut self, number: u64, fault: Option<Fault>) {
        let (is_serial, year) = (self.random.u8(..4) == 0, self.random.u32(1950..2020));
        self.record.clear();
        self.add("000", '#', &format!("x{number}"));
        self.add("001", '#', if is_serial { "an$ba$cs$d0" } else { "an$ba$cm$d0" });
        self.add("100", '#', &format!("c{year}$hslv"));
        self.add("101", '0', "aslv");
        self.add("200", '1', "a~ ~ ~ ~ ~$e~ ~ ~$f~ ~");
        self.add("210", '#', &format!("a~$c~ ~$d{year}"));
        self.add("215", '#', "a312 str.$d21 cm");
        self.add("300", '#', "a~ ~ ~ ~ ~ ~");
        self.add("606", '#', "a~ ~$x~");
        self.add("675", '#', "a025.3:004");
        self.add("700", '#', "a~$b~$4070");

        let copies = self.random.u32(1..if is_serial { 7 } else { 4 });
        for copy in 0..copies {
            self.add_unit(year + copy, is_serial, fault.filter(|_| copy == 0));
        }
        let summary = if is_serial {
            format!(r"a20250115$b50300$c1$gc9$k{year}-$va$3EUR 96,40$4Fmk\P100")
        } else {
            format!("b50300$c{copies}")
        };
        self.add("998", '#', &summary);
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
            self.add("996", '#', &common);
        }
    }
}
