//! The macro that writes a message.

/// Writes a message to a formatter: `write_message!(out, language, InField { number: 3 })`.
/// A crate with messages of its own starts with the path of their enum: `@in [crate::Phrase]`.
#[doc(hidden)]
#[macro_export]
macro_rules! write_message {
    (@value $name:ident) => { $name };
    (@value $name:ident $value:expr) => { $value };
    (
        @in [$($messages:tt)*] $out:expr, $language:expr,
        $phrase:ident $({ $($name:ident $(: $value:expr)?),* $(,)? })?
    ) => {
        $($messages)*::<$crate::wording::Shown<'_>>::$phrase $({
            $($name: From::from(&$crate::write_message!(@value $name $($value)?))),*
        })?
        .write($language, $out, |argument, out| ::core::write!(out, "{}", argument.0))
    };
    ($($arguments:tt)+) => {
        $crate::write_message!(@in [$crate::wording::Phrase] $($arguments)+)
    };
}
