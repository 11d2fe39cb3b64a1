# What the reports on a title's run and the inventory book say around their rows.
sources: { sl: model, bg: model, sr: model, en: model }
messages:
  - name: not-years
    labels:
      en: '“{years}” names no years; give one as in 2021, or the first and the last as in 1990-1995'
      sl: '»{years}« ni letnica; navedite eno, na primer 2021, ali prvo in zadnjo, na primer 1990-1995'
      bg: '„{years}“ не е година; посочете една, например 2021, или първата и последната, например 1990-1995'
      sr: '„{years}“ није година; наведите једну, на пример 2021, или прву и последњу, на пример 1990-1995'
  - name: no-such-sublocation
    labels:
      en: 'no field of this report has the sublocation “{sublocation}”'
      sl: 'nobeno polje v tem izpisu nima podlokacije »{sublocation}«'
      bg: 'никое поле в тази справка няма подлокация „{sublocation}“'
      sr: 'ниједно поље у овом извештају нема подлокацију „{sublocation}“'
  - name: not-held-left-out
    plural: count
    labels:
      en:
        one: '{count} field is left out, since it is not held (ordered, lost, written off or wanted)'
        other: '{count} fields are left out, since they are not held (ordered, lost, written off or wanted)'
      sl:
        one: '{count} polje je izpuščeno, ker enote ni v zalogi (naročeno, izgubljeno, odpisano ali deziderat)'
        two: '{count} polji sta izpuščeni, ker enot ni v zalogi (naročeno, izgubljeno, odpisano ali deziderat)'
        few: '{count} polja so izpuščena, ker enot ni v zalogi (naročeno, izgubljeno, odpisano ali deziderat)'
        other: '{count} polj je izpuščenih, ker enot ni v zalogi (naročeno, izgubljeno, odpisano ali deziderat)'
      bg:
        one: '{count} поле е пропуснато, защото единицата не е налична (поръчано, изгубено, отчислено или търсено)'
        other: '{count} полета са пропуснати, защото единиците не са налични (поръчано, изгубено, отчислено или търсено)'
      sr:
        one: '{count} поље је изостављено, јер јединица није у фонду (наручено, изгубљено, отписано или дезидерат)'
        few: '{count} поља су изостављена, јер јединице нису у фонду (наручено, изгубљено, отписано или дезидерат)'
        other: '{count} поља је изостављено, јер јединице нису у фонду (наручено, изгубљено, отписано или дезидерат)'
  - name: undated-left-out
    plural: count
    labels:
      en:
        one: '{count} field is left out, since it has no year that can be read'
        other: '{count} fields are left out, since they have no year that can be read'
      sl:
        one: '{count} polje je izpuščeno, ker nima berljive letnice'
        two: '{count} polji sta izpuščeni, ker nimata berljive letnice'
        few: '{count} polja so izpuščena, ker nimajo berljive letnice'
        other: '{count} polj je izpuščenih, ker nimajo berljive letnice'
      bg:
        one: '{count} поле е пропуснато, защото няма четима година'
        other: '{count} полета са пропуснати, защото нямат четима година'
      sr:
        one: '{count} поље је изостављено, јер нема читљиву годину'
        few: '{count} поља су изостављена, јер немају читљиву годину'
        other: '{count} поља је изостављено, јер немају читљиву годину'
  - name: unnumbered-left-out
    plural: count
    labels:
      en:
        one: '{count} field is left out, since it has no inventory number'
        other: '{count} fields are left out, since they have no inventory number'
      sl:
        one: '{count} polje je izpuščeno, ker nima inventarne številke'
        two: '{count} polji sta izpuščeni, ker nimata inventarne številke'
        few: '{count} polja so izpuščena, ker nimajo inventarne številke'
        other: '{count} polj je izpuščenih, ker nimajo inventarne številke'
      bg:
        one: '{count} поле е пропуснато, защото няма инвентарен номер'
        other: '{count} полета са пропуснати, защото нямат инвентарен номер'
      sr:
        one: '{count} поље је изостављено, јер нема инвентарски број'
        few: '{count} поља су изостављена, јер немају инвентарски број'
        other: '{count} поља је изостављено, јер немају инвентарски број'

  # Claims
  - name: claims-list
    labels:
      en: Claims
      sl: Reklamacije
      bg: Рекламации
      sr: Рекламације
  - name: no-supplier
    labels:
      en: no supplier
      sl: brez dobavitelja
      bg: без доставчик
      sr: без добављача

  # The chart
  - name: chart-sublocation
    labels:
      en: 'sublocation {sublocation}'
      sl: 'podlokacija {sublocation}'
      bg: 'подлокация {sublocation}'
      sr: 'подлокација {sublocation}'
  - name: chart-held
    labels:
      en: held
      sl: v zalogi
      bg: наличен
      sr: у фонду
  - name: chart-bound
    labels:
      en: held, bound together
      sl: v zalogi, vezano skupaj
      bg: налични, подвързани заедно
      sr: у фонду, повезано заједно
  - name: chart-bound-alone
    labels:
      en: held, bound alone
      sl: v zalogi, vezano posebej
      bg: наличен, подвързан отделно
      sr: у фонду, повезано засебно
  - name: chart-missing
    labels:
      en: missing
      sl: manjka
      bg: липсва
      sr: недостаје
  - name: chart-unexplained
    labels:
      en: unexplained
      sl: nepojasnjeno
      bg: необяснен
      sr: необјашњено
  - name: chart-inferred
    labels:
      en: inferred to be lacking
      sl: domnevno manjka
      bg: вероятно липсва
      sr: вероватно недостаје
  - name: chart-unpublished
    labels:
      en: never published
      sl: ni izšlo
      bg: не е излязъл
      sr: није изашло
  - name: chart-elided
    labels:
      en: and so on
      sl: in tako dalje
      bg: и така нататък
      sr: и тако даље
  - name: chart-whole-volume
    labels:
      en: the whole volume is inferred to be lacking
      sl: domnevno manjka ves letnik
      bg: вероятно липсва цялата годишнина
      sr: вероватно недостаје цело годиште
  - name: chart-not-listed
    labels:
      en: held; its issues are not listed
      sl: v zalogi; zvezki niso navedeni
      bg: налична; броевете не са посочени
      sr: у фонду; свеске нису наведене
  - name: chart-unreadable
    labels:
      en: held; its numbering cannot be read
      sl: v zalogi; številčenja ni mogoče prebrati
      bg: налична; номерацията не може да се прочете
      sr: у фонду; нумерисање не може да се прочита

  - name: options-exclude-each-other
    labels:
      en: '{option} cannot be used with {other}'
      sl: '{option} ni mogoče uporabiti skupaj z {other}'
      bg: '{option} не може да се използва заедно с {other}'
      sr: '{option} не може да се користи заједно са {other}'
