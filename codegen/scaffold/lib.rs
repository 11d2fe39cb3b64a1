//! Code lists, labels, field tables and parsers, generated from a spec.
//!
//! This file is yours: the generator writes it only where there is none.
#![no_std]

mod generated;

pub use generated::*;
