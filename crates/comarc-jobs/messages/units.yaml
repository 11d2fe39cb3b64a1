# What `comarc units` alone says, starting with its help.
sources: { sl: model, bg: model, sr: model, en: model }
messages:
  - name: about-units
    labels:
      en: 'List what can be lent, a unit a row'
      sl: 'Našteje enote za izposojo, vsako v svoji vrstici'
      bg: 'Изброява единиците за заемане, по една на ред'
      sr: 'Набраја јединице за позајмицу, сваку у свом реду'
