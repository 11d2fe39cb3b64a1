# The shape of a date. Whether the day exists is for the reader of the parts to judge.
name: date
sources: { sl: model, bg: model, sr: model, en: model }
title:
  labels: { sl: datum (LLLLMMDD), bg: дата (ГГГГММДД), sr: датум (ГГГГММДД), en: date (YYYYMMDD) }
rules:
  - name: date
    is: year month day
  - name: year
    is: 4 * digit
    report: true
    labels: { sl: štirimestna letnica, bg: четирицифрена година, sr: четвороцифрена година, en: a year of four digits }
  - name: month
    is: 2 * digit
    report: true
    labels: { sl: dvomestni mesec, bg: двуцифрен месец, sr: двоцифрени месец, en: a month of two digits }
  - name: day
    is: 2 * digit
    report: true
    labels: { sl: dvomestni dan, bg: двуцифрен ден, sr: двоцифрени дан, en: a day of two digits }
examples:
  good:
    - '19920228'
    - '19950726'
  bad:
    - '26.7.1995'
    - '1995-07-26'
    - '199507'
  means:
    '20240103': { year: 2024, month: 1, day: 3 }
