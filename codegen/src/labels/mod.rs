//! The `labels` command: counting labels, exporting them for a translator, and importing the result.
//!
//! In an import, `sheet` or `po` reads the rows, `import` decides what each asks for, and `store`
//! writes that `plan` into the spec's files. `sync` writes its new wording in the same way.

mod command;
mod context;
mod damage;
pub(crate) mod error;
mod export;
mod import;
mod keys;
mod misplaced;
mod patch;
pub(crate) mod plan;
mod po;
pub(crate) mod review;
pub(crate) mod sheet;
mod status;
pub(crate) mod store;
mod text_form;
pub(crate) mod trial;

pub use command::LabelsCommand;
pub(crate) use command::parse_encoding;
pub(crate) use review::left_behind;

use crate::Spec;

/// The index of the language that `wanted` selects: a tag, a code, or a locale as gettext has them.
pub(crate) fn language(spec: &Spec, wanted: &str) -> Result<usize, String> {
    let languages = || spec.languages.iter();
    let find = |wanted: &str| {
        let is_wanted = |name: &String| name.eq_ignore_ascii_case(wanted);
        let by_tag = languages().position(|it| is_wanted(&it.tag) || is_wanted(&it.key));
        by_tag.or_else(|| languages().position(|it| it.codes.iter().any(is_wanted)))
    };
    let tag = wanted.replace('_', "-").replace("@latin", "-Latn").replace("@cyrillic", "-Cyrl");
    let is_region = |part: &str| part.len() == 2 && part.bytes().all(|it| it.is_ascii_uppercase());
    let without_region = Vec::from_iter(tag.split('-').filter(|part| !is_region(part))).join("-");
    find(&tag).or_else(|| find(&without_region)).ok_or_else(|| {
        let keys: Vec<_> =
            languages().filter(|it| it.original.is_none()).map(|it| &*it.key).collect();
        format!(
            "there is no language `{wanted}` in {}; add it there, or choose from `{}`",
            crate::load::ROOT_FILE,
            keys.join("`, `")
        )
    })
}

/// As [`language`], but refuses a language whose labels are transliterated from another.
pub(crate) fn written_language(spec: &Spec, wanted: &str) -> Result<usize, String> {
    let index = language(spec, wanted)?;
    match spec.languages[index].original {
        None => Ok(index),
        Some(original) => Err(format!(
            "`{wanted}` is transliterated; its labels are written once, in Cyrillic, as `{}`",
            spec.languages[original].key
        )),
    }
}
