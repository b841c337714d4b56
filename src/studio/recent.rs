//! The last few results of a slow function.

use std::collections::VecDeque;
use std::sync::{Mutex, MutexGuard, PoisonError};

pub(super) struct Recent<K, V> {
    capacity: usize,
    /// The latest to be used comes last.
    entries: Mutex<VecDeque<(K, V)>>,
}

impl<K: PartialEq, V: Clone> Recent<K, V> {
    pub(super) fn new(capacity: usize) -> Self {
        Self { capacity, entries: Mutex::default() }
    }

    pub(super) fn get(&self, key: &K) -> Option<V> {
        let mut entries = locked(&self.entries);
        let place = entries.iter().position(|(known, _)| known == key)?;
        let (key, value) = entries.remove(place)?;
        entries.push_back((key, value.clone()));
        Some(value)
    }

    pub(super) fn put(&self, key: K, value: V) {
        let mut entries = locked(&self.entries);
        entries.retain(|(known, _)| *known != key);
        entries.push_back((key, value));
        if entries.len() > self.capacity {
            entries.pop_front();
        }
    }
}

/// A request that failed while it held a lock must not take the others with it.
pub(super) fn locked<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_longest_unused_is_forgotten() {
        let recent = Recent::new(2);
        recent.put('a', 1);
        recent.put('b', 2);
        assert_eq!(recent.get(&'a'), Some(1));
        recent.put('c', 3);
        assert_eq!(['a', 'b', 'c'].map(|key| recent.get(&key)), [Some(1), None, Some(3)]);
    }
}
