//! The subfields whose lists are open, with the codes that the standard does not know.

use comarc_codes::{AcquisitionMethod, Availability, CodeList, Status, SubfieldKind};

use super::Holding;
use crate::values::open_code::OpenCode;

impl Holding<'_> {
    /// The unit's status, even if it is a library's own. `None` only where there is none.
    pub fn status_code(self) -> Option<OpenCode<Status>> {
        self.open_code(SubfieldKind::Status)
    }

    /// How the unit may be used, even if the code is a library's own.
    pub fn availability_code(self) -> Option<OpenCode<Availability>> {
        self.open_code(SubfieldKind::Availability)
    }

    /// How the unit was acquired, even if the code is a library's own.
    pub fn acquisition_method_code(self) -> Option<OpenCode<AcquisitionMethod>> {
        self.open_code(SubfieldKind::AcquisitionMethod)
    }

    fn open_code<L: CodeList>(self, kind: SubfieldKind) -> Option<OpenCode<L>> {
        self.get(kind)?.parse().ok()
    }
}
