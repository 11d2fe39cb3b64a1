//! Prints every command's options and columns as JSON, from which a binding makes its functions.

fn main() {
    println!("{}", comarc_jobs::describe());
}
