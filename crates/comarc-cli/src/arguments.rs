//! The command line. Each command's own options stand in its module.

use std::path::PathBuf;

use clap::{Parser, Subcommand, ValueEnum};
use comarc::codes::{EDITION, Language};
use comarc::record::Carrier;

use crate::commands::{
    bind, check, codes, completions, convert, explain, fix, gaps, inventory, rules, shared,
    summarize, units,
};

/// Checks, explains, repairs and converts COMARC/H holdings: fields 996, 997 and 998.
#[derive(Debug, Parser)]
#[command(
    name = "comarc",
    bin_name = "comarc",
    version = format!("{} (COMARC/H, edition {EDITION})", env!("CARGO_PKG_VERSION")),
    after_help = "Example:\n  comarc check export.mrc --lang sl\n\n\
        Exit status: 0 done and no error found, 1 errors in the data, 2 could not run."
)]
pub(crate) struct Arguments {
    #[command(subcommand)]
    pub(crate) command: Command,

    #[arg(long, global = true, value_name = "LANGUAGE", help = language_help(), display_order = 100)]
    pub(crate) lang: Option<Language>,

    /// Write to this file, which is replaced only once the result is complete
    #[arg(short, long, global = true, value_name = "FILE", display_order = 101)]
    pub(crate) output: Option<PathBuf>,
}

fn language_help() -> String {
    let tags: Vec<_> = Language::ALL.iter().map(|language| language.tag()).collect();
    format!("Language of labels and messages: {} [default: the locale's, else en]", tags.join(", "))
}

#[derive(Debug, Subcommand)]
pub(crate) enum Command {
    /// Report every fault in the holdings fields
    #[command(
        after_help = "Example:\n  comarc check export.mrc --ignore unusual-syntax:996o -o faults.xlsx"
    )]
    Check(check::Options),
    /// Put each holdings field in words
    #[command(
        after_help = "Example:\n  comarc explain --field '997 11 $m no.\\1-4+6-10' --lang sl"
    )]
    Explain(explain::Options),
    /// Show the code lists, and where each label comes from
    #[command(after_help = "Example:\n  comarc codes physical-form --find dvd")]
    Codes(codes::Options),
    /// Show what a rule means, with a wrong and a right example
    #[command(after_help = "Example:\n  comarc rules binding-mismatch")]
    Rules(rules::Options),
    /// List what can be lent, a unit a row
    #[command(after_help = "Example:\n  comarc units export.mrc -o units.xlsx")]
    Units(units::Options),
    /// List the issues that each volume lacks, and its completeness
    #[command(after_help = "Example:\n  comarc gaps export.mrc -o claims.xlsx")]
    Gaps(gaps::Options),
    /// Rewrite a 997 after its issues were bound
    #[command(
        after_help = "Example:\n  comarc bind --field '997 01 $m no.\\1-24' --volume 1-13 --volume 14-24"
    )]
    Bind(bind::Options),
    /// Make the fixes that are certain, and leave every other byte as it is
    #[command(after_help = "Example:\n  comarc fix export.mrc -o fixed.mrc")]
    Fix(fix::Options),
    /// Write the same records in another carrier, as UTF-8
    #[command(after_help = "Example:\n  comarc convert export.mrc --to xml -o export.xml")]
    Convert(convert::Options),
    /// Add or update a library's 998 from the 996 and 997 fields
    #[command(after_help = "Example:\n  comarc summarize export.mrc --sigla 50300 --years --diff")]
    Summarize(summarize::Options),
    /// Write the records as the union catalogue gets them
    #[command(after_help = "Example:\n  comarc shared export.mrc -o union.mrc")]
    Shared(shared::Options),
    /// Show each inventory book's count, and its next and free numbers
    #[command(after_help = "Example:\n  comarc inventory export.mrc --scheme 1+4+4")]
    Inventory(inventory::Options),
    /// Write a script that completes commands in a shell
    #[command(after_help = "Example:\n  comarc completions bash -o comarc.bash")]
    Completions(completions::Options),
}

#[derive(Debug, Clone, Copy, ValueEnum)]
pub(crate) enum CarrierName {
    Text,
    #[value(alias = "marc", alias = "mrc")]
    Iso2709,
    #[value(alias = "marcxml")]
    Xml,
    Json,
}

impl From<CarrierName> for Carrier {
    fn from(name: CarrierName) -> Self {
        match name {
            CarrierName::Text => Self::Text,
            CarrierName::Iso2709 => Self::Iso2709,
            CarrierName::Xml => Self::Xml,
            CarrierName::Json => Self::Json,
        }
    }
}
