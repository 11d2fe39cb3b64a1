# What `comarc settings` alone says, starting with its help.
sources: { sl: model, bg: model, sr: model, en: model }
messages:
  - name: about-settings
    labels:
      en: 'Draft a comarc.toml from the values that the records use'
      sl: 'Iz vrednosti v zapisih pripravi osnutek datoteke comarc.toml'
      bg: 'Съставя чернова на comarc.toml от стойностите в записите'
      sr: 'Од вредности у записима прави нацрт датотеке comarc.toml'
