# Subfield 3.
name: price
sources: { sl: model, bg: model, sr: model, en: model }
title:
  labels: { sl: cena, bg: цена, sr: цена, en: price }
tokens:
  - name: space
    text: " "
    labels: { sl: presledek, bg: празно място, sr: размак, en: space }
  - name: decimal-mark
    text: ","
    labels: { sl: decimalna vejica, bg: десетична запетая, sr: децимални зарез, en: decimal comma }
rules:
  - name: price
    is: currency space amount
  - name: currency
    is: letter+
    report: true
    labels: { sl: valuta, bg: валута, sr: валута, en: a currency }
  - name: amount
    is: digit+ [ decimal-mark digit+ ]
    report: true
    decimal_mark: decimal-mark
    labels: { sl: znesek, bg: сума, sr: износ, en: an amount }
examples:
  good:
    - 'EUR 205,50'
    - 'EUR 199'
  bad:
    - 'dvesto'
    - '205,50'
    - 'EUR 205.50'
  means:
    'EUR 1234,05': { currency: EUR, amount: 1234.05 }
