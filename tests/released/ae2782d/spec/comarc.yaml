# The root of the spec. A label that a language lacks comes from its `fallback`, if it names one, or else from English.
format: 1
title: COMARC/H
edition: "2018"
# Messages that a release had. A translator's older sheet may name them, and still imports.
retired_messages:
  - page-compose
  - severity-error
  - severity-warning
  - source-manual
  - source-secondary
  - source-translator
  - source-model
  - source-fallback
languages:
  - { tag: sl, name: slovenščina, codes: [slv] }
  - { tag: bg, name: български, codes: [bul] }
  # Serbian labels are written once, in Cyrillic, under the key sr; sr-Latn is transliterated from them.
  - { tag: sr-Cyrl, name: српски, codes: [srp, scc] }
  - { tag: sr-Latn, name: srpski, codes: [srp, scc] }
  - { tag: en, name: English, codes: [eng] }
