name: character-set
sources: { en: model }
title: { labels: { en: a character set } }
codes:
  - { code: "01", name: basic-latin, labels: { en: ISO 646 } }
  - { code: "02", name: basic-cyrillic, labels: { en: ISO registration 37 } }
  - { code: "03", name: extended-latin, labels: { en: ISO 5426 } }
  - { code: "04", name: extended-cyrillic, labels: { en: ISO 5427 } }
  - { code: "05", name: greek, labels: { en: ISO 5428 } }
  - { code: "06", name: african, labels: { en: ISO 6438 } }
  - { code: "07", name: georgian, labels: { en: ISO 10586 } }
  - { code: "08", name: first-hebrew, labels: { en: table 1 of ISO 8957 } }
  - { code: "09", name: second-hebrew, labels: { en: table 2 of ISO 8957 } }
  - { code: "11", name: rare-latin, labels: { en: ISO 5426-2 } }
  - { code: "50", name: unicode, labels: { en: ISO 10646 } }
