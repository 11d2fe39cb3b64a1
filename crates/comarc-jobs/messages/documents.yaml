# What a printed workbook says around its table, and how amounts are written for people.
sources: { sl: model, bg: model, sr: model, en: model }
messages:
  - name: library-with-sigla
    labels:
      en: Library {sigla}
      sl: Knjižnica {sigla}
      bg: Библиотека {sigla}
      sr: Библиотека {sigla}
  - name: signature-line
    labels:
      en: 'Date: {date}   Signature: {signature}'
      sl: 'Datum: {date}   Podpis: {signature}'
      bg: 'Дата: {date}   Подпис: {signature}'
      sr: 'Датум: {date}   Потпис: {signature}'
  # An amount is put together from these two: first its groups of three digits, then its fraction.
  - name: digit-groups
    labels:
      en: '{higher}{lower}'
      sl: '{higher}.{lower}'
      bg: "{higher}\u00A0{lower}"
      sr: '{higher}.{lower}'
  - name: decimal-amount
    labels:
      en: '{whole}.{fraction}'
      sl: '{whole},{fraction}'
      bg: '{whole},{fraction}'
      sr: '{whole},{fraction}'
