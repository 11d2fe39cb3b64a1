# What `comarc inventory` alone says, starting with its help.
sources: { sl: model, bg: model, sr: model, en: model }
messages:
  - name: about-inventory
    labels:
      en: 'Show each inventory book''s count, and its next and free numbers, or list its entries'
      sl: 'Za vsako inventarno knjigo prikaže število enot, naslednjo številko in proste številke ali našteje vpise'
      bg: 'Показва броя на единиците, следващия и свободните номера във всяка инвентарна книга или изброява вписванията'
      sr: 'За сваку инвентарску књигу приказује број јединица, следећи број и слободне бројеве или набраја уписе'
  - name: flag-inventory-years
    labels:
      en: 'List only the units that were accessioned in this year, or in these years'
      sl: 'Našteje samo enote, inventarizirane v tem letu ali v teh letih'
      bg: 'Изброява само единиците, инвентирани през тази година или тези години'
      sr: 'Набраја само јединице инвентарисане у овој години или у овим годинама'
  - name: flag-last-issued
    labels:
      en: 'A book''s last number given out, which may since have been deleted; repeat it for each book'
      sl: 'Zadnja dodeljena številka v knjigi, čeprav je bila morda izbrisana; ponovite za vsako knjigo'
      bg: 'Последният даден номер в книгата, дори да е бил изтрит; повторете за всяка книга'
      sr: 'Последњи додељени број у књизи, чак и ако је избрисан; поновите за сваку књигу'
  - name: flag-list
    labels:
      en: 'List every inventory number in order, with its title, acquisition, price and status'
      sl: 'Po vrsti našteje vse inventarne številke z naslovom, nabavo, ceno in statusom'
      bg: 'Изброява по ред всички инвентарни номера със заглавие, начин на набавяне, цена и статус'
      sr: 'Редом набраја све инвентарске бројеве са насловом, набавком, ценом и статусом'
  - name: flag-scheme
    labels:
      en: 'running, or the widths of book, year and running number, such as 1+8 or 1+4+6 [default: the one in the settings, else show those that would fit]'
      sl: 'running ali dolžine oznake knjige, leta in tekoče številke, na primer 1+8 ali 1+4+6 [privzeto: iz nastavitev, sicer prikaže ustrezne sheme]'
      bg: 'running или дължините на книгата, годината и поредния номер, например 1+8 или 1+4+6 [по подразбиране: от настройките, иначе показва подходящите схеми]'
      sr: 'running или дужине ознаке књиге, године и текућег броја, на пример 1+8 или 1+4+6 [подразумевано: из подешавања, иначе приказује одговарајуће шеме]'
  - name: flag-status
    labels:
      en: 'List only the units with this status: 9 gives the write-off list'
      sl: 'Našteje samo enote s tem statusom; z 9 dobite seznam odpisa'
      bg: 'Изброява само единиците с този статус: 9 дава списъка на отчислените'
      sr: 'Набраја само јединице са овим статусом: 9 даје списак отписа'
