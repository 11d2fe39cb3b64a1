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
  - name: chart-not-held
    labels:
      en: 'ordered, lost, written off or wanted'
      sl: 'naročeno, izgubljeno, odpisano ali deziderat'
      bg: 'поръчан, изгубен, отчислен или търсен'
      sr: 'наручено, изгубљено, отписано или дезидерат'
  - name: chart-carriers
    labels:
      en: 'held as a reproduction; its issues are not listed'
      sl: 'v zalogi kot reprodukcija; zvezki niso navedeni'
      bg: 'налична като репродукция; броевете не са посочени'
      sr: 'у фонду као репродукција; свеске нису наведене'
  - name: column-counts-carriers
    labels:
      en: 'counts reels or discs'
      sl: 'šteje kolute ali plošče'
      bg: 'брои ролки или дискове'
      sr: 'броји колутове или дискове'
