//! Records as the union catalogue gets them.

use comarc_codes::grammars::numbering::Token;
use comarc_codes::{ElementSpec, SubfieldKind, SubfieldSpec};
use comarc_record::Record;

use crate::diagnostic::Remark;
use crate::holdings::{FieldDraft, Holding, RecordKind, Rewritten, Summary, rebuild};
use crate::say;
use crate::values::internal_notes::without_internal_notes;
use crate::values::numbering::gaps::unknown_completeness;
use crate::values::{Element, GeneralData};

/// Takes out of a record all that is local: every 996 and 997, whatever the standard does not list
/// for a shared 998, and internal notes.
///
/// ```
/// let record = "996 #1 $f 100000001\n998 ## $b 50300 $c 1 $n local".parse()?;
/// let shared = comarc::SharedLevel::new().share(&record).record;
/// assert_eq!(shared, "998 ## $b 50300 $c 1".parse()?);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug, Clone, Default)]
pub struct SharedLevel {
    subscribed: Option<(u16, String)>,
}

impl SharedLevel {
    /// Shares what is typed, and adds nothing.
    pub fn new() -> Self {
        Self::default()
    }

    /// Also writes `mark` as the acquisition indicator of each title that is subscribed in `year`
    /// and has none. The manual's excerpts do not give that value, so the caller does.
    #[must_use]
    pub fn with_subscribed_mark(mut self, year: u16, mark: impl Into<String>) -> Self {
        self.subscribed = Some((year, mark.into()));
        self
    }

    /// The record as it is shared.
    pub fn share(&self, record: &Record) -> Rewritten {
        let mut remarks = Vec::new();
        let kind = RecordKind::of(record);
        let shared = rebuild(record, |field, shared| {
            let Some(holding) = Holding::new(field) else { return shared.push_field(field) };
            let Some(summary) = holding.as_summary() else { return };
            let is_serial = summary.is_serial_in(kind);
            let mut draft = shared_part(summary, is_serial, &mut remarks);
            if let Some((year, mark)) = &self.subscribed
                && is_serial
                && summary.is_subscribed(*year)
                && holding.get(SubfieldKind::AcquisitionIndicator).is_none()
            {
                draft.set(SubfieldKind::AcquisitionIndicator, mark.clone());
            }
            if !draft.is_empty() {
                draft.add_to(shared);
            }
        });
        Rewritten { record: shared, remarks }
    }
}

fn shared_part<'a>(
    summary: Summary<'a>,
    is_serial: bool,
    remarks: &mut Vec<Remark>,
) -> FieldDraft<'a> {
    let holding = summary.holding();
    let is_shared = |spec: &&SubfieldSpec| {
        if is_serial { spec.shared_for_serials() } else { spec.shared_for_monographs() }
    };
    let subfields: Vec<_> = holding
        .field()
        .subfields()
        .filter_map(|subfield| {
            Some((holding.kind().subfield(subfield.code).filter(is_shared)?, subfield.value))
        })
        .collect();

    let mut draft = FieldDraft::emptied(holding);
    let mut follows_general_data = false;
    for (index, &(spec, value)) in subfields.iter().enumerate() {
        if spec.kind() != SubfieldKind::GeneralData {
            let public = without_internal_notes(value);
            if public.contains(Token::InternalNoteClose.text()) {
                // An internal note whose opening is mistyped may start anywhere before.
                remarks.push(Remark::warning(holding, say!(NotShared { subfield: spec.code() })));
            } else if !public.trim().is_empty() || public == value {
                draft.push(spec.code(), public);
            }
            continue;
        }
        if value.parse::<GeneralData>().is_err() {
            remarks.push(Remark::warning(holding, say!(NotShared { subfield: spec.code() })));
        }
        let later = subfields[index + 1..].iter().map(|(spec, _)| spec.kind());
        let mut governed = later.take_while(|&kind| kind != SubfieldKind::GeneralData);
        // If this g were dropped, its years would come under the g before it, so it gets a stand-in.
        let needs_stand_in =
            follows_general_data && governed.any(|kind| kind == SubfieldKind::YearsHeld);
        let stand_in = if needs_stand_in { unknown_completeness() } else { None };
        let stand_in = stand_in.map(|code| GeneralData::new().with_completeness(code));
        if let Some(shared) = shared_elements(spec, value).or(stand_in) {
            draft.push(spec.code(), shared.to_string());
            follows_general_data = true;
        }
    }
    draft
}

/// The elements that are shared. Only listed codes pass, since other text may be a local note.
fn shared_elements(spec: &'static SubfieldSpec, value: &str) -> Option<GeneralData> {
    let shared = Element::split(spec, value)
        .filter(|element| element.spec().is_some_and(ElementSpec::is_shared));
    let data = GeneralData::from_codes(shared.filter_map(|element| element.code()));
    (data != GeneralData::new()).then_some(data)
}
