//! The rules: a module for each family, with its fix beside it.
//!
//! A family says in its `CHECKS` what it looks at. The [`engine`] calls it there, and nowhere else
//! decides what is worth checking.

mod binding;
mod codes;
mod elements;
mod engine;
mod funders;
mod inventory_numbers;
mod length;
mod local_codes;
mod numbering;
mod sets;
mod structure;
mod syntax;
mod usage;

pub use engine::{
    Batch, Fix, MAX_FINDINGS_PER_RULE_AND_FIELD, Validator, check_field, check_record, fixed,
    fixes, tag_filter,
};
pub use structure::passed_over;

/// The findings of one value come in this order, and so do its fixes.
const FAMILIES: &[&[engine::Check]] = &[
    structure::CHECKS,
    length::CHECKS,
    elements::CHECKS,
    codes::CHECKS,
    usage::CHECKS,
    syntax::CHECKS,
    numbering::CHECKS,
    binding::CHECKS,
    funders::CHECKS,
    inventory_numbers::CHECKS,
    local_codes::CHECKS,
    sets::CHECKS,
];
