//! `--help` in the user's language.

use crate::wording::say;
use clap::{Arg, ArgAction, Command, CommandFactory};
use comarc::Text;
use comarc::codes::Language;

use crate::arguments::Arguments;

/// What clap writes into a usage line whatever it is told.
const OPTIONS: &str = "[OPTIONS]";

/// The command line, with all its words in one language.
pub(crate) fn command(language: Language) -> Command {
    let flag = |name: &'static str, short, action| {
        Arg::new(name).short(short).long(name).action(action).display_order(usize::MAX)
    };
    let root = Arguments::command()
        .disable_help_flag(true)
        .disable_version_flag(true)
        .arg(flag("help", 'h', ArgAction::Help).global(true))
        .arg(flag("version", 'V', ArgAction::Version));
    let words = |text: Text| text.localize(language).to_string();
    let version =
        say!(HelpEdition { version: env!("CARGO_PKG_VERSION"), edition: comarc::codes::EDITION });
    let mut root = described(root, language)
        .mut_subcommands(|command| described(command, language))
        .version(words(version))
        .subcommand_help_heading(words(say!(HelpCommands)))
        .subcommand_value_name(words(say!(ValueCommand)));
    // Only building adds the command `help`.
    root.build();
    root.mut_subcommand("help", |help| described(help, language))
}

/// Help or a usage line that clap has rendered, with its one fixed word translated.
pub(crate) fn translated(rendered: &str, language: Language) -> String {
    rendered.replace(OPTIONS, &format!("[{}]", say!(ValueOptions).localize(language)))
}

fn described(command: Command, language: Language) -> Command {
    let words = |text: Text| text.localize(language).to_string();
    let (name, heading) = (command.get_name().to_owned(), *command.get_styles().get_usage());
    let usage = format!("{heading}{}:{heading:#} {{usage}}", words(say!(HelpUsage)));
    let example = command.get_after_help().map(|example| {
        let status = (name == "comarc").then(|| format!("\n\n{}", words(say!(HelpExitStatus))));
        format!("{}:\n  {example}{}", words(say!(HelpExample)), status.unwrap_or_default())
    });
    // Headings come in the order of the arguments, and changing one moves it to the end.
    let options = command.get_arguments().filter(|argument| !argument.is_positional());
    let options: Vec<_> = options.map(|option| option.get_id().clone()).collect();
    options
        .iter()
        .fold(command, |command, id| command.mut_arg(id, |option| option))
        .about(about(&name).map(words).unwrap_or_default())
        .long_about(None)
        .after_help(example.unwrap_or_default())
        .help_template(format!("{{about-with-newline}}\n{usage}\n\n{{all-args}}{{after-help}}"))
        .mut_args(|argument| {
            let heading =
                if argument.is_positional() { say!(HelpArguments) } else { say!(HelpOptions) };
            let argument = match value_name(&argument) {
                Some(name) => argument.value_name(words(name)),
                None => argument,
            };
            let help = help(&name, &argument).map(words).unwrap_or_default();
            let has_values = argument.get_action().takes_values();
            argument
                .help(help)
                .long_help(None)
                .hide_possible_values(has_values)
                .help_heading(words(heading))
        })
}

fn about(command: &str) -> Option<Text> {
    Some(match command {
        "comarc" => say!(AboutProgram),
        "check" => say!(AboutCheck),
        "explain" => say!(AboutExplain),
        "codes" => say!(AboutCodes),
        "rules" => say!(AboutRules),
        "units" => say!(AboutUnits),
        "gaps" => say!(AboutGaps),
        "claims" => say!(AboutClaims),
        "bind" => say!(AboutBind),
        "fix" => say!(AboutFix),
        "convert" => say!(AboutConvert),
        "summarize" => say!(AboutSummarize),
        "shared" => say!(AboutShared),
        "inventory" => say!(AboutInventory),
        "marc21" => say!(AboutMarc21),
        "settings" => say!(AboutSettings),
        "completions" => say!(AboutCompletions),
        "help" => say!(AboutHelp),
        _ => return None,
    })
}

fn help(command: &str, argument: &Arg) -> Option<Text> {
    let values = argument.get_possible_values();
    let values = Text::join(values.iter().map(|value| value.get_name()), ", ");
    Some(match (command, argument.get_id().as_str()) {
        (_, "lang") => say!(FlagLang { values: language_tags() }),
        (_, "to") => {
            let values = values.to_string().replace(", table", "");
            if command == "convert" {
                say!(FlagConvertTo { values })
            } else {
                say!(FlagTo { values })
            }
        }
        (_, "help") => say!(FlagHelp),
        (_, "version") => say!(FlagVersion),
        (_, "output") => say!(FlagOutput),
        (_, "settings") => say!(FlagSettings),
        (_, "files") => say!(FlagFiles),
        (_, "field") => say!(FlagField),
        (_, "from") => say!(FlagFrom { values }),
        (_, "encoding") => say!(FlagEncoding),
        (_, "jobs") => say!(FlagJobs),
        (_, "format") => say!(FlagFormat { values }),
        (_, "ignore") => say!(FlagIgnore),
        (_, "select") => say!(FlagSelect),
        (_, "deny_warnings") => say!(FlagDenyWarnings),
        (_, "statistics") => say!(FlagStatistics),
        (_, "public") => say!(FlagPublic),
        ("codes", "list") => say!(FlagCodesList),
        (_, "code") => say!(FlagCode),
        (_, "find") => say!(FlagFind),
        (_, "rule") => say!(FlagRule),
        (_, "volume") => say!(FlagVolume),
        (_, "inventory") => say!(FlagInventory),
        (_, "diff") => say!(FlagDiff),
        (_, "sigla") => say!(FlagSigla),
        ("summarize", "years") => say!(FlagSummarizeYears),
        ("inventory", "years") => say!(FlagInventoryYears),
        (_, "years") => say!(FlagYears),
        (_, "sublocation") => say!(FlagSublocation),
        (_, "chart") => say!(FlagChart),
        (_, "issues_per_volume") => say!(FlagIssuesPerVolume),
        (_, "subscribed_mark") => say!(FlagSubscribedMark),
        (_, "year") => say!(FlagYear),
        (_, "scheme") => say!(FlagScheme),
        (_, "last_issued") => say!(FlagLastIssued),
        (_, "list") => say!(FlagList),
        (_, "status") => say!(FlagStatus),
        (_, "coded") => say!(FlagCoded),
        (_, "date") => say!(FlagDate),
        (_, "shell") => say!(FlagShell { values }),
        _ => return None,
    })
}

pub(crate) fn language_tags() -> Text {
    Text::join(Language::ALL.iter().map(|language| language.tag()), ", ")
}

/// What a value is called, where that is a word.
fn value_name(argument: &Arg) -> Option<Text> {
    let name = argument.get_value_names().filter(|_| argument.get_action().takes_values())?;
    Some(match name.first()?.as_str() {
        "FILE" => say!(ValueFile),
        "FIELD" => say!(ValueField),
        "CARRIER" => say!(ValueCarrier),
        "ENCODING" => say!(ValueEncoding),
        "LANGUAGE" => say!(ValueLanguage),
        "FORMAT" => say!(ValueFormat),
        "RULE" => say!(ValueRule),
        "RULE[:997m]" => say!(ValueRuleInPlace),
        "LIST" => say!(ValueList),
        "CODE" => say!(ValueCode),
        "TEXT" => say!(ValueText),
        "FIRST-LAST" => say!(ValueIssues),
        "FIRST[-LAST]" => say!(ValueYears),
        "MARK" => say!(ValueMark),
        "YEAR" => say!(ValueYear),
        "YYYY-MM-DD" => say!(ValueDate),
        "SCHEME" => say!(ValueScheme),
        "SHELL" => say!(ValueShell),
        _ => return None,
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_command_flag_and_value_has_its_words() {
        let root = Arguments::command();
        for command in root.get_subcommands().chain([&root]) {
            let name = command.get_name();
            assert!(about(name).is_some(), "{name}");
            for argument in command.get_arguments() {
                assert!(help(name, argument).is_some(), "{name} {}", argument.get_id());
                let value =
                    argument.get_value_names().filter(|_| argument.get_action().takes_values());
                let is_word = value.is_some_and(|names| names[0].len() > 1);
                assert!(!is_word || value_name(argument).is_some(), "{name} {}", argument.get_id());
            }
        }
    }
}
