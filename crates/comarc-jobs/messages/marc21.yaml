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
  - name: derived-left-out
    labels:
      en: 'the record {id} is left out: {cause}'
      sl: 'zapis {id} je izpuščen: {cause}'
      bg: 'записът {id} е пропуснат: {cause}'
      sr: 'запис {id} је изостављен: {cause}'
  - name: marc21-without-location
    labels:
      en: 'records with no location in 852 $b, which FOLIO refuses: {count}; --location CODE gives them one'
      sl: 'zapisov brez lokacije v 852 $b, ki jih FOLIO zavrne: {count}; določi jim jo --location KODA'
      bg: 'записи без местонахождение в 852 $b, които FOLIO отхвърля: {count}; задайте им такова с --location КОД'
      sr: 'записа без локације у 852 $b, које FOLIO одбија: {count}; даје им је --location КОД'
  - name: marc21-forms-from-record
    labels:
      en: 'records whose physical form (007) is inferred from the bibliographic record: {count}'
      sl: 'zapisov, katerih fizična oblika (007) je izpeljana iz bibliografskega zapisa: {count}'
      bg: 'записи, чиято физическа форма (007) е изведена от библиографския запис: {count}'
      sr: 'записа чији је физички облик (007) изведен из библиографског записа: {count}'
  - name: flag-location
    labels:
      en: 'The location (852 $b) of the records whose shelf mark names no sublocation'
      sl: 'Lokacija (852 $b) za zapise, katerih signatura ne navaja podlokacije'
      bg: 'Местонахождение (852 $b) за записите, чиято сигнатура не посочва подлокация'
      sr: 'Локација (852 $b) за записе чија сигнатура не наводи подлокацију'
  - name: flag-marc21-all
    labels:
      en: 'Carry over lost, written-off and other units that are not held, as items with their status'
      sl: 'Prenese tudi izgubljene, odpisane in druge enote, ki jih ni v zalogi, kot enote s statusom'
      bg: 'Пренася и изгубените, отчислените и другите неналични единици, заедно със статуса им'
      sr: 'Преноси и изгубљене, отписане и друге јединице којих нема у фонду, са њиховим статусом'
