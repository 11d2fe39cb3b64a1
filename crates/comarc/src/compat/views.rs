//! Methods of [`Error`], [`Finding`] and [`Remark`] that only repeat those of [`Diagnostic`].
//!
//! A call such as `finding.message()` needs none of them, since each type dereferences to its
//! diagnostic. They keep paths such as `Finding::message` working.

use std::ops::Range;

use comarc_codes::{Rule, Severity};

use crate::diagnostic::{Diagnostic, Error, Finding, Remark, Text};

macro_rules! forward_to_diagnostic {
    ($view:ident { $($method:ident -> $output:ty;)* }) => {
        impl $view {
            $(
                #[doc = concat!("See [`Diagnostic::", stringify!($method), "`].")]
                pub fn $method(&self) -> $output {
                    Diagnostic::$method(self)
                }
            )*
        }
    };
}

forward_to_diagnostic!(Error {
    rule -> Option<Rule>;
    span -> Option<Range<usize>>;
    message -> &Text;
    help -> Option<&Text>;
});

forward_to_diagnostic!(Finding {
    severity -> Severity;
    message -> &Text;
    help -> Option<&Text>;
    tag -> Option<&'static str>;
    field_index -> Option<usize>;
    subfield -> Option<char>;
    subfield_index -> Option<usize>;
    value -> Option<&str>;
    span -> Option<Range<usize>>;
    char_span -> Option<Range<usize>>;
    fix -> Option<&str>;
});

forward_to_diagnostic!(Remark {
    severity -> Severity;
    line -> Option<u64>;
    message -> &Text;
});
