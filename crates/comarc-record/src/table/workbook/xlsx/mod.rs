//! Reads xlsx: the list of sheets, and the styles and texts that they share.

mod sheet;
mod text;

use std::collections::HashMap;

use sheet::SheetReader;
use text::SharedTextReader;

use super::archive::{Archive, Element};
use super::grid::{FormatId, NumberedFormats, TextId};
use super::number::NumberFormat;
use super::{LIBREOFFICE, Result, UNREADABLE, Workbook};

/// The part that leads to all the others.
pub(super) const PACKAGE_INDEX: &str = "_rels/.rels";

/// What a sheet's cells refer to.
#[derive(Default)]
struct Context {
    texts: Vec<TextId>,
    /// The number format of each cell style.
    styles: Vec<FormatId>,
    /// Whether the writer computed no formula, and left that to the program that opens the file.
    is_uncalculated: bool,
}

struct ListedSheet {
    name: String,
    relation_id: String,
    is_hidden: bool,
}

/// A link from one part to another.
struct Relation {
    /// The last word of its type, such as `worksheet`.
    kind: String,
    part: String,
}

pub(super) fn read(archive: &mut Archive<'_>, workbook: &mut Workbook) -> Result<()> {
    let package =
        if archive.has(PACKAGE_INDEX) { relations(archive, "", workbook)? } else { HashMap::new() };
    let main_part = part_of_kind(&package, "officeDocument").unwrap_or("xl/workbook.xml");
    let mut context = Context::default();
    let sheets = list_sheets(archive, main_part, workbook, &mut context)?;
    let relations = relations(archive, main_part, workbook)?;

    let mut visible = Vec::new();
    for sheet in &sheets {
        let relation = relations.get(&sheet.relation_id).ok_or(UNREADABLE)?;
        if sheet.is_hidden {
            workbook.pass_over_hidden_sheet(&sheet.name)?;
        } else if relation.kind == "worksheet" {
            visible.push((&sheet.name, relation.part.as_str()));
        }
    }
    archive.check_sizes(visible.iter().map(|&(_, part)| part))?;

    let styles_part = part_of_kind(&relations, "styles").unwrap_or("xl/styles.xml");
    if archive.has(styles_part) {
        context.styles = read_styles(archive, styles_part, workbook)?;
    }
    let texts_part = part_of_kind(&relations, "sharedStrings").unwrap_or("xl/sharedStrings.xml");
    if archive.has(texts_part) {
        let mut reader = SharedTextReader::new(workbook);
        archive.visit(texts_part, &mut reader)?;
        context.texts = reader.texts;
    }
    for (name, part) in visible {
        let mut reader = SheetReader::new(workbook, &context);
        archive.visit(part, &mut reader)?;
        let grid = reader.grid;
        workbook.add_sheet(name, grid)?;
    }
    Ok(())
}

/// The links that start at `part`, by their IDs. The package itself is the part with no name.
fn relations(
    archive: &mut Archive<'_>,
    part: &str,
    workbook: &mut Workbook,
) -> Result<HashMap<String, Relation>> {
    let (folder, file) = part.split_at(part.rfind('/').map_or(0, |slash| slash + 1));
    let mut relations = HashMap::new();
    let mut visitor = |name: &str, element: &Element<'_>| {
        if name == "Relationship" {
            let id = element.get("Id").ok_or(UNREADABLE)?;
            let kind = element.get("Type").unwrap_or_default();
            let kind = kind.rsplit('/').next().unwrap_or_default().to_owned();
            let target = element.get("Target").unwrap_or_default();
            let part =
                if target.starts_with('/') { target.into() } else { format!("{folder}{target}") };
            workbook.memory.take(2 * size_of::<(String, Relation)>() + id.len() + part.len())?;
            relations.insert(id.into_owned(), Relation { kind, part });
        }
        Ok(())
    };
    archive.visit(&format!("{folder}_rels/{file}.rels"), &mut visitor)?;
    Ok(relations)
}

fn part_of_kind<'a>(relations: &'a HashMap<String, Relation>, kind: &str) -> Option<&'a str> {
    let of_kind = relations.values().filter(|relation| relation.kind == kind);
    of_kind.map(|relation| relation.part.as_str()).min()
}

fn list_sheets(
    archive: &mut Archive<'_>,
    part: &str,
    workbook: &mut Workbook,
    context: &mut Context,
) -> Result<Vec<ListedSheet>> {
    let mut sheets = Vec::new();
    let mut visitor = |name: &str, element: &Element<'_>| {
        match name {
            "workbookPr" => workbook.shared.counts_from_1904 |= element.is_true("date1904"),
            "fileVersion" => {
                workbook.shared.is_from_libreoffice =
                    element.get("appName").is_some_and(|name| name == LIBREOFFICE);
            }
            "calcPr" => context.is_uncalculated = element.is_true("fullCalcOnLoad"),
            "sheet" => {
                let name = element.get("name").unwrap_or_default().into_owned();
                let relation_id = element.get("id").ok_or(UNREADABLE)?.into_owned();
                let is_hidden = element.get("state").is_some_and(|state| state != "visible");
                workbook.memory.take(2 * size_of::<ListedSheet>() + name.len())?;
                sheets.push(ListedSheet { name, relation_id, is_hidden });
            }
            _ => {}
        }
        Ok(())
    };
    archive.visit(part, &mut visitor)?;
    // A word processor's document has the same kind of package.
    if sheets.is_empty() { Err(UNREADABLE) } else { Ok(sheets) }
}

fn read_styles(
    archive: &mut Archive<'_>,
    part: &str,
    workbook: &mut Workbook,
) -> Result<Vec<FormatId>> {
    let mut formats = NumberedFormats::default();
    let mut styles = Vec::new();
    // The same elements stand in other lists too, which no cell refers to.
    let mut list = String::new();
    let mut visitor = |name: &str, element: &Element<'_>| {
        let number = element.number("numFmtId").unwrap_or(0);
        match name {
            "numFmts" | "cellStyleXfs" | "cellXfs" | "dxfs" => name.clone_into(&mut list),
            "numFmt" if list == "numFmts" => {
                let format =
                    NumberFormat::from_code(&element.get("formatCode").unwrap_or_default());
                formats.define(number, format, workbook)?;
            }
            "xf" if list == "cellXfs" => {
                workbook.memory.take_for::<FormatId>(1)?;
                styles.push(formats.get(number, workbook)?);
            }
            _ => {}
        }
        Ok(())
    };
    archive.visit(part, &mut visitor)?;
    Ok(styles)
}
