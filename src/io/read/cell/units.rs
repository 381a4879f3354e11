//! Units written after numbers.

/// A unit that changes how much a number means, so that it cannot be mixed with another.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Measure {
    Tonnes,
    Kilograms,
    Pounds,
    Kilometres,
    Miles,
    Hours,
    Minutes,
    Cents,
    /// Thousands, millions and the like.
    Multiple,
}

const MEASURES: [(Measure, &str); 9] = [
    (
        Measure::Tonnes,
        "t tn ton tons tonne tonnes tonelada toneladas tonnen tonnellate т тонн тонны 吨 トン",
    ),
    (Measure::Kilograms, "kg kgs kilo kilos кг"),
    (Measure::Pounds, "lb lbs"),
    (Measure::Kilometres, "km kms км"),
    (Measure::Miles, "mi mile miles"),
    (Measure::Hours, "h hr hrs hour hours"),
    (Measure::Minutes, "min mins minutes"),
    (Measure::Cents, "p cent cents"),
    (
        Measure::Multiple,
        "k m mn bn hundred thousand thousands million millions billion lakh lakhs crore mil millones milhões ribu juta тыс млн 千 万",
    ),
];
const OTHERS: &str = "u unit units unidad unidades unités unità und un uds pcs pieces cases boxes kwh mwh kw mw l litres liters \
    euro euros dollars rupees ед шт руб р грн у.е ден.ед 台 件 个 個 箱 元 円 万元";

fn plain(unit: &str) -> String {
    unit.split(['/', ' '])
        .next()
        .unwrap_or("")
        .trim_end_matches('.')
        .to_lowercase()
}

pub fn measure(unit: &str) -> Option<Measure> {
    let unit = plain(unit);
    MEASURES
        .into_iter()
        .find(|(_, words)| words.split(' ').any(|word| word == unit))
        .map(|(measure, _)| measure)
}

/// A capital letter alone is a name or M, unless it is the T of tonnes.
pub fn is_known(unit: &str) -> bool {
    let is_initial =
        unit.chars().nth(1).is_none() && unit.starts_with(char::is_uppercase) && unit != "T";
    unit.len() <= 30
        && !is_initial
        && (measure(unit).is_some() || OTHERS.split(' ').any(|word| word == plain(unit)))
}

/// A known unit, or a word or two in lower case that may be one.
pub fn may_be_unit(unit: &str) -> bool {
    let is_word = unit.starts_with(char::is_lowercase)
        && unit
            .chars()
            .all(|letter| letter.is_alphabetic() || "/. ".contains(letter));
    is_known(unit)
        || (is_word
            && unit.chars().nth(2).is_some()
            && unit.len() <= 30
            && unit.split(' ').count() <= 2)
}
