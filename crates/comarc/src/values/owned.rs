//! Values that own their text, for keeping in a struct or reading with serde.

use std::fmt;
use std::str::FromStr;

use super::numbering::Numbering;
use super::{Funder, Price, SetMark};
use crate::diagnostic::Error;

macro_rules! owned_values {
    ($($owned:ident, $borrowed:ident, $view:ident;)*) => {$(
        #[doc = concat!("A text that is known to be a [`", stringify!($borrowed), "`].")]
        #[derive(Debug, Clone, PartialEq, Eq, Hash)]
        pub struct $owned(String);

        impl $owned {
            /// What the text means.
            pub fn $view(&self) -> $borrowed<'_> {
                $borrowed::parse(&self.0).expect("the text was parsed when this value was made")
            }
        }

        impl FromStr for $owned {
            type Err = Error;

            fn from_str(text: &str) -> Result<Self, Error> {
                $borrowed::parse(text)?;
                Ok(Self(text.to_owned()))
            }
        }

        impl fmt::Display for $owned {
            fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
                out.pad(&self.0)
            }
        }
    )*};
}

owned_values! {
    FunderBuf, Funder, as_funder;
    NumberingBuf, Numbering, as_numbering;
    PriceBuf, Price, as_price;
    SetMarkBuf, SetMark, as_set_mark;
}
