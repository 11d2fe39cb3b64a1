# The few words that the generated crate needs for its errors, severities and sources. The generator fixes their names.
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
  - name: error
    labels: { sl: napaka, bg: грешка, sr: грешка, en: error }
  - name: warning
    labels: { sl: opozorilo, bg: предупреждение, sr: упозорење, en: warning }
  - name: source-manual
    labels: { sl: iz priročnika, bg: от ръководството, sr: из приручника, en: from the manual }
  - name: source-secondary
    labels: { sl: iz sekundarnega vira, bg: от вторичен източник, sr: из секундарног извора, en: from a secondary source }
  - name: source-translator
    labels: { sl: prevod prevajalca, bg: от преводач, sr: превод преводиоца, en: by a translator }
  - name: source-model
    labels: { sl: strojni prevod, bg: машинен превод, sr: машински превод, en: model-translated }
  - name: source-fallback
    labels: { sl: še ni prevedeno, bg: все още без превод, sr: још није преведено, en: not translated yet }
