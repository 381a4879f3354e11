//! The number that is being pointed at, shared by a step's tables, ladder and working.

use leptos::prelude::*;
use tiebreaker::teach::steps::{Spot, Why};

/// Which of a step's tables something is in.
#[derive(Clone, Copy, PartialEq)]
pub enum Origin {
    /// The step's own table. The ladder and the working are about it too.
    Main,
    /// A table among the reasons, by its place there.
    Side(usize),
}

#[derive(Clone, PartialEq)]
struct Pointed {
    why: Why,
    origin: Origin,
    /// `None` outside a table.
    spot: Option<Spot>,
}

#[derive(Clone, Copy, Default)]
pub struct Pointer {
    pointed: RwSignal<Option<Pointed>>,
}

impl Pointer {
    /// That of the step round this component. Outside a step, one that no other component hears.
    pub fn nearest() -> Self {
        use_context().unwrap_or_default()
    }

    fn set(self, pointed: Option<Pointed>) {
        if *self.pointed.read_untracked() != pointed {
            self.pointed.set(pointed);
        }
    }

    pub fn point_at_reason(self, why: Why) {
        self.set(Some(Pointed {
            why,
            origin: Origin::Main,
            spot: None,
        }));
    }

    pub fn point_in_table(self, origin: Origin, spot: Spot, why: Option<Why>) {
        self.set(why.map(|why| Pointed {
            why,
            origin,
            spot: Some(spot),
        }));
    }

    pub fn clear(self) {
        self.set(None);
    }

    pub fn arithmetic(self) -> Option<String> {
        self.pointed
            .read()
            .as_ref()
            .map(|pointed| pointed.why.text.clone())
    }

    /// What to light in one table.
    pub fn lighting(self, table: Origin) -> Why {
        match self.pointed.get() {
            Some(Pointed { why, origin, .. }) if origin == table => why,
            // The tables beside the step's own are what it is made from, cell by cell.
            Some(Pointed {
                origin: Origin::Main,
                spot: Some(spot),
                ..
            }) => Why {
                lit: vec![spot],
                ..Why::default()
            },
            _ => Why::default(),
        }
    }
}
