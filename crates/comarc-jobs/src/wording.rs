//! The messages of the commands and of the program. No part of the API.

pub use comarc::say;
