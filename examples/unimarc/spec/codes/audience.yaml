name: audience
sources: { en: model }
title: { labels: { en: an audience } }
codes:
  - { code: "a", name: young-people, labels: { en: young people of any age } }
  - { code: "b", name: under-five, labels: { en: children up to 5 } }
  - { code: "c", name: five-to-ten, labels: { en: children of 5 to 10 } }
  - { code: "d", name: nine-to-fourteen, labels: { en: children of 9 to 14 } }
  - { code: "e", name: fourteen-to-twenty, labels: { en: readers of 14 to 20 } }
  - { code: "k", name: specialists, labels: { en: adults who study the subject } }
  - { code: "m", name: adults, labels: { en: adults in general } }
  - { code: "u", name: unknown, labels: { en: not known } }
  - { code: " ", name: not-given, labels: { en: not given } }
