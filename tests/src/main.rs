//! The `comarc` program under another name: Cargo builds for a test only its own package's programs.

fn main() -> std::process::ExitCode {
    comarc_cli::run()
}
