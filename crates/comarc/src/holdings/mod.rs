//! One holdings field, and a title's run.

mod draft;
mod holding;
mod open_codes;
mod physical_forms;
mod record_form;
pub mod run;
mod subfield_ref;
mod summary;
mod value_spec;

pub use draft::Rewritten;
pub(crate) use draft::{FieldDraft, rebuild};
pub(crate) use holding::is_serial;
pub use holding::{Holding, SerialVolume, display_title, holdings, title};
pub(crate) use physical_forms::own_form;
pub use physical_forms::{FormOrigin, PhysicalForms};
pub use record_form::{record_form, record_form_tags};
pub(crate) use subfield_ref::SubfieldRef;
pub(crate) use summary::RecordKind;
pub use summary::{Summary, YearsHeld};
pub(crate) use value_spec::ValueSpec;
