# What `check` reports. The manual's prohibitions are errors; its advice and examples give warnings.
# Each wrong example must break its rule and no other, and each right example must be clean.
sources: { sl: model, bg: model, sr: model, en: model }
rules:
  - name: unreadable-record
    severity: error
    labels:
      en: The record is damaged, or is written in a form that cannot be read with certainty.
      sl: Zapis je poškodovan ali zapisan v obliki, ki je ni mogoče zanesljivo prebrati.
      bg: Записът е повреден или е във вид, който не може да се прочете еднозначно.
      sr: Запис је оштећен или је у облику који не може поуздано да се прочита.
    wrong: '997 01 k1990 hMoj mali vrt mšt.\1'
    right: '997 01 $k 1990 $h Moj mali vrt $m št.\1'
    messages:
      - name: record-not-read
        labels:
          en: 'the record cannot be read: {cause}'
          sl: 'zapisa ni mogoče prebrati: {cause}'
          bg: 'записът не може да се прочете: {cause}'
          sr: 'запис не може да се прочита: {cause}'
      - name: record-withheld
        labels:
          en: the record cannot be read
          sl: zapisa ni mogoče prebrati
          bg: записът не може да се прочете
          sr: запис не може да се прочита
      - name: field-has-no-subfields
        labels:
          en: field {tag} has no subfields, so its holdings cannot be read
          sl: polje {tag} nima podpolj, zato podatkov o zalogi ni mogoče prebrati
          bg: поле {tag} няма подполета, затова данните за фонда не могат да се прочетат
          sr: поље {tag} нема потпоља, па подаци о фонду не могу да се прочитају

  - name: invalid-indicator
    severity: error
    labels:
      en: An indicator has a value that its list lacks.
      sl: Indikator ima vrednost, ki je ni v šifrantu.
      bg: Индикаторът има стойност, която липсва в списъка му.
      sr: Индикатор има вредност које нема у шифарнику.
    wrong: '997 31 $k 1990'
    right: '997 01 $k 1990'
    messages:
      - name: invalid-indicator
        labels:
          en: indicator {position} ({list}) cannot be “{value}”
          sl: indikator {position} ({list}) ne more biti »{value}«
          bg: индикатор {position} ({list}) не може да бъде „{value}“
          sr: индикатор {position} ({list}) не може да буде „{value}“

  - name: misplaced-subfield
    severity: error
    labels:
      en: A subfield stands in a field that may not have it.
      sl: Podpolje je v polju, v katerem ni dovoljeno.
      bg: Подполето е в поле, в което не е допустимо.
      sr: Потпоље се налази у пољу у којем није дозвољено.
    wrong: '996 #1 $m št.\1-3'
    right: '997 01 $m št.\1-3'
    messages:
      - name: misplaced-subfield
        labels:
          en: subfield {subfield} ({label}) does not belong in field {tag}
          sl: podpolje {subfield} ({label}) ne sodi v polje {tag}
          bg: подполе {subfield} ({label}) не се въвежда в поле {tag}
          sr: потпоље {subfield} ({label}) не припада пољу {tag}

  - name: repeated-subfield
    severity: error
    labels:
      en: A subfield that may stand once in a field stands there again.
      sl: Neponovljivo podpolje se v polju ponovi.
      bg: Неповторяемо подполе се повтаря в полето.
      sr: Непоновљиво потпоље се понавља у пољу.
    wrong: '996 #1 $f 100000001 $f 100000002'
    right: |-
      996 #1 $f 100000001
      996 #1 $f 100000002
    messages:
      - name: repeated-subfield
        labels:
          en: subfield {subfield} ({label}) may stand only once in field {tag}
          sl: podpolje {subfield} ({label}) v polju {tag} ni ponovljivo
          bg: подполе {subfield} ({label}) не може да се повтаря в поле {tag}
          sr: потпоље {subfield} ({label}) није поновљиво у пољу {tag}

  - name: too-long
    severity: error
    labels:
      en: A value, or the name of an unnumbered issue, has more characters than it may.
      sl: Vrednost ali logično ime neoštevilčenega zvezka ima preveč znakov.
      bg: Стойността или логическото име на неномериран брой има повече символи от допустимото.
      sr: Вредност или логичко име ненумерисане свеске има превише знакова.
    wrong: '996 #1 $f 1234567890123456'
    right: '996 #1 $f 123456789'
    messages:
      - name: value-too-long
        plural: length
        labels:
          en: '{label}: {length} characters, but at most {limit} are allowed'
          sl:
            one: '{label}: vrednost ima {length} znak, sme pa jih imeti največ {limit}'
            two: '{label}: vrednost ima {length} znaka, sme pa jih imeti največ {limit}'
            few: '{label}: vrednost ima {length} znake, sme pa jih imeti največ {limit}'
            other: '{label}: vrednost ima {length} znakov, sme pa jih imeti največ {limit}'
          bg: '{label}: {length} символа при най-много {limit} допустими'
          sr:
            one: '{label}: вредност има {length} знак, а дозвољено је највише {limit}'
            few: '{label}: вредност има {length} знака, а дозвољено је највише {limit}'
            other: '{label}: вредност има {length} знакова, а дозвољено је највише {limit}'
      - name: name-too-long
        plural: length
        labels:
          en: the name “{name}” has {length} characters, but at most {limit} are allowed
          sl:
            one: logično ime »{name}« ima {length} znak, sme pa jih imeti največ {limit}
            two: logično ime »{name}« ima {length} znaka, sme pa jih imeti največ {limit}
            few: logično ime »{name}« ima {length} znake, sme pa jih imeti največ {limit}
            other: logično ime »{name}« ima {length} znakov, sme pa jih imeti največ {limit}
          bg: логическото име „{name}“ има {length} символа при най-много {limit} допустими
          sr:
            one: логичко име „{name}“ има {length} знак, а дозвољено је највише {limit}
            few: логичко име „{name}“ има {length} знака, а дозвољено је највише {limit}
            other: логичко име „{name}“ има {length} знакова, а дозвољено је највише {limit}

  - name: unknown-element
    severity: error
    labels:
      en: An element starts with a letter that the subfield does not define.
      sl: Element se začne s črko, ki za to podpolje ni določena.
      bg: Елементът започва с буква, която не е определена за подполето.
      sr: Елемент почиње словом које није дефинисано за то потпоље.
    wrong: '996 #1 $g xar'
    right: '996 #1 $g oar'
    messages:
      - name: unknown-element
        labels:
          en: subfield {subfield} has no element “{element}”
          sl: podpolje {subfield} nima elementa »{element}«
          bg: подполе {subfield} няма елемент „{element}“
          sr: потпоље {subfield} нема елемент „{element}“
      - name: empty-element
        labels:
          en: subfield {subfield} has an empty element
          sl: podpolje {subfield} ima prazen element
          bg: подполе {subfield} има празен елемент
          sr: потпоље {subfield} има празан елемент

  - name: repeated-element
    severity: error
    labels:
      en: An element stands twice in one subfield.
      sl: Element se v podpolju ponovi.
      bg: Елемент се повтаря в едно подполе.
      sr: Елемент се понавља у истом потпољу.
    wrong: '996 #1 $g oar\olf'
    right: '996 #1 $g oar'
    messages:
      - name: repeated-element
        labels:
          en: element {element} ({label}) may stand only once
          sl: element {element} ({label}) ni ponovljiv
          bg: елемент {element} ({label}) не може да се повтаря
          sr: елемент {element} ({label}) није поновљив

  - name: unknown-code
    severity: error
    labels:
      en: A code is not in its list.
      sl: Kode ni v šifrantu.
      bg: Кодът липсва в списъка.
      sr: Кода нема у шифарнику.
    wrong: '996 #1 $g okas'
    right: '996 #1 $g okac'
    messages:
      - name: unknown-code
        labels:
          en: '{list}: there is no code “{code}”'
          sl: '{list}: koda »{code}« ne obstaja'
          bg: '{list}: няма код „{code}“'
          sr: '{list}: не постоји код „{code}“'
      - name: missing-code
        labels:
          en: '{list}: the code is missing'
          sl: '{list}: koda manjka'
          bg: '{list}: кодът липсва'
          sr: '{list}: код недостаје'

  - name: duplicate-inventory-number
    severity: error
    labels:
      en: An inventory number is used by more than one field in the files checked.
      sl: Ista inventarna številka je v preverjenih datotekah uporabljena v več poljih.
      bg: Един инвентарен номер е използван в повече от едно поле в проверените файлове.
      sr: Исти инвентарски број је у провереним датотекама употребљен у више поља.
    wrong: |-
      996 #1 $f 100000001
      996 #1 $f 100000001
    right: |-
      996 #1 $f 100000001
      996 #1 $f 100000001.1
    messages:
      - name: duplicate-inventory-number
        labels:
          en: 'inventory number {number} is already used: {place}'
          sl: 'inventarna številka {number} je že uporabljena: {place}'
          bg: 'инвентарен номер {number} вече е използван: {place}'
          sr: 'инвентарски број {number} је већ употребљен: {place}'

  - name: numbering-syntax
    severity: error
    labels:
      en: The numbering does not follow its punctuation.
      sl: Številčenje ni zapisano s predpisano interpunkcijo.
      bg: Номерацията не следва предписаната пунктуация.
      sr: Нумерисање није записано прописаном интерпункцијом.
    wrong: '997 01 $m no.\1-4, 6-10'
    right: '997 01 $m no.\1-4,6-10'
    messages:
      - name: unexpected-character
        labels:
          en: '{grammar}: {found} cannot stand here'
          sl: '{grammar}: {found} na tem mestu ni dovoljen'
          bg: '{grammar}: {found} не може да стои тук'
          sr: '{grammar}: {found} не може да стоји овде'
      - name: unexpected-end
        labels:
          en: '{grammar}: the value ends too early'
          sl: '{grammar}: vrednost se konča prezgodaj'
          bg: '{grammar}: стойността е непълна'
          sr: '{grammar}: вредност се завршава прерано'
      - name: note-after-end-mark
        labels:
          en: “{mark}” stands last, after any notes
          sl: »{mark}« stoji na koncu, za morebitnimi opombami
          bg: „{mark}“ стои най-накрая, след бележките
          sr: „{mark}“ стоји на крају, иза напомена

  - name: numbering-range
    severity: error
    labels:
      en: A range does not ascend by one single or one double issue, or a combined issue does not ascend.
      sl: Niz ne narašča za eno enojno ali eno dvojno številko ali pa spojena številka ne narašča.
      bg: Поредицата не нараства с един единичен или един двоен брой, или слят брой не нараства.
      sr: Низ не расте за једну свеску или један двоброј, или спојени број не расте.
    wrong: '997 01 $m no.\1-4/5'
    right: '997 01 $m no.\1-3+4/5'
    messages:
      - name: range-descends
        labels:
          en: the range {range} does not ascend
          sl: niz {range} ne narašča
          bg: поредицата {range} не нараства
          sr: низ {range} не расте
      - name: range-of-unlike-issues
        labels:
          en: the range {range} must join two single numbers or two double issues
          sl: niz {range} mora povezovati dve enojni ali dve dvojni številki
          bg: поредицата {range} трябва да свързва два единични или два двойни броя
          sr: низ {range} мора да повезује два појединачна броја или два двоброја
      - name: range-out-of-step
        labels:
          en: the range {range} does not step by whole double issues
          sl: niz {range} ne narašča po celih dvojnih številkah
          bg: поредицата {range} не нараства с цели двойни броеве
          sr: низ {range} не расте за целе двоброје
      - name: combined-issue-descends
        labels:
          en: the combined issue {issue} does not ascend
          sl: spojena številka {issue} ne narašča
          bg: слетият брой {issue} не нараства
          sr: спојени број {issue} не расте
      - name: number-too-large
        labels:
          en: the number {number} is too large
          sl: število {number} je preveliko
          bg: числото {number} е твърде голямо
          sr: број {number} је превелик

  - name: repeated-issue
    severity: error
    labels:
      en: A number or a name occurs twice in the numbering, inside a range too.
      sl: Številka ali logično ime se v številčenju ponovi, tudi znotraj niza.
      bg: Номер или логическо име се повтаря в номерацията, включително в поредица.
      sr: Број или логичко име се понавља у нумерисању, укључујући и низове.
    wrong: '997 01 $m no.\1-6+5-8'
    right: '997 01 $m no.\1-8'
    messages:
      - name: repeated-issue
        labels:
          en: issue {issue} is listed more than once
          sl: zvezek {issue} je naveden več kot enkrat
          bg: брой {issue} е посочен повече от веднъж
          sr: свеска {issue} је наведена више пута

  - name: binding-mismatch
    severity: error
    labels:
      en: The numbering has a mark that the binding indicator does not allow.
      sl: Številčenje vsebuje znak, ki ga indikator vezave ne dopušča.
      bg: Номерацията съдържа знак, който индикаторът за подвързване не допуска.
      sr: Нумерисање садржи знак који индикатор повеза не дозвољава.
    wrong: '997 01 $m no.\1-3_4'
    right: '997 21 $m no.\1-3_4'
    messages:
      - name: binding-mismatch
        labels:
          en: “{mark}” ({meaning}) cannot be used with indicator {indicator} ({binding})
          sl: znak »{mark}« ({meaning}) ni dovoljen pri indikatorju {indicator} ({binding})
          bg: знакът „{mark}“ ({meaning}) не се използва при индикатор {indicator} ({binding})
          sr: знак „{mark}“ ({meaning}) није дозвољен уз индикатор {indicator} ({binding})

  - name: unusual-code
    severity: warning
    labels:
      en: The code exists, but the manual does not use it for this kind of publication.
      sl: Koda obstaja, vendar se po priročniku za to vrsto publikacije ne uporablja.
      bg: Кодът съществува, но според ръководството не се използва за този вид издание.
      sr: Код постоји, али се према приручнику не користи за ову врсту публикације.
    wrong: '996 #1 $g c9'
    right: '996 #1 $g c2'
    messages:
      - name: not-for-monographs
        labels:
          en: '{list}: code {code} ({label}) is not used for monographs'
          sl: '{list}: koda {code} ({label}) se pri monografskih publikacijah ne uporablja'
          bg: '{list}: код {code} ({label}) не се използва за монографии'
          sr: '{list}: код {code} ({label}) не користи се за монографске публикације'
      - name: not-for-permanent-serials
        labels:
          en: '{list}: code {code} ({label}) is not used for a serial that is kept permanently'
          sl: '{list}: koda {code} ({label}) se pri trajno hranjenih serijskih publikacijah ne uporablja'
          bg: '{list}: код {code} ({label}) не се използва за периодични издания на трайно съхранение'
          sr: '{list}: код {code} ({label}) не користи се за серијске публикације које се трајно чувају'

  - name: deprecated-code
    severity: warning
    labels:
      en: The standard has retired the code.
      sl: Koda je v standardu opuščena.
      bg: Кодът е изваден от употреба в стандарта.
      sr: Код је у стандарду повучен из употребе.
    right: '996 #1 $g oar'
    messages:
      - name: deprecated-code
        labels:
          en: '{list}: code {code} ({label}) is deprecated'
          sl: '{list}: koda {code} ({label}) je opuščena'
          bg: '{list}: код {code} ({label}) е изваден от употреба'
          sr: '{list}: код {code} ({label}) је повучен из употребе'
      - name: use-replacement
        labels:
          en: in its place use {codes}
          sl: namesto nje uporabite {codes}
          bg: вместо него използвайте {codes}
          sr: уместо њега употребите {codes}

  - name: missing-unit-title
    severity: warning
    labels:
      en: A volume of an index, a supplement or accompanying material does not give that unit's title.
      sl: Pri kazalu, prilogi ali spremnem gradivu ni naveden naslov enote.
      bg: За показалец, приложение или съпроводителен материал не е посочено заглавието на единицата.
      sr: За регистар, прилог или пропратну грађу није наведен наслов јединице.
    wrong: '997 01 $g ts $m št.\1'
    right: '997 01 $g ts $h Moj mali vrt $m št.\1'
    messages:
      - name: missing-unit-title
        labels:
          en: unit type {code} ({label}) needs the unit's title in subfield {subfield}
          sl: pri tipu enote {code} ({label}) vnesite naslov enote v podpolje {subfield}
          bg: при вид на единицата {code} ({label}) заглавието ѝ се въвежда в подполе {subfield}
          sr: за тип јединице {code} ({label}) унесите наслов јединице у потпоље {subfield}

  - name: unusual-binding
    severity: warning
    labels:
      en: A volume with no numbering is marked as bound.
      sl: Letnik brez številčenja je označen kot vezan.
      bg: Годишнина без номерация е отбелязана като подвързана.
      sr: Годиште без нумерисања је означено као повезано.
    wrong: '997 21 $k 1990'
    right: '997 01 $k 1990'
    messages:
      - name: unusual-binding
        labels:
          en: with no subfield {subfield}, the binding indicator should be {indicator} ({binding})
          sl: brez podpolja {subfield} naj bo indikator vezave {indicator} ({binding})
          bg: без подполе {subfield} индикаторът за подвързване трябва да е {indicator} ({binding})
          sr: без потпоља {subfield} индикатор повеза треба да буде {indicator} ({binding})

  - name: alternative-count
    severity: warning
    labels:
      en: The main and the alternative numbering count different numbers of issues.
      sl: Osnovno in alternativno številčenje nimata enakega števila zvezkov.
      bg: Основната и алтернативната номерация обхващат различно количество броеве.
      sr: Основно и алтернативно нумерисање немају исти број свезака.
    wrong: '997 01 $m no.\1-3=11-12'
    right: '997 01 $m no.\1-3=11-13'
    messages:
      - name: alternative-count
        plural: main
        labels:
          en:
            one: the main numbering has {main} issue, but the alternative one has {alternative}
            other: the main numbering has {main} issues, but the alternative one has {alternative}
          sl:
            one: osnovno številčenje ima {main} zvezek, alternativno pa {alternative}
            two: osnovno številčenje ima {main} zvezka, alternativno pa {alternative}
            few: osnovno številčenje ima {main} zvezke, alternativno pa {alternative}
            other: osnovno številčenje ima {main} zvezkov, alternativno pa {alternative}
          bg:
            one: основната номерация обхваща {main} брой, а алтернативната – {alternative}
            other: основната номерация обхваща {main} броя, а алтернативната – {alternative}
          sr:
            one: основно нумерисање има {main} свеску, а алтернативно {alternative}
            few: основно нумерисање има {main} свеске, а алтернативно {alternative}
            other: основно нумерисање има {main} свезака, а алтернативно {alternative}

  - name: unusual-syntax
    severity: warning
    labels:
      en: A value does not have the shape that the manual shows.
      sl: Vrednost nima oblike, ki jo prikazuje priročnik.
      bg: Стойността не е във вида, показан в ръководството.
      sr: Вредност нема облик који приказује приручник.
    wrong: '996 #1 $o 26.7.1995'
    right: '996 #1 $o 19950726'
    messages:
      - name: unusual-shape
        labels:
          en: '{grammar}: “{value}” does not have the expected shape'
          sl: '{grammar}: »{value}« nima pričakovane oblike'
          bg: '{grammar}: „{value}“ не е в очаквания вид'
          sr: '{grammar}: „{value}“ нема очекивани облик'
      - name: no-such-date
        labels:
          en: '{date} is not a date in the calendar'
          sl: datuma {date} ni v koledarju
          bg: датата {date} не съществува
          sr: датум {date} не постоји

  - name: years-order
    severity: warning
    labels:
      en: A range of years, or a split year, runs backwards.
      sl: Letnice v razponu ali v dvojni letnici so v padajočem vrstnem redu.
      bg: Период от години или двойна година е в низходящ ред.
      sr: Године у распону или у двострукој години су у опадајућем редоследу.
    wrong: '998 #1 $b 50300 $k 1995-1990'
    right: '998 #1 $b 50300 $k 1990-1995'
    messages:
      - name: years-descend
        labels:
          en: the years {years} run backwards
          sl: letnice {years} so v padajočem vrstnem redu
          bg: годините {years} са в низходящ ред
          sr: године {years} су у опадајућем редоследу

  - name: funder-shares
    severity: warning
    labels:
      en: The funders' shares do not add up to the whole price.
      sl: Deleži financerjev skupaj ne dajo celotne cene.
      bg: Дяловете на финансиращите не дават цялата цена.
      sr: Удели финансијера заједно не дају целу цену.
    wrong: '998 #1 $b 50300 $k 1990 $4 Fmk\P60 $4 Fmzt\P30'
    right: '998 #1 $b 50300 $k 1990 $4 Fmk\P60 $4 Fmzt\P40'
    messages:
      - name: funder-shares
        labels:
          en: the funders' shares add up to {sum}%, not {total}%
          sl: vsota deležev financerjev je {sum} % namesto {total} %
          bg: сборът от дяловете на финансиращите е {sum}% вместо {total}%
          sr: збир удела финансијера је {sum}% уместо {total}%

  - name: set-conflict
    severity: warning
    labels:
      en: The units of a set contradict each other.
      sl: Podatki o enotah kompleta si nasprotujejo.
      bg: Данните за единиците на комплекта си противоречат.
      sr: Подаци о јединицама комплета су противречни.
    wrong: '996 #1 $c #100000009#1#1/1## $f 100000001'
    right: '996 #1 $c #100000001#1#1/1## $f 100000001'
    messages:
      - name: set-unit-repeats
        labels:
          en: unit {unit} occurs more than once in this set
          sl: enota {unit} se v tem kompletu ponovi
          bg: единица {unit} се повтаря в този комплект
          sr: јединица {unit} се понавља у овом комплету
      - name: set-unit-outside
        labels:
          en: unit {unit} is not among this set's units, 1 to {total}
          sl: enote {unit} ni med enotami tega kompleta (od 1 do {total})
          bg: единица {unit} не е сред единиците на комплекта (от 1 до {total})
          sr: јединица {unit} није међу јединицама овог комплета (од 1 до {total})
      - name: set-totals-differ
        plural: total
        labels:
          en:
            one: the set has {total} unit here, but {first} in an earlier field
            other: the set has {total} units here, but {first} in an earlier field
          sl:
            one: komplet ima tu {total} enoto, v enem od prejšnjih polj pa {first}
            two: komplet ima tu {total} enoti, v enem od prejšnjih polj pa {first}
            few: komplet ima tu {total} enote, v enem od prejšnjih polj pa {first}
            other: komplet ima tu {total} enot, v enem od prejšnjih polj pa {first}
          bg:
            one: тук комплектът има {total} единица, а в предходно поле – {first}
            other: тук комплектът има {total} единици, а в предходно поле – {first}
          sr:
            one: комплет овде има {total} јединицу, а у ранијем пољу {first}
            few: комплет овде има {total} јединице, а у ранијем пољу {first}
            other: комплет овде има {total} јединица, а у ранијем пољу {first}
      - name: set-lead-differs
        labels:
          en: the first unit leads the set, so its inventory number should be {lead}
          sl: prva enota je vodilna, zato bi morala imeti inventarno številko {lead}
          bg: първата единица е водеща, затова инвентарният ѝ номер трябва да е {lead}
          sr: прва јединица је водећа, па њен инвентарски број треба да буде {lead}

  - name: incomplete-set
    severity: warning
    labels:
      en: A unit of a set is absent from the record.
      sl: V zapisu manjka enota kompleta.
      bg: В записа липсва единица от комплекта.
      sr: У запису недостаје јединица комплета.
    wrong: '996 #1 $c #100000001#1#1/2## $f 100000001'
    right: |-
      996 #1 $c #100000001#1#1/2## $f 100000001
      996 #1 $c #100000001#1#2/2## $f 100000002 $g olf
    messages:
      - name: incomplete-set
        plural: units
        labels:
          en:
            one: set {set}, led by {lead}, lacks unit {units}
            other: set {set}, led by {lead}, lacks units {units}
          sl:
            one: v kompletu {set} z vodilno enoto {lead} manjka enota {units}
            two: v kompletu {set} z vodilno enoto {lead} manjkata enoti {units}
            few: v kompletu {set} z vodilno enoto {lead} manjkajo enote {units}
            other: v kompletu {set} z vodilno enoto {lead} manjkajo enote {units}
          bg:
            one: в комплект {set} с водеща единица {lead} липсва единица {units}
            other: в комплект {set} с водеща единица {lead} липсват единици {units}
          sr:
            one: у комплету {set} с водећом јединицом {lead} недостаје јединица {units}
            few: у комплету {set} с водећом јединицом {lead} недостају јединице {units}
            other: у комплету {set} с водећом јединицом {lead} недостају јединице {units}

  - name: missing-set-form
    severity: warning
    labels:
      en: A unit of a set, other than the lead unit, does not give its physical form.
      sl: Enota kompleta, ki ni vodilna, nima oznake fizične oblike.
      bg: Единица от комплект, която не е водеща, няма код за физическа форма.
      sr: Јединица комплета која није водећа нема ознаку физичког облика.
    wrong: |-
      996 #1 $c #100000001#1#1/2## $f 100000001
      996 #1 $c #100000001#1#2/2## $f 100000002
    right: |-
      996 #1 $c #100000001#1#1/2## $f 100000001
      996 #1 $c #100000001#1#2/2## $f 100000002 $g olf
    messages:
      - name: missing-set-form
        labels:
          en: unit {unit} of the set needs its physical form in subfield {subfield}
          sl: za enoto {unit} kompleta vnesite oznako fizične oblike v podpolje {subfield}
          bg: за единица {unit} от комплекта трябва да се въведе физическа форма в подполе {subfield}
          sr: за јединицу {unit} комплета унесите ознаку физичког облика у потпоље {subfield}

  - name: unusual-subfield-code
    severity: warning
    labels:
      en: A subfield's code is not a small Latin letter or a digit, which hides its value from every other rule.
      sl: Oznaka podpolja ni mala latinična črka ali števka, zato njegove vrednosti ne vidi nobeno drugo pravilo.
      bg: Кодът на подполето не е малка латинска буква или цифра, което скрива стойността му от всички други правила.
      sr: Ознака потпоља није мало латинично слово ни цифра, па његову вредност не види ниједно друго правило.
    wrong: '996 #1 $F 100000001'
    right: '996 #1 $f 100000001'
    messages:
      - name: unusual-subfield-code
        labels:
          en: 'the subfield is passed over, since its code is not a small Latin letter or a digit: {code}'
          sl: 'podpolje ni upoštevano, ker njegova oznaka ni mala latinična črka ali števka: {code}'
          bg: 'подполето е пропуснато, защото кодът му не е малка латинска буква или цифра: {code}'
          sr: 'потпоље је прескочено, јер његова ознака није мало латинично слово ни цифра: {code}'

  - name: unusual-inventory-number
    severity: warning
    labels:
      en: An inventory number is empty, has spaces or a letter that looks like a digit, or was rounded by a spreadsheet.
      sl: Inventarna številka je prazna, vsebuje presledke ali črko, podobno števki, ali pa jo je zaokrožila preglednica.
      bg: Инвентарният номер е празен, съдържа празни места или буква, която прилича на цифра, или е закръглен от електронна таблица.
      sr: Инвентарски број је празан, садржи размаке или слово које личи на цифру, или га је заокружио програм за табеле.
    wrong: '996 #1 $f 200 000 001'
    right: '996 #1 $f 200000001'
    messages:
      - name: inventory-number-empty
        labels:
          en: the inventory number is empty
          sl: inventarna številka je prazna
          bg: инвентарният номер е празен
          sr: инвентарски број је празан
      - name: inventory-number-padded
        labels:
          en: inventory number {number} has a space or an invisible character before or after it
          sl: pred inventarno številko {number} ali za njo je presledek ali neviden znak
          bg: преди или след инвентарния номер {number} има празно място или невидим знак
          sr: испред или иза инвентарског броја {number} стоји размак или невидљив знак
      - name: inventory-number-holds
        labels:
          en: there is {found} inside inventory number “{number}”
          sl: v inventarni številki »{number}« je {found}
          bg: в инвентарния номер „{number}“ се среща {found}
          sr: у инвентарском броју „{number}“ стоји {found}
      - name: inventory-number-rounded
        labels:
          en: inventory number “{number}” seems to have been rounded by a spreadsheet; store its column as text
          sl: videti je, da je inventarno številko »{number}« zaokrožila preglednica; stolpec shranite kot besedilo
          bg: инвентарният номер „{number}“ изглежда е закръглен от електронна таблица; запишете колоната като текст
          sr: изгледа да је инвентарски број „{number}“ заокружио програм за табеле; сачувајте колону као текст

  - name: unusual-numbering
    severity: warning
    labels:
      en: A combined issue spans so many numbers that it is most likely an issue and its year, or a comma skips no issue.
      sl: Spojena številka obsega toliko številk, da gre najverjetneje za številko in letnico, ali pa vejica ne preskoči nobene številke.
      bg: Слят брой обхваща толкова много номера, че най-вероятно е брой и година, или запетая не пропуска нито един брой.
      sr: Спојени број обухвата толико бројева да је највероватније реч о броју и години, или зарез не прескаче ниједан број.
    wrong: '997 01 $k 2024 $m št.\1/2024'
    right: '997 01 $k 2024 $m št.\1'
    messages:
      - name: issue-and-year
        labels:
          en: '{issue} is read as one combined issue, but looks like an issue and its year'
          sl: '{issue} se bere kot ena spojena številka, videti pa je kot številka z letnico'
          bg: '{issue} се чете като един слят брой, но прилича на брой и година'
          sr: '{issue} се чита као један спојени број, али личи на број и годину'
      - name: gap-skips-nothing
        labels:
          en: “{mark}” says that issues are missing, but there is none between {before} and {after}
          sl: »{mark}« pomeni, da številke manjkajo, vendar med {before} in {after} ni nobene
          bg: „{mark}“ означава, че липсват броеве, но между {before} и {after} няма нито един
          sr: „{mark}“ значи да бројеви недостају, али између {before} и {after} нема ниједног

  - name: unknown-local-code
    severity: warning
    labels:
      en: A value is not in the library's own list, which its settings give.
      sl: Vrednosti ni v lokalnem šifrantu, ki ga določajo nastavitve knjižnice.
      bg: Стойността липсва в локалния списък, зададен в настройките на библиотеката.
      sr: Вредности нема у локалном шифарнику који задају подешавања библиотеке.
    right: '996 #1 $d lP\n1'
    messages:
      - name: unknown-local-code
        labels:
          en: '{list}: “{code}” is not among the local codes'
          sl: '{list}: kode »{code}« ni v lokalnem šifrantu'
          bg: '{list}: кодът „{code}“ липсва в локалния списък'
          sr: '{list}: кода „{code}“ нема у локалном шифарнику'

  - name: unreadable-cell
    severity: error
    labels:
      en: A cell of a table holds an error value, or a formula with no stored result.
      sl: Celica tabele vsebuje vrednost napake ali formulo brez shranjenega rezultata.
      bg: Клетка от таблица съдържа стойност за грешка или формула без записан резултат.
      sr: Ћелија табеле садржи вредност грешке или формулу без сачуваног резултата.
    wrong: |-
      id;996f
      7;#N/A
    right: |-
      id;996f
      7;100000001

  - name: unusual-year
    severity: warning
    labels:
      en: A volume's year is later than next year, or has a letter that looks like a digit.
      sl: Letnica letnika je poznejša od prihodnjega leta ali pa vsebuje črko, ki je podobna števki.
      bg: Годината на тома е по-късна от следващата година или съдържа буква, която прилича на цифра.
      sr: Година годишта је каснија од следеће године или садржи слово које личи на цифру.
    wrong: '997 01 $k 2O25'
    right: '997 01 $k 2025'
    messages:
      - name: year-in-future
        labels:
          en: the year {year} is later than next year
          sl: leto {year} je poznejše od prihodnjega leta
          bg: годината {year} е по-късна от следващата година
          sr: година {year} је каснија од следеће године
      - name: year-holds-letter
        labels:
          en: there is {found} inside the year “{year}”
          sl: v letnici »{year}« je {found}
          bg: в годината „{year}“ се среща {found}
          sr: у години „{year}“ стоји {found}

  - name: unusual-volume
    severity: warning
    labels:
      en: A volume's number is out of step with its year, while the volumes on both sides are in step.
      sl: Številka letnika se ne ujema z letom, sosednja letnika na obeh straneh pa se ujemata.
      bg: Номерът на тома не съответства на годината му, а съседните томове от двете страни съответстват.
      sr: Број годишта није у складу с годином, а суседна годишта с обе стране јесу.
    wrong: |-
      997 01 $j Let.\10 $k 1990
      997 01 $j Let.\21 $k 1991
      997 01 $j Let.\12 $k 1992
    right: |-
      997 01 $j Let.\10 $k 1990
      997 01 $j Let.\11 $k 1991
      997 01 $j Let.\12 $k 1992
    messages:
      - name: volume-out-of-step
        labels:
          en: by the volumes before and after it, the volume of {year} would be number {expected}, not {number}
          sl: glede na prejšnji in naslednji letnik bi imel letnik za leto {year} številko {expected}, ne {number}
          bg: според предишния и следващия том томът за {year} г. би трябвало да е с номер {expected}, а не {number}
          sr: према претходном и следећем годишту, годиште за {year} имало би број {expected}, а не {number}
