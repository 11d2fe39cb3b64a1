//! Noticing that a label was reworded in some languages, and left as it was in others.
//!
//! A YAML file does not say which wording a translation was made from, so `translations.lock`
//! keeps a checksum of every label. Comparing it with the spec shows what was reworded since, also
//! by hand, and which translations need a review. Messages are left out: they are the program's.

use std::collections::BTreeMap;
use std::fmt::{self, Write};
use std::path::PathBuf;
use std::{fs, io};

use unicode_normalization::UnicodeNormalization;

use super::keys::Keys;
use super::sheet::hash;
use crate::emit::MARKER;
use crate::model::{ENGLISH, LabelSource, Text};
use crate::yaml::Document;
use crate::{Error, Faults, Output, Spec};

const FILE_NAME: &str = "translations.lock";
const MANUAL_FLAG: &str = "manual";
const REVIEW_FLAG: &str = "review";
const HEADER: &str = "\
# A checksum of each label in each language, by which a reworded label is noticed.
# `:review` marks a translation that was not reworded with the others. The mark goes when the
# translation is changed or confirmed; you may also delete it here.
";

/// What is remembered of one label in one language.
#[derive(Clone, Copy, PartialEq, Eq)]
struct LabelState {
    checksum: u32,
    is_from_manual: bool,
    needs_review: bool,
}

/// The states of one label, by the language's key.
type States = BTreeMap<String, LabelState>;

/// The content of `translations.lock`: the states of each label, by its key.
#[derive(Default, PartialEq, Eq)]
pub(crate) struct Lock(BTreeMap<String, States>);

impl Lock {
    /// Reads the spec's lock, if it has one, and brings it up to date with the spec's labels.
    pub(crate) fn read(spec: &Spec) -> Result<Self, Error> {
        Ok(Self::stored(spec)?.updated(spec))
    }

    fn stored(spec: &Spec) -> Result<Self, Error> {
        let path = Self::path(spec);
        match fs::read(&path) {
            Ok(bytes) => Ok(Self::parse(path, &String::from_utf8_lossy(&bytes))?),
            Err(error) if error.kind() == io::ErrorKind::NotFound => Ok(Self::default()),
            Err(error) => Err(Error::io(&path)(error)),
        }
    }

    fn path(spec: &Spec) -> PathBuf {
        spec.folder.join(FILE_NAME)
    }

    fn parse(path: PathBuf, text: &str) -> Result<Self, Faults> {
        let mut lock = Self::default();
        let mut next_line_start = 0;
        for line in text.split_inclusive('\n') {
            let span = next_line_start..next_line_start + line.trim_end().len();
            next_line_start += line.len();
            let line = line.trim_start_matches('\u{FEFF}').trim();
            if line.is_empty() || line.starts_with('#') {
                continue;
            }
            let Some((key, states)) = parse_line(line) else {
                let mut faults = Faults::default();
                let problem = "this is not a label's key with its checksums; \
                               after a merge conflict, keep the lines of either side";
                faults.add_span(&Document::plain(path, text.to_owned()), span, problem);
                return Err(faults);
            };
            lock.0.insert(key.to_owned(), states);
        }
        Ok(lock)
    }

    /// The lock for `spec`, which is a later state of the spec that this lock describes.
    fn updated(&self, spec: &Spec) -> Self {
        // A key changes when something is renamed, so each is looked up with its aliases.
        let keys = Keys::new(spec);
        let mut earlier = BTreeMap::new();
        for (key, states) in &self.0 {
            if let Some(form) = keys.find(key) {
                earlier.insert(&*form.text.key, states);
            }
        }
        let mut updated = Self::default();
        for text in spec.texts().into_iter().filter(|text| text.placeholders.is_none()) {
            let mut states = states_of(text, spec);
            if let Some(earlier) = earlier.get(&*text.key) {
                mark_left_behind(&mut states, earlier);
            }
            updated.0.insert(text.key.clone(), states);
        }
        updated
    }

    /// Whether the label `key` was left behind in the language whose key is `language`.
    pub(crate) fn needs_review(&self, key: &str, language: &str) -> bool {
        let state = self.0.get(key).and_then(|states| states.get(language));
        state.is_some_and(|state| state.needs_review)
    }

    /// The lock file as it must be once `spec` has become `edited`, and the labels with the keys
    /// in `confirmed` were found right in `language`. `None` if the stored file already gives
    /// the same marks: it is then left for the next run of the generator to refresh.
    pub(crate) fn file_after_edit(
        spec: &Spec,
        edited: &Spec,
        confirmed: &[&str],
        language: &str,
    ) -> Result<Option<(PathBuf, Vec<u8>)>, Error> {
        let stored = Self::stored(spec)?;
        let mut lock = stored.updated(spec).updated(edited);
        for key in confirmed {
            if let Some(state) = lock.0.get_mut(*key).and_then(|states| states.get_mut(language)) {
                state.needs_review = false;
            }
        }
        if lock == stored.updated(edited) {
            return Ok(None);
        }
        Ok(Some((Self::path(spec), lock.to_string().into_bytes())))
    }
}

/// Reads a key, a tab, and states such as `bg:0a1b2c3d:manual:review en:4e5f6a7b`.
fn parse_line(line: &str) -> Option<(&str, States)> {
    // A key may hold spaces, since a code may be made of blanks.
    let (key, entries) = line.split_once('\t')?;
    let mut states = States::new();
    for entry in entries.split_whitespace() {
        let mut parts = entry.split(':');
        let language = parts.next()?;
        let checksum = u32::from_str_radix(parts.next()?, 16).ok()?;
        let mut state = LabelState { checksum, is_from_manual: false, needs_review: false };
        for flag in parts {
            match flag {
                MANUAL_FLAG => state.is_from_manual = true,
                REVIEW_FLAG => state.needs_review = true,
                _ => return None,
            }
        }
        states.insert(language.to_owned(), state);
    }
    Some((key, states))
}

fn states_of(text: &Text, spec: &Spec) -> States {
    let mut states = States::new();
    for (language, wording) in spec.languages.iter().zip(&text.wordings) {
        let is_transliterated = language.original.is_some();
        let Some(wording) = wording.as_ref().filter(|_| !is_transliterated) else { continue };
        // A change of case or punctuation leaves the meaning as it was.
        let letters_and_digits: String =
            wording.text.to_lowercase().nfc().filter(|c| c.is_alphanumeric()).collect();
        let state = LabelState {
            checksum: hash(&letters_and_digits),
            is_from_manual: wording.source == LabelSource::Manual,
            needs_review: false,
        };
        states.insert(language.key.clone(), state);
    }
    states
}

/// Marks the languages whose label is unchanged, although the wording it was made from changed.
///
/// When a manual rewords a label, every other language is left behind. When only the English is
/// reworded, the translations are, but not what another language's manual says.
fn mark_left_behind(states: &mut States, earlier: &States) {
    let mut manual_was_reworded = false;
    let mut english_was_reworded = false;
    for (language, now) in states.iter() {
        let Some(before) = earlier.get(language) else { continue };
        // A label that was marked and has now changed is only catching up with the others.
        if now.checksum != before.checksum && !before.needs_review {
            manual_was_reworded |= before.is_from_manual && now.is_from_manual;
            english_was_reworded |= language == ENGLISH;
        }
    }
    for (language, now) in states {
        if let Some(before) = earlier.get(language)
            && before.checksum == now.checksum
        {
            now.needs_review = before.needs_review
                || manual_was_reworded
                || (english_was_reworded && !now.is_from_manual);
        }
    }
}

impl fmt::Display for Lock {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "# {MARKER}\n{HEADER}")?;
        for (key, states) in &self.0 {
            out.write_str(key)?;
            let mut separator = '\t';
            for (language, state) in states {
                write!(out, "{separator}{language}:{:08x}", state.checksum)?;
                if state.is_from_manual {
                    write!(out, ":{MANUAL_FLAG}")?;
                }
                if state.needs_review {
                    write!(out, ":{REVIEW_FLAG}")?;
                }
                separator = ' ';
            }
            out.write_char('\n')?;
        }
        Ok(())
    }
}

/// The labels of `new` that were left behind by a rewording since `old`, each with the index of
/// its language.
pub(crate) fn left_behind<'a>(old: &Spec, new: &'a Spec) -> Vec<(&'a Text, usize)> {
    // Without the old marks, a translation that caught up would count as a rewording. A lock that
    // cannot be read is reported by the commands that depend on it.
    let before = Lock::read(old).unwrap_or_else(|_| Lock::default().updated(old));
    let after = before.updated(new);
    let mut labels = Vec::new();
    for text in new.texts() {
        for (index, language) in new.languages.iter().enumerate() {
            let (key, language) = (&text.key, &language.key);
            if after.needs_review(key, language) && !before.needs_review(key, language) {
                labels.push((text, index));
            }
        }
    }
    labels
}

impl Spec {
    /// The file `translations.lock` in the spec's folder, brought up to date. By it, a translation
    /// is marked for review when its label is later reworded in another language.
    ///
    /// # Errors
    ///
    /// When the file is there and cannot be read.
    pub fn translations_lock(&self) -> Result<Output, Error> {
        let mut output = Output::default();
        let file = (FILE_NAME.to_owned(), Lock::read(self)?.to_string());
        output.add_folder(&self.folder, [file].into_iter().collect());
        Ok(output)
    }
}
