//! Finding a code list by where it stands: `996q`, `997g.o`, `997 ind1`, or only `o`.

use comarc::codes::{FieldKind, Label, List};
use comarc::{Settings, Text};

use crate::wording::say;

/// The names of the lists at a place, or `None` for what is no place. A letter alone may be a
/// subfield's or an element's, and a subfield gives the lists of all its elements.
pub(super) fn lists_at(
    typed: &str,
    settings: &Settings,
) -> Option<Result<Vec<&'static str>, Text>> {
    let place = typed.to_lowercase().replace([' ', '$', '.', '\\', ':'], "");
    let tagged = place.get(..3).and_then(FieldKind::from_tag);
    let rest = &place[tagged.map_or(0, |kind| kind.tag().len())..];
    let codes: Vec<_> = rest.chars().collect();

    // What stands there: its name, its label, and its list in the standard.
    let mut found: Vec<(&str, Label, Option<List>)> = Vec::new();
    for &kind in FieldKind::ALL.iter().filter(|&&kind| tagged.is_none_or(|tagged| tagged == kind)) {
        for (position, name) in ["ind1", "ind2"].into_iter().enumerate() {
            let list = kind.indicator(position).filter(|_| rest.is_empty() || rest == name);
            found.extend(list.map(|list| (list.name(), list.labels(), Some(list))));
        }
        for subfield in kind.subfields() {
            let is_whole = codes.is_empty() || codes == [subfield.code()];
            if is_whole {
                found.push((subfield.kind().name(), subfield.labels(), subfield.list()));
            }
            for element in subfield.elements() {
                let is_alone = tagged.is_none() && codes == [element.code()];
                if is_whole || is_alone || codes == [subfield.code(), element.code()] {
                    found.push((element.kind().name(), element.labels(), element.list()));
                }
            }
        }
    }

    let &(_, label, _) = found.first().filter(|_| !place.is_empty())?;
    let mut names = Vec::new();
    for (name, _, list) in found {
        let name = list.map(List::name).or(settings.list(name).map(|_| name));
        names.extend(name.filter(|name| !names.contains(name)));
    }
    Some(if names.is_empty() {
        Err(say!(PlaceHasNoList { place: typed, label }))
    } else {
        Ok(names)
    })
}
