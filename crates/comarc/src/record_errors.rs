//! The errors of `comarc-record` in every language.

use comarc_record::{Damage, ReadError, WriteError};

use crate::Text;

impl From<&Damage> for Text {
    /// The cause alone, without the position.
    fn from(damage: &Damage) -> Self {
        damage.cause().to_string().into()
    }
}

impl From<&ReadError> for Text {
    fn from(error: &ReadError) -> Self {
        error.to_string().into()
    }
}

impl From<&WriteError> for Text {
    fn from(error: &WriteError) -> Self {
        error.to_string().into()
    }
}

impl From<comarc_record::Obstacle> for Text {
    fn from(obstacle: comarc_record::Obstacle) -> Self {
        obstacle.to_string().into()
    }
}
