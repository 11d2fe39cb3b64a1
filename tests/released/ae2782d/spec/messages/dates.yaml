# How each language writes a date. `{month:02}` has a leading zero, and `{month}` has none.
sources: { sl: model, bg: model, sr: model, en: model }
messages:
  - name: calendar-date
    labels:
      en: '{year:04}-{month:02}-{day:02}'
      sl: '{day}. {month}. {year}'
      bg: '{day}.{month:02}.{year} г.'
      sr: '{day}. {month}. {year}.'
