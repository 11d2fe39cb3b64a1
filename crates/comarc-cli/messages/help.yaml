# The frame of the program's --help, and what it says of a wrong command line.
# A command's own help is in comarc-jobs.
sources: { sl: model, bg: model, sr: model, en: model }
messages:
  - name: about-program
    labels:
      en: 'Checks, explains, repairs and converts COMARC/H holdings: fields 996, 997 and 998'
      sl: 'Preverja, razlaga, popravlja in pretvarja podatke o stanju zaloge COMARC/H: polja 996, 997 in 998'
      bg: 'Проверява, обяснява, поправя и преобразува данни за фонда в COMARC/H: полета 996, 997 и 998'
      sr: 'Проверава, објашњава, исправља и претвара податке о стању фонда у формату COMARC/H: поља 996, 997 и 998'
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
