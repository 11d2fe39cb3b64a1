# Subfield q. The manual's excerpts do not list these codes. They and their meanings come from BISIS,
# a Serbian system with a derived format, so the list is open: it labels a code and never rejects one.
name: status
sources: { sl: model, bg: model, sr: model, en: secondary }
title:
  labels: { sl: status, bg: статус, sr: статус, en: status }
  sources: { sl: model, bg: model, sr: model, en: model }
open: true
attributes:
  - name: held
    type: flag
    default: true
    description: Whether the library holds a unit that has this status.
codes:
  - code: "1"
    name: ordered
    labels: { sl: naročeno, bg: поръчано, sr: наручено, en: ordered }
    attributes: { held: false }
  - code: "2"
    name: in-processing
    labels: { sl: v obdelavi, bg: в обработка, sr: у обради, en: in processing }
  - code: "3"
    name: at-bindery
    labels: { sl: v vezavi, bg: в книговезницата, sr: на повезивању, en: at the bindery }
  - code: "4"
    name: under-revision
    labels: { sl: v reviziji, bg: в инвентаризация, sr: у ревизији, en: under revision }
  - code: "5"
    name: redirected
    labels: { sl: preusmerjeno, bg: пренасочено, sr: преусмерено, en: redirected }
  - code: "6"
    name: damaged
    labels: { sl: poškodovano, bg: повредено, sr: оштећено, en: damaged }
  - code: "7"
    name: mislaid
    labels: { sl: založeno, bg: не е на мястото си, sr: затурено, en: mislaid }
  - code: "8"
    name: lost
    labels: { sl: izgubljeno, bg: изгубено, sr: изгубљено, en: lost }
    attributes: { held: false }
  - code: "9"
    name: written-off
    labels: { sl: odpisano, bg: отчислено, sr: отписано, en: written off }
    attributes: { held: false }
  - code: "+"
    name: free-for-exchange
    labels: { sl: prosto za zamenjavo, bg: свободно за обмен, sr: слободно за размену, en: free for exchange }
  - code: "-"
    name: wanted
    labels: { sl: deziderat, bg: търсено издание, sr: дезидерат, en: wanted }
    attributes: { held: false }
