//! The crate as its users see it. One binary, since each would take seconds to link.

mod detection;
mod encodings;
mod guessing;
mod inserting;
mod iso2709;
mod json;
mod limits;
mod model;
mod patching;
mod properties;
mod public_files;
mod replies;
mod streams;
mod support;
mod tables;
mod text;
#[cfg(feature = "workbooks")]
mod workbooks;
mod writing;
mod xml;
mod xml_oracle;
mod yaz;
