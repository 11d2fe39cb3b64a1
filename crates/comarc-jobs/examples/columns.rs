//! Prints each report's keys and their types as JSON, from which a binding can make its row types.

fn main() {
    println!("{}", serde_json::json!(comarc_jobs::commands::REPORTS));
}
