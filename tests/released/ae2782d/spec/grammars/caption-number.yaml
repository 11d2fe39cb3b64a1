# Subfields j and l of 997.
name: caption-number
sources: { sl: model, bg: model, sr: model, en: model }
title:
  labels: { sl: oznaka in številka, bg: означение и номер, sr: ознака и број, en: caption and number }
tokens:
  - name: caption-end
    text: '\'
    labels:
      sl: konec oznake številčenja
      bg: край на означението
      sr: крај ознаке нумерисања
      en: end of the caption
rules:
  - name: caption-number
    is: '[ [ caption ] caption-end ] number'
  - name: caption
    is: ( any - caption-end )+
    report: true
  - name: number
    is: '{ any - caption-end }'
    report: true
examples:
  good:
    - 'Vol.\7'
    - 'Let.\12'
    - 'knj.\2'
    - '7'
  bad:
    - 'Vol.\7\2'
  means:
    'Let.\5': { caption: Let., number: 5 }
