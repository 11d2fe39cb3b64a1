//! What the enums of all code lists have in common.

use core::fmt;
use core::hash::Hash;
use core::str::FromStr;

use super::label::same_label;
use super::{Code, Label, Language, List, Source, fill, phrases};

pub(crate) mod sealed {
    #[allow(unreachable_pub)]
    pub trait Sealed {}
}

/// The enum of a code list, for code that works with any of them, such as a drop-down.
///
/// Each enum also has these items as its own, so the trait is needed only in generic code.
/// An enum is written, parsed, ordered and serialized as its code.
/// The trait cannot be implemented outside this crate.
pub trait CodeList:
    sealed::Sealed
    + Copy
    + Ord
    + Hash
    + fmt::Debug
    + fmt::Display
    + FromStr<Err = UnknownCode>
    + AsRef<str>
    + Into<Code>
    + Send
    + Sync
    + 'static
{
    /// The list as a value.
    const LIST: List;

    /// Every code in the order of the spec, deprecated ones included.
    const ALL: &'static [Self];

    /// The value that has exactly this code.
    fn from_code(code: &str) -> Option<Self> {
        code.parse().ok()
    }

    /// The values that have this label, whatever its letter case, in any script of `language`.
    fn with_label(label: &str, language: Language) -> impl Iterator<Item = Self> {
        Self::ALL.iter().copied().filter(move |code| same_label(code.labels(), label, language))
    }

    /// The code as it stands in a record.
    fn code(self) -> &'static str {
        self.into().code()
    }

    /// The label in every language.
    fn labels(self) -> Label {
        self.into().labels()
    }

    /// The label in `language`, or in English where that language has none.
    fn label(self, language: Language) -> &'static str {
        self.labels().get(language)
    }

    /// Where the label in `language` comes from.
    fn label_source(self, language: Language) -> Source {
        self.labels().source(language)
    }

    /// Whether the standard has retired the code. Old records may still hold it.
    fn is_deprecated(self) -> bool {
        self.into().is_deprecated()
    }
}

/// The text is not a code of the list.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct UnknownCode {
    pub(crate) list: List,
}

impl UnknownCode {
    /// The list that was searched.
    pub const fn list(&self) -> List {
        self.list
    }

    /// The error in words. `Display` gives it in English.
    pub fn message(&self, language: Language) -> impl fmt::Display + use<> {
        let list = self.list.label(language);
        let template = phrases::UNKNOWN_CODE.get(language);
        fmt::from_fn(move |out| fill(template, out, &[("list", &list)], fmt::Display::fmt))
    }
}

impl fmt::Display for UnknownCode {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.message(Language::En).fmt(out)
    }
}

impl core::error::Error for UnknownCode {}

/// Completes the enum `$list`, which has `ALL` and `from_code`.
/// `$variant` stands for it in [`List`].
macro_rules! code_list {
    ($list:ident, $variant:ident) => {
        impl $list {
            /// The list as a value.
            pub const LIST: List = List::$variant;

            const fn erased(self) -> Code {
                Code::new(Self::LIST, self as usize)
            }

            /// The values that have this label, whatever its letter case, in any script of
            /// `language`. Several codes may share a label.
            pub fn with_label(
                label: &str,
                language: Language,
            ) -> impl Iterator<Item = Self> + use<'_> {
                <Self as CodeList>::with_label(label, language)
            }

            /// The code as it stands in a record.
            pub const fn code(self) -> &'static str {
                self.erased().code()
            }

            /// The label in every language.
            pub const fn labels(self) -> Label {
                self.erased().labels()
            }

            label_methods!();

            /// When to use the code, where the spec says.
            pub const fn note(self, language: Language) -> Option<&'static str> {
                self.erased().note(language)
            }

            /// Whether the standard has retired the code. Old records may still hold it.
            pub const fn is_deprecated(self) -> bool {
                self.erased().is_deprecated()
            }

            /// The code to use in place of a deprecated one, where that is certain: it is the only
            /// replacement, and has the same flags.
            pub const fn replaced_by(self) -> Option<Self> {
                match self.erased().row().replaced_by {
                    Some(index) => Some(Self::ALL[index]),
                    None => None,
                }
            }
        }

        impl $crate::generated::support::code_list::sealed::Sealed for $list {}

        impl CodeList for $list {
            const LIST: List = $list::LIST;
            const ALL: &'static [Self] = $list::ALL;
        }

        impl From<$list> for Code {
            fn from(value: $list) -> Self {
                value.erased()
            }
        }

        /// Reads a code, exactly as it stands in a record.
        impl core::str::FromStr for $list {
            type Err = UnknownCode;

            fn from_str(code: &str) -> Result<Self, UnknownCode> {
                Self::from_code(code).ok_or(UnknownCode { list: Self::LIST })
            }
        }

        text_traits!($list, code, concat!("a code of ", stringify!($list)));
        order_by!($list, "By code, as text.", $list::code);
    };
}
pub(crate) use code_list;
