# What the program says around its results.
used_by: program
sources: { sl: model, bg: model, sr: model, en: model }
messages:
  - name: certain-fix
    labels:
      en: 'certain fix: {value}'
      sl: 'zanesljiv popravek: {value}'
      bg: 'сигурна поправка: {value}'
      sr: 'поуздана исправка: {value}'
  - name: check-totals
    labels:
      en: 'records: {records}, holdings fields: {fields}, errors: {errors}, warnings: {warnings}'
      sl: 'zapisov: {records}, polj o zalogi: {fields}, napak: {errors}, opozoril: {warnings}'
      bg: 'записи: {records}, полета за фонда: {fields}, грешки: {errors}, предупреждения: {warnings}'
      sr: 'записа: {records}, поља о фонду: {fields}, грешака: {errors}, упозорења: {warnings}'
  - name: fixable-total
    plural: count
    labels:
      en: 'findings that `comarc fix` can mend: {count}'
      sl: '`comarc fix` lahko popravi {count} nepravilnosti'
      bg:
        one: '`comarc fix` може да поправи {count} несъответствие'
        other: '`comarc fix` може да поправи {count} несъответствия'
      sr:
        one: '`comarc fix` може да исправи {count} неправилност'
        few: '`comarc fix` може да исправи {count} неправилности'
        other: '`comarc fix` може да исправи {count} неправилности'
  - name: unreadable-hidden
    plural: count
    labels:
      en: 'records that could not be read, and so were not checked: {count}'
      sl:
        one: '{count} zapisa ni bilo mogoče prebrati, zato ni preverjen'
        two: '{count} zapisov ni bilo mogoče prebrati, zato nista preverjena'
        few: '{count} zapisov ni bilo mogoče prebrati, zato niso preverjeni'
        other: '{count} zapisov ni bilo mogoče prebrati, zato niso preverjeni'
      bg:
        one: '{count} запис не можа да се прочете и не е проверен'
        other: '{count} записа не можаха да се прочетат и не са проверени'
      sr:
        one: '{count} запис није могао да се прочита, па није проверен'
        few: '{count} записа нису могла да се прочитају, па нису проверена'
        other: '{count} записа није могло да се прочита, па нису проверени'
  - name: no-holdings
    plural: records
    labels:
      en: '{file}: no holdings fields ({tags}); records read: {records}'
      sl:
        one: '{file}: ni polj o zalogi ({tags}); prebran je {records} zapis'
        two: '{file}: ni polj o zalogi ({tags}); prebrana sta {records} zapisa'
        few: '{file}: ni polj o zalogi ({tags}); prebrani so {records} zapisi'
        other: '{file}: ni polj o zalogi ({tags}); prebranih je {records} zapisov'
      bg:
        one: '{file}: няма полета за фонда ({tags}); прочетен е {records} запис'
        other: '{file}: няма полета за фонда ({tags}); прочетени са {records} записа'
      sr:
        one: '{file}: нема поља о фонду ({tags}); прочитан је {records} запис'
        few: '{file}: нема поља о фонду ({tags}); прочитана су {records} записа'
        other: '{file}: нема поља о фонду ({tags}); прочитано је {records} записа'
  - name: encoding-guessed
    labels:
      en: '{file} is not UTF-8, and was read as {encoding}; --encoding overrides that'
      sl: '{file} ni v UTF-8 in je prebrana kot {encoding}; drugo kodiranje določite z --encoding'
      bg: '{file} не е в UTF-8 и е прочетен като {encoding}; друго кодиране се задава с --encoding'
      sr: '{file} није у UTF-8 и прочитана је као {encoding}; друго кодирање се задаје са --encoding'
  - name: values-fixed
    plural: count
    labels:
      en: 'values fixed: {count}'
      sl:
        one: popravljena je {count} vrednost
        two: popravljeni sta {count} vrednosti
        few: popravljene so {count} vrednosti
        other: popravljenih je {count} vrednosti
      bg:
        one: поправена е {count} стойност
        other: поправени са {count} стойности
      sr:
        one: исправљена је {count} вредност
        few: исправљене су {count} вредности
        other: исправљено је {count} вредности
  - name: values-to-fix
    plural: count
    labels:
      en: 'values that would be fixed: {count}'
      sl:
        one: popravljena bi bila {count} vrednost
        two: popravljeni bi bili {count} vrednosti
        few: popravljene bi bile {count} vrednosti
        other: popravljenih bi bilo {count} vrednosti
      bg:
        one: би била поправена {count} стойност
        other: биха били поправени {count} стойности
      sr:
        one: била би исправљена {count} вредност
        few: биле би исправљене {count} вредности
        other: било би исправљено {count} вредности
  - name: fix-not-made
    labels:
      en: 'the fix could not be written: {cause}'
      sl: 'popravka ni bilo mogoče zapisati: {cause}'
      bg: 'поправката не можа да се запише: {cause}'
      sr: 'исправка није могла да се упише: {cause}'
  - name: records-changed
    labels:
      en: 'records: {records}, changed: {changed}'
      sl: 'zapisov: {records}, spremenjenih: {changed}'
      bg: 'записи: {records}, променени: {changed}'
      sr: 'записа: {records}, измењених: {changed}'
  - name: record-not-written
    labels:
      en: 'the record is left out: {cause}'
      sl: 'zapis je izpuščen: {cause}'
      bg: 'записът е пропуснат: {cause}'
      sr: 'запис је изостављен: {cause}'
  - name: nothing-to-share
    labels:
      en: all of the record is local, so nothing of it is shared
      sl: ves zapis je lokalen, zato se iz njega nič ne prenese
      bg: целият запис е локален, затова нищо от него не се прехвърля
      sr: цео запис је локалан, па се из њега ништа не преноси

  # Why a command cannot run
  - name: no-input
    labels:
      en: give a file, - for standard input, or --field
      sl: navedite datoteko, - za standardni vhod ali --field
      bg: посочете файл, - за стандартния вход или --field
      sr: наведите датотеку, - за стандардни улаз или --field
  - name: cannot-write
    labels:
      en: 'cannot write {file}: {cause}'
      sl: 'ni mogoče zapisati {file}: {cause}'
      bg: 'не може да се запише {file}: {cause}'
      sr: 'није могуће уписати {file}: {cause}'
  - name: standard-output
    labels:
      en: the output
      sl: izhoda
      bg: изходът
      sr: излаз
  - name: no-such-file
    labels:
      en: no such file or folder
      sl: datoteka ali mapa ne obstaja
      bg: няма такъв файл или папка
      sr: датотека или фасцикла не постоји
  - name: is-a-folder
    labels:
      en: it is a folder, not a file
      sl: to je mapa, ne datoteka
      bg: това е папка, а не файл
      sr: то је фасцикла, а не датотека
  - name: permission-denied
    labels:
      en: permission denied
      sl: dostop ni dovoljen
      bg: достъпът е отказан
      sr: приступ није дозвољен
  - name: disk-full
    labels:
      en: 'no space left: the disk is full'
      sl: disk je poln
      bg: дискът е пълен
      sr: диск је пун
  - name: no-such-list
    labels:
      en: there is no list “{name}”
      sl: šifrant »{name}« ne obstaja
      bg: няма списък „{name}“
      sr: не постоји шифарник „{name}“
  - name: no-label-found
    labels:
      en: no label has “{text}”
      sl: noben pomen ne vsebuje »{text}«
      bg: няма наименование, което съдържа „{text}“
      sr: ниједан назив не садржи „{text}“
  - name: no-field-to-bind
    labels:
      en: the input has no field {tag} with a numbering
      sl: v vhodu ni polja {tag} s številčenjem
      bg: във входа няма поле {tag} с номерация
      sr: на улазу нема поља {tag} са нумерисањем
  - name: no-such-inventory-number
    labels:
      en: no field {tag} has the inventory number {number}
      sl: nobeno polje {tag} nima inventarne številke {number}
      bg: няма поле {tag} с инвентарен номер {number}
      sr: ниједно поље {tag} нема инвентарски број {number}
  - name: several-fields-to-bind
    labels:
      en: 'the input has several fields {tag}: pick one with --inventory NUMBER'
      sl: 'v vhodu je več polj {tag}: izberite eno z --inventory ŠTEVILKA'
      bg: 'във входа има няколко полета {tag}: изберете едно с --inventory НОМЕР'
      sr: 'на улазу има више поља {tag}: изаберите једно са --inventory БРОЈ'
  - name: inventory-number-repeats
    labels:
      en: several fields {tag} have the inventory number {number}
      sl: inventarno številko {number} ima več polj {tag}
      bg: няколко полета {tag} имат инвентарен номер {number}
      sr: више поља {tag} има инвентарски број {number}

  # Code lists and rules
  - name: open-list
    labels:
      en: 'an open list: other codes are valid too'
      sl: 'odprt šifrant: veljavne so tudi druge kode'
      bg: 'отворен списък: допустими са и други кодове'
      sr: 'отворен шифарник: важе и други кодови'
  - name: source-local
    labels:
      en: 'local'
      sl: 'lokalno'
      bg: 'локален'
      sr: 'локално'
  - name: deprecated-mark
    labels:
      en: deprecated
      sl: opuščeno
      bg: изваден от употреба
      sr: повучено из употребе
  - name: replaced-by
    labels:
      en: replaced by {code}
      sl: nadomešča jo {code}
      bg: заменен с {code}
      sr: замењује га {code}
  - name: wrong-example
    labels:
      en: wrong
      sl: napačno
      bg: грешно
      sr: погрешно
  - name: right-example
    labels:
      en: right
      sl: pravilno
      bg: правилно
      sr: исправно

  # Inventory books
  - name: book-is-full
    labels:
      en: book {book} is full
      sl: knjiga {book} je polna
      bg: книга {book} е пълна
      sr: књига {book} је пуна
  - name: only-files-read
    labels:
      en: 'The next and the free numbers hold only for the files read: a deleted highest number cannot show in them. --last-issued gives it.'
      sl: 'Naslednje in proste številke veljajo le za prebrane datoteke: izbrisana najvišja številka iz njih ni razvidna. Navedete jo z --last-issued.'
      bg: 'Следващите и свободните номера важат само за прочетените файлове: изтрит най-голям номер не личи в тях. Той се задава с --last-issued.'
      sr: 'Следећи и слободни бројеви важе само за прочитане датотеке: избрисани највиши број се у њима не види. Задаје се са --last-issued.'
  - name: misfit-total
    plural: count
    labels:
      en: 'numbers that do not fit the scheme {scheme}: {count}'
      sl:
        one: '{count} številka ne ustreza shemi {scheme}'
        two: '{count} številki ne ustrezata shemi {scheme}'
        few: '{count} številke ne ustrezajo shemi {scheme}'
        other: '{count} številk ne ustreza shemi {scheme}'
      bg:
        one: '{count} номер не отговаря на схемата {scheme}'
        other: '{count} номера не отговарят на схемата {scheme}'
      sr:
        one: '{count} број не одговара шеми {scheme}'
        few: '{count} броја не одговарају шеми {scheme}'
        other: '{count} бројева не одговара шеми {scheme}'
  - name: choose-a-scheme
    labels:
      en: 'The digits do not show their structure: name the library''s scheme with --scheme.'
      sl: 'Iz števk struktura ni razvidna: shemo knjižnice navedite z --scheme.'
      bg: 'Цифрите не показват структурата си: посочете схемата на библиотеката със --scheme.'
      sr: 'Из цифара се структура не види: шему библиотеке наведите са --scheme.'

  # Encodings
  - name: only-ansel
    labels:
      en: 'MARC-8 is out of scope: only its Latin letters (ANSEL) are read'
      sl: 'MARC-8 ni podprt: berejo se le njegove latinične črke (ANSEL)'
      bg: 'MARC-8 не се поддържа: четат се само латинските му букви (ANSEL)'
      sr: 'MARC-8 није подржан: читају се само његова латинична слова (ANSEL)'

  # Running a job
  - name: cancelled
    labels:
      en: 'cancelled'
      sl: 'preklicano'
      bg: 'прекратено'
      sr: 'отказано'
  - name: no-such-command
    labels:
      en: 'there is no command “{name}”'
      sl: 'ukaz »{name}« ne obstaja'
      bg: 'няма команда „{name}“'
      sr: 'не постоји команда „{name}“'
  - name: bad-options
    labels:
      en: 'the options cannot be read: {cause}'
      sl: 'možnosti ni mogoče prebrati: {cause}'
      bg: 'опциите не могат да бъдат прочетени: {cause}'
      sr: 'опције не могу да се прочитају: {cause}'
  - name: not-a-day
    labels:
      en: '{option} takes a day such as 2026-01-31, and “{value}” is none'
      sl: '{option} zahteva datum, kot je 2026-01-31, »{value}« pa to ni'
      bg: '{option} изисква дата като 2026-01-31, а „{value}“ не е такава'
      sr: '{option} тражи датум као што је 2026-01-31, а „{value}“ то није'
  - name: derived-not-written
    labels:
      en: 'the record {id} is left out: {cause}; XML and JSON hold longer records than ISO 2709'
      sl: 'zapis {id} je izpuščen: {cause}; XML in JSON sprejmeta daljše zapise kot ISO 2709'
      bg: 'записът {id} е пропуснат: {cause}; XML и JSON побират по-дълги записи от ISO 2709'
      sr: 'запис {id} је изостављен: {cause}; XML и JSON примају дуже записе него ISO 2709'
  - name: marc21-written
    plural: count
    labels:
      en: { one: '{count} holdings record written', other: '{count} holdings records written' }
      sl:
        one: izpisan je {count} zapis o zalogi
        two: izpisana sta {count} zapisa o zalogi
        few: izpisani so {count} zapisi o zalogi
        other: izpisanih je {count} zapisov o zalogi
      bg: { one: 'създаден е {count} запис за фонда', other: 'създадени са {count} записа за фонда' }
      sr:
        one: исписан је {count} запис о фонду
        few: исписана су {count} записа о фонду
        other: исписано је {count} записа о фонду
  - name: marc21-losses
    labels:
      en: 'not carried over, or not fully:'
      sl: 'ni preneseno ali ni preneseno v celoti:'
      bg: 'не е пренесено или не е пренесено изцяло:'
      sr: 'није пренето или није пренето у целини:'
  - name: option-needed
    labels:
      en: '{option} is needed'
      sl: 'potrebna je možnost {option}'
      bg: 'необходима е опцията {option}'
      sr: 'потребна је опција {option}'
  - name: option-is-empty
    labels:
      en: '{option} may not be empty'
      sl: 'možnost {option} ne sme biti prazna'
      bg: 'опцията {option} не може да бъде празна'
      sr: 'опција {option} не сме бити празна'
  - name: result-has-no-rows
    labels:
      en: 'this result is no table, so it has no rows and makes no workbook'
      sl: 'ta rezultat ni tabela, zato nima vrstic in iz njega ni mogoče narediti delovnega zvezka'
      bg: 'този резултат не е таблица, затова няма редове и от него не може да се направи работна книга'
      sr: 'овај резултат није табела, па нема редове и од њега се не може направити радна свеска'
  - name: main-sheet
    labels:
      en: 'report'
      sl: 'poročilo'
      bg: 'справка'
      sr: 'извештај'
  - name: with-inventory-number
    labels:
      en: 'inventory number {number}'
      sl: 'inventarna številka {number}'
      bg: 'инвентарен номер {number}'
      sr: 'инвентарски број {number}'
  - name: see-codes
    labels:
      en: '`comarc codes {list}` lists them'
      sl: 'izpiše jih `comarc codes {list}`'
      bg: 'извежда ги `comarc codes {list}`'
      sr: 'исписује их `comarc codes {list}`'
  - name: table-needs-to
    labels:
      en: 'records cannot be written as a table: choose text, iso2709, xml or json with --to'
      sl: 'zapisov ni mogoče zapisati kot tabelo: z možnostjo --to izberite text, iso2709, xml ali json'
      bg: 'записите не могат да се запишат като таблица: изберете text, iso2709, xml или json с --to'
      sr: 'записи не могу да се запишу као табела: опцијом --to изаберите text, iso2709, xml или json'
  - name: more-warnings
    plural: count
    labels:
      en: 'further warnings of the same kinds: {count}'
      sl:
        one: še {count} opozorilo istih vrst
        two: še {count} opozorili istih vrst
        few: še {count} opozorila istih vrst
        other: še {count} opozoril istih vrst
      bg:
        one: още {count} предупреждение от същите видове
        other: още {count} предупреждения от същите видове
      sr:
        one: још {count} упозорење истих врста
        few: још {count} упозорења истих врста
        other: још {count} упозорења истих врста
  - name: name-the-encoding
    labels:
      en: 'the encoding is in doubt, so some letters may be wrong; name it with --encoding'
      sl: 'kodiranje ni zanesljivo, zato so lahko nekatere črke napačne; navedite ga z možnostjo --encoding'
      bg: 'кодирането е под съмнение и някои букви може да са грешни; посочете го с --encoding'
      sr: 'кодирање није поуздано, па нека слова могу бити погрешна; наведите га опцијом --encoding'
  - name: record-written-anew
    labels:
      en: 'the record had to be written anew: its fields stay, but not its layout or a comment inside it'
      sl: 'zapis je bilo treba zapisati na novo: polja ostanejo, njegova postavitev in morebitni komentar v njem pa ne'
      bg: 'записът трябваше да бъде записан наново: полетата му се запазват, но не и оформлението му или коментар в него'
      sr: 'запис је морао да се запише изнова: поља остају, али не и његов распоред ни коментар у њему'
  - name: change-not-made
    labels:
      en: 'the record stays as it was: {cause}; with --to, all records are written anew in UTF-8'
      sl: 'zapis ostane nespremenjen: {cause}; z možnostjo --to se vsi zapisi zapišejo na novo v UTF-8'
      bg: 'записът остава непроменен: {cause}; с --to всички записи се записват наново в UTF-8'
      sr: 'запис остаје непромењен: {cause}; са опцијом --to сви записи се записују изнова у UTF-8'
  - name: place-has-no-list
    labels:
      en: '{place} ({label}) has no list of codes'
      sl: '{place} ({label}) nima šifranta'
      bg: '{place} ({label}) няма списък с кодове'
      sr: '{place} ({label}) нема шифарник'
