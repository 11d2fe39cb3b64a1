# What `comarc check` alone says, starting with its help.
sources: { sl: model, bg: model, sr: model, en: model }
messages:
  - name: about-check
    labels:
      en: 'Report every fault in the holdings fields'
      sl: 'Izpiše vse napake v poljih o zalogi'
      bg: 'Показва всички грешки в полетата за фонда'
      sr: 'Пријављује све грешке у пољима о фонду'
  - name: flag-deny-warnings
    labels:
      en: 'Exit with 1 for warnings too'
      sl: 'Tudi ob opozorilih konča z izhodno kodo 1'
      bg: 'Завършва с код 1 и при предупреждения'
      sr: 'И за упозорења завршава излазним кодом 1'
  - name: flag-ignore
    labels:
      en: 'Leave out a rule''s findings, everywhere or in one field or subfield'
      sl: 'Izpusti ugotovitve pravila, povsod ali le v enem polju ali podpolju'
      bg: 'Пропуска несъответствията по дадено правило навсякъде или в едно поле или подполе'
      sr: 'Изоставља налазе правила, свуда или само у једном пољу или потпољу'
  - name: flag-select
    labels:
      en: 'Report only these rules'
      sl: 'Poroča samo o teh pravilih'
      bg: 'Съобщава само по тези правила'
      sr: 'Пријављује само ова правила'
  - name: flag-statistics
    labels:
      en: 'Count findings and affected records by rule and subfield, in place of listing them'
      sl: 'Namesto naštevanja prešteje ugotovitve in prizadete zapise po pravilih in podpoljih'
      bg: 'Вместо да ги изброява, преброява несъответствията и засегнатите записи по правило и подполе'
      sr: 'Уместо набрајања пребројава налазе и погођене записе по правилима и потпољима'

  # The workbook of findings
  - name: work-list
    labels:
      en: 'Corrections to make'
      sl: 'Seznam popravkov'
      bg: 'Списък за поправки'
      sr: 'Списак исправки'
  - name: column-value-to-paste
    labels:
      en: 'correct value'
      sl: 'pravilna vrednost'
      bg: 'правилна стойност'
      sr: 'исправна вредност'
  - name: column-problem
    labels:
      en: 'what is wrong'
      sl: 'kaj je narobe'
      bg: 'какво не е наред'
      sr: 'шта није у реду'
  - name: column-place-in-file
    labels:
      en: 'place in the file'
      sl: 'mesto v datoteki'
      bg: 'място във файла'
      sr: 'место у датотеци'
