# The few words that the generated errors are made of. The generator fixes their names.
sources: { sl: model, bg: model, sr: model, en: model }
phrases:
  - name: expected
    labels: { sl: "pričakovano: {items}", bg: "очаква се {items}", sr: "очекује се {items}", en: "expected {items}" }
  - name: or
    labels: { sl: ali, bg: или, sr: или, en: or }
  - name: end
    labels: { sl: konec vrednosti, bg: край на стойността, sr: крај вредности, en: the end of the value }
  - name: digit
    labels: { sl: števka, bg: цифра, sr: цифра, en: a digit }
  - name: letter
    labels: { sl: črka, bg: буква, sr: слово, en: a letter }
  - name: character
    labels: { sl: znak, bg: знак, sr: знак, en: a character }
  - name: unknown-code
    labels:
      sl: te kode ni v šifrantu »{list}«
      bg: няма такъв код в списъка „{list}“
      sr: тог кода нема у шифарнику „{list}“
      en: no such code in the list "{list}"
