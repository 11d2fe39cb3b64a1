# Subfield 998k.
name: years
sources: { sl: model, bg: model, sr: model, en: model }
title:
  labels: { sl: leta v zalogi, bg: години във фонда, sr: године у фонду, en: years held }
tokens:
  - name: split
    text: "/"
    labels: { sl: letnik z dvema letnicama, bg: годишнина за две години, sr: годиште за две године, en: split year }
  - name: range
    text: "-"
    labels:
      sl: od–do ali od–naprej
      bg: от–до или от–нататък
      sr: од–до или од–надаље
      en: from one year to another, or onwards
rules:
  - name: years
    is: volume-year [ range [ volume-year ] ]
  - name: volume-year
    is: year [ split year ]
  - name: year
    is: 4 * digit
    report: true
    labels: { sl: štirimestna letnica, bg: четирицифрена година, sr: четвороцифрена година, en: a year of four digits }
examples:
  good:
    - '1990'
    - '1990/1991'
    - '1950/1951-1960/1961'
    - '1989/1990-'
  bad:
    - '90-95'
    - '1990/91'
    - '-1990'
    - '1990,1992'
  means:
    '1991/1992-1995': { year: "1991, 1992, 1995" }
    '2001-': { year: 2001 }
