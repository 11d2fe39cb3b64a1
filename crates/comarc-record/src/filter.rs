/// The fields that a reader hands over. The others are checked for damage but not copied.
///
/// ```
/// use comarc_record::TagFilter;
///
/// let holdings = TagFilter::only(["996", "997", "998"]);
/// assert!(holdings.keeps("997") && !holdings.keeps("200"));
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TagFilter {
    /// Whether each tag from 000 to 999 is kept.
    numeric: [bool; 1024],
    /// The tags that are not three digits; `None` keeps them all.
    others: Option<Vec<Box<str>>>,
}

impl TagFilter {
    /// Keeps every field.
    pub const fn all() -> Self {
        Self { numeric: [true; 1024], others: None }
    }

    /// Keeps the fields with one of these tags.
    pub fn only(tags: impl IntoIterator<Item = impl AsRef<str>>) -> Self {
        let (mut numeric, mut others) = ([false; 1024], Vec::new());
        for tag in tags {
            match tag_number(tag.as_ref().as_bytes()) {
                Some(number) => numeric[number] = true,
                None => others.push(tag.as_ref().into()),
            }
        }
        Self { numeric, others: Some(others) }
    }

    /// Whether a field with this tag is kept.
    #[inline]
    pub fn keeps(&self, tag: &str) -> bool {
        match tag_number(tag.as_bytes()) {
            Some(number) => self.keeps_number(number),
            None => self.others.as_ref().is_none_or(|tags| tags.iter().any(|kept| **kept == *tag)),
        }
    }

    pub(crate) fn keeps_number(&self, number: usize) -> bool {
        self.numeric[number % 1024]
    }
}

impl Default for TagFilter {
    fn default() -> Self {
        Self::all()
    }
}

/// The value of a tag that is three digits.
pub(crate) fn tag_number(tag: &[u8]) -> Option<usize> {
    let [a, b, c] = <[u8; 3]>::try_from(tag).ok()?.map(|byte| usize::from(byte ^ b'0'));
    (a < 10 && b < 10 && c < 10).then_some(a * 100 + b * 10 + c)
}
