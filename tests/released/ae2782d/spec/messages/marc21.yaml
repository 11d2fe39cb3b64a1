# What converting to MARC 21 holdings has to say.
sources: { sl: model, bg: model, sr: model, en: model }
messages:
  - name: marc21-no-id
    labels:
      en: the record has no ID (000 $x, or the control field 001) for its holdings to link to, so they are left out
      sl: zapis nima ID (000 $x ali kontrolnega polja 001), na katerega bi se zaloga navezala, zato je ta izpuščena
      bg: записът няма ID (000 $x или контролно поле 001), с което да се свържат данните за фонда, затова те са пропуснати
      sr: запис нема ID (000 $x или контролно поље 001) за који би се фонд везао, па је фонд изостављен
  - name: marc21-repeated-id
    labels:
      en: an earlier record has the ID {id} too, so the holdings of both link to one title
      sl: ID {id} ima že eden od prejšnjih zapisov, zato se zaloga obeh navezuje na isti naslov
      bg: по-ранен запис също има ID {id}, затова данните за фонда на двата се свързват с едно заглавие
      sr: ID {id} има и један ранији запис, па се фонд оба везује за исти наслов
  - name: marc21-repeated-item
    labels:
      en: the inventory number {number} would repeat the identifier of an earlier item, so {other} stands for it, with no barcode
      sl: inventarna številka {number} bi ponovila identifikator ene od prejšnjih enot, zato jo nadomešča {other}, brez črtne kode
      bg: инвентарният номер {number} би повторил идентификатора на по-ранна единица, затова го замества {other}, без баркод
      sr: инвентарски број {number} поновио би идентификатор једне раније јединице, па га замењује {other}, без бар-кода
  - name: marc21-no-sigla
    labels:
      en: the summary names no institution, and is taken for this library's
      sl: zbirni podatki ne navajajo ustanove, zato so pripisani tej knjižnici
      bg: общите данни за състоянието на фонда не посочват институция и се приемат за данни на тази библиотека
      sr: збирни подаци не наводе установу, па су приписани овој библиотеци
  - name: marc21-too-many-items
    labels:
      en: the record would have more than {limit} items, so this field gives only one
      sl: zapis bi imel več kot {limit} enot, zato iz tega polja nastane samo ena
      bg: записът би имал повече от {limit} единици, затова това поле дава само една
      sr: запис би имао више од {limit} јединица, па ово поље даје само једну

  # The kinds of loss. Each stands beside its count in a table.
  - name: loss-not-held
    labels:
      en: fields that are not held (left out)
      sl: polja enot, ki jih ni v zalogi (izpuščena)
      bg: полета за неналични единици (пропуснати)
      sr: поља јединица којих нема у фонду (изостављена)
  - name: loss-unread
    labels:
      en: fields that cannot be read in whole (in a staff note, as they stand)
      sl: polja, ki jih ni mogoče v celoti prebrati (nespremenjena v interni opombi)
      bg: полета, които не могат да се прочетат изцяло (без промяна във вътрешна забележка)
      sr: поља која се не могу у целини прочитати (неизмењена у интерној напомени)
  - name: loss-no-item
    labels:
      en: fields with no inventory number (no item)
      sl: polja brez inventarne številke (brez podatkov o enoti)
      bg: полета без инвентарен номер (без данни за единицата)
      sr: поља без инвентарског броја (без података о јединици)
  - name: loss-binding
    labels:
      en: binding (only the items show it)
      sl: vezava (razvidna le iz enot)
      bg: подвързия (личи само от единиците)
      sr: повез (види се само по јединицама)
  - name: loss-set
    labels:
      en: places in a set
      sl: mesta v kompletu
      bg: места в комплект
      sr: места у комплету
  - name: loss-funder
    labels:
      en: funders (in a staff note)
      sl: financerji (v interni opombi)
      bg: финансиращи организации (във вътрешна забележка)
      sr: финансијери (у интерној напомени)
  - name: loss-more-expected
    labels:
      en: marks that more issues are expected
      sl: oznake, da se pričakujejo nadaljnji zvezki
      bg: знаци, че се очакват още броеве
      sr: ознаке да се очекују нове свеске
  - name: loss-leading-gap
    labels:
      en: gaps before the first issue
      sl: prekinitve pred prvim zvezkom
      bg: липси преди първия брой
      sr: празнине пре прве свеске
  - name: loss-issue-dates
    labels:
      en: dates of single issues (in a note)
      sl: datumi posameznih zvezkov (v opombi)
      bg: дати на отделни броеве (в забележка)
      sr: датуми појединих свезака (у напомени)
  - name: loss-supplied-number
    labels:
      en: brackets of supplied numbers inside a range
      sl: oklepaji dodanih številk znotraj niza
      bg: скоби на добавени номера вътре в поредица
      sr: заграде додатих бројева унутар низа
  - name: loss-alternative-numbering
    labels:
      en: alternative numberings that do not match the main one (in a note)
      sl: alternativna številčenja, ki se ne ujemajo z osnovnim (v opombi)
      bg: алтернативни номерации, които не съвпадат с основната (в забележка)
      sr: алтернативна нумерисања која се не слажу са основним (у напомени)
  - name: loss-full-completeness
    labels:
      en: the difference between 100% and 95% complete
      sl: razlika med 100-odstotno in 95-odstotno popolnostjo
      bg: разликата между пълнота 100% и 95%
      sr: разлика између потпуности од 100% и 95%
  - name: loss-completeness-by-years
    labels:
      en: completeness by range of years (the worst is given)
      sl: popolnost po razponih let (navedena je najnižja)
      bg: пълнота по периоди (посочва се най-ниската)
      sr: потпуност по распонима година (наводи се најнижа)
  - name: loss-years-by-location
    labels:
      en: summaries whose years stand under each of several locations
      sl: zbirni podatki, katerih leta so navedena pri vsaki od več lokacij
      bg: общи данни за състоянието на фонда, чиито години са посочени при всяко от няколко местонахождения
      sr: збирни подаци чије су године наведене уз сваку од више локација
  - name: loss-form-without-code
    labels:
      en: physical forms that MARC 21 has no code for
      sl: fizične oblike, za katere MARC 21 nima kode
      bg: физически форми, за които MARC 21 няма код
      sr: физички облици за које MARC 21 нема код
  - name: loss-inexact-code
    labels:
      en: other codes with no exact counterpart
      sl: druge kode brez natančne ustreznice
      bg: други кодове без точно съответствие
      sr: други кодови без тачног еквивалента
  - name: loss-differing-values
    labels:
      en: codes that differ within one holdings record
      sl: kode, ki se razlikujejo znotraj enega zapisa o zalogi
      bg: кодове, които се различават в един запис за фонда
      sr: кодови који се разликују унутар једног записа о фонду
  - name: loss-subfield-in-note
    labels:
      en: subfields with no place of their own (in a staff note)
      sl: podpolja brez lastnega mesta (v interni opombi)
      bg: подполета без собствено място (във вътрешна забележка)
      sr: потпоља без сопственог места (у интерној напомени)
  - name: loss-control-character
    labels:
      en: values with control characters (now spaces)
      sl: vrednosti s kontrolnimi znaki (zdaj presledki)
      bg: стойности с управляващи знаци (заменени с празни места)
      sr: вредности с контролним знацима (сада размаци)
