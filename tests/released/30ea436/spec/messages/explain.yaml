# Holdings in words. Counts follow a colon where a language would need several plural forms.
sources: { sl: model, bg: model, sr: model, en: model }
messages:
  - name: issue-held
    labels:
      en: issue {issues}
      sl: zvezek {issues}
      bg: брой {issues}
      sr: свеска {issues}
  - name: issues-held
    labels:
      en: issues {issues}
      sl: zvezki {issues}
      bg: броеве {issues}
      sr: свеске {issues}
  - name: issue-missing
    labels:
      en: '{issues} is missing'
      sl: manjka {issues}
      bg: липсва {issues}
      sr: недостаје {issues}
  - name: issues-missing
    labels:
      en: '{issues} are missing'
      sl: 'manjkajo: {issues}'
      bg: липсват {issues}
      sr: недостају {issues}
  - name: issue-unpublished
    labels:
      en: '{issues} was never published'
      sl: ni izšel zvezek {issues}
      bg: не е излязъл {issues}
      sr: није изашла свеска {issues}
  - name: issues-unpublished
    labels:
      en: '{issues} were never published'
      sl: 'niso izšli: {issues}'
      bg: не са излезли {issues}
      sr: нису изашле свеске {issues}
  - name: issues-unexplained
    labels:
      en: 'skipped with no reason given: {issues}'
      sl: 'izpuščeno brez navedenega razloga: {issues}'
      bg: 'пропуснати без посочена причина: {issues}'
      sr: 'изостављено без наведеног разлога: {issues}'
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
    labels:
      en: bound in {count} volumes
      sl: 'število vezanih enot: {count}'
      bg: подвързани в {count} тома
      sr: 'број повезаних томова: {count}'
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
  - name: calendar-date
    labels:
      en: '{year}-{month}-{day}'
      sl: '{day}. {month}. {year}'
      bg: '{day}.{month}.{year} г.'
      sr: '{day}. {month}. {year}.'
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
