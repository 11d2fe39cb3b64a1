//! Turns a failure of the temporary file in which a sheet grows into an error.
//!
//! `rust_xlsxwriter` panics when it cannot write to that file, as when its folder is full, and has
//! no call that returns the failure. So the panic is caught, and its message is not printed.

use std::cell::Cell;
use std::io;
use std::panic::{self, AssertUnwindSafe};
use std::sync::Once;

thread_local! {
    static IS_WRITING: Cell<bool> = const { Cell::new(false) };
}

/// Runs `write`. A panic over a system error is returned as that error, and any other goes on.
/// After an error, the workbook must not be used again.
pub(super) fn catch_failure<T>(write: impl FnOnce() -> T) -> io::Result<T> {
    static HOOK: Once = Once::new();
    HOOK.call_once(|| {
        let earlier_hook = panic::take_hook();
        panic::set_hook(Box::new(move |panic| {
            let is_caught = IS_WRITING.get() && panic.payload_as_str().and_then(os_error).is_some();
            if !is_caught {
                earlier_hook(panic);
            }
        }));
    });

    IS_WRITING.set(true);
    let result = panic::catch_unwind(AssertUnwindSafe(write));
    IS_WRITING.set(false);
    result.map_err(|payload| {
        let error = payload.downcast_ref::<String>().and_then(|message| os_error(message));
        error.unwrap_or_else(|| panic::resume_unwind(payload))
    })
}

/// The error in a message such as `Couldn't write: Os { code: 28, kind: StorageFull, … }`.
fn os_error(message: &str) -> Option<io::Error> {
    let (_, rest) = message.split_once("Os { code: ")?;
    let (code, _) = rest.split_once(',')?;
    Some(io::Error::from_raw_os_error(code.parse().ok()?))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_panic_over_a_system_error_becomes_an_error() {
        let full = io::Error::from_raw_os_error(28);
        let caught = catch_failure(|| panic!("Couldn't write: {full:?}"));
        assert_eq!(caught.unwrap_err().raw_os_error(), Some(28));
        assert!(panic::catch_unwind(|| catch_failure(|| panic!("a bug"))).is_err());
    }
}
