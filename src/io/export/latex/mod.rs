//! A whole LaTeX document that compiles with pdfLaTeX, XeLaTeX or LuaLaTeX.

mod escape;
mod tikz;

use crate::io::export::piece::Piece;
use crate::teach::steps::Listing;
use escape::escape;

/// A table larger than this is cut into parts, each with the names, so that none runs off its page.
const PART: (usize, usize) = (36, 14);
/// A table with its loop drawn has taller rows, and cannot be cut.
const MAX_LOOPED_ROWS: usize = 28;

pub const OPEN: &str = r"\documentclass[a4paper]{article}
\usepackage[margin=2cm]{geometry}
\usepackage{iftex,graphicx,tikz}
% pdfLaTeX has no letters for most scripts, so there a name shows their code points.
% For the letters themselves, use XeLaTeX or LuaLaTeX with a font that has them.
\ifPDFTeX
  \usepackage[T1,OT1]{fontenc}
  \newcommand\latin[1]{{\fontencoding{T1}\selectfont#1}}
  \newcommand\uni[2]{\texttt{\scriptsize[U+#1]}}
\else
  \usepackage{fontspec}
  \newcommand\latin[1]{#1}
  \newcommand\uni[2]{#2}
\fi
\newsavebox\tablebox
\newcommand\fit[1]{\sbox\tablebox{#1}\par\medskip\centerline{%
  \ifdim\wd\tablebox>\linewidth\resizebox{\linewidth}{!}{\usebox\tablebox}\else\usebox\tablebox\fi}\medskip}
\setlength\parindent{0pt}
\setlength\parskip{4pt}
\renewcommand\arraystretch{1.2}
\raggedright
\raggedbottom
\begin{document}
";

pub const CLOSE: &str = "\\end{document}\n";

/// `rule` stands between its columns, and if there is one its rows are ruled too.
fn table(listing: &Listing, rule: &str) -> String {
    let mut parts = String::new();
    for from in (1..listing.head.len().max(2)).step_by(PART.1) {
        let columns = from..(from + PART.1).min(listing.head.len());
        let line = |row: &[String], bold: bool| {
            let cells = row[..1].iter().chain(&row[columns.clone()]).map(|cell| {
                if bold {
                    format!("\\textbf{{{}}}", escape(cell))
                } else {
                    escape(cell)
                }
            });
            cells.collect::<Vec<_>>().join(" & ") + " \\\\\n"
        };
        for (part, rows) in listing.rows.chunks(PART.0).enumerate() {
            let body: String = rows
                .iter()
                .zip(part * PART.0..)
                .map(|(row, at)| line(row, listing.marked == Some(at)))
                .collect::<Vec<_>>()
                .join(if rule.is_empty() { "" } else { "\\hline\n" });
            parts += &format!(
                "\\fit{{\\begin{{tabular}}{{l|{}}}\n{}\\hline\n{body}\\end{{tabular}}}}\n",
                vec!["c"; columns.len()].join(rule),
                line(&listing.head, true)
            );
        }
    }
    parts
}

fn fitted(drawn: &str) -> String {
    format!("\\fit{{{drawn}}}\n")
}

pub fn piece(piece: &Piece) -> String {
    match piece {
        Piece::Title(title) => format!("\n\\subsection*{{{}}}\n", escape(title)),
        Piece::Heading(heading) => format!("\n\\textbf{{{}}}\\par\\nopagebreak\n", escape(heading)),
        Piece::Text(text) => format!("\n{}\n", escape(text)),
        Piece::Lines(lines) => format!(
            "\n{{\\parskip=0pt\\leftskip=1em\n{}}}\n",
            lines
                .iter()
                .map(|line| escape(line) + "\\par\n")
                .collect::<String>()
        ),
        Piece::Looped(listing, corners)
            if listing.rows.len() <= MAX_LOOPED_ROWS && listing.head.len() <= PART.1 + 1 =>
        {
            fitted(&tikz::looped(listing, corners))
        }
        Piece::Table(listing) => table(listing, ""),
        Piece::Grid(listing) | Piece::Looped(listing, _) => table(listing, "|"),
        Piece::Blank(label) => format!(
            "\n\\bigskip {}: \\rule{{9cm}}{{0.4pt}}\\medskip\n",
            escape(label)
        ),
        Piece::Drawing(drawing) => fitted(&tikz::picture(drawing)),
        Piece::PageBreak => "\\clearpage\n".into(),
    }
}
