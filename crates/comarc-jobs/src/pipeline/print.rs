//! Lays a workbook out as a document to print. Other formats take no notice.

use comarc::Text;

use super::Pipeline;
#[cfg(feature = "xlsx")]
use super::sink::Table;
use crate::error::Result;
use crate::report::document::Document;
use crate::report::row::Column;
use crate::wording::say;

#[cfg_attr(not(feature = "xlsx"), allow(unused_variables))]
impl Pipeline<'_> {
    /// Makes a workbook a document. Call it before the first row. The library's name and today's
    /// date are added to its heading, and so are the titles that it is narrowed to.
    pub(crate) fn prepare_to_print(&mut self, document: impl Into<Document>) -> Result {
        let document = self.with_job_details(document.into());
        #[cfg(feature = "xlsx")]
        if let Table::Workbook(sheets) = &mut self.sink.table {
            sheets.set_document(document);
        }
        Ok(())
    }

    /// The same for the sheets of [`row_in_sheet`](super::Emitter::row_in_sheet), whose rows then
    /// have these columns. Each sheet's name follows the document's title.
    pub(crate) fn prepare_further_sheets(
        &mut self,
        columns: &'static [Column],
        document: Document,
    ) {
        let document = self.with_job_details(document);
        #[cfg(feature = "xlsx")]
        if let Table::Workbook(sheets) = &mut self.sink.table {
            sheets.set_further_document(columns, document);
        }
    }

    fn with_job_details(&self, document: Document) -> Document {
        let titles = &self.options.titles;
        let filters = [
            (say!(ColumnId), &titles.id),
            (say!(ColumnIssn), &titles.issn),
            (say!(ColumnTitle), &titles.title),
        ];
        let document =
            document.with_details(filters.into_iter().filter_map(|(name, value)| {
                Some(Text::join([name, value.as_deref()?.into()], ": "))
            }));

        let settings = &self.options.settings;
        let library = match (settings.name(), settings.sigla()) {
            (Some(name), _) => Some(Text::from(name)),
            (None, Some(sigla)) => Some(say!(LibraryWithSigla { sigla })),
            (None, None) => None,
        };
        let today = self.options.today.map(|day| Text::date(day.year(), day.month(), day.day()));
        let parts: Vec<_> = library.into_iter().chain(today).collect();
        if parts.is_empty() {
            document
        } else {
            document.with_first_detail(Text::join(parts, ", "))
        }
    }
}
