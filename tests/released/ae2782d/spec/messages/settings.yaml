# Faults in a library's settings, and the comments of their draft.
sources: { sl: model, bg: model, sr: model, en: model }
messages:
  - name: not-toml
    labels:
      en: 'this is not valid TOML: {cause}'
      sl: 'to ni veljaven zapis TOML: {cause}'
      bg: 'това не е валиден TOML: {cause}'
      sr: 'ово није исправан TOML: {cause}'
  - name: toml-quotes
    labels:
      en: 'each key stands once, and codes and labels stand in straight quotes: "Č" = "reading room"'
      sl: 'vsak ključ je naveden enkrat, kode in njihovi pomeni pa so v ravnih narekovajih: "Č" = "čitalnica"'
      bg: 'всеки ключ се посочва веднъж, а кодовете и наименованията са в прави кавички: "Ч" = "читалня"'
      sr: 'сваки кључ се наводи једном, а кодови и називи стоје под правим наводницима: "Ч" = "читаоница"'
  - name: settings-version
    labels:
      en: 'this release reads settings of version {version} only'
      sl: 'ta izdaja bere le nastavitve različice {version}'
      bg: 'това издание чете само настройки от версия {version}'
      sr: 'ово издање чита само подешавања верзије {version}'
  - name: no-such-setting
    labels:
      en: 'there is no setting “{key}”'
      sl: 'nastavitev »{key}« ne obstaja'
      bg: 'няма настройка „{key}“'
      sr: 'не постоји подешавање „{key}“'
  - name: setting-shape
    labels:
      en: '“{key}” takes a value such as {example}'
      sl: '»{key}« zahteva vrednost, kot je {example}'
      bg: '„{key}“ изисква стойност като {example}'
      sr: '„{key}“ тражи вредност као што је {example}'
  - name: setting-repeats
    labels:
      en: '“{key}” is given a second time'
      sl: '»{key}« je navedeno že drugič'
      bg: '„{key}“ е посочено за втори път'
      sr: '„{key}“ је наведено по други пут'
  - name: setting-under-list
    labels:
      en: 'here “{key}” would be a code: move it above the first line in square brackets'
      sl: 'tu bi bil »{key}« koda: premaknite ga nad prvo vrstico v oglatih oklepajih'
      bg: 'тук „{key}“ би бил код: преместете го над първия ред в квадратни скоби'
      sr: 'овде би „{key}“ био код: преместите га изнад првог реда у угластим заградама'
  - name: no-such-local-list
    labels:
      en: 'no subfield or element is named “{name}”'
      sl: 'nobeno podpolje ali element se ne imenuje »{name}«'
      bg: 'няма подполе или елемент с име „{name}“'
      sr: 'ниједно потпоље ни елемент се не зове „{name}“'
  - name: list-is-closed
    labels:
      en: 'the standard gives all codes of “{name}”, and a library cannot add to them'
      sl: 'vse kode za »{name}« določa standard in knjižnica jih ne more dodajati'
      bg: 'всички кодове за „{name}“ са зададени от стандарта и библиотеката не може да добавя свои'
      sr: 'све кодове за „{name}“ задаје стандард и библиотека не може да додаје своје'
  - name: no-such-label-language
    labels:
      en: '“{tag}” is none of the languages of labels; a code with a full stop needs quotes'
      sl: '»{tag}« ni med jeziki, v katerih so lahko pomeni kod; koda s piko mora biti v narekovajih'
      bg: '„{tag}“ не е сред езиците на наименованията; код с точка се огражда с кавички'
      sr: '„{tag}“ није међу језицима назива; код са тачком мора бити под наводницима'
  - name: draft-counts
    labels:
      en: 'A draft of the settings. The number after each value says how often the records use it.'
      sl: 'Osnutek nastavitev. Število za vrednostjo pove, kolikokrat je uporabljena v zapisih.'
      bg: 'Чернова на настройките. Числото след всяка стойност показва колко пъти се среща тя в записите.'
      sr: 'Нацрт подешавања. Број иза вредности показује колико се пута она јавља у записима.'
  - name: draft-advice
    labels:
      en: 'Delete the values that are mistakes, and write labels between the empty quotes.'
      sl: 'Izbrišite napačne vrednosti in med prazne narekovaje vpišite pomene.'
      bg: 'Изтрийте грешните стойности и впишете наименованията между празните кавички.'
      sr: 'Обришите погрешне вредности и упишите називе између празних наводника.'
  - name: settings-not-utf8
    labels:
      en: 'this line is not UTF-8: save the file in that encoding'
      sl: 'ta vrstica ni v kodiranju UTF-8: datoteko shranite v tem kodiranju'
      bg: 'този ред не е в UTF-8: запишете файла с това кодиране'
      sr: 'овај ред није у кодирању UTF-8: сачувајте датотеку у том кодирању'
  - name: no-such-rule
    labels:
      en: there is no rule “{name}”
      sl: pravilo »{name}« ne obstaja
      bg: няма правило „{name}“
      sr: не постоји правило „{name}“
  - name: not-a-place
    labels:
      en: '“{place}” is no holdings field or subfield: write 997, 997m or m'
      sl: '»{place}« ni polje ali podpolje o zalogi: napišite 997, 997m ali m'
      bg: '„{place}“ не е поле или подполе за фонда: напишете 997, 997m или m'
      sr: '„{place}“ није поље ни потпоље о фонду: напишите 997, 997m или m'
