//! Numbers that are not in rows and columns are laid out again below the sheet, where they are found like any others.

mod folding;
pub mod network;
mod own_export;
mod routes;
mod sentences;

use crate::io::read::sheet::Sheet;
use crate::model::Result;

pub fn arranged(mut sheet: Sheet) -> Result<Sheet> {
    own_export::recognise(&mut sheet);
    if sheet.stated.is_none() && network::arrange(&mut sheet)? {
        return Ok(sheet);
    }
    sentences::arrange(&mut sheet)?;
    routes::arrange(&mut sheet)?;
    folding::arrange(&mut sheet)?;
    Ok(sheet)
}
