name: script
sources: { en: model }
title: { labels: { en: a script } }
codes:
  - { code: "ba", name: latin, labels: { en: Latin } }
  - { code: "ca", name: cyrillic, labels: { en: Cyrillic } }
  - { code: "da", name: japanese, labels: { en: Japanese } }
  - { code: "db", name: kanji, labels: { en: kanji } }
  - { code: "dc", name: kana, labels: { en: kana } }
  - { code: "ea", name: chinese, labels: { en: Chinese } }
  - { code: "fa", name: arabic, labels: { en: Arabic } }
  - { code: "ga", name: greek, labels: { en: Greek } }
  - { code: "ha", name: hebrew, labels: { en: Hebrew } }
  - { code: "ia", name: thai, labels: { en: Thai } }
  - { code: "ja", name: devanagari, labels: { en: Devanagari } }
  - { code: "ka", name: korean, labels: { en: Korean } }
  - { code: "la", name: tamil, labels: { en: Tamil } }
  - { code: "ma", name: georgian, labels: { en: Georgian } }
  - { code: "mb", name: armenian, labels: { en: Armenian } }
  - { code: "zz", name: other, labels: { en: other } }
  - { code: "  ", name: not-given, labels: { en: not given } }
