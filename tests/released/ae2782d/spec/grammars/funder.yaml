# Subfield 4.
name: funder
sources: { sl: model, bg: model, sr: model, en: model }
title:
  labels:
    sl: financer in njegov delež
    bg: финансираща организация и нейният дял
    sr: финансијер и његов удео
    en: funder and share
tokens:
  - name: funder-code
    text: "F"
    labels:
      sl: oznaka pred financerjem
      bg: буквата пред финансиращата организация
      sr: ознака испред финансијера
      en: the letter before the funder
  - name: separator
    text: '\'
    labels: { sl: ločilo med elementi, bg: разделител между елементи, sr: знак између елемената, en: between elements }
  - name: percent-code
    text: "P"
    labels: { sl: oznaka pred deležem, bg: буквата пред процента, sr: ознака испред удела, en: the letter before the share }
  - name: decimal-mark
    text: ","
    labels: { sl: decimalna vejica, bg: десетична запетая, sr: децимални зарез, en: decimal comma }
rules:
  - name: share
    is: funder-code funder separator percent-code percent
  - name: funder
    is: ( any - separator )+
    report: true
    labels: { sl: financer, bg: финансираща организация, sr: финансијер, en: a funder }
  - name: percent
    is: digit+ [ decimal-mark digit+ ]
    report: true
    decimal_mark: decimal-mark
    labels: { sl: odstotek, bg: процент, sr: проценат, en: a percentage }
examples:
  good:
    - 'Fmk\P60'
    - 'F50300\P100'
    - 'Fmzt\P33,5'
  bad:
    - 'mk'
    - 'Fmk'
    - 'F\P60'
    - 'Fmk\P60%'
  means:
    'Fmk\P12,5': { funder: mk, percent: 12.5 }
