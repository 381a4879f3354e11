//! The parts of a link that are named fields.

use crate::model::Result;
use crate::teach::homework::Homework;

/// A value that is written as fields, and read by setting them on its default.
pub trait Fields: Default {
    fn fields(&self) -> Vec<(&'static str, String)>;

    fn set_field(&mut self, name: &str, value: &str) -> Result<()>;
}

impl Fields for Homework {
    fn fields(&self) -> Vec<(&'static str, String)> {
        let mut fields = self.settings().to_vec();
        fields.retain(|(_, value)| !value.is_empty());
        fields
    }

    fn set_field(&mut self, name: &str, value: &str) -> Result<()> {
        self.set(name, value)
    }
}
