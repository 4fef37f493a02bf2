//! Room in a shadow for the options of techniques that it knows nothing of.

use std::any::{Any, TypeId};
use std::collections::HashMap;
use std::rc::Rc;

/// At most one value of each type.
#[derive(Clone, Default)]
pub struct Options(HashMap<TypeId, Rc<dyn Any>>);

impl Options {
    /// Adds a value, or replaces the one of its type.
    pub fn set<T: Clone + 'static>(&mut self, value: T) {
        self.0.insert(TypeId::of::<T>(), Rc::new(value));
    }

    /// The value of this type.
    pub fn get<T: Clone + 'static>(&self) -> Option<T> {
        self.0.get(&TypeId::of::<T>())?.downcast_ref().cloned()
    }

    /// Changes the value of this type, if there is one.
    pub fn edit<T: Clone + 'static>(&mut self, edit: impl FnOnce(&mut T)) {
        if let Some(mut value) = self.get() {
            edit(&mut value);
            self.set(value);
        }
    }

    /// Takes it away.
    pub fn remove<T: 'static>(&mut self) {
        self.0.remove(&TypeId::of::<T>());
    }
}
