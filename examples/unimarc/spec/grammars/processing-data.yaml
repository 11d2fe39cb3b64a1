# The 36 positions of 100 a. An optional position may be blank; the fill character is not covered.
name: processing-data
sources: { en: model }
rules:
  - name: processing-data
    is: >-
      entered date-type 2 * year 3 * audience government-level modification language
      transliteration character-set 3 * further-set script
  - { name: entered, is: 8 * digit, report: true, labels: { en: the date of entry } }
  - { name: date-type, list: date-type, report: true }
  - { name: year, is: '4 * ( digit | " " )', report: true, labels: { en: a year } }
  - { name: audience, list: audience, report: true }
  - { name: government-level, list: government-level, report: true }
  - { name: modification, list: modification }
  - { name: language, is: 3 * letter, report: true, labels: { en: the language of cataloguing } }
  - { name: transliteration, list: transliteration }
  - { name: character-set, list: character-set, report: true }
  - { name: further-set, is: 'character-set | "  "' }
  - { name: script, list: script, report: true }
examples:
  good: ["19900101a19529999k  y0frey0103    ba"]
  bad: ["19900101x19529999k  y0frey0103    ba", "19900101a19529999k  y0frey        ba"]
