# What `comarc codes` alone says, starting with its help.
sources: { sl: model, bg: model, sr: model, en: model }
messages:
  - name: about-codes
    labels:
      en: 'Show the code lists, and where each label comes from'
      sl: 'Prikaže šifrante in vir vsakega pomena'
      bg: 'Показва списъците с кодове и източника на всяко наименование'
      sr: 'Приказује шифарнике и извор сваког назива'
  - name: flag-code
    labels:
      en: 'The code to show'
      sl: 'Koda, ki naj se prikaže'
      bg: 'Кодът, който да се покаже'
      sr: 'Код који треба приказати'
  - name: flag-codes-list
    labels:
      en: 'The list to show, by its name or its place: physical-form, 996q, 997g.o [default: all]'
      sl: 'Šifrant, naveden z imenom ali mestom: physical-form, 996q, 997g.o [privzeto: vsi]'
      bg: 'Списък, посочен с име или място: physical-form, 996q, 997g.o [по подразбиране: всички]'
      sr: 'Шифарник, наведен именом или местом: physical-form, 996q, 997g.o [подразумевано: сви]'
  - name: flag-find
    labels:
      en: 'Show the codes whose label has this text, whatever its case, accents or Serbian script'
      sl: 'Prikaže kode, katerih pomen vsebuje to besedilo, ne glede na velikost črk, diakritike in srbsko pisavo'
      bg: 'Показва кодовете, чието наименование съдържа този текст, без значение на главни и малки букви, диакритични знаци и сръбска азбука'
      sr: 'Приказује кодове чији назив садржи овај текст, без обзира на величину слова, дијакритике и писмо'
  - name: column-group-label
    labels:
      en: group label
      sl: ime skupine
      bg: наименование на групата
      sr: назив групе
