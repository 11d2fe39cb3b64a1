//! Lists what each title lacks over its whole run, with what a claim to its supplier needs.

use std::num::NonZeroU64;

use comarc::claims::{Claim, claims, issn, supplier_in_summary};
use comarc::codes::{Status, SubfieldKind, facts};
use comarc::run::{TitleRun, YearSpan};

use super::narrowing::Narrowing;
use super::{Product, cells};
use crate::declaration::{Declaration, options};
use crate::error::Result;
use crate::job::Job;
use crate::outcome::Outcome;
use crate::output::Format;
use crate::pipeline::{Emitter, Entry, Pipeline, Scope};
use crate::report::row::{Cell, Column, columns};
use crate::wording::say;

pub(super) const DECLARATION: Declaration = Declaration {
    name: "claims",
    about: || say!(AboutClaims),
    example: "export.mrc --years 2024 -o claims.xlsx",
    reads_records: true,
    picks_titles: true,
    has_formats: true,
    options: Options::DECLARED,
    reports: &[("claims", COLUMNS)],
};

options! {
    /// How many issues a whole volume has, from which a volume's last issues are inferred.
    #[help(FlagIssuesPerVolume)]
    #[arg(long, value_name = "N")]
    pub issues_per_volume: Option<NonZeroU64>,

    /// Only this sublocation, which is element l of the shelf mark.
    #[help(FlagSublocation)]
    #[arg(long, value_name = "L")]
    pub sublocation: Option<String>,

    /// Only the volumes of this year, or of these years.
    #[help(FlagYears)]
    #[arg(long, value_name = "FIRST[-LAST]")]
    #[serde(deserialize_with = "super::narrowing::text_or_number")]
    pub years: Option<String>,
}

impl Options {
    pub(super) fn product(&self) -> Product {
        Product::Report
    }
}

const COLUMNS: &[Column] = columns![
    file: Text => ColumnFile,
    record: Number => ColumnRecord,
    id: Text | null => ColumnId,
    title: Text | null => ColumnTitle,
    unit_title: Text | null => ColumnUnitTitle,
    issn: Text | null => ColumnIssn,
    supplier: Text | null => ColumnSupplier,
    sublocation: Text | null => ColumnSublocation,
    volume: Text | null => ColumnVolume,
    year: Text | null => ColumnYear,
    missing: List => ColumnMissing,
    unexplained: List => ColumnUnexplained,
    inferred: List => ColumnInferred,
    whole_volume: Flag => ColumnWholeVolume,
    unnumbered_gap: Flag => ColumnUnnumberedGap,
    inventory_numbers: List => ColumnInventoryNumbers,
    status: Code("status") | null => ColumnStatus,
];

/// Writes the report. A workbook has each row again in a sheet of its supplier.
pub fn run(job: Job<'_>, options: &Options) -> Result<Outcome> {
    let narrowing = Narrowing::new(options.sublocation.as_deref(), options.years.as_deref())?;
    let names_files = job.sources.len() > 1 || job.output.format != Format::Xlsx;
    let mut pipeline = Pipeline::report(job, COLUMNS)?;
    pipeline.prepare_to_print(&say!(ClaimsList))?;
    pipeline.each_record(&Scope::holdings_and([facts::ISSN_TAG]), |entry, out| {
        let run = TitleRun::of(entry.record);
        narrowing.report_on(&run, entry, out)?;
        let mut heading = None;
        for claim in claims(&run, options.issues_per_volume.map(NonZeroU64::get)) {
            if narrowing.is_in_sublocation(claim.sublocation())
                && narrowing.is_in_years(claim.years().map(YearSpan::calendar_years))
            {
                let heading = heading.get_or_insert_with(|| Heading {
                    issn: issn(entry.record),
                    supplier: supplier_in_summary(entry.record, out.settings().sigla()),
                    names_files,
                });
                write_claim(entry, &claim, heading, out)?;
            }
        }
        Ok(())
    })?;
    narrowing.close(&mut pipeline);
    pipeline.finish()
}

/// What all claims of a record share. Each takes a search of all its fields.
struct Heading<'a> {
    issn: Option<&'a str>,
    supplier: Option<&'a str>,
    names_files: bool,
}

fn write_claim(
    entry: &Entry<'_>,
    claim: &Claim<'_, '_>,
    heading: &Heading<'_>,
    out: &mut Emitter<'_>,
) -> Result {
    let (copy, lacking) = (claim.copy(), [claim.missing(), claim.unexplained(), claim.inferred()]);
    let holding = copy.map(|copy| copy.parts()[0].field().holding());
    if let Some(holding) = holding
        && !cells::are_listable(lacking, &entry.place.of_field(holding.field()), out)?
    {
        return Ok(());
    }
    let supplier = claim.supplier().or(heading.supplier);
    let supplier = cells::labelled(SubfieldKind::Supplier, supplier, out);
    let mut row = cells::of_record(entry, out);
    if !heading.names_files {
        row[0] = Cell::Empty;
    }
    row.extend([
        holding.and_then(|holding| cells::unit_title(holding, out)).into(),
        heading.issn.into(),
        supplier.as_deref().into(),
        cells::sublocation(claim.sublocation(), out).into(),
        claim.volume().into(),
        claim.year().into(),
    ]);
    row.extend(lacking.map(|numbers| cells::numbers(numbers, out)));
    let inventory_numbers = copy.into_iter().flat_map(|copy| copy.inventory_numbers());
    row.extend([
        copy.is_none().into(),
        copy.is_some_and(|copy| copy.gaps().has_unnumbered_gap()).into(),
        Cell::List(inventory_numbers.map(Into::into).collect()),
        cells::labelled(SubfieldKind::Status, claim.status().map(Status::code), out).into(),
    ]);
    out.row(&row)?;
    match &supplier {
        Some(supplier) => out.row_in_sheet(supplier, &row),
        None if out.format() == Format::Xlsx => {
            out.row_in_sheet(&out.words(&say!(NoSupplier)), &row)
        }
        None => Ok(()),
    }
}
