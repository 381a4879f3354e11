use crate::ui::Choice;
use tiebreaker::model::MethodId;

/// Every method by its id, under its full name.
pub fn method_choices() -> Vec<Choice> {
    let methods = MethodId::by_family().into_iter().map(MethodId::get);
    methods
        .map(|method| Choice::new(method.id, method.full_name()))
        .collect()
}
