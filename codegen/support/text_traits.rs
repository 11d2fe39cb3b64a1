//! The standard traits of the types that are written as one text: a code, a name or a tag.

use core::fmt;

/// The text names no value of the type that it was parsed as.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct UnknownName {
    /// Such as "rule".
    pub(crate) kind: &'static str,
}

impl fmt::Display for UnknownName {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "no {} has that name", self.kind)
    }
}

impl core::error::Error for UnknownName {}

/// Gives a type that has `FromStr` the other conversions to and from the text of `$as_text`.
///
/// Paths are written in full, since a list may be named like a trait of the prelude.
macro_rules! text_traits {
    ($type:ident, $as_text:ident, $expecting:expr) => {
        impl core::fmt::Display for $type {
            fn fmt(&self, out: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                out.pad(self.$as_text())
            }
        }

        impl core::convert::AsRef<str> for $type {
            fn as_ref(&self) -> &str {
                self.$as_text()
            }
        }

        impl core::convert::TryFrom<&str> for $type {
            type Error = <Self as core::str::FromStr>::Err;

            fn try_from(text: &str) -> Result<Self, <Self as core::str::FromStr>::Err> {
                text.parse()
            }
        }

        #[cfg(feature = "serde")]
        impl serde::Serialize for $type {
            fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                serializer.serialize_str(self.$as_text())
            }
        }

        #[cfg(feature = "serde")]
        impl<'de> serde::Deserialize<'de> for $type {
            fn deserialize<D: serde::Deserializer<'de>>(input: D) -> Result<Self, D::Error> {
                input.deserialize_str($crate::generated::support::text_traits::TextVisitor {
                    expecting: $expecting,
                    parse: |text| text.parse().ok(),
                })
            }
        }
    };
}
pub(crate) use text_traits;

/// Gives a type `FromStr` and [`text_traits`], by the function `$find` from a name to an `Option`.
macro_rules! parse_by_name {
    ($type:ident, $as_text:ident, $kind:literal, $find:expr) => {
        impl core::str::FromStr for $type {
            type Err = $crate::generated::support::UnknownName;

            fn from_str(name: &str) -> Result<Self, Self::Err> {
                $find(name).ok_or($crate::generated::support::UnknownName { kind: $kind })
            }
        }

        $crate::generated::support::text_traits!($type, $as_text, concat!("the name of a ", $kind));
    };
}
pub(crate) use parse_by_name;

/// Orders a type by a key, and never by a variant's position, which a new edition may change.
macro_rules! order_by {
    ($type:ident, $doc:literal, $key:expr) => {
        #[doc = $doc]
        impl core::cmp::Ord for $type {
            fn cmp(&self, other: &Self) -> core::cmp::Ordering {
                let key = $key;
                core::cmp::Ord::cmp(&key(*self), &key(*other))
            }
        }

        impl core::cmp::PartialOrd for $type {
            fn partial_cmp(&self, other: &Self) -> Option<core::cmp::Ordering> {
                Some(core::cmp::Ord::cmp(self, other))
            }
        }
    };
}
pub(crate) use order_by;

#[cfg(feature = "serde")]
pub(crate) struct TextVisitor<T> {
    pub(crate) expecting: &'static str,
    pub(crate) parse: fn(&str) -> Option<T>,
}

#[cfg(feature = "serde")]
impl<T> serde::de::Visitor<'_> for TextVisitor<T> {
    type Value = T;

    fn expecting(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(self.expecting)
    }

    fn visit_str<E: serde::de::Error>(self, text: &str) -> Result<T, E> {
        (self.parse)(text).ok_or_else(|| E::invalid_value(serde::de::Unexpected::Str(text), &self))
    }
}
