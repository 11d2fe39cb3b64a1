//! Statements as captions (853 to 855) and coded holdings (863 to 865).

use std::collections::HashMap;

use super::issues::Break;
use super::statement::{Family, Span, Statement};
use super::write::DataField;

const NO_CAPTION: &str = "(*)";

/// The subfields of a pattern field, without its link.
type Captions = Vec<(char, String)>;

/// The coded statements of one record.
#[derive(Default)]
pub(super) struct Coded {
    /// The link number of each pattern, and how many fields use it.
    patterns: HashMap<(Family, Captions), (usize, usize)>,
    /// The last link number, by family.
    links: [usize; 3],
}

impl Coded {
    pub(super) fn add(&mut self, mut statement: Statement, fields: &mut Vec<DataField>) {
        let family = statement.heading.family;
        let coded: Vec<_> = statement.spans.iter().map(|span| levels(&statement, span)).collect();
        let is_range = |values: &[(char, String)]| values.iter().any(|(_, it)| it.contains('-'));
        let cannot_be_coded =
            |values: &[_]| values.is_empty() || family == Family::Index && is_range(values);
        if coded.iter().any(|(_, values)| cannot_be_coded(values)) {
            // Link 0 would say that the text replaces every coded field.
            let textual = statement.textual(self.links[family as usize] + 1);
            self.links[family as usize] += usize::from(textual.is_some());
            return fields.extend(textual);
        }

        let (level, spans) = (statement.level(), std::mem::take(&mut statement.spans));
        for (span, (captions, values)) in spans.into_iter().zip(coded) {
            let (link, sequence) = self.link(family, captions, fields);
            let level = if family == Family::Index && statement.is_summary { ' ' } else { level };
            let indicators = [level, if is_range(&values) { '0' } else { '1' }];
            let reason = match span.after {
                Break::Gap => Some("g"),
                Break::Unpublished => Some("n"),
                Break::None | Break::Pause => None,
            };
            let mut subfields = vec![('8', format!("{link}.{sequence}"))];
            subfields.extend(values);
            subfields.extend(statement.heading.title.clone().map(|title| ('o', title)));
            subfields.extend(reason.map(|reason| ('w', reason.to_owned())));
            subfields.extend(span.notes.joined());
            fields.push(DataField { tag: family.tag(Family::CODED), link, indicators, subfields });
        }
    }

    /// The link and sequence number of the next field with these captions.
    fn link(
        &mut self,
        family: Family,
        captions: Captions,
        fields: &mut Vec<DataField>,
    ) -> (usize, usize) {
        let pattern =
            self.patterns.entry((family, captions)).or_insert_with_key(|(_, captions)| {
                self.links[family as usize] += 1;
                let link = self.links[family as usize];
                fields.push(DataField {
                    tag: family.tag(Family::PATTERN),
                    link,
                    indicators: if family == Family::Index { [' ', ' '] } else { ['3', '3'] },
                    subfields: [('8', link.to_string())]
                        .into_iter()
                        .chain(captions.clone())
                        .collect(),
                });
                (link, 0)
            });
        pattern.1 += 1;
        *pattern
    }
}

/// The captions of a span, and its values under the same codes.
fn levels(statement: &Statement, span: &Span) -> (Captions, Vec<(char, String)>) {
    let higher = statement.heading.levels.iter().map(|level| (&level.caption, &level.number));
    let enumeration = higher.chain(span.issues.iter().map(|issues| (&statement.caption, issues)));
    ('a'..)
        .zip(enumeration)
        .map(|(code, (caption, value))| (code, caption.as_deref().unwrap_or(NO_CAPTION), &**value))
        .chain(span.alternative.as_deref().map(|other| ('g', NO_CAPTION, other)))
        .chain(statement.year(span).map(|year| ('i', "(year)", year)))
        .map(|(code, caption, value)| ((code, caption.to_owned()), (code, value.to_owned())))
        .unzip()
}
