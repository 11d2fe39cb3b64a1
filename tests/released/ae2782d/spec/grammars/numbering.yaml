# Subfield 997m: the issues of one volume.
name: numbering
sources: { sl: model, bg: model, sr: model, en: model }
title:
  labels: { sl: številčenje zvezkov, bg: номерация на броевете, sr: нумерисање свезака, en: numbering of issues }
tokens:
  - name: caption-end
    text: '\'
    labels:
      sl: konec oznake številčenja
      bg: край на означението
      sr: крај ознаке нумерисања
      en: end of the caption
  - name: range
    text: "-"
    labels:
      sl: vsi zvezki od–do
      bg: всички броеве от–до
      sr: све свеске од–до
      en: every issue from one to the other
  - name: separate
    text: "+"
    labels:
      sl: naslednji, kot ločena enota
      bg: следващ, като отделна единица
      sr: следећа, као засебна јединица
      en: next, as a separate unit
  - name: bound
    text: "_"
    labels:
      sl: naslednji, vezan s prejšnjim
      bg: следващ, подвързан с предходния
      sr: следећа, повезана с претходном
      en: next, bound with the one before
  - name: not-held
    text: ","
    labels: { sl: prekinitev v stanju zaloge, bg: липса във фонда, sr: празнина у фонду, en: "gap, not held" }
    sources: { sl: manual }
  - name: not-published
    text: ";"
    labels: { sl: ni izdano, bg: не е издадено, sr: није издато, en: "gap, never published" }
    sources: { sl: manual }
  - name: combined
    text: "/"
    labels: { sl: spojeno številčenje, bg: слят брой, sr: спојени број, en: combined issue }
    sources: { sl: manual }
  - name: alternative
    text: "="
    labels:
      sl: alternativno številčenje
      bg: алтернативна номерация
      sr: алтернативно нумерисање
      en: alternative numbering
    sources: { sl: manual }
  - name: chronology-open
    text: "("
    labels:
      sl: začetek časovnega štetja
      bg: начало на хронологията
      sr: почетак хронологије
      en: start of the chronology
  - name: chronology-close
    text: ")"
    labels: { sl: konec časovnega štetja, bg: край на хронологията, sr: крај хронологије, en: end of the chronology }
  - name: supplied-open
    text: "["
    labels:
      sl: začetek podatka, ki ni s predloge
      bg: начало на данни, добавени от каталогизатора
      sr: почетак податка који је додао каталогизатор
      en: start of what the cataloguer supplied
  - name: supplied-close
    text: "]"
    labels:
      sl: konec podatka, ki ni s predloge
      bg: край на данни, добавени от каталогизатора
      sr: крај податка који је додао каталогизатор
      en: end of what the cataloguer supplied
  - name: more-expected
    text: "#"
    labels:
      sl: pričakovane dodatne številke
      bg: очакват се още броеве
      sr: очекују се нове свеске
      en: more issues expected
    sources: { sl: manual }
  - name: public-note-open
    text: "<"
    labels:
      sl: začetek opombe za javnost
      bg: начало на публична забележка
      sr: почетак јавне напомене
      en: start of a public note
  - name: public-note-close
    text: ">"
    labels:
      sl: konec opombe za javnost
      bg: край на публична забележка
      sr: крај јавне напомене
      en: end of a public note
  - name: internal-note-open
    text: "<<"
    labels:
      sl: začetek internih opomb
      bg: начало на вътрешни забележки
      sr: почетак интерних напомена
      en: start of internal notes
  - name: internal-note-close
    text: ">>"
    labels:
      sl: konec internih opomb
      bg: край на вътрешни забележки
      sr: крај интерних напомена
      en: end of internal notes
  - name: note-separator
    text: "; "
    labels:
      sl: ločilo med internimi opombami
      bg: разделител между вътрешни забележки
      sr: знак између интерних напомена
      en: between internal notes
rules:
  - name: numbering
    is: '[ heading ] sequence [ alternative sequence ] [ more-expected ]'
  # Labelled, so that the search for a caption that is not there does not move an error to the end.
  - name: heading
    is: '[ caption ] caption-end { " " }'
    labels: { sl: oznaka številčenja, bg: означение на номерацията, sr: ознака нумерисања, en: a caption }
  - name: caption
    is: ( any - ( caption-end | chronology-open | public-note-open | internal-note-open ) )+
    report: true
  - name: sequence
    is: '[ gap ] run { ( separate | bound | gap ) run }'
  - name: gap
    is: ( not-held | not-published ) { note }
  - name: run
    is: issue [ range issue ]
  - name: issue
    is: ( mark | supplied-open mark supplied-close ) [ chronology-open chronology chronology-close ] { note }
    report: true
  # A name comes first because it may start with digits, as 2a does.
  - name: mark
    is: name | number [ combined number ]
  - name: number
    is: digit+
    report: true
    labels: { sl: številka, bg: число, sr: број, en: a number }
  - name: name
    is: '{ digit } ( letter | "|" | "." ) { letter | digit | "|" | "." }'
    report: true
    labels: { sl: logično ime, bg: логическо име, sr: логичко име, en: a name }
  - name: chronology
    is: '{ any - ( chronology-open | chronology-close ) }'
    report: true
  - name: note
    is: internal-note-open internal-note internal-note-close | public-note-open public-note public-note-close
  - name: internal-note
    is: note-text
    report: true
    split_at: note-separator
  - name: public-note
    is: note-text
    report: true
  - name: note-text
    is: '{ any - ( public-note-open | public-note-close | internal-note-open | internal-note-close ) }'
examples:
  good:
    - 'no.\1-3'
    - 'št.\1-13+14-24'
    - 'br.\1,3-6_jun+7/8_9-12'
    - 'št.\;3-4'
    - 'br.\1/2-5/6'
    - 'no.\5-10,13=20-25,28'
    - 'št.\501(1.jan)-866(31.dec)'
    - 'št.\1-7+[8]+9-12'
    - 'št.\1-2#'
    - 'št.\1-13<št. 11 je poškodovana>'
    - 'št.\1-4<<Rekl. za št. 5; Številčenje 4. zvezka je v kolofonu>>'
    - 'kol.\1<št.\1-60>+2<št.\61-120>'
    - 'бр.\1-2+приложение'
    - '1-3'
  bad:
    - 'no.\1-'
    - 'no.\1++2'
    - 'no.\1#+2'
    - 'no.\1-4<damaged'
    - 'no.\[1'
    - 'no.\1-4, 6-10'
    - 'no.\1–4'
    - '1 2'
  means:
    'št.\1-3+4/5+maj': { caption: št., number: "1, 3, 4, 5", name: maj }
