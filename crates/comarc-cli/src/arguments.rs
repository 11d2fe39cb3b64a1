//! The command line: the commands that `comarc-jobs` declares, and the flags that the program adds.

use std::path::PathBuf;

use clap::{ArgMatches, Args, FromArgMatches, Subcommand};
use clap_complete::Shell;
use comarc::codes::Language;
use comarc_jobs::commands::DECLARATIONS;
use comarc_jobs::{Command, Declaration, Format, TitleFilter};

use crate::input::Input;

const COMPLETIONS: &str = "completions";

pub(crate) struct Arguments {
    pub(crate) action: Action,
    pub(crate) global: GlobalFlags,
}

pub(crate) enum Action {
    Job(Box<Call>),
    Completions { shell: Shell },
}

/// A command of `comarc-jobs`, with what the program adds to it.
pub(crate) struct Call {
    pub(crate) command: Command,
    pub(crate) input: Option<Input>,
    pub(crate) format: Option<Format>,
    pub(crate) titles: TitleFilter,
}

#[derive(Debug, Args)]
pub(crate) struct GlobalFlags {
    #[arg(long, global = true, value_name = "LANGUAGE", display_order = 100)]
    pub(crate) lang: Option<Language>,

    #[arg(short, long, global = true, value_name = "FILE", display_order = 101)]
    pub(crate) output: Option<PathBuf>,

    #[arg(long, global = true, value_name = "FILE", display_order = 102)]
    pub(crate) settings: Option<PathBuf>,
}

#[derive(Debug, Args)]
struct FormatFlag {
    #[arg(long, display_order = 80)]
    format: Option<Format>,
}

#[derive(Debug, Args)]
struct CompletionsArguments {
    shell: Shell,
}

pub(crate) fn declaration_of(command: &str) -> Option<&'static Declaration> {
    DECLARATIONS.iter().find(|declaration| declaration.name == command)
}

impl Arguments {
    /// Every command and flag. `help.rs` gives them their words.
    pub(crate) fn command() -> clap::Command {
        let program = clap::Command::new("comarc")
            .bin_name("comarc")
            .after_help("comarc check export.mrc --lang sl")
            .subcommand_required(true)
            .arg_required_else_help(true);
        let completions =
            clap::Command::new(COMPLETIONS).after_help("comarc completions bash -o comarc.bash");
        Command::augment_subcommands(GlobalFlags::augment_args(program))
            .mut_subcommands(with_program_flags)
            .subcommand(CompletionsArguments::augment_args(completions))
    }

    pub(crate) fn from_matches(matches: &ArgMatches) -> Result<Self, clap::Error> {
        let global = GlobalFlags::from_arg_matches(matches)?;
        if let Some(own) = matches.subcommand_matches(COMPLETIONS) {
            let CompletionsArguments { shell } = CompletionsArguments::from_arg_matches(own)?;
            return Ok(Self { action: Action::Completions { shell }, global });
        }
        let mut call = Call {
            command: Command::from_arg_matches(matches)?,
            input: None,
            format: None,
            titles: TitleFilter::default(),
        };
        if let Some((name, own)) = matches.subcommand()
            && let Some(declaration) = declaration_of(name)
        {
            if declaration.reads_records {
                call.input = Some(Input::from_arg_matches(own)?);
            }
            if declaration.picks_titles {
                call.titles = TitleFilter::from_arg_matches(own)?;
            }
            if declaration.has_formats {
                call.format = FormatFlag::from_arg_matches(own)?.format;
            }
        }
        Ok(Self { action: Action::Job(Box::new(call)), global })
    }
}

/// Adds the example, and the flags for input, titles and format, as the command's declaration asks.
fn with_program_flags(mut command: clap::Command) -> clap::Command {
    let Some(declaration) = declaration_of(command.get_name()) else { return command };
    if declaration.reads_records {
        command = Input::augment_args(command);
    }
    if declaration.picks_titles {
        command = TitleFilter::augment_args(command);
    }
    if declaration.has_formats {
        command = FormatFlag::augment_args(command);
    }
    command.after_help(format!("comarc {} {}", declaration.name, declaration.example))
}
