//! Subfield g: general holdings data.

use std::fmt;
use std::str::FromStr;

use comarc_codes::{
    AcquisitionRegularity, Code, CodeList, Completeness, ElementKind, FieldKind, List,
    PhysicalForm, Retention, Rule, SubfieldKind, SubfieldSpec, UnitType,
};

use crate::diagnostic::{Error, Text};
use crate::say;
use crate::values::Element;
use crate::values::codes::{check_elements, repeated_element, unknown_code};

pub(crate) const SPEC: &SubfieldSpec = FieldKind::Summary
    .find(SubfieldKind::GeneralData)
    .expect("the spec gives the summary field general holdings data");

/// General holdings data: at most one code from each of its lists.
///
/// It prints its elements in the standard's order, whatever order they were read in.
///
/// ```
/// use comarc::GeneralData;
/// use comarc::codes::{Completeness, PhysicalForm};
///
/// let data: GeneralData = r"c9\oagd".parse()?;
/// assert_eq!(data.physical_form().map(PhysicalForm::code), Some("agd"));
///
/// let built = GeneralData::new().with_completeness("9".parse::<Completeness>()?);
/// assert_eq!(built.to_string(), "c9");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug, Clone, Default, PartialEq, Eq, Hash)]
pub struct GeneralData {
    /// Each code with the place of its element in the spec, sorted by that place.
    codes: Vec<(usize, Code)>,
}

macro_rules! typed_elements {
    ($($list:ident: $get:ident, $with:ident;)*) => {$(
        #[doc = concat!("The [`", stringify!($list), "`], if one is given.")]
        pub fn $get(&self) -> Option<$list> {
            self.get()
        }

        #[doc = concat!("The same data with this [`", stringify!($list), "`].")]
        #[must_use]
        pub fn $with(self, code: $list) -> Self {
            self.with(code)
        }
    )*};
}

impl GeneralData {
    /// Data with no elements.
    pub fn new() -> Self {
        Self::default()
    }

    /// Keeps the sound elements of a value that may have faults; the first of two counts.
    pub fn from_sound_elements(value: &str) -> Self {
        Self::from_codes(Element::split(SPEC, value).filter_map(|element| element.code()))
    }

    pub(crate) fn from_codes(codes: impl Iterator<Item = Code>) -> Self {
        let mut data = Self::new();
        for code in codes {
            if data.codes().all(|earlier| earlier.list() != code.list()) {
                data.set(code);
            }
        }
        data
    }

    /// The codes, in the standard's order.
    pub fn codes(&self) -> impl Iterator<Item = Code> + '_ {
        self.codes.iter().map(|&(_, code)| code)
    }

    /// The code of a list, if one is given. This serves every list that the spec gives an element.
    pub fn get<L: CodeList>(&self) -> Option<L> {
        self.codes().find_map(Code::downcast)
    }

    /// Each element that is given, with its code, in the standard's order.
    pub fn elements(&self) -> impl Iterator<Item = (ElementKind, Code)> + '_ {
        self.codes.iter().map(|&(place, code)| (SPEC.elements()[place].kind(), code))
    }

    /// Reads pairs of an element's name and its code, such as `("physical-form", "agd")`, as a
    /// form gives them. An element whose code is empty is left out.
    ///
    /// # Errors
    ///
    /// At the first name or code that the standard does not have, or name that comes again.
    pub fn from_elements<'a>(
        elements: impl IntoIterator<Item = (&'a str, &'a str)>,
    ) -> Result<Self, Error> {
        let mut data = Self::new();
        for (name, code) in elements {
            let element = SPEC.elements().iter().find(|element| element.kind().name() == name);
            let Some((element, list)) = element.and_then(|it| Some((it, it.list()?))) else {
                return Err(no_such_element(name));
            };
            if code.is_empty() {
                continue;
            }
            if data.codes().any(|earlier| earlier.list() == list) {
                return Err(repeated_element(element, 0..0));
            }
            data.set(list.get(code).ok_or_else(|| unknown_code(list, code, None))?);
        }
        Ok(data)
    }

    /// The same data with this code, in place of any other of its list.
    ///
    /// Subfield g has no place for a code of some lists, such as a status, and then stays as it is.
    /// [`from_elements`](Self::from_elements) reports that.
    #[must_use]
    pub fn with(mut self, code: impl Into<Code>) -> Self {
        self.set(code.into());
        self
    }

    /// The same data with no code of this list.
    #[must_use]
    pub fn without(mut self, list: List) -> Self {
        self.codes.retain(|(_, code)| code.list() != list);
        self
    }

    typed_elements! {
        UnitType: unit_type, with_unit_type;
        PhysicalForm: physical_form, with_physical_form;
        Completeness: completeness, with_completeness;
        AcquisitionRegularity: acquisition_regularity, with_acquisition_regularity;
        Retention: retention, with_retention;
    }

    fn set(&mut self, code: Code) {
        let holds_code = |element: &comarc_codes::ElementSpec| element.list() == Some(code.list());
        let Some(place) = SPEC.elements().iter().position(holds_code) else { return };
        match self.codes.binary_search_by_key(&place, |&(place, _)| place) {
            Ok(index) => self.codes[index].1 = code,
            Err(index) => self.codes.insert(index, (place, code)),
        }
    }
}

fn no_such_element(name: &str) -> Error {
    let message = say!(UnknownElement { subfield: SPEC.code(), element: Text::excerpt(name) });
    let names = Text::join(SPEC.elements().iter().map(|element| element.kind().name()), ", ");
    Error::new(Rule::UnknownElement, None, message).with_help(say!(AllowedValues { values: names }))
}

impl FromStr for GeneralData {
    type Err = Error;

    /// Fails at the first unknown or repeated element, or unknown code.
    fn from_str(value: &str) -> Result<Self, Error> {
        let mut first_fault = None;
        if !value.is_empty() {
            check_elements(SPEC, value, |checked| {
                if let Err(fault) = checked {
                    first_fault.get_or_insert(fault);
                }
            });
        }
        first_fault.map_or_else(|| Ok(Self::from_sound_elements(value)), Err)
    }
}

impl fmt::Display for GeneralData {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (index, &(place, code)) in self.codes.iter().enumerate() {
            if let Some(separator) = SPEC.element_separator()
                && index > 0
            {
                write!(out, "{separator}")?;
            }
            write!(out, "{}{}", SPEC.elements()[place].code(), code.code())?;
        }
        Ok(())
    }
}
