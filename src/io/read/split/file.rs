//! A file's bytes as text, whatever its encoding, with a note on what was assumed.

use crate::io::read::settings::Reading;
use crate::model::Result;
use crate::refuse;
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};
use std::borrow::Cow;

pub struct Decoded<'a> {
    pub text: Cow<'a, str>,
    pub note: Option<String>,
}

pub fn decode<'a>(bytes: &'a [u8], reading: &Reading) -> Result<Decoded<'a>> {
    if bytes.starts_with(b"\xd0\xcf\x11\xe0") {
        refuse!(
            "This is an old .xls file, or a workbook with a password. Save it as .xlsx, .ods or .csv."
        );
    }
    if bytes.starts_with(b"%PDF") {
        refuse!("This is a PDF. Open it, copy the table, and paste that.");
    }
    if reading.sheet.is_some() {
        refuse!("A sheet was named, but this is a text file and not a workbook.");
    }
    let encoding = match &reading.encoding {
        Some(name) => Encoding::for_label(name.as_bytes()),
        None => Some(guess(bytes)),
    };
    let Some(encoding) = encoding else {
        refuse!("That encoding is not known. Try utf-8, utf-16le, windows-1252 or shift_jis.")
    };
    let (text, used, damaged) = encoding.decode(bytes);
    if text.contains('\0') {
        refuse!("This file is not text or a workbook. Use .csv, .txt, .xlsx or .ods.");
    }
    if damaged {
        refuse!(
            "The file is damaged, or is not in the {} encoding.",
            used.name()
        );
    }
    let guessed = used == WINDOWS_1252 && reading.encoding.is_none();
    Ok(Decoded {
        text,
        note: guessed
            .then(|| "The file is not UTF-8, so its names were read as Windows-1252.".into()),
    })
}

/// A byte-order mark overrules this when the bytes are decoded.
fn guess(bytes: &[u8]) -> &'static Encoding {
    // Digits and separators in UTF-16 have a zero for every other byte.
    let start = &bytes[..bytes.len().min(2000)];
    let zeros = |offset: usize| {
        start
            .iter()
            .skip(offset)
            .step_by(2)
            .filter(|&&byte| byte == 0)
            .count()
            * 4
    };
    if zeros(1) > start.len() {
        UTF_16LE
    } else if zeros(0) > start.len() {
        UTF_16BE
    } else if std::str::from_utf8(bytes).is_ok() {
        UTF_8
    } else {
        WINDOWS_1252
    }
}
