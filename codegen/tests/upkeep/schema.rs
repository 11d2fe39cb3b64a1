//! `comarc-codegen schema`.

use serde_json::{Value, json};

use crate::Desk;

#[test]
fn schemas_describe_the_keys_and_leave_the_spec_loadable() {
    let desk = Desk::new();
    assert_eq!(desk.run("schema --out spec/schema --check").0, 1);
    assert_eq!(desk.run("schema --out spec/schema").0, 0);
    assert_eq!(desk.run("schema --out spec/schema --check").0, 0);
    assert_eq!(desk.run("lint --spec spec").0, 0);

    let schema: Value = serde_json::from_str(&desk.text("schema/codes.schema.json")).unwrap();
    let code = &schema["definitions"]["CodeEntry"];
    assert_eq!(code["required"], json!(["code", "name", "labels"]));
    assert_eq!(code["additionalProperties"], false);
    assert!(code["properties"]["deprecated"]["description"].is_string());
}
