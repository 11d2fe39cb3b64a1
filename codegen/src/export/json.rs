//! The whole spec as JSON: the model, serialized.

use serde::Serialize;
use serde_json::Value as Json;

use crate::Spec;

/// The version of the document's shape.
const FORMAT: u32 = 1;

#[derive(Serialize)]
struct Document<'a> {
    format: u32,
    #[serde(flatten)]
    spec: &'a Spec,
}

pub(super) fn document(spec: &Spec) -> Json {
    let document = Document { format: FORMAT, spec };
    let mut json = serde_json::to_value(document).expect("every key of the model is text");
    // Else the bytes would depend on whether another crate turns on `preserve_order`.
    json.sort_all_objects();
    json
}
