//! Small components that know nothing of the transportation problem.

mod busy;
mod fields;
mod messages;

pub use busy::{Awaited, Busy};
pub use fields::{Checkbox, FileField, Select, SelectEntry, Slider, TextField, Toggle};
pub use messages::{Alert, Question, Report};
