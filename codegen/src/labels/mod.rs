//! The translators' chores: counting labels, and a sheet out and back in.
//!
//! On the way in, `sheet` reads the rows, `import` decides what each asks for, and `store` writes
//! that into the spec's files by way of `patch`.

mod command;
mod damage;
mod error;
mod export;
mod import;
mod keys;
mod patch;
mod sheet;
mod status;
mod store;

pub use command::LabelsCommand;

use crate::Spec;

/// The index of the language that `wanted` selects, if that has labels of its own.
fn written_language(spec: &Spec, wanted: &str) -> Result<usize, String> {
    let is_wanted = |name: &String| name.eq_ignore_ascii_case(&wanted.replace('_', "-"));
    let languages = || spec.languages.iter();
    let by_tag = languages().position(|it| is_wanted(&it.tag) || is_wanted(&it.key));
    let Some(index) = by_tag.or_else(|| languages().position(|it| it.codes.iter().any(is_wanted)))
    else {
        let keys: Vec<_> =
            languages().filter(|it| it.original.is_none()).map(|it| &*it.key).collect();
        return Err(format!(
            "there is no language `{wanted}` in {}; add it there, or choose from `{}`",
            crate::load::ROOT_FILE,
            keys.join("`, `")
        ));
    };
    match spec.languages[index].original {
        None => Ok(index),
        Some(original) => Err(format!(
            "`{wanted}` is transliterated; its labels are written once, in Cyrillic, as `{}`",
            spec.languages[original].key
        )),
    }
}
