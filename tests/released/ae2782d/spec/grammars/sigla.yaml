# Subfield 998b: an institution's code.
name: sigla
sources: { sl: model, bg: model, sr: model, en: model }
title:
  labels: { sl: sigla, bg: сигла, sr: сигла, en: sigla }
rules:
  - name: sigla
    is: 5 * digit
    labels: { sl: pet števk, bg: петцифрено число, sr: пет цифара, en: five digits }
examples:
  good:
    - '50300'
    - '40001'
  bad:
    - '5030'
    - '503000'
    - 'NUK01'
