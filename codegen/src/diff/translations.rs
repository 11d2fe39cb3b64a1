//! Translations that kept their old wording when a label was reworded in another language.

use super::impact::Impact;
use super::{Action, Change};
use crate::Spec;
use crate::emit::markdown::code;
use crate::labels::left_behind;
use crate::model::Text;

/// A label that was reworded in one language only was most likely just corrected, so that change
/// merely mentions the other languages. After a rewording in several, each other one is to review.
pub(super) fn name_those_left_behind(old: &Spec, new: &Spec, changes: &mut Vec<Change>) {
    let labels = left_behind(old, new);
    for labels in labels.chunk_by(|one, next| one.0.key == next.0.key) {
        let text = labels[0].0;
        let rewordings: Vec<usize> =
            (0..changes.len()).filter(|&index| is_rewording(&changes[index], text)).collect();
        if let [only] = rewordings[..] {
            let tags: Vec<&str> = labels.iter().map(|&(_, index)| &*text.tags[index]).collect();
            changes[only].message += &format!("; check it in {}", tags.join(", "));
            continue;
        }
        // The change is filed beside the rewordings, under their key.
        let (key, property) = match rewordings.first() {
            Some(&index) => (changes[index].key.clone(), changes[index].property.clone()),
            None => (text.key.clone(), Some("label".to_owned())),
        };
        for &(_, language) in labels {
            let (tag, label) = (&text.tags[language], text.get(language));
            changes.push(Change {
                class: Impact::Review,
                key: key.clone(),
                property: property.clone(),
                language: Some(tag.clone()),
                action: Action::Changed,
                old: Some(label.to_owned()),
                new: Some(label.to_owned()),
                message: format!(
                    "the translation in {tag} was left behind by a rewording, and is still {}",
                    code(label)
                ),
            });
        }
    }
}

/// Whether `change` gives `text` a new wording in some language.
fn is_rewording(change: &Change, text: &Text) -> bool {
    let Some(property) = change.property.as_deref() else { return false };
    // The key of a title or a note is that of its owner, followed by `/title` or `/note`.
    let is_this_text = match property {
        "label" => text.key == change.key || is_element_label(change, text),
        "title" | "note" => text.key == format!("{}/{property}", change.key),
        _ => false,
    };
    is_this_text && change.action == Action::Changed && change.class == Impact::Wording
}

/// A change knows an element by its subfield and code, and a text by its name, so the wording
/// itself has to tell.
fn is_element_label(change: &Change, text: &Text) -> bool {
    let mut wordings = text.wordings.iter().flatten();
    text.key.starts_with("element/")
        && change.key.starts_with("element/")
        && wordings.any(|wording| Some(&wording.text) == change.new.as_ref())
}
