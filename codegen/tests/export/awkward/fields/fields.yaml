syntax_rule: misshapen
fields:
  - { tag: "900", name: sample, labels: { en: <b>sample</b> }, first_indicator: mood }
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
