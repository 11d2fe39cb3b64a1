# What `comarc bind` alone says, starting with its help.
sources: { sl: model, bg: model, sr: model, en: model }
messages:
  - name: about-bind
    labels:
      en: 'Rewrite a 997 after its issues were bound'
      sl: 'Po vezavi zvezkov na novo zapiše polje 997'
      bg: 'Преработва поле 997 след подвързване на броевете'
      sr: 'После повезивања свезака изнова записује поље 997'
  - name: flag-inventory
    labels:
      en: 'The inventory number of the field to rewrite, where the input has several'
      sl: 'Inventarna številka polja, ki naj se spremeni, če jih je na vhodu več'
      bg: 'Инвентарният номер на полето за преработване, ако на входа има няколко'
      sr: 'Инвентарски број поља које треба изменити, ако их на улазу има више'
  - name: flag-volume
    labels:
      en: 'The first and last issue of a bound volume; repeat it for each [default: all in one]'
      sl: 'Prvi in zadnji zvezek vezane enote; ponovite za vsako [privzeto: vsi v eni]'
      bg: 'Първият и последният брой в подвързан том; повторете за всеки [по подразбиране: всички в един]'
      sr: 'Прва и последња свеска повезаног тома; поновите за сваки [подразумевано: све у једном]'
