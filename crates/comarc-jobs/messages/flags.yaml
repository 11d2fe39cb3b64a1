# The help for flags that several commands have.
sources: { sl: model, bg: model, sr: model, en: model }
messages:
  - name: flag-diff
    labels:
      en: 'Show the changes, and make none'
      sl: 'Spremembe samo prikaže'
      bg: 'Само показва промените'
      sr: 'Само приказује измене'
  - name: flag-issues-per-volume
    labels:
      en: 'How many issues a whole volume has, from which its last issues are inferred'
      sl: 'Število zvezkov v celotnem letniku, iz katerega se sklepa o njegovih zadnjih zvezkih'
      bg: 'Колко броя има пълната годишнина; по това се съди за последните ѝ броеве'
      sr: 'Број свезака у целом годишту, на основу ког се закључује о његовим последњим свескама'
  - name: flag-sigla
    labels:
      en: 'The library''s code [default: the one in the settings]'
      sl: 'Sigla knjižnice [privzeto: iz nastavitev]'
      bg: 'Сигла на библиотеката [по подразбиране: от настройките]'
      sr: 'Сигла библиотеке [подразумевано: из подешавања]'
  - name: flag-sublocation
    labels:
      en: 'Only this sublocation, which is element l of the shelf mark'
      sl: 'Samo ta podlokacija, to je element l signature'
      bg: 'Само тази подлокация, тоест елемент l на сигнатурата'
      sr: 'Само ова подлокација, то јест елемент l сигнатуре'
  - name: flag-to
    labels:
      en: 'The carrier to write: {values} [default: the input''s]'
      sl: 'Izhodni format: {values} [privzeto: enak vhodnemu]'
      bg: 'Изходен формат: {values} [по подразбиране: като входния]'
      sr: 'Излазни формат: {values} [подразумевано: исти као улазни]'
  - name: flag-years
    labels:
      en: 'Only the volumes of this year, or of these years'
      sl: 'Samo letniki tega leta ali teh let'
      bg: 'Само годишнините от тази година или от тези години'
      sr: 'Само годишта из ове године или из ових година'
