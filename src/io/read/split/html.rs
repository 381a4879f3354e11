//! HTML as text with tabs between its cells. Word processors and browsers put a table's cells on the clipboard only so.

use crate::io::read::sheet::quoted_if_needed;
use html5gum::{DefaultEmitter, StartTag, Token, Tokenizer};

/// Past this, the clipboard's plain text is used, which for a spreadsheet is as good.
const MAX_HTML: usize = 4 << 20;
const MAX_SPAN: usize = 64;
const MAX_NESTING: usize = 8;

#[derive(Default)]
struct HtmlTable {
    rows: Vec<Vec<String>>,
    /// For each column, how many more rows a cell from above reaches down.
    covered: Vec<usize>,
    /// Where the open cell is in the last row.
    open: Option<usize>,
}

impl HtmlTable {
    fn start_row(&mut self) {
        self.rows.push(Vec::new());
        self.covered
            .iter_mut()
            .for_each(|rows| *rows = rows.saturating_sub(1));
        self.open = None;
    }

    fn start_cell(&mut self, tag: &StartTag<()>) {
        let span = |name: &[u8]| {
            tag.attributes
                .get(name)
                .and_then(|value| str::from_utf8(value).ok()?.parse().ok())
                .unwrap_or(1)
                .clamp(1, MAX_SPAN)
        };
        if self.rows.is_empty() {
            self.start_row();
        }
        let Some(row) = self.rows.last_mut() else {
            return;
        };
        let start = row.len()
            + self
                .covered
                .iter()
                .skip(row.len())
                .take_while(|&&rows| rows > 0)
                .count();
        row.resize(start + span(b"colspan"), String::new());
        if span(b"rowspan") > 1 {
            self.covered.resize(self.covered.len().max(row.len()), 0);
            self.covered[start..row.len()].fill(span(b"rowspan"));
        }
        self.open = Some(start);
    }

    fn cell(&mut self) -> Option<&mut String> {
        self.rows.last_mut()?.get_mut(self.open?)
    }

    fn into_text(self) -> String {
        // A no-break space stays, since it may be a thousands mark or pad an accounting dash.
        let plain = |cell: &String| {
            quoted_if_needed(&cell.split_ascii_whitespace().collect::<Vec<_>>().join(" "))
                .into_owned()
        };
        self.rows
            .iter()
            .map(|row| {
                row.iter()
                    .map(plain)
                    .collect::<Vec<_>>()
                    .join("\t")
                    .trim_end_matches('\t')
                    .to_owned()
                    + "\n"
            })
            .collect()
    }
}

#[derive(Default)]
struct Document {
    text: String,
    /// The open tables, outermost first.
    tables: Vec<HtmlTable>,
    /// A raised or lowered figure after a number is an allocation, and is put in brackets so that it does not join it.
    is_in_bracket: bool,
    is_unseen: bool,
    is_preformatted: bool,
}

impl Document {
    fn target(&mut self) -> &mut String {
        self.tables
            .last_mut()
            .and_then(HtmlTable::cell)
            .unwrap_or(&mut self.text)
    }

    fn start(&mut self, tag: &StartTag<()>) {
        match &tag.name[..] {
            b"table" if self.tables.len() < MAX_NESTING => self.tables.push(HtmlTable::default()),
            b"tr" => self
                .tables
                .last_mut()
                .into_iter()
                .for_each(HtmlTable::start_row),
            b"td" | b"th" => self
                .tables
                .last_mut()
                .into_iter()
                .for_each(|table| table.start_cell(tag)),
            b"sup" | b"sub" if self.target().ends_with(|last: char| last.is_ascii_digit()) => {
                self.target().push_str(" (");
                self.is_in_bracket = true;
            }
            b"style" | b"script" | b"title" | b"annotation" => self.is_unseen = true,
            b"pre" => self.is_preformatted = true,
            name => self.part(name),
        }
    }

    /// A block of text ends its line.
    fn part(&mut self, name: &[u8]) {
        let is_block = matches!(
            name,
            b"p" | b"div" | b"br" | b"li" | b"caption" | [b'h', b'1'..=b'6']
        );
        if is_block && !self.target().is_empty() && !self.target().ends_with('\n') {
            self.target().push('\n');
        }
    }

    /// A small table inside a cell, such as a cost in its corner box, is that cell's text.
    fn end_table(&mut self) {
        let Some(table) = self.tables.pop() else {
            return;
        };
        if table
            .rows
            .iter()
            .flatten()
            .filter(|cell| !cell.trim().is_empty())
            .count()
            <= 2
            && !self.tables.is_empty()
        {
            return self.target().push_str(&table.into_text());
        }
        self.text
            .extend((!self.text.trim().is_empty() && !self.text.ends_with('\n')).then_some('\n'));
        self.text.extend([table.into_text(), "\n".into()]);
    }

    fn end(&mut self, name: &[u8]) {
        match name {
            b"table" => self.end_table(),
            b"td" | b"th" => self
                .tables
                .last_mut()
                .into_iter()
                .for_each(|table| table.open = None),
            b"sup" | b"sub" if std::mem::take(&mut self.is_in_bracket) => self.target().push(')'),
            b"style" | b"script" | b"title" | b"annotation" => self.is_unseen = false,
            b"pre" => self.is_preformatted = false,
            _ => self.part(name),
        }
    }

    fn write(&mut self, words: &str) {
        let is_preformatted = self.is_preformatted;
        let target = self.target();
        if is_preformatted {
            target.push_str(words);
        } else if !words.trim_ascii().is_empty() || !(target.is_empty() || target.ends_with('\n')) {
            target.push_str(&words.replace(['\n', '\r', '\t'], " "));
        }
    }
}

pub fn has_table(html: &str) -> bool {
    let has_one_of = |tags: [&str; 2]| tags.iter().any(|tag| html.contains(tag));
    html.len() <= MAX_HTML && has_one_of(["<td", "<TD"]) && has_one_of(["</t", "</T"])
}

/// `None` unless it has a table.
pub fn to_text(html: &str) -> Option<String> {
    if !has_table(html) {
        return None;
    }
    let mut document = Document::default();
    let mut emitter = DefaultEmitter::default();
    emitter.naively_switch_states(true);
    // Part of a table is copied without its opening tag.
    document
        .tables
        .extend((!html.contains("<table") && !html.contains("<TABLE")).then(HtmlTable::default));
    for Ok(token) in Tokenizer::new_with_emitter(html, emitter) {
        match token {
            Token::StartTag(tag) => document.start(&tag),
            Token::EndTag(tag) => document.end(&tag.name),
            Token::String(words) if !document.is_unseen => {
                document.write(&String::from_utf8_lossy(&words))
            }
            _ => {}
        }
    }
    (0..document.tables.len()).for_each(|_| document.end_table());
    Some(document.text.trim_end().to_owned() + "\n")
}
