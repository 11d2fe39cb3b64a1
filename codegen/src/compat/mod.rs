//! What is kept only for programs that were written against an earlier release.

mod dependents;
