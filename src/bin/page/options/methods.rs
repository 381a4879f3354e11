use crate::ui::SelectEntry;
use tiebreaker::model::MethodId;

/// Every method by its id, under its full name.
pub fn method_choices() -> Vec<SelectEntry> {
    let methods = MethodId::by_family().into_iter().map(MethodId::get);
    methods
        .map(|method| SelectEntry::new(method.id, method.full_name()))
        .collect()
}
