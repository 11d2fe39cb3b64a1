//! How complete a library's holdings of one year are, over all its volumes and copies.

use comarc_codes::Completeness;

use crate::holdings::run::{Volume, VolumeCopy};
use crate::values::NumberSet;
use crate::values::numbering::Gaps;
use crate::values::numbering::gaps::{completeness, unknown_completeness, worst};

/// The volumes whose issues can be counted are counted together. The least complete decides.
pub(super) fn completeness_of<'r, 'a: 'r>(
    volumes: impl Iterator<Item = &'r Volume<'a>>,
) -> Option<Completeness> {
    let (mut held, mut lacking, mut stated) = (0, 0, None);
    for volume in volumes {
        let copies = volume.copies();
        let typed = copies.iter().filter_map(VolumeCopy::typed_completeness);
        let typed = typed.max_by_key(|code| code.from_percent());
        let untyped = copies.iter().filter(|copy| copy.typed_completeness().is_none());
        let untyped = untyped.map(VolumeCopy::gaps);
        let tally = tally(untyped.clone().filter(|gaps| !gaps.is_in_doubt()));
        let counted = completeness(tally.0, tally.1);
        let code = match typed {
            // The library has its best copy.
            Some(typed) => {
                counted.into_iter().chain([typed]).max_by_key(|code| code.from_percent())
            }
            None if counted.is_none() && untyped.clone().any(Gaps::is_in_doubt) => {
                unknown_completeness()
            }
            None => {
                (held, lacking) = (held + tally.0, lacking + tally.1);
                continue;
            }
        };
        stated = worst(stated.into_iter().chain(code));
    }
    // A volume with no issues to count is one unit, and it is held.
    worst(stated.into_iter().chain(completeness(held, lacking))).or_else(|| completeness(1, 0))
}

/// How many numbers are held in some copy, and how many that were published are lacking in all.
fn tally<'g>(copies: impl Iterator<Item = &'g Gaps> + Clone) -> (u128, u128) {
    let all = |numbers: fn(&Gaps) -> &NumberSet| -> NumberSet {
        copies.clone().flat_map(|gaps| numbers(gaps).ranges()).collect()
    };
    let (held, missing) = (all(Gaps::held), all(Gaps::missing));
    let unexplained = all(Gaps::unexplained).without(&all(Gaps::unpublished)).without(&missing);
    (held.count(), missing.without(&held).count() + unexplained.without(&held).count())
}
