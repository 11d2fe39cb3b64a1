# The program's --help, and what it says of a wrong command line.
used_by: command-line
sources: { sl: model, bg: model, sr: model, en: model }
messages:
  - name: about-program
    labels:
      en: 'Checks, explains, repairs and converts COMARC/H holdings: fields 996, 997 and 998'
      sl: 'Preverja, razlaga, popravlja in pretvarja podatke o stanju zaloge COMARC/H: polja 996, 997 in 998'
      bg: 'Проверява, обяснява, поправя и преобразува данни за фонда в COMARC/H: полета 996, 997 и 998'
      sr: 'Проверава, објашњава, исправља и претвара податке о стању фонда у формату COMARC/H: поља 996, 997 и 998'
  - name: about-check
    labels:
      en: 'Report every fault in the holdings fields'
      sl: 'Izpiše vse napake v poljih o zalogi'
      bg: 'Показва всички грешки в полетата за фонда'
      sr: 'Пријављује све грешке у пољима о фонду'
  - name: about-explain
    labels:
      en: 'Put each holdings field in words'
      sl: 'Vsako polje o zalogi razloži z besedami'
      bg: 'Обяснява с думи всяко поле за фонда'
      sr: 'Свако поље о фонду објашњава речима'
  - name: about-codes
    labels:
      en: 'Show the code lists, and where each label comes from'
      sl: 'Prikaže šifrante in vir vsakega pomena'
      bg: 'Показва списъците с кодове и източника на всяко наименование'
      sr: 'Приказује шифарнике и извор сваког назива'
  - name: about-rules
    labels:
      en: 'Show what a rule means, with a wrong and a right example'
      sl: 'Razloži pravilo z napačnim in pravilnim primerom'
      bg: 'Обяснява правило с грешен и с правилен пример'
      sr: 'Објашњава правило, уз погрешан и исправан пример'
  - name: about-units
    labels:
      en: 'List what can be lent, a unit a row'
      sl: 'Našteje enote za izposojo, vsako v svoji vrstici'
      bg: 'Изброява единиците за заемане, по една на ред'
      sr: 'Набраја јединице за позајмицу, сваку у свом реду'
  - name: about-gaps
    labels:
      en: 'List the issues that each volume lacks, and its completeness'
      sl: 'Za vsak letnik našteje manjkajoče zvezke in navede popolnost'
      bg: 'Изброява липсващите броеве и пълнотата на всяка годишнина'
      sr: 'За свако годиште набраја свеске које недостају и наводи потпуност'
  - name: about-claims
    labels:
      en: 'List what each title lacks over its whole run, to claim it from the supplier'
      sl: 'Za vsak naslov našteje, kaj manjka v vseh letnikih, za reklamacijo pri dobavitelju'
      bg: 'Изброява какво липсва във всички годишнини на всяко заглавие, за рекламация към доставчика'
      sr: 'За сваки наслов набраја шта недостаје у свим годиштима, ради рекламације добављачу'
  - name: about-bind
    labels:
      en: 'Rewrite a 997 after its issues were bound'
      sl: 'Po vezavi zvezkov na novo zapiše polje 997'
      bg: 'Преработва поле 997 след подвързване на броевете'
      sr: 'После повезивања свезака изнова записује поље 997'
  - name: about-fix
    labels:
      en: 'Make the fixes that are certain, and leave every other byte as it is'
      sl: 'Izvede zanesljive popravke, vse druge bajte pa pusti nespremenjene'
      bg: 'Прави сигурните поправки и оставя всеки друг байт непроменен'
      sr: 'Уноси поуздане исправке, а све остале бајтове оставља непромењене'
  - name: about-convert
    labels:
      en: 'Write the same records in another carrier, as UTF-8'
      sl: 'Iste zapise zapiše v drugem formatu, v UTF-8'
      bg: 'Записва същите записи в друг формат, в UTF-8'
      sr: 'Исте записе записује у другом формату, у UTF-8'
  - name: about-summarize
    labels:
      en: 'Add or update a library''s 998 from the 996 and 997 fields'
      sl: 'Iz polj 996 in 997 doda ali posodobi polje 998 knjižnice'
      bg: 'Добавя или обновява поле 998 на библиотеката от полета 996 и 997'
      sr: 'На основу поља 996 и 997 додаје или ажурира поље 998 библиотеке'
  - name: about-shared
    labels:
      en: 'Write the records as the union catalogue gets them'
      sl: 'Zapiše zapise, kakršne dobi vzajemni katalog'
      bg: 'Записва записите във вида, в който ги получава сводният каталог'
      sr: 'Записује записе онако како их добија узајамни каталог'
  - name: about-inventory
    labels:
      en: 'Show each inventory book''s count, and its next and free numbers, or list its entries'
      sl: 'Za vsako inventarno knjigo prikaže število enot, naslednjo številko in proste številke ali našteje vpise'
      bg: 'Показва броя на единиците, следващия и свободните номера във всяка инвентарна книга или изброява вписванията'
      sr: 'За сваку инвентарску књигу приказује број јединица, следећи број и слободне бројеве или набраја уписе'
  - name: about-marc21
    labels:
      en: 'Write the holdings as MARC 21 holdings records'
      sl: 'Zalogo zapiše kot zapise o zalogi MARC 21'
      bg: 'Записва фонда като записи за фонда в MARC 21'
      sr: 'Фонд записује као записе о фонду у формату MARC 21'
  - name: about-settings
    labels:
      en: 'Draft a comarc.toml from the values that the records use'
      sl: 'Iz vrednosti v zapisih pripravi osnutek datoteke comarc.toml'
      bg: 'Съставя чернова на comarc.toml от стойностите в записите'
      sr: 'Од вредности у записима прави нацрт датотеке comarc.toml'
  - name: about-completions
    labels:
      en: 'Write a script that completes commands in a shell'
      sl: 'Zapiše skript za dopolnjevanje ukazov v lupini'
      bg: 'Записва скрипт за довършване на командите в обвивката'
      sr: 'Записује скрипту за допуњавање команди у љусци'
  - name: about-help
    labels:
      en: 'Show this help, or a command''s'
      sl: 'Prikaže to pomoč ali pomoč za ukaz'
      bg: 'Показва тази помощ или помощта за команда'
      sr: 'Приказује ову помоћ или помоћ за команду'
  - name: flag-lang
    labels:
      en: 'Language of labels and messages: {values} [default: the locale''s, else en]'
      sl: 'Jezik pomenov kod in sporočil: {values} [privzeto: jezik sistema, sicer en]'
      bg: 'Език на наименованията и съобщенията: {values} [по подразбиране: езикът на системата, иначе en]'
      sr: 'Језик назива и порука: {values} [подразумевано: језик система, иначе en]'
  - name: flag-convert-to
    labels:
      en: 'The carrier to write: {values}; json is MARC-in-JSON, a record a line'
      sl: 'Izhodni format: {values}; json je MARC-in-JSON, z enim zapisom v vrstici'
      bg: 'Изходен формат: {values}; json е MARC-in-JSON, по един запис на ред'
      sr: 'Излазни формат: {values}; json је MARC-in-JSON, по један запис у реду'
  - name: flag-to
    labels:
      en: 'The carrier to write: {values} [default: the input''s]'
      sl: 'Izhodni format: {values} [privzeto: enak vhodnemu]'
      bg: 'Изходен формат: {values} [по подразбиране: като входния]'
      sr: 'Излазни формат: {values} [подразумевано: исти као улазни]'
  - name: flag-help
    labels:
      en: 'Show help'
      sl: 'Prikaže pomoč'
      bg: 'Показва помощта'
      sr: 'Приказује помоћ'
  - name: flag-version
    labels:
      en: 'Show the version'
      sl: 'Prikaže različico'
      bg: 'Показва версията'
      sr: 'Приказује верзију'
  - name: flag-output
    labels:
      en: 'Write to this file, which is replaced only once the result is complete'
      sl: 'Piše v to datoteko; zamenja jo šele, ko je rezultat popoln'
      bg: 'Записва в този файл, който се заменя едва когато резултатът е готов'
      sr: 'Пише у ову датотеку; замењује је тек када је резултат потпун'
  - name: flag-settings
    labels:
      en: 'The library''s settings and own codes [default: comarc.toml in the current folder]'
      sl: 'Nastavitve in lastne kode knjižnice [privzeto: comarc.toml v trenutni mapi]'
      bg: 'Настройки и собствени кодове на библиотеката [по подразбиране: comarc.toml в текущата папка]'
      sr: 'Подешавања и сопствени кодови библиотеке [подразумевано: comarc.toml у текућој фасцикли]'
  - name: flag-files
    labels:
      en: 'Record files or tables, gzipped or not; - is standard input'
      sl: 'Datoteke z zapisi ali preglednice, lahko stisnjene z gzip; - je standardni vhod'
      bg: 'Файлове със записи или таблици, може и компресирани с gzip; - е стандартният вход'
      sr: 'Датотеке са записима или табеле, могу бити сажете програмом gzip; - је стандардни улаз'
  - name: flag-field
    labels:
      en: 'A field as text, in place of a file; repeat it to make up a record'
      sl: 'Polje kot besedilo namesto datoteke; s ponavljanjem sestavite zapis'
      bg: 'Поле като текст вместо файл; повторете опцията, за да съставите запис'
      sr: 'Поље као текст уместо датотеке; понављањем састављате запис'
  - name: flag-from
    labels:
      en: 'The input''s carrier: {values} [default: recognised by content]'
      sl: 'Vhodni format: {values} [privzeto: prepoznan po vsebini]'
      bg: 'Входен формат: {values} [по подразбиране: разпознава се по съдържанието]'
      sr: 'Улазни формат: {values} [подразумевано: препознаје се по садржају]'
  - name: flag-encoding
    labels:
      en: 'The input''s encoding, such as windows-1250 or iso-5426 [default: detected]'
      sl: 'Kodiranje vhoda, na primer windows-1250 ali iso-5426 [privzeto: prepoznano]'
      bg: 'Кодиране на входа, например windows-1251 или iso-5426 [по подразбиране: разпознава се]'
      sr: 'Кодирање улаза, на пример windows-1250 или iso-5426 [подразумевано: препознаје се]'
  - name: flag-jobs
    labels:
      en: 'How many threads to use; the output is the same for any [default: one for each core, up to 8]'
      sl: 'Število niti; na izpis ne vpliva [privzeto: po ena na jedro, največ 8]'
      bg: 'Брой нишки; не влияе на резултата [по подразбиране: по една на ядро, най-много 8]'
      sr: 'Број нити; не утиче на резултат [подразумевано: по једна за свако језгро, највише 8]'
  - name: flag-format
    labels:
      en: 'The report''s format: {values} [default: as the name after -o ends, else text]'
      sl: 'Oblika poročila: {values} [privzeto: po končnici imena za -o, sicer text]'
      bg: 'Формат на справката: {values} [по подразбиране: според разширението след -o, иначе text]'
      sr: 'Облик извештаја: {values} [подразумевано: према наставку имена иза -o, иначе text]'
  - name: flag-ignore
    labels:
      en: 'Leave out a rule''s findings, everywhere or in one field or subfield'
      sl: 'Izpusti ugotovitve pravila, povsod ali le v enem polju ali podpolju'
      bg: 'Пропуска несъответствията по дадено правило навсякъде или в едно поле или подполе'
      sr: 'Изоставља налазе правила, свуда или само у једном пољу или потпољу'
  - name: flag-select
    labels:
      en: 'Report only these rules'
      sl: 'Poroča samo o teh pravilih'
      bg: 'Съобщава само по тези правила'
      sr: 'Пријављује само ова правила'
  - name: flag-deny-warnings
    labels:
      en: 'Exit with 1 for warnings too'
      sl: 'Tudi ob opozorilih konča z izhodno kodo 1'
      bg: 'Завършва с код 1 и при предупреждения'
      sr: 'И за упозорења завршава излазним кодом 1'
  - name: flag-statistics
    labels:
      en: 'Count findings and affected records by rule and subfield, in place of listing them'
      sl: 'Namesto naštevanja prešteje ugotovitve in prizadete zapise po pravilih in podpoljih'
      bg: 'Вместо да ги изброява, преброява несъответствията и засегнатите записи по правило и подполе'
      sr: 'Уместо набрајања пребројава налазе и погођене записе по правилима и потпољима'
  - name: flag-public
    labels:
      en: 'Leave out internal notes, the library''s dealings, and whatever might hide them'
      sl: 'Izpusti interne opombe, poslovne podatke knjižnice in vse, kar bi jih lahko vsebovalo'
      bg: 'Пропуска вътрешните забележки, служебните данни на библиотеката и всичко, което може да ги съдържа'
      sr: 'Изоставља интерне напомене, пословне податке библиотеке и све што би могло да их садржи'
  - name: flag-codes-list
    labels:
      en: 'The list to show, by its name or its place: physical-form, 996q, 997g.o [default: all]'
      sl: 'Šifrant, naveden z imenom ali mestom: physical-form, 996q, 997g.o [privzeto: vsi]'
      bg: 'Списък, посочен с име или място: physical-form, 996q, 997g.o [по подразбиране: всички]'
      sr: 'Шифарник, наведен именом или местом: physical-form, 996q, 997g.o [подразумевано: сви]'
  - name: flag-code
    labels:
      en: 'The code to show'
      sl: 'Koda, ki naj se prikaže'
      bg: 'Кодът, който да се покаже'
      sr: 'Код који треба приказати'
  - name: flag-find
    labels:
      en: 'Show the codes whose label has this text, whatever its case, accents or Serbian script'
      sl: 'Prikaže kode, katerih pomen vsebuje to besedilo, ne glede na velikost črk, diakritike in srbsko pisavo'
      bg: 'Показва кодовете, чието наименование съдържа този текст, без значение на главни и малки букви, диакритични знаци и сръбска азбука'
      sr: 'Приказује кодове чији назив садржи овај текст, без обзира на величину слова, дијакритике и писмо'
  - name: flag-rule
    labels:
      en: 'The rule to show [default: all]'
      sl: 'Pravilo, ki naj se prikaže [privzeto: vsa]'
      bg: 'Правилото, което да се покаже [по подразбиране: всички]'
      sr: 'Правило које треба приказати [подразумевано: сва]'
  - name: flag-volume
    labels:
      en: 'The first and last issue of a bound volume; repeat it for each [default: all in one]'
      sl: 'Prvi in zadnji zvezek vezane enote; ponovite za vsako [privzeto: vsi v eni]'
      bg: 'Първият и последният брой в подвързан том; повторете за всеки [по подразбиране: всички в един]'
      sr: 'Прва и последња свеска повезаног тома; поновите за сваки [подразумевано: све у једном]'
  - name: flag-inventory
    labels:
      en: 'The inventory number of the field to rewrite, where the input has several'
      sl: 'Inventarna številka polja, ki naj se spremeni, če jih je na vhodu več'
      bg: 'Инвентарният номер на полето за преработване, ако на входа има няколко'
      sr: 'Инвентарски број поља које треба изменити, ако их на улазу има више'
  - name: flag-diff
    labels:
      en: 'Show the changes, and make none'
      sl: 'Spremembe samo prikaže'
      bg: 'Само показва промените'
      sr: 'Само приказује измене'
  - name: flag-sigla
    labels:
      en: 'The library''s code [default: the one in the settings]'
      sl: 'Sigla knjižnice [privzeto: iz nastavitev]'
      bg: 'Сигла на библиотеката [по подразбиране: от настройките]'
      sr: 'Сигла библиотеке [подразумевано: из подешавања]'
  - name: flag-summarize-years
    labels:
      en: 'Also propose years and completeness from the volumes; typed years always stay'
      sl: 'Iz letnikov predlaga tudi leta in popolnost; vpisana leta vedno ostanejo'
      bg: 'Предлага и години и пълнота според годишнините; въведените години винаги се запазват'
      sr: 'На основу годишта предлаже и године и потпуност; унете године увек остају'
  - name: flag-inventory-years
    labels:
      en: 'List only the units that were accessioned in this year, or in these years'
      sl: 'Našteje samo enote, inventarizirane v tem letu ali v teh letih'
      bg: 'Изброява само единиците, инвентирани през тази година или тези години'
      sr: 'Набраја само јединице инвентарисане у овој години или у овим годинама'
  - name: flag-years
    labels:
      en: 'Only the volumes of this year, or of these years'
      sl: 'Samo letniki tega leta ali teh let'
      bg: 'Само годишнините от тази година или от тези години'
      sr: 'Само годишта из ове године или из ових година'
  - name: flag-sublocation
    labels:
      en: 'Only this sublocation, which is element l of the shelf mark'
      sl: 'Samo ta podlokacija, to je element l signature'
      bg: 'Само тази подлокация, тоест елемент l на сигнатурата'
      sr: 'Само ова подлокација, то јест елемент l сигнатуре'
  - name: flag-chart
    labels:
      en: 'Draw each title''s run: a line for each volume, and a cell for each issue'
      sl: 'Za vsak naslov nariše pregled: vrstico za vsak letnik in znak za vsak zvezek'
      bg: 'Чертае схема за всяко заглавие: ред за всяка годишнина и клетка за всеки брой'
      sr: 'За сваки наслов црта преглед: ред за свако годиште и знак за сваку свеску'
  - name: flag-issues-per-volume
    labels:
      en: 'How many issues a whole volume has, from which its last issues are inferred'
      sl: 'Število zvezkov v celotnem letniku, iz katerega se sklepa o njegovih zadnjih zvezkih'
      bg: 'Колко броя има пълната годишнина; по това се съди за последните ѝ броеве'
      sr: 'Број свезака у целом годишту, на основу ког се закључује о његовим последњим свескама'
  - name: flag-subscribed-mark
    labels:
      en: 'Write this as 998 e for each title that is subscribed and has none'
      sl: 'To zapiše v 998 e pri vsakem naročenem naslovu, ki tega podpolja nima'
      bg: 'Записва това в 998 e за всяко абонирано заглавие без такова подполе'
      sr: 'Ово уписује у 998 e за сваки претплаћени наслов који то потпоље нема'
  - name: flag-year
    labels:
      en: 'The year in which a title must be subscribed [default: this year]'
      sl: 'Leto, v katerem mora biti naslov naročen [privzeto: letošnje]'
      bg: 'Годината, за която заглавието трябва да е абонирано [по подразбиране: текущата]'
      sr: 'Година у којој наслов мора бити претплаћен [подразумевано: текућа]'
  - name: flag-scheme
    labels:
      en: 'running, or the widths of book, year and running number, such as 1+8 or 1+4+6 [default: the one in the settings, else show those that would fit]'
      sl: 'running ali dolžine oznake knjige, leta in tekoče številke, na primer 1+8 ali 1+4+6 [privzeto: iz nastavitev, sicer prikaže ustrezne sheme]'
      bg: 'running или дължините на книгата, годината и поредния номер, например 1+8 или 1+4+6 [по подразбиране: от настройките, иначе показва подходящите схеми]'
      sr: 'running или дужине ознаке књиге, године и текућег броја, на пример 1+8 или 1+4+6 [подразумевано: из подешавања, иначе приказује одговарајуће шеме]'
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
  - name: flag-status
    labels:
      en: 'List only the units with this status: 9 gives the write-off list'
      sl: 'Našteje samo enote s tem statusom; z 9 dobite seznam odpisa'
      bg: 'Изброява само единиците с този статус: 9 дава списъка на отчислените'
      sr: 'Набраја само јединице са овим статусом: 9 даје списак отписа'
  - name: flag-coded
    labels:
      en: 'Write coded statements (853 to 865) in place of textual ones (866 to 868)'
      sl: 'Zapiše kodirane navedbe (853–865) namesto besedilnih (866–868)'
      bg: 'Записва кодирани данни (853–865) вместо текстови (866–868)'
      sr: 'Записује кодиране податке (853–865) уместо текстуалних (866–868)'
  - name: flag-date
    labels:
      en: 'The day of the export [default: today]'
      sl: 'Dan izvoza [privzeto: danes]'
      bg: 'Денят на експорта [по подразбиране: днес]'
      sr: 'Дан извоза [подразумевано: данас]'
  - name: flag-shell
    labels:
      en: 'The shell to write the script for: {values}'
      sl: 'Lupina, za katero naj bo skript: {values}'
      bg: 'Обвивката, за която е скриптът: {values}'
      sr: 'Љуска за коју се пише скрипта: {values}'
  - name: help-usage
    labels:
      en: 'Usage'
      sl: 'Uporaba'
      bg: 'Употреба'
      sr: 'Употреба'
  - name: help-commands
    labels:
      en: 'Commands'
      sl: 'Ukazi'
      bg: 'Команди'
      sr: 'Команде'
  - name: help-arguments
    labels:
      en: 'Arguments'
      sl: 'Argumenti'
      bg: 'Аргументи'
      sr: 'Аргументи'
  - name: help-options
    labels:
      en: 'Options'
      sl: 'Možnosti'
      bg: 'Опции'
      sr: 'Опције'
  - name: help-example
    labels:
      en: 'Example'
      sl: 'Primer'
      bg: 'Пример'
      sr: 'Пример'
  - name: help-exit-status
    labels:
      en: 'Exit status: 0 done and no error found, 1 errors in the data, 2 could not run.'
      sl: 'Izhodna koda: 0 končano brez napak, 1 napake v podatkih, 2 ukaza ni bilo mogoče izvesti.'
      bg: 'Изходен код: 0 готово без грешки, 1 грешки в данните, 2 командата не можа да се изпълни.'
      sr: 'Излазни код: 0 завршено без грешака, 1 грешке у подацима, 2 команда није могла да се изврши.'
  - name: help-edition
    labels:
      en: '{version} (COMARC/H, edition {edition})'
      sl: '{version} (COMARC/H, izdaja {edition})'
      bg: '{version} (COMARC/H, издание {edition})'
      sr: '{version} (COMARC/H, издање {edition})'
  - name: value-options
    labels:
      en: 'OPTIONS'
      sl: 'MOŽNOSTI'
      bg: 'ОПЦИИ'
      sr: 'ОПЦИЈЕ'
  - name: value-command
    labels:
      en: 'COMMAND'
      sl: 'UKAZ'
      bg: 'КОМАНДА'
      sr: 'КОМАНДА'
  - name: value-file
    labels:
      en: 'FILE'
      sl: 'DATOTEKA'
      bg: 'ФАЙЛ'
      sr: 'ДАТОТЕКА'
  - name: value-field
    labels:
      en: 'FIELD'
      sl: 'POLJE'
      bg: 'ПОЛЕ'
      sr: 'ПОЉЕ'
  - name: value-carrier
    labels:
      en: 'CARRIER'
      sl: 'FORMAT'
      bg: 'ФОРМАТ'
      sr: 'ФОРМАТ'
  - name: value-encoding
    labels:
      en: 'ENCODING'
      sl: 'KODIRANJE'
      bg: 'КОДИРАНЕ'
      sr: 'КОДИРАЊЕ'
  - name: value-language
    labels:
      en: 'LANGUAGE'
      sl: 'JEZIK'
      bg: 'ЕЗИК'
      sr: 'ЈЕЗИК'
  - name: value-format
    labels:
      en: 'FORMAT'
      sl: 'OBLIKA'
      bg: 'ФОРМАТ'
      sr: 'ОБЛИК'
  - name: value-rule
    labels:
      en: 'RULE'
      sl: 'PRAVILO'
      bg: 'ПРАВИЛО'
      sr: 'ПРАВИЛО'
  - name: value-rule-in-place
    labels:
      en: 'RULE[:997m]'
      sl: 'PRAVILO[:997m]'
      bg: 'ПРАВИЛО[:997m]'
      sr: 'ПРАВИЛО[:997m]'
  - name: value-list
    labels:
      en: 'LIST'
      sl: 'ŠIFRANT'
      bg: 'СПИСЪК'
      sr: 'ШИФАРНИК'
  - name: value-code
    labels:
      en: 'CODE'
      sl: 'KODA'
      bg: 'КОД'
      sr: 'КОД'
  - name: value-text
    labels:
      en: 'TEXT'
      sl: 'BESEDILO'
      bg: 'ТЕКСТ'
      sr: 'ТЕКСТ'
  - name: value-issues
    labels:
      en: 'FIRST-LAST'
      sl: 'PRVI-ZADNJI'
      bg: 'ПЪРВИ-ПОСЛЕДЕН'
      sr: 'ПРВА-ПОСЛЕДЊА'
  - name: value-years
    labels:
      en: 'FIRST[-LAST]'
      sl: 'OD[-DO]'
      bg: 'ОТ[-ДО]'
      sr: 'ОД[-ДО]'
  - name: value-mark
    labels:
      en: 'MARK'
      sl: 'OZNAKA'
      bg: 'ЗНАК'
      sr: 'ОЗНАКА'
  - name: value-year
    labels:
      en: 'YEAR'
      sl: 'LETO'
      bg: 'ГОДИНА'
      sr: 'ГОДИНА'
  - name: value-date
    labels:
      en: 'YYYY-MM-DD'
      sl: 'LLLL-MM-DD'
      bg: 'ГГГГ-ММ-ДД'
      sr: 'ГГГГ-ММ-ДД'
  - name: value-scheme
    labels:
      en: 'SCHEME'
      sl: 'SHEMA'
      bg: 'СХЕМА'
      sr: 'ШЕМА'
  - name: value-shell
    labels:
      en: 'SHELL'
      sl: 'LUPINA'
      bg: 'ОБВИВКА'
      sr: 'ЉУСКА'
  - name: command-needed
    labels:
      en: 'name a command'
      sl: 'navedite ukaz'
      bg: 'посочете команда'
      sr: 'наведите команду'
  - name: unexpected-argument
    labels:
      en: '“{argument}” is not expected here'
      sl: '»{argument}« tu ni pričakovano'
      bg: '„{argument}“ не се очаква тук'
      sr: '„{argument}“ се овде не очекује'
  - name: option-repeats
    labels:
      en: '{option} may be given only once'
      sl: 'možnost {option} je dovoljena samo enkrat'
      bg: 'опцията {option} може да се посочи само веднъж'
      sr: 'опција {option} може да се наведе само једном'
  - name: value-needed
    labels:
      en: '{option} needs a value'
      sl: 'možnost {option} potrebuje vrednost'
      bg: 'опцията {option} изисква стойност'
      sr: 'опција {option} захтева вредност'
  - name: bad-value
    labels:
      en: '“{value}” is no value for {option}'
      sl: '»{value}« ni veljavna vrednost za {option}'
      bg: '„{value}“ не е допустима стойност за {option}'
      sr: '„{value}“ није важећа вредност за {option}'
  - name: possible-values
    labels:
      en: 'possible values: {values}'
      sl: 'možne vrednosti: {values}'
      bg: 'възможни стойности: {values}'
      sr: 'могуће вредности: {values}'
  - name: expected-positive-number
    labels:
      en: 'expected a whole number above zero, and not too large'
      sl: 'pričakovano je celo število, večje od nič in ne preveliko'
      bg: 'очаква се цяло число, по-голямо от нула и не прекалено голямо'
      sr: 'очекује се цео број, већи од нуле и не превелик'
  - name: argument-not-text
    labels:
      en: 'an argument is not UTF-8 text'
      sl: 'eden od argumentov ni besedilo v UTF-8'
      bg: 'един от аргументите не е текст в UTF-8'
      sr: 'један од аргумената није текст у UTF-8'
  - name: see-help
    labels:
      en: '`{command} --help` shows the options.'
      sl: 'Možnosti prikaže `{command} --help`.'
      bg: '`{command} --help` показва опциите.'
      sr: 'Опције приказује `{command} --help`.'
