//! `--help` in the user's language.

use crate::wording::say;
use clap::{Arg, ArgAction, Command};
use comarc::Text;
use comarc::codes::Language;
use comarc_jobs::Declaration;

use crate::arguments::{Arguments, declaration_of};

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
    match command {
        "comarc" => Some(say!(AboutProgram)),
        "completions" => Some(say!(AboutCompletions)),
        "help" => Some(say!(AboutHelp)),
        _ => declaration_of(command).map(|declaration| (declaration.about)()),
    }
}

fn help(command: &str, argument: &Arg) -> Option<Text> {
    let key = argument.get_id().as_str();
    let possible = argument.get_possible_values();
    let names = possible.iter().map(|value| value.get_name());
    let mut declared = declaration_of(command).into_iter().flat_map(Declaration::all_options);
    if let Some(option) = declared.find(|option| option.key == key) {
        // A command's own options name the carrier to write, and a table can only be read.
        let values = Text::join(names.filter(|name| *name != "table"), ", ");
        return option.help.map(|help| help(values));
    }
    let values = Text::join(names, ", ");
    Some(match key {
        "lang" => say!(FlagLang { values: language_tags() }),
        "help" => say!(FlagHelp),
        "version" => say!(FlagVersion),
        "output" => say!(FlagOutput),
        "settings" => say!(FlagSettings),
        "files" => say!(FlagFiles),
        "field" => say!(FlagField),
        "from" => say!(FlagFrom { values }),
        "encoding" => say!(FlagEncoding),
        "jobs" => say!(FlagJobs),
        "format" => say!(FlagFormat { values }),
        "shell" => say!(FlagShell { values }),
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
