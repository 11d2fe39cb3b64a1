//! The enums of a grammar that has nothing to put in them. Every grammar's module has both.

/// Declares `Token` for a grammar without punctuation.
macro_rules! no_tokens {
    () => {
        /// A mark with a meaning. This grammar has none.
        #[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum Token {}

        impl Token {
            /// Every value.
            pub const ALL: &'static [Self] = &[];

            /// The token's characters.
            pub const fn text(self) -> &'static str {
                match self {}
            }

            /// The part that the parser reports it as.
            pub const fn part(self) -> Part {
                match self {}
            }

            /// The label in every language.
            pub const fn labels(self) -> Label {
                match self {}
            }

            label_methods!();
        }
    };
}
pub(crate) use no_tokens;

/// Declares `Part` for a grammar that reports nothing.
macro_rules! no_parts {
    () => {
        /// What [`parse`] reports. This grammar only accepts or rejects.
        #[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum Part {}

        impl Part {
            /// Every value.
            pub const ALL: &'static [Self] = &[];
        }
    };
}
pub(crate) use no_parts;
