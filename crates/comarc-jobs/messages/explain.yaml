# What `comarc explain` alone says, starting with its help.
sources: { sl: model, bg: model, sr: model, en: model }
messages:
  - name: about-explain
    labels:
      en: 'Put each holdings field in words'
      sl: 'Vsako polje o zalogi razloži z besedami'
      bg: 'Обяснява с думи всяко поле за фонда'
      sr: 'Свако поље о фонду објашњава речима'
  - name: flag-public
    labels:
      en: 'Leave out internal notes, the library''s dealings, and whatever might hide them'
      sl: 'Izpusti interne opombe, poslovne podatke knjižnice in vse, kar bi jih lahko vsebovalo'
      bg: 'Пропуска вътрешните забележки, служебните данни на библиотеката и всичко, което може да ги съдържа'
      sr: 'Изоставља интерне напомене, пословне податке библиотеке и све што би могло да их садржи'
