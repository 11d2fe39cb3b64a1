//! Runs the Rust in the manual as doctests.

#[cfg(doctest)]
#[doc = include_str!("../../docs/crates.md")]
struct UsingTheCrates;

#[cfg(doctest)]
#[doc = include_str!("../../crates/comarc/README.md")]
struct LibraryReadme;

#[cfg(doctest)]
#[doc = include_str!("../../docs/forms.md")]
struct Forms;
