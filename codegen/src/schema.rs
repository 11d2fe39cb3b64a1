//! The JSON Schemas of a spec's files, for editors.

use std::path::Path;

use schemars::JsonSchema;
use schemars::generate::SchemaSettings;

use crate::emit::MARKER;
use crate::files::{
    FactsFile, FieldsFile, GrammarFile, ListFile, MessagesFile, PhrasesFile, RootFile, RulesFile,
};
use crate::{Output, Spec};

impl Spec {
    /// A JSON Schema for each kind of spec file, to be written into `folder`. Each is named after
    /// the file or subfolder that it describes, such as `codes.schema.json`.
    pub fn schemas(folder: impl AsRef<Path>) -> Output {
        let files = vec![
            schema::<RootFile>("comarc"),
            schema::<ListFile>("codes"),
            schema::<FieldsFile>("fields"),
            schema::<GrammarFile>("grammars"),
            schema::<RulesFile>("rules"),
            schema::<MessagesFile>("messages"),
            schema::<PhrasesFile>("phrases"),
            schema::<FactsFile>("facts"),
        ];
        let mut output = Output::default();
        output.add_folder(folder.as_ref(), files);
        output
    }
}

fn schema<T: JsonSchema>(name: &str) -> (String, String) {
    // Draft 7 is the newest that all the common YAML editors read.
    let mut schema = SchemaSettings::draft07().into_generator().into_root_schema_for::<T>();
    schema.insert("$comment".into(), format!("{MARKER}. Do not edit.").into());
    let mut schema = schema.to_value();
    // Another crate of the build may turn on serde_json's `preserve_order`.
    schema.sort_all_objects();
    (format!("{name}.schema.json"), format!("{schema:#}\n"))
}
