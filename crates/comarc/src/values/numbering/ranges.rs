//! Issues as people read them.

use super::Mark;
use crate::values::from_to;

impl Mark<'_> {
    /// Stretches of issues as ranges, with single numbers that follow each other joined.
    pub(crate) fn ranges(stretches: impl Iterator<Item = (Self, Self)>) -> Vec<String> {
        let mut joined: Vec<(Self, Self)> = Vec::new();
        for (first, last) in stretches {
            match joined.last_mut() {
                Some(earlier) if first.follows(earlier.1) => earlier.1 = last,
                _ => joined.push((first, last)),
            }
        }
        joined.into_iter().map(|(first, last)| from_to(first, last)).collect()
    }

    /// Issues for a person to read: `1–4, jun, 6–10`.
    pub fn list(marks: &[Self]) -> String {
        if let [only] = marks {
            return only.to_string();
        }
        Self::ranges(marks.iter().map(|&mark| (mark, mark))).join(", ")
    }
}
