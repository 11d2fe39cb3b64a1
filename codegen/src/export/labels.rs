//! The labels of the codes alone, a small file for each language: JSON, and Java's properties.

use std::collections::BTreeMap;
use std::fmt::Write;

use super::to_json;
use crate::Spec;
use crate::emit::Files;

/// By list, then by code.
type Labels<'a> = BTreeMap<&'a str, BTreeMap<&'a str, &'a str>>;

pub(super) fn files(spec: &Spec) -> Files {
    let mut files = Files::new();
    for (index, language) in spec.languages.iter().enumerate() {
        let labels = labels(spec, index);
        files.push((format!("labels.{}.json", language.tag), to_json(&labels)));
        // Java looks for `sr_Cyrl` only where the locale names the script, and else for `sr`.
        let mut suffixes = vec![format!("_{}", language.tag), format!("_{}", language.key)];
        suffixes.dedup();
        suffixes.extend(language.is_english().then(String::new));
        let name = |suffix: &String| format!("labels{}.properties", suffix.replace('-', "_"));
        files.extend(suffixes.iter().map(|suffix| (name(suffix), properties(spec, &labels))));
    }
    files
}

fn labels(spec: &Spec, language: usize) -> Labels<'_> {
    let mut labels = Labels::new();
    for list in &spec.lists {
        let codes = list.codes.iter().map(|code| (&*code.code, code.labels.get(language)));
        labels.insert(&list.name, codes.collect());
    }
    labels
}

fn properties(spec: &Spec, labels: &Labels<'_>) -> String {
    let mut text = super::header(spec, "#");
    for (list, codes) in labels {
        for (code, label) in codes {
            let key = escape(code).replace('=', "\\=").replace(':', "\\:").replace(' ', "\\ ");
            let keeps_space = if label.starts_with(' ') { "\\" } else { "" };
            _ = writeln!(text, "{list}.{key}={keeps_space}{}", escape(label));
        }
    }
    text
}

/// In ASCII, since `Properties.load` takes a stream for Latin-1 and `ResourceBundle` for UTF-8.
fn escape(text: &str) -> String {
    let mut escaped = String::new();
    for unit in text.encode_utf16() {
        match u8::try_from(unit) {
            Ok(b'\\') => escaped.push_str("\\\\"),
            Ok(byte @ b' '..=b'~') => escaped.push(byte.into()),
            _ => _ = write!(escaped, "\\u{unit:04X}"),
        }
    }
    escaped
}
