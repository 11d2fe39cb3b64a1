name: government-level
sources: { en: model }
title: { labels: { en: a level of government } }
codes:
  - { code: "a", name: national, labels: { en: a country } }
  - { code: "b", name: state, labels: { en: a state or province } }
  - { code: "c", name: county, labels: { en: a county } }
  - { code: "d", name: local, labels: { en: a town or other locality } }
  - { code: "e", name: several-localities, labels: { en: several localities together } }
  - { code: "f", name: international, labels: { en: several governments together } }
  - { code: "g", name: in-exile, labels: { en: a government in exile or in hiding } }
  - { code: "h", name: undetermined, labels: { en: a government of an undetermined level } }
  - { code: "u", name: unknown, labels: { en: not known } }
  - { code: "y", name: none, labels: { en: not published by a government } }
  - { code: "z", name: other, labels: { en: another level } }
  - { code: " ", name: not-given, labels: { en: not given } }
