use leptos::prelude::*;
use tiebreaker::io::notebook::Revision;

#[derive(Clone, Copy, PartialEq)]
pub enum Dialog {
    Tables,
    Methods,
    More,
    Editor,
    NewTable,
    Reading,
    /// The same, for the source of the table that is in view.
    Rereading(Revision),
    Share,
    Export,
    /// Opened at a term's place in the glossary, or at the introduction.
    Glossary {
        term: Option<usize>,
    },
}

impl Dialog {
    /// Tells whether the user types in it, so that a stray click must not close it.
    pub fn is_for_typing(self) -> bool {
        match self {
            Self::Editor | Self::NewTable | Self::Reading | Self::Rereading(_) | Self::Share => {
                true
            }
            Self::Tables | Self::Methods | Self::More | Self::Export | Self::Glossary { .. } => {
                false
            }
        }
    }
}

/// Which dialog is open.
#[derive(Clone, Copy, Default)]
pub struct Dialogs {
    pub current: RwSignal<Option<Dialog>>,
}

impl Dialogs {
    pub fn open(self, dialog: Dialog) {
        if self.current.get_untracked() != Some(dialog) {
            self.current.set(Some(dialog));
        }
    }

    pub fn close(self) {
        self.current.set(None);
    }

    pub fn is_open(self) -> bool {
        self.current.read_untracked().is_some()
    }
}
