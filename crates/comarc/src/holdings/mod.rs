//! One holdings field, and a title's run.

mod holding;
mod rewritten;
mod summary;

pub(crate) use holding::is_serial;
pub use holding::{Holding, SerialVolume, holdings, title};
pub use rewritten::Rewritten;
pub(crate) use rewritten::rebuild;
pub use summary::{Summary, YearsHeld};
