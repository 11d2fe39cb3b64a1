# The words of the checker's page. It also uses those of page.yaml, and the reports' headings.
used_by: page
sources: { sl: model, bg: model, sr: model, en: model }
messages:
  - name: checker-heading
    labels:
      en: checking holdings
      sl: preverjanje zaloge
      bg: проверка на фонда
      sr: провера фонда
  - name: checker-export-tab
    labels:
      en: check a file
      sl: preveri datoteko
      bg: проверка на файл
      sr: провери датотеку
  - name: checker-field-tab
    labels:
      en: type a field
      sl: vnesi polje
      bg: въвеждане на поле
      sr: унеси поље
  - name: checker-welcome
    labels:
      en: check your library’s holdings
      sl: preverite zalogo svoje knjižnice
      bg: проверете фонда на библиотеката си
      sr: проверите фонд своје библиотеке
  - name: checker-private
    labels:
      en: the page works with no network. Your data never leaves this computer.
      sl: stran deluje brez omrežja. Vaši podatki ne zapustijo tega računalnika.
      bg: страницата работи без мрежа. Данните ви не напускат този компютър.
      sr: страница ради без мреже. Ваши подаци не напуштају овај рачунар.
  - name: checker-drop
    labels:
      en: drop an export here
      sl: sem povlecite izvoženo datoteko
      bg: пуснете тук експортирания файл
      sr: овде превуците извезену датотеку
  - name: checker-choose
    labels:
      en: choose a file
      sl: izberi datoteko
      bg: избор на файл
      sr: изабери датотеку
  - name: checker-carriers
    labels:
      en: ISO 2709, MARCXML, JSON, text, CSV or a workbook, with fields 996, 997 and 998. Your library’s comarc.toml can be dropped here too.
      sl: ISO 2709, MARCXML, JSON, besedilo, CSV ali delovni zvezek s polji 996, 997 in 998. Sem lahko povlečete tudi comarc.toml svoje knjižnice.
      bg: ISO 2709, MARCXML, JSON, текст, CSV или работна книга с полета 996, 997 и 998. Тук можете да пуснете и comarc.toml на библиотеката си.
      sr: ISO 2709, MARCXML, JSON, текст, CSV или радна свеска с пољима 996, 997 и 998. Овде можете превући и comarc.toml своје библиотеке.
  - name: checker-samples
    labels:
      en: 'or try a sample:'
      sl: 'ali preizkusite primer:'
      bg: 'или опитайте с пример:'
      sr: 'или испробајте пример:'
  - name: checker-sample-library
    labels:
      en: a town library
      sl: mestna knjižnica
      bg: градска библиотека
      sr: градска библиотека
  - name: checker-sample-manual
    labels:
      en: the manual’s examples
      sl: primeri iz priročnika
      bg: примерите от ръководството
      sr: примери из приручника
  - name: checker-use-findings
    labels:
      en: faults and fixes
      sl: napake in popravki
      bg: грешки и поправки
      sr: грешке и исправке
  - name: checker-use-findings-about
    labels:
      en: each fault underlined and explained, and the certain ones mended.
      sl: vsaka napaka je podčrtana in razložena, nedvoumne pa so popravljene.
      bg: всяка грешка е подчертана и обяснена, а недвусмислените са поправени.
      sr: свака грешка је подвучена и објашњена, а недвосмислене су исправљене.
  - name: checker-use-claims-about
    labels:
      en: the issues that each serial lacks, with a picture of its run.
      sl: manjkajoči zvezki vsake serijske publikacije, s sliko njene zaloge.
      bg: липсващите броеве на всяко периодично издание, със схема на фонда му.
      sr: свеске које недостају свакој серијској публикацији, са сликом њеног фонда.
  - name: checker-open-another
    labels:
      en: open another file
      sl: odpri drugo datoteko
      bg: отваряне на друг файл
      sr: отвори другу датотеку
  - name: checker-encoding
    labels:
      en: encoding
      sl: kodiranje
      bg: кодиране
      sr: кодирање
  - name: checker-detected
    labels:
      en: detect it
      sl: samodejno
      bg: автоматично
      sr: аутоматски
  - name: checker-settings
    labels:
      en: the library’s settings
      sl: nastavitve knjižnice
      bg: настройки на библиотеката
      sr: подешавања библиотеке
  - name: checker-remove-settings
    labels:
      en: remove the settings
      sl: odstrani nastavitve
      bg: премахване на настройките
      sr: уклони подешавања
  - name: checker-reports
    labels:
      en: reports
      sl: poročila
      bg: справки
      sr: извештаји
  - name: checker-working
    labels:
      en: working
      sl: obdelava
      bg: обработка
      sr: обрада
  - name: checker-records-read
    plural: count
    labels:
      en:
        one: '{count} record read'
        other: '{count} records read'
      sl:
        one: 'prebran {count} zapis'
        two: 'prebrana {count} zapisa'
        few: 'prebrani {count} zapisi'
        other: 'prebranih {count} zapisov'
      bg:
        one: 'прочетен е {count} запис'
        other: 'прочетени са {count} записа'
      sr:
        one: 'прочитан {count} запис'
        few: 'прочитана {count} записа'
        other: 'прочитано {count} записа'
  - name: checker-cancel
    labels:
      en: cancel
      sl: prekliči
      bg: отказ
      sr: откажи
  - name: checker-cancelled
    labels:
      en: the work was cancelled.
      sl: obdelava je preklicana.
      bg: обработката е прекъсната.
      sr: обрада је отказана.
  - name: checker-again
    labels:
      en: start again
      sl: začni znova
      bg: ново стартиране
      sr: почни поново
  - name: checker-broken
    labels:
      en: 'The browser could not do the work. It may be too old, or short of memory ({cause}).'
      sl: 'Brskalnik ni mogel opraviti obdelave. Morda je prestar ali mu primanjkuje pomnilnika ({cause}).'
      bg: 'Браузърът не успя да извърши обработката. Може да е твърде стар или да не му достига памет ({cause}).'
      sr: 'Прегледач није могао да изврши обраду. Можда је престар или му недостаје меморије ({cause}).'
  - name: checker-file-gone
    labels:
      en: it is a folder, or has changed since it was opened; open the file again
      sl: to je mapa ali pa se je datoteka po odprtju spremenila; odprite jo znova
      bg: това е папка или файлът е променен след отварянето; отворете го отново
      sr: то је фасцикла или је датотека измењена после отварања; отворите је поново
  - name: checker-more-notices
    plural: count
    labels:
      en:
        one: '{count} more notice'
        other: '{count} more notices'
      sl:
        one: 'še {count} obvestilo'
        two: 'še {count} obvestili'
        few: 'še {count} obvestila'
        other: 'še {count} obvestil'
      bg:
        one: 'още {count} съобщение'
        other: 'още {count} съобщения'
      sr:
        one: 'још {count} обавештење'
        few: 'још {count} обавештења'
        other: 'још {count} обавештења'
  - name: checker-overview
    labels:
      en: overview
      sl: pregled
      bg: обзор
      sr: преглед
  - name: checker-fields
    labels:
      en: holdings fields
      sl: polja o zalogi
      bg: полета за фонда
      sr: поља о фонду
  - name: checker-errors
    labels:
      en: errors
      sl: napake
      bg: грешки
      sr: грешке
  - name: checker-warnings
    labels:
      en: warnings
      sl: opozorila
      bg: предупреждения
      sr: упозорења
  - name: checker-clean
    labels:
      en: no fault was found.
      sl: napak ni.
      bg: не са открити грешки.
      sr: грешке нису пронађене.
  - name: checker-fixable
    plural: count
    labels:
      en:
        one: '{count} finding has a certain fix.'
        other: '{count} findings have a certain fix.'
      sl:
        one: '{count} ugotovitev ima zanesljiv popravek.'
        two: '{count} ugotovitvi imata zanesljiv popravek.'
        few: '{count} ugotovitve imajo zanesljiv popravek.'
        other: '{count} ugotovitev ima zanesljiv popravek.'
      bg:
        one: '{count} несъответствие има сигурна поправка.'
        other: '{count} несъответствия имат сигурна поправка.'
      sr:
        one: '{count} налаз има поуздану исправку.'
        few: '{count} налаза имају поуздану исправку.'
        other: '{count} налаза има поуздану исправку.'
  - name: checker-see-fixes
    labels:
      en: see the fixes
      sl: poglej popravke
      bg: към поправките
      sr: погледај исправке
  - name: checker-by-rule
    labels:
      en: by rule
      sl: po pravilih
      bg: по правила
      sr: по правилима
  - name: checker-in-records
    plural: count
    labels:
      en:
        one: 'in {count} record'
        other: 'in {count} records'
      sl:
        one: 'v {count} zapisu'
        two: 'v {count} zapisih'
        few: 'v {count} zapisih'
        other: 'v {count} zapisih'
      bg:
        one: 'в {count} запис'
        other: 'в {count} записа'
      sr:
        one: 'у {count} запису'
        few: 'у {count} записа'
        other: 'у {count} записа'
  - name: checker-no-findings
    labels:
      en: there are no findings.
      sl: ugotovitev ni.
      bg: няма несъответствия.
      sr: нема налаза.
  - name: checker-any-severity
    labels:
      en: any severity
      sl: vse resnosti
      bg: всяка тежест
      sr: свака озбиљност
  - name: checker-any-rule
    labels:
      en: any rule
      sl: vsa pravila
      bg: всички правила
      sr: сва правила
  - name: checker-any-subfield
    labels:
      en: any subfield
      sl: vsa podpolja
      bg: всички подполета
      sr: сва потпоља
  - name: checker-any-status
    labels:
      en: any status
      sl: vsi statusi
      bg: всички статуси
      sr: сви статуси
  - name: checker-shown
    labels:
      en: '{shown} of {all}'
      sl: '{shown} od {all}'
      bg: '{shown} от {all}'
      sr: '{shown} од {all}'
  - name: checker-no-match
    labels:
      en: nothing fits the search.
      sl: iskanju ne ustreza nič.
      bg: нищо не отговаря на търсенето.
      sr: ништа не одговара претрази.
  - name: checker-page
    labels:
      en: page
      sl: stran
      bg: страница
      sr: страна
  - name: checker-previous
    labels:
      en: previous
      sl: prejšnja
      bg: предишна
      sr: претходна
  - name: checker-next
    labels:
      en: next
      sl: naslednja
      bg: следваща
      sr: следећа
  - name: checker-certain-fix
    labels:
      en: certain fix
      sl: zanesljiv popravek
      bg: сигурна поправка
      sr: поуздана исправка
  - name: checker-inventory-number
    labels:
      en: 'inv. no. {number}'
      sl: 'inv. št. {number}'
      bg: 'инв. № {number}'
      sr: 'инв. бр. {number}'
  - name: checker-row
    labels:
      en: row
      sl: vrstica
      bg: ред
      sr: ред
  - name: checker-other-fields
    plural: count
    labels:
      en:
        one: 'the record’s {count} other field'
        other: 'the record’s {count} other fields'
      sl:
        one: 'še {count} polje tega zapisa'
        two: 'še {count} polji tega zapisa'
        few: 'še {count} polja tega zapisa'
        other: 'še {count} polj tega zapisa'
      bg:
        one: 'още {count} поле от записа'
        other: 'още {count} полета от записа'
      sr:
        one: 'још {count} поље овог записа'
        few: 'још {count} поља овог записа'
        other: 'још {count} поља овог записа'
  - name: checker-unexplained
    labels:
      en: the record has no holdings field that can be read.
      sl: zapis nima nobenega berljivega polja o zalogi.
      bg: записът няма четимо поле за фонда.
      sr: запис нема ниједно читљиво поље о фонду.
  - name: checker-fixes
    labels:
      en: certain fixes
      sl: zanesljivi popravki
      bg: сигурни поправки
      sr: поуздане исправке
  - name: checker-fixes-lead
    labels:
      en: only what has a single right reading is changed. You get a corrected copy, and your own file stays as it is.
      sl: spremeni se le tisto, kar je mogoče razumeti na en sam način. Dobite popravljeno kopijo, vaša datoteka pa ostane nespremenjena.
      bg: променя се само онова, което има едно-единствено вярно тълкуване. Получавате поправено копие, а вашият файл остава непроменен.
      sr: мења се само оно што има једно једино исправно тумачење. Добијате исправљену копију, а ваша датотека остаје непромењена.
  - name: checker-no-fixes
    labels:
      en: nothing can be fixed for certain.
      sl: zanesljivih popravkov ni.
      bg: няма сигурни поправки.
      sr: нема поузданих исправки.
  - name: checker-before
    labels:
      en: before
      sl: prej
      bg: преди
      sr: пре
  - name: checker-after
    labels:
      en: after
      sl: potem
      bg: след
      sr: после
  - name: checker-cyrillic
    labels:
      en: 'Cyrillic {letter}'
      sl: 'cirilični {letter}'
      bg: '{letter} на кирилица'
      sr: 'ћирилично {letter}'
  - name: checker-claims
    labels:
      en: claims
      sl: reklamacije
      bg: рекламации
      sr: рекламације
  - name: checker-claims-lead
    labels:
      en: what each serial lacks. What the fields state is kept apart from what the neighbouring volumes only imply.
      sl: kaj manjka pri vsaki serijski publikaciji. Kar navajajo polja, je ločeno od tega, kar se le sklepa iz sosednjih letnikov.
      bg: какво липсва от всяко периодично издание. Посоченото в полетата е отделено от онова, което само се предполага по съседните годишнини.
      sr: шта недостаје свакој серијској публикацији. Оно што поља наводе одвојено је од онога што се само закључује из суседних годишта.
  - name: checker-no-claims
    labels:
      en: there is nothing to claim.
      sl: ničesar ni treba reklamirati.
      bg: няма какво да се рекламира.
      sr: нема шта да се рекламира.
  - name: checker-years
    labels:
      en: years
      sl: leta
      bg: години
      sr: године
  - name: checker-issues-per-volume
    labels:
      en: issues in a volume
      sl: zvezkov v letniku
      bg: броеве в годишнина
      sr: свезака у годишту
  - name: checker-no-entries
    labels:
      en: there are no such inventory numbers.
      sl: takih inventarnih številk ni.
      bg: няма такива инвентарни номера.
      sr: нема таквих инвентарских бројева.
  - name: checker-print
    labels:
      en: print
      sl: natisni
      bg: печат
      sr: одштампај
  - name: checker-too-long
    labels:
      en: 'the page prints up to {most} entries. Narrow the list, or print the workbook.'
      sl: 'največje število vpisov, ki jih stran natisne, je {most}. Zožite seznam ali natisnite delovni zvezek.'
      bg: 'страницата отпечатва до {most} реда. Стеснете списъка или отпечатайте работната книга.'
      sr: 'страница штампа до {most} ставки. Сузите списак или одштампајте радну свеску.'
  - name: checker-downloads
    labels:
      en: downloads
      sl: prenosi
      bg: изтегляния
      sr: преузимања
  - name: checker-download
    labels:
      en: download
      sl: prenesi
      bg: изтегляне
      sr: преузми
  - name: checker-workbook
    labels:
      en: workbook
      sl: delovni zvezek
      bg: работна книга
      sr: радна свеска
  - name: checker-fixed-file
    labels:
      en: corrected file
      sl: popravljena datoteka
      bg: поправен файл
      sr: исправљена датотека
  - name: checker-carrier
    labels:
      en: the file’s format
      sl: format datoteke
      bg: формат на файла
      sr: формат датотеке
  - name: checker-same-carrier
    labels:
      en: the same format
      sl: enak format
      bg: същият формат
      sr: исти формат
  - name: checker-text
    labels:
      en: text
      sl: besedilo
      bg: текст
      sr: текст
  - name: checker-saved
    labels:
      en: 'the browser is saving {name}.'
      sl: 'brskalnik shranjuje {name}.'
      bg: 'браузърът записва {name}.'
      sr: 'прегледач снима {name}.'
  - name: checker-not-saved
    labels:
      en: nothing was saved, since a file could not be read.
      sl: nič ni shranjeno, ker ene od datotek ni bilo mogoče prebrati.
      bg: нищо не е записано, защото един от файловете не можа да бъде прочетен.
      sr: ништа није сачувано јер једна датотека није могла да се прочита.
  - name: checker-findings-about
    labels:
      en: every finding, with its title and inventory number.
      sl: vse ugotovitve, z naslovom in inventarno številko.
      bg: всички несъответствия, със заглавие и инвентарен номер.
      sr: сви налази, с насловом и инвентарским бројем.
  - name: checker-claims-about
    labels:
      en: the lacking issues, with a sheet for each supplier.
      sl: manjkajoči zvezki, z listom za vsakega dobavitelja.
      bg: липсващите броеве, с лист за всеки доставчик.
      sr: свеске које недостају, с листом за сваког добављача.
  - name: checker-book-about
    labels:
      en: all units by inventory number, with totals, ready to print.
      sl: vse enote po inventarnih številkah, s seštevki, pripravljene za tisk.
      bg: всички единици по инвентарен номер, със сборове, готови за печат.
      sr: све јединице по инвентарском броју, са збировима, спремне за штампу.
  - name: checker-marc21
    labels:
      en: MARC 21 holdings
      sl: zaloga v formatu MARC 21
      bg: фонд във формат MARC 21
      sr: фонд у формату MARC 21
  - name: checker-marc21-about
    labels:
      en: holdings records for a system outside COBISS.
      sl: zapisi o zalogi za sistem zunaj mreže COBISS.
      bg: записи за фонда за система извън COBISS.
      sr: записи о фонду за систем изван мреже COBISS.
  - name: checker-sigla
    labels:
      en: sigla
      sl: sigla
      bg: сигла
      sr: сигла
  - name: checker-settings-about
    labels:
      en: a first draft, from the local codes that the export uses. Add their labels, and drop it on this page.
      sl: prvi osnutek iz lokalnih kod v izvozu. Dopišite njihove pomene in ga povlecite na to stran.
      bg: първа чернова по локалните кодове във файла. Добавете наименованията им и я пуснете на тази страница.
      sr: први нацрт, на основу локалних кодова из извоза. Допишите им називе и превуците га на ову страницу.
  - name: checker-field-title
    labels:
      en: a holdings field
      sl: polje o zalogi
      bg: поле за фонда
      sr: поље о фонду
  - name: checker-field-lead
    labels:
      en: it is checked and explained as you type. Put each field of a record on a line of its own.
      sl: polje se preverja in razlaga sproti. Vsako polje zapisa vnesite v svojo vrstico.
      bg: полето се проверява и обяснява, докато пишете. Въвеждайте всяко поле от записа на отделен ред.
      sr: поље се проверава и објашњава док куцате. Свако поље записа унесите у посебан ред.
  - name: checker-field-prompt
    labels:
      en: type or paste a field
      sl: vnesite ali prilepite polje
      bg: въведете или поставете поле
      sr: унесите или налепите поље
  - name: checker-typed
    labels:
      en: the typed text
      sl: vneseno besedilo
      bg: въведеният текст
      sr: унети текст
  - name: checker-examples
    labels:
      en: 'examples:'
      sl: 'primeri:'
      bg: 'примери:'
      sr: 'примери:'
  - name: checker-offers-hint
    labels:
      en: type $ for the next subfield. Where a code belongs, type a word of its label.
      sl: za naslednje podpolje vnesite $. Kjer je potrebna koda, vnesite besedo iz njenega pomena.
      bg: въведете $ за следващото подполе. Където трябва код, въведете дума от наименованието му.
      sr: за следеће потпоље унесите $. Где је потребан код, унесите реч из његовог назива.
