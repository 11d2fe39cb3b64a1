# Why a record cannot be read, written or repaired.
sources: { sl: model, bg: model, sr: model, en: model }
messages:
  - name: cut-off
    labels:
      en: the record or the file is cut off before its end
      sl: zapis ali datoteka se predčasno konča
      bg: записът или файлът прекъсва преди края си
      sr: запис или датотека се прекида пре краја
  - name: bad-leader
    labels:
      en: no ISO 2709 leader stands where a record should start
      sl: na začetku zapisa ni glave zapisa po ISO 2709
      bg: в началото на записа няма маркер по ISO 2709
      sr: на почетку записа нема заглавља по ISO 2709
  - name: wrong-length
    plural: stated
    labels:
      en:
        one: the leader gives a length of {stated} byte, but the record has {actual}
        other: the leader gives a length of {stated} bytes, but the record has {actual}
      sl:
        one: glava zapisa navaja {stated} bajt, zapis pa jih ima {actual}
        two: glava zapisa navaja {stated} bajta, zapis pa jih ima {actual}
        few: glava zapisa navaja {stated} bajte, zapis pa jih ima {actual}
        other: glava zapisa navaja {stated} bajtov, zapis pa jih ima {actual}
      bg:
        one: маркерът посочва дължина {stated} байт, а записът има {actual}
        other: маркерът посочва дължина {stated} байта, а записът има {actual}
      sr:
        one: заглавље наводи {stated} бајт, а запис их има {actual}
        few: заглавље наводи {stated} бајта, а запис их има {actual}
        other: заглавље наводи {stated} бајтова, а запис их има {actual}
  - name: bad-directory
    labels:
      en: directory entry {entry} does not match the record's fields
      sl: '{entry}. vnos v kazalu zapisa se ne ujema s polji'
      bg: елемент {entry} от справочника на записа не съответства на полетата
      sr: '{entry}. ставка у адресару записа не одговара пољима'
  - name: undecodable
    labels:
      en: byte {byte} cannot be decoded as {encoding}; if the file is in another encoding, name it (MARC-8 is out of scope)
      sl: bajta {byte} ni mogoče prebrati kot {encoding}; če je datoteka v drugem kodiranju, ga navedite (MARC-8 ni podprt)
      bg: байтът {byte} не може да се прочете като {encoding}; ако файлът е в друго кодиране, посочете го (MARC-8 не се поддържа)
      sr: бајт {byte} не може да се прочита као {encoding}; ако је датотека у другом кодирању, наведите га (MARC-8 није подржан)
  - name: marc-unsupported
    labels:
      en: MARC-8 is out of scope; convert the file to UTF-8 first, for example with yaz-marcdump
      sl: MARC-8 ni podprt; datoteko najprej pretvorite v UTF-8, na primer z yaz-marcdump
      bg: MARC-8 не се поддържа; първо преобразувайте файла в UTF-8, например с yaz-marcdump
      sr: MARC-8 није подржан; датотеку прво претворите у UTF-8, на пример програмом yaz-marcdump
  - name: ansel-only
    labels:
      en: ANSEL (the Latin letters of MARC-8, which is otherwise out of scope)
      sl: ANSEL (latinične črke nabora MARC-8, ki sicer ni podprt)
      bg: ANSEL (латинските букви на MARC-8, който иначе не се поддържа)
      sr: ANSEL (латинична слова скупа MARC-8, који иначе није подржан)
  - name: unknown-encoding
    labels:
      en: unknown encoding `{name}`; use {known}
      sl: neznano kodiranje `{name}`; uporabite {known}
      bg: непознато кодиране `{name}`; използвайте {known}
      sr: непознато кодирање `{name}`; користите {known}
  - name: bad-xml
    labels:
      en: the XML is broken at `{near}`
      sl: XML je okvarjen pri `{near}`
      bg: XML е повреден при `{near}`
      sr: XML је неисправан код `{near}`
  - name: misplaced-xml-element
    labels:
      en: the element <{name}> is out of place
      sl: element <{name}> ne sodi na to mesto
      bg: елементът <{name}> не е на мястото си
      sr: елемент <{name}> није на свом месту
  - name: missing-xml-attribute
    labels:
      en: the element <{element}> has no `{attribute}` attribute
      sl: element <{element}> nima atributa `{attribute}`
      bg: елементът <{element}> няма атрибут `{attribute}`
      sr: елемент <{element}> нема атрибут `{attribute}`
  - name: unknown-entity
    labels:
      en: '`{reference}` is no character reference or predefined entity; a plain & has to be followed by `amp;`'
      sl: '`{reference}` ni sklic na znak ali vnaprej določena entiteta; samostojnemu znaku & mora slediti `amp;`'
      bg: '`{reference}` не е препратка към знак или стандартна XML единица; след самостоятелен знак & трябва да стои `amp;`'
      sr: '`{reference}` није референца на знак ни унапред дефинисан ентитет; иза самосталног знака & мора да стоји `amp;`'
  - name: bad-json
    labels:
      en: the JSON is broken or not MARC at `{near}`
      sl: JSON je okvarjen ali ni MARC pri `{near}`
      bg: JSON е повреден или не е MARC при `{near}`
      sr: JSON је неисправан или није MARC код `{near}`
  - name: repeated-leader
    labels:
      en: the record has two leaders
      sl: zapis ima dve glavi
      bg: записът има два маркера
      sr: запис има два заглавља
  - name: bad-indicators
    labels:
      en: field {tag} does not have two indicators of one character each
      sl: polje {tag} nima dveh indikatorjev s po enim znakom
      bg: поле {tag} няма два индикатора от по един знак
      sr: поље {tag} нема два индикатора од по једног знака
  - name: not-a-field
    labels:
      en: '`{line}` is no field: expected a tag of three digits, indicators and subfields'
      sl: '`{line}` ni polje: pričakovani so trimestna oznaka, indikatorja in podpolja'
      bg: '`{line}` не е поле: очакват се трицифрен етикет, индикатори и подполета'
      sr: '`{line}` није поље: очекују се троцифрена ознака, индикатори и потпоља'
  - name: ambiguous-codes
    labels:
      en: 'the field is ambiguous, as subfield {code} may hold spaces; put $ before each code. This is a guess, so check it: `{suggestion}`'
      sl: 'polje je dvoumno, ker podpolje {code} lahko vsebuje presledke; pred oznako vsakega podpolja napišite $. To je le ugibanje, zato preverite: `{suggestion}`'
      bg: 'полето е нееднозначно, защото подполе {code} може да съдържа празни места; поставете $ пред кода на всяко подполе. Това е само предположение, затова го проверете: `{suggestion}`'
      sr: 'поље је двосмислено, јер потпоље {code} може да садржи размаке; испред ознаке сваког потпоља ставите $. Ово је само претпоставка, па је проверите: `{suggestion}`'
  - name: ambiguous-word
    labels:
      en: 'the field is ambiguous, as `{word}` may be a subfield or more of subfield {code}; put $ before each code. This is a guess, so check it: `{suggestion}`'
      sl: 'polje je dvoumno, ker je `{word}` lahko podpolje ali nadaljevanje podpolja {code}; pred oznako vsakega podpolja napišite $. To je le ugibanje, zato preverite: `{suggestion}`'
      bg: 'полето е нееднозначно, защото `{word}` може да е подполе или продължение на подполе {code}; поставете $ пред кода на всяко подполе. Това е само предположение, затова го проверете: `{suggestion}`'
      sr: 'поље је двосмислено, јер `{word}` може да буде потпоље или наставак потпоља {code}; испред ознаке сваког потпоља ставите $. Ово је само претпоставка, па је проверите: `{suggestion}`'
  - name: server-error
    labels:
      en: 'the server sent an error in place of records: `{message}`'
      sl: 'strežnik je namesto zapisov poslal napako: `{message}`'
      bg: 'сървърът е изпратил грешка вместо записи: `{message}`'
      sr: 'сервер је уместо записа послао грешку: `{message}`'
  - name: foreign-record
    labels:
      en: '`{near}` stands in a record''s place, and is not MARC'
      sl: 'na mestu zapisa stoji `{near}`, kar ni MARC'
      bg: 'на мястото на записа стои `{near}`, което не е MARC'
      sr: 'на месту записа стоји `{near}`, што није MARC'
  - name: nested-too-deep
    labels:
      en: nesting is deeper than the limit of {limit} levels
      sl: gnezdenje presega omejitev {limit} ravni
      bg: влагането надхвърля ограничението от {limit} нива
      sr: угнежђивање прелази ограничење од {limit} нивоа
  - name: record-too-large
    labels:
      en: the record is over the limit of {limit} MiB
      sl: zapis presega omejitev {limit} MiB
      bg: записът надхвърля ограничението от {limit} MiB
      sr: запис прелази ограничење од {limit} MiB
  - name: rest-not-read
    labels:
      en: "{cause}; the rest of the input was not read"
      sl: "{cause}; preostanek datoteke ni prebran"
      bg: "{cause}; останалата част от файла не е прочетена"
      sr: "{cause}; остатак датотеке није прочитан"
  - name: broken-gzip
    labels:
      en: the gzip data is cut off or corrupt; nothing after this can be read
      sl: datoteka gzip je nepopolna ali poškodovana; od tu naprej je ni mogoče prebrati
      bg: файлът gzip е непълен или повреден; оттук нататък не може да се прочете
      sr: датотека gzip је непотпуна или оштећена; одавде надаље не може да се прочита
  - name: stray-delimiter
    labels:
      en: field {tag} has `{character}` where its first subfield delimiter belongs; it was read as the delimiter
      sl: polje {tag} ima namesto prvega ločila podpolja znak `{character}`; prebran je kot ločilo
      bg: в поле {tag} на мястото на първия разделител на подполе стои `{character}`; знакът е прочетен като разделител
      sr: поље {tag} уместо првог граничника потпоља има знак `{character}`; прочитан је као граничник
  - name: third-indicator
    labels:
      en: 'field {tag} has a third indicator, `{character}`, which only ISO 2709 keeps'
      sl: 'polje {tag} ima tretji indikator `{character}`, ki ga ohrani le ISO 2709'
      bg: 'поле {tag} има трети индикатор `{character}`, който се запазва само в ISO 2709'
      sr: 'поље {tag} има трећи индикатор `{character}`, који чува само ISO 2709'
  - name: wide-indicator
    labels:
      en: 'the indicator `{character}` of field {tag} is not ASCII; it was read as one indicator, however many bytes it takes'
      sl: 'indikator `{character}` polja {tag} ni znak ASCII; prebran je kot en indikator ne glede na število bajtov'
      bg: 'индикаторът `{character}` на поле {tag} не е знак от ASCII; прочетен е като един индикатор независимо от броя на байтовете'
      sr: 'индикатор `{character}` поља {tag} није ASCII знак; прочитан је као један индикатор без обзира на број бајтова'
  - name: delimiter-in-control-field
    labels:
      en: 'control field {tag} holds a subfield delimiter, which was kept in its value'
      sl: 'kontrolno polje {tag} vsebuje ločilo podpolja, ki je ostalo v njegovi vrednosti'
      bg: 'контролното поле {tag} съдържа разделител на подполе, който е запазен в стойността му'
      sr: 'контролно поље {tag} садржи граничник потпоља, који је задржан у његовој вредности'
  - name: miscounted-lengths
    labels:
      en: 'the lengths in the leader or the directory are wrong; the record was read by its terminators'
      sl: 'dolžine v glavi ali kazalu zapisa so napačne; zapis je prebran po znakih za konec polj'
      bg: 'дължините в маркера или справочника са грешни; записът е прочетен по знаците за край на поле'
      sr: 'дужине у заглављу или адресару су погрешне; запис је прочитан по знаковима за крај поља'
  - name: doubtful-encoding
    labels:
      en: 'the encoding is in doubt: {encoding} fits best, but gives `{word}`'
      sl: 'kodiranje je negotovo: najbolj ustreza {encoding}, vendar z njim nastane `{word}`'
      bg: 'кодирането е несигурно: най-подходящо е {encoding}, но дава `{word}`'
      sr: 'кодирање је несигурно: највише одговара {encoding}, али даје `{word}`'
  - name: other-encoding
    labels:
      en: 'the encoding is in doubt: `{word}` was read as {encoding}, but may be `{other_word}` in {other}'
      sl: 'kodiranje je negotovo: `{word}` je prebrano kot {encoding}, lahko pa je `{other_word}` v kodiranju {other}'
      bg: 'кодирането е несигурно: `{word}` е прочетено като {encoding}, но може да е `{other_word}` в {other}'
      sr: 'кодирање је несигурно: `{word}` је прочитано као {encoding}, али може да буде `{other_word}` у кодирању {other}'
  - name: text-after-document
    labels:
      en: 'the text after the end of the document was passed over: `{text}`'
      sl: 'besedilo za koncem dokumenta je izpuščeno: `{text}`'
      bg: 'текстът след края на документа е пропуснат: `{text}`'
      sr: 'текст после краја документа је прескочен: `{text}`'
  - name: at-line
    labels:
      en: line {line}
      sl: vrstica {line}
      bg: ред {line}
      sr: ред {line}
  - name: not-records
    labels:
      en: 'this is no record file: {reason}'
      sl: 'to ni datoteka z zapisi: {reason}'
      bg: 'това не е файл със записи: {reason}'
      sr: 'ово није датотека са записима: {reason}'
  - name: input-is-pdf
    labels:
      en: it is a PDF document
      sl: gre za dokument PDF
      bg: файлът е PDF документ
      sr: у питању је PDF документ
  - name: input-is-office
    labels:
      en: 'it is an office document, or a workbook that cannot be read, as one that is cut off, damaged or has a password'
      sl: 'gre za pisarniški dokument ali delovni zvezek, ki ga ni mogoče prebrati, na primer nepopoln, poškodovan ali zaščiten z geslom'
      bg: 'файлът е офис документ или работна книга, която не може да се прочете, например непълна, повредена или защитена с парола'
      sr: 'у питању је канцеларијски документ или радна свеска која не може да се прочита, на пример непотпуна, оштећена или заштићена лозинком'
  - name: input-is-archive
    labels:
      en: it is an archive, which has to be unpacked first
      sl: gre za arhiv, ki ga je treba najprej razširiti
      bg: файлът е архив, който първо трябва да се разархивира
      sr: у питању је архива, коју прво треба распаковати
  - name: input-is-html
    labels:
      en: it is a web page
      sl: gre za spletno stran
      bg: файлът е уеб страница
      sr: у питању је веб-страница
  - name: input-is-other-xml
    labels:
      en: it is XML with no MARC records in it
      sl: gre za XML brez zapisov MARC
      bg: файлът е XML без записи MARC
      sr: у питању је XML без MARC записа
  - name: input-is-other-json
    labels:
      en: it is JSON, but not MARC-in-JSON
      sl: gre za JSON, vendar ne za MARC-in-JSON
      bg: файлът е JSON, но не MARC-in-JSON
      sr: у питању је JSON, али не MARC-in-JSON
  - name: input-is-aleph
    labels:
      en: 'it is in Aleph''s sequential format, which is not read; export it as MARCXML or ISO 2709'
      sl: 'datoteka je v zaporednem formatu sistema Aleph, ki ni podprt; izvozite jo kot MARCXML ali ISO 2709'
      bg: 'файлът е в последователния формат на Aleph, който не се поддържа; експортирайте го като MARCXML или ISO 2709'
      sr: 'датотека је у секвенцијалном формату система Aleph, који није подржан; извезите је као MARCXML или ISO 2709'
  - name: input-is-isis
    labels:
      en: 'it is in a format of CDS/ISIS, which is not read; export it as MARCXML or as MARC''s ISO 2709'
      sl: 'datoteka je v formatu programa CDS/ISIS, ki ni podprt; izvozite jo kot MARCXML ali kot ISO 2709 za MARC'
      bg: 'файлът е във формат на CDS/ISIS, който не се поддържа; експортирайте го като MARCXML или като ISO 2709 за MARC'
      sr: 'датотека је у формату програма CDS/ISIS, који није подржан; извезите је као MARCXML или као ISO 2709 за MARC'
  - name: input-is-unknown
    labels:
      en: 'it is not ISO 2709, XML, JSON, a table or text with a field a line'
      sl: 'vsebina ni ISO 2709, XML, JSON, tabela ali besedilo z enim poljem v vrstici'
      bg: 'файлът не е ISO 2709, XML, JSON, таблица или текст с по едно поле на ред'
      sr: 'није ISO 2709, XML, JSON, табела ни текст са по једним пољем у реду'
  - name: text-has-no-record
    labels:
      en: the text holds no record
      sl: v besedilu ni zapisa
      bg: в текста няма запис
      sr: у тексту нема записа
  - name: second-record
    labels:
      en: a second record starts here
      sl: tu se začne drugi zapis
      bg: тук започва втори запис
      sr: овде почиње други запис
  - name: record-too-long
    plural: length
    labels:
      en: the record takes {length} bytes, and the output format holds at most {limit}
      sl:
        one: zapis obsega {length} bajt, izhodni format pa jih dopušča največ {limit}
        two: zapis obsega {length} bajta, izhodni format pa jih dopušča največ {limit}
        few: zapis obsega {length} bajte, izhodni format pa jih dopušča največ {limit}
        other: zapis obsega {length} bajtov, izhodni format pa jih dopušča največ {limit}
      bg: записът заема {length} байта, а изходният формат допуска най-много {limit}
      sr:
        one: запис заузима {length} бајт, а излазни формат допушта највише {limit}
        few: запис заузима {length} бајта, а излазни формат допушта највише {limit}
        other: запис заузима {length} бајтова, а излазни формат допушта највише {limit}
  - name: field-too-long
    plural: length
    labels:
      en: field {tag} takes {length} bytes, and the output format holds at most {limit}
      sl:
        one: polje {tag} obsega {length} bajt, izhodni format pa jih dopušča največ {limit}
        two: polje {tag} obsega {length} bajta, izhodni format pa jih dopušča največ {limit}
        few: polje {tag} obsega {length} bajte, izhodni format pa jih dopušča največ {limit}
        other: polje {tag} obsega {length} bajtov, izhodni format pa jih dopušča največ {limit}
      bg: поле {tag} заема {length} байта, а изходният формат допуска най-много {limit}
      sr:
        one: поље {tag} заузима {length} бајт, а излазни формат допушта највише {limit}
        few: поље {tag} заузима {length} бајта, а излазни формат допушта највише {limit}
        other: поље {tag} заузима {length} бајтова, а излазни формат допушта највише {limit}
  - name: unwritable-tag
    labels:
      en: 'the tag `{tag}` cannot be written: a tag is three letters or digits'
      sl: 'oznake polja `{tag}` ni mogoče zapisati: oznaka ima tri črke ali števke'
      bg: 'етикетът `{tag}` не може да се запише: етикетът се състои от три букви или цифри'
      sr: 'ознака поља `{tag}` не може да се упише: ознака има три слова или цифре'
  - name: unwritable-code
    labels:
      en: the subfield code `{code}` in field {tag} is not one character
      sl: oznaka podpolja `{code}` v polju {tag} ni en sam znak
      bg: кодът на подполе `{code}` в поле {tag} не е от един знак
      sr: ознака потпоља `{code}` у пољу {tag} није један знак
  - name: unwritable-leader
    labels:
      en: the leader is too long, or holds a character that the output format forbids
      sl: glava zapisa je predolga ali vsebuje znak, ki ga izhodni format ne dopušča
      bg: маркерът на записа е твърде дълъг или съдържа знак, който изходният формат не допуска
      sr: заглавље записа је предугачко или садржи знак који излазни формат не допушта
  - name: forbidden-character
    labels:
      en: field {tag} holds {character}, which the output format forbids there
      sl: polje {tag} vsebuje znak {character}, ki ga izhodni format na tem mestu ne dopušča
      bg: поле {tag} съдържа знака {character}, който изходният формат не допуска на това място
      sr: поље {tag} садржи знак {character}, који излазни формат на том месту не допушта
  - name: wrong-kind-of-field
    labels:
      en: the output format cannot show whether {tag} is a control field or a data field
      sl: v izhodnem formatu ne bi bilo razvidno, ali je {tag} kontrolno ali podatkovno polje
      bg: в изходния формат не би личало дали {tag} е контролно поле, или поле с данни
      sr: у излазном формату се не би видело да ли је {tag} контролно поље или поље са подацима
  - name: empty-record
    labels:
      en: the record is empty, which text cannot show
      sl: zapis je prazen, česar v besedilu ni mogoče prikazati
      bg: записът е празен и не може да се представи като текст
      sr: запис је празан, што не може да се прикаже као текст
  - name: nothing-to-replace
    labels:
      en: the subfield or indicator is not in the input
      sl: podpolja ali indikatorja v datoteki ni
      bg: подполето или индикаторът липсва във файла
      sr: потпоља или индикатора нема у датотеци
  - name: unwritable-character
    labels:
      en: '{character} cannot be written in the file''s format and encoding'
      sl: znaka {character} ni mogoče zapisati v formatu in kodiranju te datoteke
      bg: знакът {character} не може да се запише във формата и кодирането на файла
      sr: знак {character} не може да се упише у формату и кодирању ове датотеке
  - name: replacement-too-long
    labels:
      en: the field or the record would be longer than ISO 2709 allows
      sl: polje ali zapis bi presegel dolžino, ki jo dopušča ISO 2709
      bg: полето или записът би надхвърлил дължината, допустима по ISO 2709
      sr: поље или запис би премашио дужину коју допушта ISO 2709
  - name: replacement-ambiguous
    labels:
      en: the new value would be read differently in this form of the record
      sl: nova vrednost bi bila v tej obliki zapisa prebrana drugače
      bg: в този вид на записа новата стойност би се прочела другояче
      sr: нова вредност би се у овом облику записа прочитала другачије
  - name: list-or
    labels:
      en: '{items} or {last}'
      sl: '{items} ali {last}'
      bg: '{items} или {last}'
      sr: '{items} или {last}'
  - name: at-byte
    labels:
      en: byte {offset}
      sl: bajt {offset}
      bg: байт {offset}
      sr: бајт {offset}
  - name: server-diagnostic
    labels:
      en: 'the server sent a message beside the records: `{message}`'
      sl: 'strežnik je poleg zapisov poslal sporočilo: `{message}`'
      bg: 'сървърът е изпратил съобщение заедно със записите: `{message}`'
      sr: 'сервер је уз записе послао поруку: `{message}`'
  - name: partial-result
    labels:
      en: this is only a part of the server's result, as more pages follow; nothing is known of the records on those
      sl: to je le del strežnikovega rezultata, saj sledijo še druge strani; o zapisih na njih ni nič znanega
      bg: това е само част от резултата на сървъра, защото следват още страници; за записите в тях не се знае нищо
      sr: ово је само део резултата са сервера, јер следи још страна; о записима на њима ништа није познато
  - name: partial-result-of
    labels:
      en: "this is only a part of the server's result (records: {records} of {total}); nothing is known of those on its other pages"
      sl: 'to je le del strežnikovega rezultata (zapisov: {records} od {total}); o tistih na drugih straneh ni nič znanega'
      bg: 'това е само част от резултата на сървъра (записи: {records} от {total}); за тези в другите страници не се знае нищо'
      sr: 'ово је само део резултата са сервера (записа: {records} од {total}); о онима на другим странама ништа није познато'
