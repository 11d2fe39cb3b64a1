# What the tasks that read a title's run have to say.
sources: { sl: model, bg: model, sr: model, en: model }
messages:
  - name: unnumbered-gap
    labels:
      en: issues are missing whose numbers cannot be told
      sl: manjkajo zvezki, katerih številk ni mogoče določiti
      bg: липсват броеве, чиито номера не могат да се определят
      sr: недостају свеске чији се бројеви не могу утврдити
  - name: copies-not-plain
    labels:
      en: the number of copies “{typed}” is not a plain number, so it stays as typed; the fields give {counted}
      sl: število primerkov »{typed}« ni navadno število, zato ostane nespremenjeno; iz polj izhaja {counted}
      bg: броят екземпляри „{typed}“ не е обикновено число, затова се запазва; от полетата следва {counted}
      sr: број примерака „{typed}“ није обичан број, па остаје непромењен; из поља произлази {counted}
  - name: volume-splits-issue
    labels:
      en: volume {volume} would split the combined issue {issue}
      sl: enota {volume} bi razdelila spojeno številko {issue}
      bg: том {volume} би разделил слетия брой {issue}
      sr: том {volume} би раздвојио спојени број {issue}
