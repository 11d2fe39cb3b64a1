# Picking the titles that a report is about.
sources: { sl: model, bg: model, sr: model, en: model }
messages:
  - name: flag-id
    labels:
      en: 'Only the record with this ID'
      sl: 'Samo zapis s tem ID'
      bg: 'Само записът с този ID'
      sr: 'Само запис с овим идентификатором'
  - name: flag-issn
    labels:
      en: 'Only the titles with this ISSN'
      sl: 'Samo naslovi s tem ISSN'
      bg: 'Само заглавията с този ISSN'
      sr: 'Само наслови с овим бројем ISSN'
  - name: flag-title
    labels:
      en: 'Only the titles that contain this text'
      sl: 'Samo naslovi, ki vsebujejo to besedilo'
      bg: 'Само заглавията, които съдържат този текст'
      sr: 'Само наслови који садрже овај текст'
  - name: no-such-title
    labels:
      en: 'no record matches {options}'
      sl: 'noben zapis ne ustreza izbiri {options}'
      bg: 'никой запис не отговаря на {options}'
      sr: 'ниједан запис не одговара избору {options}'
