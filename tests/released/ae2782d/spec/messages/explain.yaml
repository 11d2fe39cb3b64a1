# Holdings in words. `{issues}` is a list such as “3 and 4”, and its length chooses the plural form.
sources: { sl: model, bg: model, sr: model, en: model }
messages:
  - name: issues-held
    plural: issues
    formerly: { one: issue-held }
    labels:
      en:
        one: issue {issues}
        other: issues {issues}
      sl:
        one: zvezek {issues}
        two: zvezka {issues}
        few: zvezki {issues}
        other: zvezki {issues}
      bg:
        one: брой {issues}
        other: броеве {issues}
      sr:
        one: свеска {issues}
        few: свеске {issues}
        other: свеске {issues}
  - name: issues-missing
    plural: issues
    formerly: { one: issue-missing }
    labels:
      en:
        one: '{issues} is missing'
        other: '{issues} are missing'
      sl:
        one: manjka zvezek {issues}
        two: manjkata zvezka {issues}
        few: manjkajo zvezki {issues}
        other: manjkajo zvezki {issues}
      bg:
        one: липсва брой {issues}
        other: липсват броеве {issues}
      sr:
        one: недостаје свеска {issues}
        few: недостају свеске {issues}
        other: недостају свеске {issues}
  - name: issues-unpublished
    plural: issues
    formerly: { one: issue-unpublished }
    labels:
      en:
        one: '{issues} was never published'
        other: '{issues} were never published'
      sl:
        one: zvezek {issues} ni izšel
        two: zvezka {issues} nista izšla
        few: zvezki {issues} niso izšli
        other: zvezki {issues} niso izšli
      bg:
        one: брой {issues} не е излязъл
        other: броеве {issues} не са излезли
      sr:
        one: свеска {issues} није изашла
        few: свеске {issues} нису изашле
        other: свеске {issues} нису изашле
  - name: issues-unexplained
    plural: issues
    labels:
      en:
        one: '{issues} is skipped with no reason given'
        other: '{issues} are skipped with no reason given'
      sl:
        one: zvezek {issues} je izpuščen brez navedenega razloga
        two: zvezka {issues} sta izpuščena brez navedenega razloga
        few: zvezki {issues} so izpuščeni brez navedenega razloga
        other: zvezki {issues} so izpuščeni brez navedenega razloga
      bg:
        one: брой {issues} е пропуснат без посочена причина
        other: броеве {issues} са пропуснати без посочена причина
      sr:
        one: свеска {issues} је изостављена без наведеног разлога
        few: свеске {issues} су изостављене без наведеног разлога
        other: свеске {issues} су изостављене без наведеног разлога
  - name: more-issues-expected
    labels:
      en: more issues are expected
      sl: pričakujejo se dodatni zvezki
      bg: очакват се още броеве
      sr: очекују се нове свеске
  - name: not-bound
    labels:
      en: not bound
      sl: nevezano
      bg: без подвързия
      sr: неповезано
  - name: bound-in-one-volume
    labels:
      en: bound in one volume
      sl: vezano v eno enoto
      bg: подвързани в един том
      sr: повезано у један том
  - name: bound-in-two-volumes
    labels:
      en: bound in two volumes
      sl: vezano v dve enoti
      bg: подвързани в два тома
      sr: повезано у два тома
  - name: bound-in-volumes
    plural: count
    labels:
      en:
        one: bound in {count} volume
        other: bound in {count} volumes
      sl:
        one: vezano v {count} enoto
        two: vezano v {count} enoti
        few: vezano v {count} enote
        other: vezano v {count} enot
      bg:
        one: подвързани в {count} том
        other: подвързани в {count} тома
      sr:
        one: повезано у {count} том
        few: повезано у {count} тома
        other: повезано у {count} томова
  - name: bound-volume
    labels:
      en: bound together
      sl: vezano skupaj
      bg: подвързани заедно
      sr: повезано заједно
  - name: loose-issues
    labels:
      en: lent singly
      sl: izposoja posamezno
      bg: заемат се поотделно
      sr: позајмљује се појединачно
  - name: caption
    labels:
      en: caption
      sl: oznaka številčenja
      bg: означение на номерацията
      sr: ознака нумерисања
  - name: chronology-of
    labels:
      en: chronology of {issue}
      sl: časovno štetje za {issue}
      bg: хронология на {issue}
      sr: хронологија за {issue}
  - name: supplied-issues
    labels:
      en: supplied by the cataloguer
      sl: določil katalogizator
      bg: определено от каталогизатора
      sr: одредио каталогизатор
  - name: alternative-numbering
    labels:
      en: also numbered
      sl: alternativno številčenje
      bg: алтернативна номерация
      sr: алтернативно нумерисање
  - name: public-note
    labels:
      en: note
      sl: opomba
      bg: забележка
      sr: напомена
  - name: internal-note
    labels:
      en: internal note
      sl: interna opomba
      bg: вътрешна забележка
      sr: интерна напомена
  - name: completeness-of-issues
    labels:
      en: completeness of the issues
      sl: popolnost glede na zvezke
      bg: пълнота според броевете
      sr: потпуност према свескама
  - name: unit-of-set
    labels:
      en: unit {unit} of {total} in set {set}, whose lead unit is {lead}
      sl: enota {unit} od {total} v kompletu {set} z vodilno enoto {lead}
      bg: единица {unit} от {total} в комплект {set} с водеща единица {lead}
      sr: јединица {unit} од {total} у комплету {set} с водећом јединицом {lead}
  - name: years-from-to
    labels:
      en: from {first} to {last}
      sl: od {first} do {last}
      bg: от {first} до {last}
      sr: од {first} до {last}
  - name: years-onwards
    labels:
      en: from {first} onwards, still received
      sl: od {first} dalje, še prihaja
      bg: от {first} нататък, продължава да се получава
      sr: од {first} надаље, и даље пристиже
  - name: funder-pays
    labels:
      en: '{funder} pays {percent}%'
      sl: '{funder} plača {percent} %'
      bg: '{funder} плаща {percent}%'
      sr: '{funder} плаћа {percent}%'
  - name: undescribed-subfield
    labels:
      en: not described in the spec
      sl: ni opisano v specifikaciji
      bg: не е описано в спецификацията
      sr: није описано у спецификацији
  - name: code-not-listed
    labels:
      en: '{code} (not in the list)'
      sl: '{code} (ni v šifrantu)'
      bg: '{code} (липсва в списъка)'
      sr: '{code} (нема у шифарнику)'
  - name: value-not-read
    labels:
      en: '{value} (cannot be read: {cause})'
      sl: '{value} (ni mogoče prebrati: {cause})'
      bg: '{value} (не може да се прочете: {cause})'
      sr: '{value} (не може да се прочита: {cause})'
  - name: value-withheld
    labels:
      en: cannot be read, so it is not shown
      sl: ni mogoče prebrati, zato ni prikazano
      bg: не може да се прочете и не се показва
      sr: не може да се прочита, па се не приказује
