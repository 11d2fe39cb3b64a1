//! The `comarc` program.

fn main() -> std::process::ExitCode {
    comarc_cli::run()
}
