//! The code lists, labels, field tables and parsers of COMARC/H.
#![no_std]

mod generated;

pub use generated::*;
