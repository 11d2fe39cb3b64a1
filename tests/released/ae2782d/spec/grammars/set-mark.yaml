# Subfield c of 996 and 997, for a unit of a set.
name: set-mark
sources: { sl: model, bg: model, sr: model, en: model }
title:
  labels:
    sl: oznaka enote kompleta
    bg: означение на единица от комплект
    sr: ознака јединице комплета
    en: unit of a set
tokens:
  - name: mark
    text: "#"
    labels:
      sl: ločilo v oznaki kompleta
      bg: разделител в означението на комплекта
      sr: знак у ознаци комплета
      en: mark of a set
  - name: of
    text: "/"
    labels:
      sl: med številko enote in številom enot
      bg: между номера на единицата и броя на единиците
      sr: између редног броја и укупног броја јединица
      en: this unit, of all units
rules:
  - name: set-mark
    is: mark lead mark set mark unit of total mark mark
  - name: lead
    is: ( any - mark )+
    report: true
    labels:
      sl: inventarna številka vodilne enote
      bg: инвентарен номер на водещата единица
      sr: инвентарски број водеће јединице
      en: the lead unit's inventory number
  - name: set
    is: digit+
    report: true
    labels: { sl: številka kompleta, bg: номер на комплекта, sr: број комплета, en: the set's number }
  - name: unit
    is: digit+
    report: true
    labels: { sl: številka enote, bg: номер на единицата, sr: редни број јединице, en: the unit's number }
  - name: total
    is: digit+
    report: true
    labels: { sl: število enot, bg: брой на единиците, sr: укупан број јединица, en: the number of units }
examples:
  good:
    - '#019940271#1#2/4##'
    - '#219930353#2#1/2##'
  bad:
    - '#100000001#1##'
    - '#100000001#1#1/2'
    - '#100000001#1#a/2##'
  means:
    '#019940272#3#2/4##': { lead: "019940272", set: 3, unit: 2, total: 4 }
