//! The sum that ends a link. It is checked after undoing what mail programs, chats and course sites do to an address.

use form_urlencoded::{Serializer, parse};

const FIELD: &str = "&sum=";
/// What sites add to the links that pass through them.
const TRACKERS: [&str; 4] = ["utm_", "fbclid=", "gclid=", "mc_"];

fn checksum(body: &str) -> String {
    format!("{:08x}", adler2::adler32_slice(body.as_bytes()))
}

pub fn sealed(body: &str) -> String {
    format!("{body}{FIELD}{}", checksum(body))
}

/// A sentence's punctuation, or a tracker's fields.
fn is_harmless(tail: &str) -> bool {
    let mut fields = tail.split(['&', '?']);
    fields
        .next()
        .is_some_and(|marks| marks.chars().all(|mark| "./),;:!]>".contains(mark)))
        && fields.all(|field| TRACKERS.iter().any(|tracker| field.starts_with(tracker)))
}

/// The fields escaped as they were written. An escaped `+` may have been a space; only in a name can it be either.
fn rewritten(body: &str, names_hold_plus: bool) -> String {
    let fields = parse(body.as_bytes()).map(|(name, value)| {
        let value = match &*name {
            "index" => value.replace(' ', "+"),
            "source" | "destination" | "set-title" | "set-instructions" if names_hold_plus => {
                value.into_owned()
            }
            _ => value.replace('+', " "),
        };
        (name, value)
    });
    Serializer::new(String::new()).extend_pairs(fields).finish()
}

/// The fields before the sum, as they were written. `None` if the link is cut, or says something else than it did.
pub fn unsealed(fragment: &str) -> Option<String> {
    let fragment = fragment.replace("&amp;", "&");
    let (body, rest) = fragment.rsplit_once(FIELD)?;
    let (sum, _) = rest
        .split_at_checked(8)
        .filter(|(_, tail)| is_harmless(tail))?;
    let mended = [true, false]
        .into_iter()
        .map(|names_hold_plus| rewritten(body, names_hold_plus));
    [body.to_owned()]
        .into_iter()
        .chain(mended)
        .find(|body| checksum(body).eq_ignore_ascii_case(sum))
}
