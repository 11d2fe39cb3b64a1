//! What a command says of itself, from which every front end is made.
//!
//! The program takes its flags and its help from here. The Python and npm packages get their
//! functions from `describe`, and so does the table of commands in the manual.

use std::num::NonZeroU64;

use comarc::Text;
use serde::Serialize;

use crate::options::CarrierName;
use crate::report::row::Column;
use crate::titles::TitleFilter;

/// A command, apart from the function that runs it.
#[derive(Debug, Clone, Copy)]
#[non_exhaustive]
pub struct Declaration {
    /// What the user types.
    pub name: &'static str,
    /// Its line in the help.
    pub about: fn() -> Text,
    /// The arguments of the example in its help.
    pub example: &'static str,
    /// Whether it takes sources of records.
    pub reads_records: bool,
    /// Whether it takes the options of a [`TitleFilter`](crate::TitleFilter).
    pub picks_titles: bool,
    /// Whether the program offers `--format` for it.
    pub has_formats: bool,
    /// Its own options.
    pub options: &'static [DeclaredOption],
    /// Each kind of row that it gives: the command with the flag that asks for it, and its columns.
    pub reports: &'static [(&'static str, &'static [Column])],
}

/// A field of a command's `Options`.
#[derive(Debug, Clone, Copy)]
#[non_exhaustive]
pub struct DeclaredOption {
    /// The field's name, which is its key in JSON. The flag has `-` for `_`.
    pub key: &'static str,
    /// The type of its value.
    pub value_type: ValueType,
    /// The field's documentation, for programmers.
    pub documentation: &'static str,
    /// Its line in the help, given the list of its possible values. `None` if it is no flag.
    pub help: Option<fn(Text) -> Text>,
}

/// The type of an option's value in JSON.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum ValueType {
    /// A boolean.
    Flag,
    /// A string.
    Text,
    /// An array of strings.
    Texts,
    /// A whole number.
    Number,
    /// An array of whole numbers.
    Numbers,
    /// The name of a carrier that can be written.
    Carrier,
}

impl Declaration {
    /// Its own options, and then those that pick titles if it takes them.
    pub fn all_options(&self) -> impl Iterator<Item = &'static DeclaredOption> + use<> {
        let picking = if self.picks_titles { TitleFilter::DECLARED } else { &[] };
        self.options.iter().chain(picking)
    }
}

/// A Rust type that an option may have.
pub(crate) trait OptionValue {
    const TYPE: ValueType;
}

macro_rules! option_values {
    ($($rust_type:ty => $value_type:ident,)*) => {$(
        impl OptionValue for $rust_type {
            const TYPE: ValueType = ValueType::$value_type;
        }
    )*};
}

option_values! {
    bool => Flag,
    Option<String> => Text,
    Vec<String> => Texts,
    Option<u16> => Number,
    Option<u64> => Number,
    Option<NonZeroU64> => Number,
    Vec<u64> => Numbers,
    Option<CarrierName> => Carrier,
}

/// Defines a command's `Options`, and `Options::DECLARED` for its [`Declaration`].
///
/// ```text
/// options! {
///     /// Only this sublocation.
///     #[help(FlagSublocation)]
///     #[arg(long, value_name = "L")]
///     pub sublocation: Option<String>,
/// }
/// ```
///
/// `help` names a message, and `#[help(FlagTo { values })]` one that lists the possible values.
/// `arg` is clap's, and a `serde` attribute may follow it. An option that the program does not
/// offer has `#[arg(skip)]` and no `help`.
macro_rules! options {
    (@help) => { None };
    (@help $help:ident) => { Some(|_| $crate::wording::say!($help)) };
    (@help $help:ident $values:ident) => { Some(|$values| $crate::wording::say!($help { $values })) };
    (@struct $name:ident $summary:literal $(
        $(#[doc = $documentation:literal])+
        $(#[help($help:ident $({ $values:ident })?)])?
        $(#[arg($($clap:tt)*)])?
        $(#[serde($($serde:tt)*)])?
        pub $key:ident: $rust_type:ty,
    )*) => {
        #[doc = $summary]
        #[derive(Debug, Clone, Default, serde::Deserialize)]
        #[cfg_attr(feature = "clap", derive(clap::Args), group(skip))]
        #[serde(default, deny_unknown_fields)]
        #[non_exhaustive]
        pub struct $name {$(
            $(#[doc = $documentation])+
            $(#[cfg_attr(feature = "clap", arg($($clap)*))])?
            $(#[serde($($serde)*)])?
            pub $key: $rust_type,
        )*}

        impl $name {
            pub(crate) const DECLARED: &[$crate::DeclaredOption] = &[$($crate::DeclaredOption {
                key: stringify!($key),
                value_type: <$rust_type as $crate::declaration::OptionValue>::TYPE,
                documentation: concat!($($documentation),+).trim_ascii_start(),
                help: $crate::declaration::options!(@help $($help $($values)?)?),
            }),*];
        }
    };
    ($($fields:tt)*) => {
        $crate::declaration::options!(@struct Options "The options of [`run`]." $($fields)*);
    };
}
pub(crate) use options;

/// Every command as JSON, with its options, its reports and their columns.
#[cfg(feature = "clap")]
pub fn describe() -> serde_json::Value {
    use clap::Subcommand;

    let program = crate::Command::augment_subcommands(clap::Command::new("comarc"));
    let declarations = crate::commands::DECLARATIONS.iter();
    let commands = declarations.zip(program.get_subcommands());
    commands.map(|(declaration, command)| describe_command(declaration, command)).collect()
}

#[cfg(feature = "clap")]
fn describe_command(declaration: &Declaration, command: &clap::Command) -> serde_json::Value {
    use clap::Args;
    use serde_json::json;

    let command = TitleFilter::augment_args(command.clone());
    let mut options = Vec::new();
    for option in declaration.all_options() {
        let Some(argument) = command.get_arguments().find(|it| it.get_id() == option.key) else {
            continue;
        };
        let value_names = argument.get_value_names().unwrap_or_default();
        options.push(json!({
            "key": option.key,
            "type": option.value_type,
            "documentation": option.documentation,
            "is_positional": argument.is_positional(),
            "is_required": argument.is_required_set(),
            "value_name": value_names.first().map(|name| name.as_str()),
        }));
    }
    let mut reports = Vec::new();
    for (name, columns) in declaration.reports {
        let option = name.split_once(" --").map(|(_, flag)| flag.replace('-', "_"));
        reports.push(json!({ "name": name, "option": option, "columns": columns }));
    }
    let with_defaults = crate::Request::new(declaration.name, json!({}));
    let writes_text = with_defaults.is_ok_and(|it| it.command.product() == crate::Product::Text);
    json!({
        "name": declaration.name,
        "about": (declaration.about)().to_string(),
        "reads_records": declaration.reads_records,
        "has_formats": declaration.has_formats,
        "writes_text": writes_text,
        "options": options,
        "reports": reports,
    })
}
