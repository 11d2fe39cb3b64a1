# Subfield f, where it is a number. Any other text is a valid inventory number too, and has no parts.
name: inventory-number
sources: { sl: model, bg: model, sr: model, en: model }
title:
  labels: { sl: inventarna številka, bg: инвентарен номер, sr: инвентарски број, en: inventory number }
tokens:
  - name: suffix-mark
    text: "."
    labels: { sl: začetek pripone, bg: начало на суфикса, sr: почетак суфикса, en: start of the suffix }
rules:
  - name: inventory-number
    is: digits [ suffix-mark suffix ]
  - name: digits
    is: digit+
    report: true
    labels: { sl: številka, bg: число, sr: број, en: a number }
  - name: suffix
    is: any+
    report: true
    labels: { sl: pripona, bg: суфикс, sr: суфикс, en: a suffix }
examples:
  good:
    - '019940271'
    - '21989000123'
    - '200000625.1'
  bad:
    - 'A123'
    - '200000625.'
  means:
    '200000626.2': { digits: 200000626, suffix: 2 }
