# What `comarc gaps` alone says, starting with its help.
sources: { sl: model, bg: model, sr: model, en: model }
messages:
  - name: about-gaps
    labels:
      en: 'List the issues that each volume lacks, and its completeness'
      sl: 'Za vsak letnik našteje manjkajoče zvezke in navede popolnost'
      bg: 'Изброява липсващите броеве и пълнотата на всяка годишнина'
      sr: 'За свако годиште набраја свеске које недостају и наводи потпуност'
  - name: flag-chart
    labels:
      en: 'Draw each title''s run: a line for each volume, and a cell for each issue'
      sl: 'Za vsak naslov nariše pregled: vrstico za vsak letnik in znak za vsak zvezek'
      bg: 'Чертае схема за всяко заглавие: ред за всяка годишнина и клетка за всеки брой'
      sr: 'За сваки наслов црта преглед: ред за свако годиште и знак за сваку свеску'
