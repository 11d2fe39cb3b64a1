//! Lists what each title lacks over its whole run, with what a claim to its supplier needs.

mod line;
mod supplier_sheet;

use std::num::NonZeroU64;

use comarc::claims::{claims, issn, supplier_in_summary};
use comarc::codes::{Status, SubfieldKind};

use self::line::ClaimLine;
use self::supplier_sheet::SupplierRow;
use super::Product;
use super::cells::{self, RecordRow};
use super::filter::Filter;
use super::title_runs::TitleRuns;
use crate::declaration::{Declaration, options};
use crate::error::Result;
use crate::job::Job;
use crate::outcome::Outcome;
use crate::output::Format;
use crate::pipeline::{Emitter, Entry, Pipeline};
use crate::report::document::Document;
use crate::report::row::{Cell, position_of, row};
use crate::wording::say;

pub(super) const DECLARATION: Declaration = Declaration {
    name: "claims",
    about: || say!(AboutClaims),
    example: "export.mrc --years 2024 -o claims.xlsx",
    reads_records: true,
    picks_titles: true,
    has_formats: true,
    options: Options::DECLARED,
    reports: &[("claims", ClaimRow::COLUMNS)],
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
    #[serde(deserialize_with = "super::filter::text_or_number")]
    pub years: Option<String>,
}

impl Options {
    pub(super) fn product(&self) -> Product {
        Product::Report
    }
}

row! {
    /// What a copy lacks, or a whole volume.
    ClaimRow<'a>(entry: &'a Entry<'_>, title: &Title<'a>, line: &ClaimLine<'_, '_, 'a>, out: &Emitter<'_>) {
        ..RecordRow(entry, out);
        unit_title: Text | null, ColumnUnitTitle = line.unit_title(out);
        issn: Text | null, ColumnIssn = title.issn;
        supplier: Text | null, ColumnSupplier =
            cells::labelled(SubfieldKind::Supplier, title.supplier_of(line), out);
        sublocation: Text | null, ColumnSublocation = cells::sublocation(line.first().sublocation(), out);
        volume: Text | null, ColumnVolume = line.volume();
        year: Text | null, ColumnYear = line.year();
        missing: List, ColumnMissing = cells::numbers(line.first().missing(), out);
        unexplained: List, ColumnUnexplained = cells::numbers(line.first().unexplained(), out);
        inferred: List, ColumnInferred = cells::numbers(line.first().inferred(), out);
        whole_volume: Flag, ColumnWholeVolume = line.first().copy().is_none();
        unnumbered_gap: Flag, ColumnUnnumberedGap =
            line.first().copy().is_some_and(|copy| copy.gaps().has_unnumbered_gap());
        inventory_numbers: List, ColumnInventoryNumbers = Cell::List(line.inventory_numbers());
        status: Code("status") | null, ColumnStatus =
            cells::labelled(SubfieldKind::Status, line.first().status().map(Status::code), out);
        not_held: List, ColumnNotHeld = line.not_held(out);
        earlier_claims: List, ColumnEarlierClaims = Cell::List(line.earlier_claims());
    }
}

const FILE_COLUMN: usize = position_of(ClaimRow::COLUMNS, "file");

/// Writes the report. A workbook also has a sheet for each supplier, with what that supplier owes.
pub fn run(job: Job<'_>, options: &Options) -> Result<Outcome> {
    let filter = Filter::new(options.sublocation.as_deref(), options.years.as_deref())?;
    let runs = TitleRuns::new(&job, options.issues_per_volume);
    let names_files = job.sources.len() > 1 || job.output.format != Format::Xlsx;
    let mut pipeline = Pipeline::report(job, ClaimRow::COLUMNS)?;
    pipeline.prepare_to_print(Document::new(say!(ClaimsList)))?;
    pipeline.prepare_further_sheets(SupplierRow::COLUMNS, supplier_sheet::document());
    pipeline.each_record(&TitleRuns::scope([]), |entry, out| {
        let run = runs.judge(entry, out)?;
        filter.report_on(&run, entry, out)?;
        let mut claims = claims(&run, None);
        claims.retain(|claim| filter.takes_row(claim.sublocations(), claim.years()));
        if claims.is_empty() {
            return Ok(());
        }
        let title = Title {
            issn: issn(entry.record),
            supplier: supplier_in_summary(entry.record, out.settings().sigla()),
        };
        for line in ClaimLine::all(&claims, matches!(out.format(), Format::Text | Format::Xlsx)) {
            if !is_listable(entry, &line, out)? {
                continue;
            }
            let mut row = ClaimRow::cells(entry, &title, &line, out);
            if !names_files {
                row[FILE_COLUMN] = Cell::Empty;
            }
            out.row(&row)?;
            if out.format() == Format::Xlsx {
                supplier_sheet::write(entry, &title, &line, out)?;
            }
        }
        Ok(())
    })?;
    filter.close(&mut pipeline);
    pipeline.finish()
}

/// What all claims of a record share. Each takes a search of all its fields.
struct Title<'a> {
    issn: Option<&'a str>,
    supplier: Option<&'a str>,
}

impl<'a> Title<'a> {
    fn supplier_of(&self, line: &ClaimLine<'_, '_, 'a>) -> Option<&'a str> {
        line.first().supplier().or(self.supplier)
    }
}

/// Whether the numbers fit in a row. Where they do not, that is reported.
fn is_listable(
    entry: &Entry<'_>,
    line: &ClaimLine<'_, '_, '_>,
    out: &mut Emitter<'_>,
) -> Result<bool> {
    let claim = line.first();
    let Some(field) = claim.fields().first().map(|field| field.holding().field()) else {
        return Ok(true);
    };
    let lacking = [claim.missing(), claim.unexplained(), claim.inferred(), claim.not_held()];
    cells::are_listable(lacking, &entry.place.of_field(field), out)
}
