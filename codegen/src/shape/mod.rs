//! What a grammar says about its values.
//!
//! | Module | Answers |
//! |---|---|
//! | `interpreter` | which parts one value has |
//! | `parts` | how often a part occurs, and whether it is a number |
//! | `pattern` | which regular expression matches the same values |
//! | `conflicts` | whether the generated parser could miss a valid value |
//! | `traces` | whether one grammar allows a value that another does not |
//!
//! The last two search the same `automaton`.

mod automaton;
mod characters;
mod conflicts;
mod interpreter;
mod parts;
mod pattern;
mod traces;

pub(crate) use automaton::TooLarge;
pub(crate) use conflicts::{Conflict, conflicts};
pub(crate) use interpreter::Match;
pub(crate) use parts::Count;
pub(crate) use traces::{Detail, Traces};
