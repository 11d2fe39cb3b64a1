# What `comarc fix` alone says, starting with its help.
sources: { sl: model, bg: model, sr: model, en: model }
messages:
  - name: about-fix
    labels:
      en: 'Make the fixes that are certain, and leave every other byte as it is'
      sl: 'Izvede zanesljive popravke, vse druge bajte pa pusti nespremenjene'
      bg: 'Прави сигурните поправки и оставя всеки друг байт непроменен'
      sr: 'Уноси поуздане исправке, а све остале бајтове оставља непромењене'
