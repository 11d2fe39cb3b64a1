//! Turns the folder `spec` into Rust.

fn main() -> Result<(), comarc_codegen::Error> {
    comarc_codegen::build("spec", "codes.rs")
}
