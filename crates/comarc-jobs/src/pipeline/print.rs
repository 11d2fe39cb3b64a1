//! Lays a workbook out as a document to print.

use comarc::Text;

use super::Pipeline;
use super::sink::Sink;
#[cfg(feature = "xlsx")]
use super::sink::Table;
use crate::error::Result;
#[cfg(feature = "xlsx")]
use crate::report::xlsx::Sheets;

impl Pipeline<'_> {
    /// Makes a workbook a document under this heading, before its first row.
    pub(crate) fn prepare_to_print(&mut self, heading: &Text) -> Result {
        self.sink.prepare_to_print(heading)
    }
}

impl Sink<'_> {
    #[cfg_attr(not(feature = "xlsx"), allow(unused_variables))]
    fn prepare_to_print(&mut self, heading: &Text) -> Result {
        #[cfg(feature = "xlsx")]
        if let Table::Workbook(sheets) = &mut self.table {
            let heading = heading.localize(self.language).to_string();
            **sheets = Sheets::document(sheets.columns, self.language, heading)?;
        }
        Ok(())
    }
}
