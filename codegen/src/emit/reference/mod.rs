//! The reference pages.
pub(crate) fn pages(_: &crate::Spec, _: &str) -> super::Files {
    Vec::new()
}
