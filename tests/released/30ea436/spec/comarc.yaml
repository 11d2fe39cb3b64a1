# The root of the spec. A label that a language lacks falls back to English.
format: 1
title: COMARC/H
edition: "2018"
languages:
  - { tag: sl, name: slovenščina, codes: [slv] }
  - { tag: bg, name: български, codes: [bul] }
  # Serbian labels are written once, in Cyrillic, under the key sr; sr-Latn is transliterated from them.
  - { tag: sr-Cyrl, name: српски, codes: [srp, scc] }
  - { tag: sr-Latn, name: srpski, codes: [srp, scc] }
  - { tag: en, name: English, codes: [eng] }
