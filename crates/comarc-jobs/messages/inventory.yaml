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
      en: 'List only the units with these statuses, each a code or a label, as in 8,9; 9 gives the write-off list'
      sl: 'Našteje samo enote s temi statusi (kode ali imena), na primer 8,9; z 9 dobite seznam odpisa'
      bg: 'Изброява само единиците с тези статуси (кодове или имена), например 8,9; с 9 се получава списъкът на отчислените'
      sr: 'Наводи само јединице са овим статусима (кодови или називи), на пример 8,9; 9 даје списак отписа'
  - name: flag-status-years
    labels:
      en: 'List only the units that got their status in this year, or in these years'
      sl: 'Našteje samo enote, ki so status dobile v tem letu ali v teh letih'
      bg: 'Изброява само единиците, получили статуса си през тази година или през тези години'
      sr: 'Наводи само јединице које су статус добиле у овој години или у овим годинама'

  # The inventory book
  - name: inventory-book
    labels:
      en: Inventory book
      sl: Inventarna knjiga
      bg: Инвентарна книга
      sr: Инвентарска књига
  - name: write-off-list
    labels:
      en: Write-off list
      sl: Seznam odpisa
      bg: Списък на отчислените документи
      sr: Списак отписа
  - name: prices-total
    plural: count
    labels:
      en:
        one: 'total of {count} price'
        other: 'total of {count} prices'
      sl:
        one: 'Skupaj ({count} cena)'
        two: 'Skupaj ({count} ceni)'
        few: 'Skupaj ({count} cene)'
        other: 'Skupaj ({count} cen)'
      bg:
        one: 'Общо ({count} цена)'
        other: 'Общо ({count} цени)'
      sr:
        one: 'Укупно ({count} цена)'
        few: 'Укупно ({count} цене)'
        other: 'Укупно ({count} цена)'
  - name: not-read-for-list
    labels:
      en: '{name} “{value}” cannot be read, and counts in no year or total'
      sl: 'podatka »{value}« ({name}) ni mogoče prebrati, zato ni upoštevan v letih in vsotah'
      bg: 'стойността „{value}“ ({name}) не може да се прочете и не влиза в годините и сборовете'
      sr: 'податак „{value}“ ({name}) не може да се прочита, па не улази у године и збирове'
  - name: heading-accession-years
    labels:
      en: 'Year of accession: {years}'
      sl: 'Leto inventarizacije: {years}'
      bg: 'Година на инвентиране: {years}'
      sr: 'Година инвентарисања: {years}'
  - name: heading-status
    labels:
      en: 'Status: {status}'
      sl: 'Status: {status}'
      bg: 'Статус: {status}'
      sr: 'Статус: {status}'
  - name: heading-status-years
    labels:
      en: 'Year of the status: {years}'
      sl: 'Leto statusa: {years}'
      bg: 'Година на статуса: {years}'
      sr: 'Година статуса: {years}'
  - name: heading-sublocation
    labels:
      en: 'Sublocation: {sublocation}'
      sl: 'Podlokacija: {sublocation}'
      bg: 'Подлокация: {sublocation}'
      sr: 'Подлокација: {sublocation}'
  - name: unit-count
    labels:
      en: 'Number of units: {count}'
      sl: 'Število enot: {count}'
      bg: 'Брой единици: {count}'
      sr: 'Број јединица: {count}'
  - name: unpriced-count
    labels:
      en: 'Units with no price in the totals: {count}'
      sl: 'Enote brez cene v vsotah: {count}'
      bg: 'Единици без цена в сборовете: {count}'
      sr: 'Јединице без цене у збировима: {count}'
  - name: entry-has-no-date
    labels:
      en: 'inventory number {number} is left out, since it has no {name} to give its year'
      sl: 'inventarna številka {number} je izpuščena, ker nima podatka »{name}«, ki bi povedal leto'
      bg: 'инвентарният номер {number} е пропуснат, защото няма „{name}“, откъдето да се вземе годината'
      sr: 'инвентарски број {number} је изостављен, јер нема податак „{name}“ из ког би се видела година'
  - name: entry-has-unreadable-date
    labels:
      en: 'inventory number {number} is left out, since its {name} “{value}” cannot be read'
      sl: 'inventarna številka {number} je izpuščena, ker podatka »{value}« ({name}) ni mogoče prebrati'
      bg: 'инвентарният номер {number} е пропуснат, защото стойността „{value}“ ({name}) не може да се прочете'
      sr: 'инвентарски број {number} је изостављен, јер податак „{value}“ ({name}) не може да се прочита'
  - name: years-are-of-accession
    labels:
      en: '--years went by the accession date; to go by the date of the status, such as that of the write-off, use --status-years'
      sl: '--years je upošteval datum inventarizacije; za datum statusa, na primer odpisa, uporabite --status-years'
      bg: '--years взе предвид датата на инвентиране; за датата на статуса, например на отчисляването, използвайте --status-years'
      sr: '--years је узео у обзир датум инвентарисања; за датум статуса, на пример отписа, употребите --status-years'
  - name: no-such-status
    labels:
      en: 'no field has the status “{status}”; `comarc codes status` lists the codes'
      sl: 'nobeno polje nima statusa »{status}«; kode našteje `comarc codes status`'
      bg: 'никое поле няма статус „{status}“; кодовете извежда `comarc codes status`'
      sr: 'ниједно поље нема статус „{status}“; кодове наводи `comarc codes status`'
