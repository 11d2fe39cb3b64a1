name: transliteration
sources: { en: model }
title: { labels: { en: a kind of transliteration } }
codes:
  - { code: "a", name: iso, labels: { en: by an ISO standard } }
  - { code: "b", name: other, labels: { en: by another scheme } }
  - { code: "c", name: several, labels: { en: by several schemes } }
  - { code: "y", name: none, labels: { en: not transliterated } }
  - { code: " ", name: not-given, labels: { en: not given } }
