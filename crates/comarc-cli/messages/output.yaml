# Why the result is not written where it was asked for.
sources: { sl: model, bg: model, sr: model, en: model }
messages:
  - name: input-changed
    labels:
      en: '{file} was changed while it was being read, so it is not replaced; run the command again'
      sl: 'datoteka {file} se je med branjem spremenila, zato ni prepisana; ukaz poženite znova'
      bg: '{file} е променен по време на четенето, затова не е заменен; изпълнете командата отново'
      sr: 'датотека {file} је измењена током читања, па није замењена; поново покрените команду'
  - name: output-goes-to-input
    labels:
      en: 'the output goes into {file}, which is also an input; send it to another file, or use -o'
      sl: 'izhod gre v datoteko {file}, ki je tudi vhodna; usmerite ga v drugo datoteko ali uporabite -o'
      bg: 'изходът отива в {file}, който е и входен файл; насочете го към друг файл или използвайте -o'
      sr: 'излаз иде у датотеку {file}, која је и улазна; усмерите га у другу датотеку или употребите -o'
