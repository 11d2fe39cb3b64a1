# What this crate's Rust can make sense of. `cargo xtask codegen` refuses a spec that allows more,
# and shows a value that would be misread. Widen an entry only together with the Rust that it names.
#
# `reads` and `writes` are in the notation of grammars. Each name is a token or a reported rule, at
# the place where it ends. `parts` types the rules whose text is taken whole.
grammars:
  - name: caption-number
    read_by: src/values/caption_number.rs
    reads: "[ [ caption ] caption-end ] number"
    parts: { caption: text, number: text }

  - name: date
    read_by: src/values/date.rs
    reads: year month day
    writes: year month day
    parts: { year: digits, month: digits, day: digits }
    digits: { year: 4, month: 2, day: 2 }

  - name: funder
    read_by: src/values/money.rs
    reads: name separator share | share separator name
    patterns: { name: funder-code funder, share: percent-code percent }
    parts: { funder: text, percent: number }

  - name: inventory-number
    read_by: src/values/inventory_number.rs
    reads: digits [ suffix-mark suffix ]
    parts: { digits: digits, suffix: text }

  - name: numbering
    read_by: src/values/numbering
    reads: "[ [ caption ] caption-end ] sequence [ alternative sequence ] [ more-expected ]"
    writes: number issue [ range number issue ] [ ( separate | bound ) number issue ]
    patterns:
      sequence: "[ gap { note } ] run { ( separate | bound | gap { note } ) run }"
      gap: not-held | not-published
      run: one [ range one ]
      one: ( mark | supplied-open mark supplied-close ) [ dated ] { note } issue
      mark: name | number [ combined number ]
      dated: chronology-open chronology chronology-close
      note: >-
        public-note-open public-note public-note-close
        | internal-note-open internal-note { note-separator internal-note } internal-note-close
    parts: { number: digits, name: text, caption: text, chronology: text, public-note: text, internal-note: text }

  - name: price
    read_by: src/values/money.rs
    reads: currency amount | amount currency
    parts: { currency: text, amount: number }

  - name: set-mark
    read_by: src/values/set_mark.rs
    reads: "{ mark } lead mark set mark unit of total { mark }"
    parts: { lead: text, set: digits, unit: digits, total: digits }

  - name: years
    read_by: src/values/years.rs
    reads: one [ range [ one ] ]
    writes: one [ range [ one ] ]
    patterns: { one: "year [ split year ]" }
    parts: { year: digits }
    digits: { year: 4 }

# The fields that the commands know how to count, each with the list that its first indicator must have.
fields:
  monograph: {}
  serial: { first_indicator: binding }
  summary: {}

# What a subfield or an element must have: a `grammar`, a `list`, a length, or a place in some `fields`.
subfields:
  accession-date: { grammar: date }
  acquisition-method: { list: acquisition-method }
  availability: { list: availability }
  copy-mark: { grammar: set-mark }
  funder: { grammar: funder }
  general-data: { fields: ["998"] }
  inventory-number: { grammar: inventory-number, has_max_length: true, fields: ["996"] }
  numbering: { grammar: numbering }
  price: { grammar: price }
  report-date: { grammar: date }
  second-level: { grammar: caption-number }
  status: { list: status }
  status-date: { grammar: date }
  third-level: { grammar: caption-number }
  years-held: { grammar: years }

elements:
  acquisition-regularity: { list: acquisition-regularity }
  completeness: { list: completeness }
  physical-form: { list: physical-form }
  retention: { list: retention }
  unit-type: { list: unit-type }

# The program must raise every other rule for that rule's `wrong` example. These need a retired code
# or a library's settings, which an example cannot give.
rules_without_example:
  - deprecated-code
  - unknown-local-code
