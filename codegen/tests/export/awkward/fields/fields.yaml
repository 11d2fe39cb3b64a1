syntax_rule: misshapen
fields:
  - { tag: "900", name: sample, labels: { en: <b>sample</b> }, first_indicator: mood, second_indicator: switch }
subfields:
  - { code: a, name: sign, fields: ["900"], list: sign }
  - { code: b, name: mood, fields: ["900"], list: mood }
  - code: c
    name: mixed
    fields: ["900"]
    labels: { en: mixed }
    max_length: 9
    element_separator: "^"
    elements:
      - { code: s, name: sign, list: sign }
      - { code: "-", name: mood, list: mood }
      - { code: t, name: text, labels: { en: text } }
  - { code: d, name: knot, fields: ["900"], labels: { en: knot }, grammar: knot, max_length: 6 }
  - code: e
    name: loose
    fields: ["900"]
    labels: { en: loose }
    element_separator: "]"
    elements_judged: false
    elements:
      - { code: c, name: coded, list: sign, repeatable: true }
      - { code: l, name: limited, labels: { en: limited }, max_length: 2 }
      - { code: o, name: once, labels: { en: once }, repeatable: false }
      - { code: t, name: tied, labels: { en: tied }, grammar: tie, max_length: 4 }
