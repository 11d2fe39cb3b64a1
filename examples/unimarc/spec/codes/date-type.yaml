name: date-type
sources: { en: model }
title: { labels: { en: a type of publication date } }
codes:
  - { code: "a", name: current-serial, labels: { en: a serial that still appears } }
  - { code: "b", name: ceased-serial, labels: { en: a serial that has ceased } }
  - { code: "c", name: serial-of-unknown-status, labels: { en: a serial that may or may not still appear } }
  - { code: "d", name: single-year, labels: { en: a monograph published within one year } }
  - { code: "e", name: reproduction, labels: { en: a reproduction } }
  - { code: "f", name: uncertain, labels: { en: a monograph whose year is uncertain } }
  - { code: "g", name: several-years, labels: { en: a monograph published over several years } }
  - { code: "h", name: with-copyright, labels: { en: a monograph with a separate year of copyright } }
  - { code: "i", name: with-production, labels: { en: a monograph with a separate year of production } }
  - { code: "j", name: exact-day, labels: { en: an item with an exact date } }
  - { code: "u", name: unknown, labels: { en: an item whose dates are unknown } }
