# What `comarc statement` alone says, starting with its help.
sources: { sl: model, bg: model, sr: model, en: model }
messages:
  - name: about-statement
    labels:
      en: 'Give each serial''s holdings in one line for readers'
      sl: 'Povzame zalogo vsake serijske publikacije v eni vrstici za bralce'
      bg: 'Дава наличността на всяко периодично издание на един ред за читателите'
      sr: 'Даје фонд сваке серијске публикације у једном реду за читаоце'
  - name: column-sublocations
    labels: { en: sublocations, sl: podlokacije, bg: подлокации, sr: подлокације }
  - name: column-statement
    labels: { en: holdings, sl: zaloga, bg: наличност, sr: фонд }
