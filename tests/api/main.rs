//! The small API that Rust, Python and TypeScript share, and what Rust adds to it.

mod stored;
mod vectors;
