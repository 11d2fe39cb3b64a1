# What is said about the sources as a whole.
sources: { sl: model, bg: model, sr: model, en: model }
messages:
  - name: repeated-id
    labels:
      en: 'record {record} of {file} has the same ID; each is judged alone, so join their holdings in one record'
      sl: 'isti ID ima zapis {record} v {file}; vsak je obravnavan posebej, zato njuno zalogo združite v en zapis'
      bg: 'запис {record} в {file} има същия ID; всеки се разглежда поотделно, затова обединете фонда им в един запис'
      sr: 'исти ID има запис {record} у {file}; сваки се разматра засебно, па њихов фонд спојите у један запис'
