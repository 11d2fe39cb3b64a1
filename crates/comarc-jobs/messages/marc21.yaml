# What `comarc marc21` alone says, starting with its help.
sources: { sl: model, bg: model, sr: model, en: model }
messages:
  - name: about-marc21
    labels:
      en: 'Write the holdings as MARC 21 holdings records'
      sl: 'Zalogo zapiše kot zapise o zalogi MARC 21'
      bg: 'Записва фонда като записи за фонда в MARC 21'
      sr: 'Фонд записује као записе о фонду у формату MARC 21'
  - name: flag-coded
    labels:
      en: 'Write coded statements (853 to 865) in place of textual ones (866 to 868)'
      sl: 'Zapiše kodirane navedbe (853–865) namesto besedilnih (866–868)'
      bg: 'Записва кодирани данни (853–865) вместо текстови (866–868)'
      sr: 'Записује кодиране податке (853–865) уместо текстуалних (866–868)'
  - name: flag-date
    labels:
      en: 'The day of the export [default: today]'
      sl: 'Dan izvoza [privzeto: danes]'
      bg: 'Денят на експорта [по подразбиране: днес]'
      sr: 'Дан извоза [подразумевано: данас]'
