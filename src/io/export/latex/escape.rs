//! Any text as LaTeX that only prints it.

#[rustfmt::skip]
const SYMBOLS: [(char, &str); 33] = [
    ('\\', r"$\backslash$"), ('~', r"\~{}"), ('^', r"\^{}"), ('|', "$|$"), ('<', "$<$"), ('>', "$>$"), ('[', "{[}"), (']', "{]}"),
    ('*', "{*}"), ('"', "''"), ('`', "{`}"), ('−', "$-$"), ('×', r"$\times$"), ('→', r"$\to$"), ('≈', r"$\approx$"), ('≤', r"$\le$"),
    ('≥', r"$\ge$"), ('ε', r"$\varepsilon$"), ('θ', r"$\theta$"), ('Δ', r"$\Delta$"), ('·', r"$\cdot$"), ('…', r"\dots{}"),
    ('–', "--"), ('“', "``"), ('”', "''"), ('’', "'"), ('§', r"\S{}"), ('±', r"$\pm$"), ('£', r"\textit{\char36}"), ('€', r"\texteuro{}"), ('\u{a0}', "~"),
    ('◆', r"$\diamond$"), ('★', r"$\star$"),
];

pub fn escape(text: &str) -> String {
    let mut escaped = String::new();
    for letter in text.chars() {
        match (letter, SYMBOLS.iter().find(|(symbol, _)| *symbol == letter)) {
            (_, Some((_, command))) => escaped.push_str(command),
            ('#' | '$' | '%' | '&' | '_' | '{' | '}', _) => escaped.extend(['\\', letter]),
            ('₀'..='₉', _) => escaped += &format!("$_{}$", letter as u32 - '₀' as u32),
            _ if letter.is_control() => escaped.push(' '),
            // Only these need T1, whose fonts are bitmaps in a small installation.
            _ if "ÐÞðþĄąĐđĘęĮįŊŋŲų".contains(letter) => {
                escaped += &format!("\\latin{{{letter}}}")
            }
            // The accented letters that pdfLaTeX's default fonts can compose.
            _ if letter.is_ascii()
                || (('À'..='ž').contains(&letter) && !"÷ĦħĸĿŀŉŦŧ".contains(letter)) =>
            {
                escaped.push(letter)
            }
            _ => escaped += &format!("\\uni{{{:04X}}}{{{letter}}}", letter as u32),
        }
    }
    escaped
}
