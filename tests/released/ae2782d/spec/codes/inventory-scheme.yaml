# The usual structures of subfield f: three that the manual describes, its book number of two digits,
# and that of its Slovenian examples. A code gives the widths of book, year and running number.
name: inventory-scheme
sources: { sl: model, bg: model, sr: model, en: model }
title:
  labels:
    sl: struktura inventarne številke
    bg: структура на инвентарния номер
    sr: структура инвентарског броја
    en: inventory number scheme
note:
  labels:
    sl: Struktura iz števk ni razvidna, zato jo določi knjižnica. Možne so tudi druge dolžine.
    bg: Структурата не личи от цифрите, затова я посочва библиотеката. Възможни са и други дължини.
    sr: Структура се не види из цифара, па је наводи библиотека. Могуће су и друге дужине.
    en: The digits do not show their structure, so the library names it. Other widths are possible.
codes:
  - code: "running"
    name: running
    labels: { sl: samo tekoča številka, bg: само пореден номер, sr: само текући број, en: running number alone }
  - code: "1+8"
    name: book-and-number
    labels:
      sl: inventarna knjiga in tekoča številka
      bg: инвентарна книга и пореден номер
      sr: инвентарска књига и текући број
      en: book and running number
  - code: "1+4+6"
    name: book-year-and-number
    labels:
      sl: inventarna knjiga, leto in tekoča številka
      bg: инвентарна книга, година и пореден номер
      sr: инвентарска књига, година и текући број
      en: book, year and running number
  - code: "2+7"
    name: two-digit-book-and-number
    labels:
      sl: dvomestna številka inventarne knjige in tekoča številka
      bg: двуцифрен номер на инвентарната книга и пореден номер
      sr: двоцифрени број инвентарске књиге и текући број
      en: two-digit book and running number
  - code: "1+4+4"
    name: book-year-and-short-number
    labels:
      sl: inventarna knjiga, leto in štirimestna tekoča številka
      bg: инвентарна книга, година и четирицифрен пореден номер
      sr: инвентарска књига, година и четвороцифрени текући број
      en: book, year and four-digit running number
