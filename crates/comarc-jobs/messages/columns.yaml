# Column headings of text and xlsx reports. CSV and JSON have the columns' keys instead.
sources: { sl: model, bg: model, sr: model, en: model }
messages:
  - name: column-file
    labels:
      en: file
      sl: datoteka
      bg: файл
      sr: датотека
  - name: column-record
    labels:
      en: record
      sl: zapis
      bg: запис
      sr: запис
  - name: column-id
    labels:
      en: ID
      sl: ID
      bg: ID
      sr: ID
  - name: column-line
    labels:
      en: line
      sl: vrstica
      bg: ред
      sr: ред
  - name: column-offset
    labels:
      en: offset
      sl: bajt
      bg: байт
      sr: бајт
  - name: column-tag
    labels:
      en: tag
      sl: polje
      bg: поле
      sr: поље
  - name: column-field
    labels:
      en: field
      sl: zap. št. polja
      bg: пореден номер на полето
      sr: редни број поља
  - name: column-subfield
    labels:
      en: subfield
      sl: podpolje
      bg: подполе
      sr: потпоље
  - name: column-rule
    labels:
      en: rule
      sl: pravilo
      bg: правило
      sr: правило
  - name: column-severity
    labels:
      en: severity
      sl: resnost
      bg: тежест
      sr: озбиљност
  - name: column-message
    labels:
      en: message
      sl: sporočilo
      bg: съобщение
      sr: порука
  - name: column-help
    labels:
      en: help
      sl: nasvet
      bg: съвет
      sr: савет
  - name: column-value
    labels:
      en: value
      sl: vrednost
      bg: стойност
      sr: вредност
  - name: column-span
    labels:
      en: span
      sl: mesto
      bg: позиция
      sr: место
  - name: column-fix
    labels:
      en: fix
      sl: popravek
      bg: поправка
      sr: исправка
  - name: column-findings
    labels:
      en: findings
      sl: ugotovitve
      bg: несъответствия
      sr: налази
  - name: column-records
    labels:
      en: records
      sl: zapisi
      bg: записи
      sr: записи
  - name: column-list
    labels:
      en: list
      sl: šifrant
      bg: списък
      sr: шифарник
  - name: column-code
    labels:
      en: code
      sl: koda
      bg: код
      sr: код
  - name: column-label
    labels:
      en: label
      sl: pomen
      bg: наименование
      sr: назив
  - name: column-source
    labels:
      en: source
      sl: vir
      bg: източник
      sr: извор
  - name: column-group
    labels:
      en: group
      sl: skupina
      bg: група
      sr: група
  - name: column-note
    labels:
      en: note
      sl: opomba
      bg: забележка
      sr: напомена
  - name: column-deprecated
    labels:
      en: deprecated
      sl: opuščeno
      bg: изваден от употреба
      sr: повучено
  - name: column-replaced-by
    labels:
      en: replaced by
      sl: nadomestna koda
      bg: заменен с
      sr: замена
  - name: column-title
    labels:
      en: title
      sl: naslov
      bg: заглавие
      sr: наслов
  - name: column-inventory-number
    labels:
      en: inventory number
      sl: inventarna številka
      bg: инвентарен номер
      sr: инвентарски број
  - name: column-shelf-mark
    labels:
      en: shelf mark
      sl: signatura
      bg: сигнатура
      sr: сигнатура
  - name: column-volume
    labels:
      en: volume
      sl: letnik
      bg: годишнина
      sr: годиште
  - name: column-year
    labels:
      en: year
      sl: leto
      bg: година
      sr: година
  - name: column-issues
    labels:
      en: issues
      sl: zvezki
      bg: броеве
      sr: свеске
  - name: column-physical-form
    labels:
      en: physical form
      sl: fizična oblika
      bg: физическа форма
      sr: физички облик
  - name: column-set-form
    labels:
      en: set form
      sl: oblika kompleta
      bg: форма на комплекта
      sr: облик комплета
  - name: column-missing
    labels:
      en: missing
      sl: manjka
      bg: липсват
      sr: недостаје
  - name: column-unpublished
    labels:
      en: unpublished
      sl: ni izšlo
      bg: неизлезли
      sr: није изашло
  - name: column-unexplained
    labels:
      en: unexplained
      sl: nepojasnjeno
      bg: необяснени
      sr: необјашњено
  - name: column-more-expected
    labels:
      en: more expected
      sl: še prihaja
      bg: очакват се още
      sr: још пристиже
  - name: column-completeness
    labels:
      en: completeness
      sl: popolnost
      bg: пълнота
      sr: потпуност
  - name: column-status
    labels:
      en: status
      sl: status
      bg: статус
      sr: статус
  - name: column-availability
    labels:
      en: availability
      sl: dostopnost
      bg: достъпност
      sr: доступност
  - name: column-unit-title
    labels:
      en: unit title
      sl: naslov enote
      bg: заглавие на единицата
      sr: наслов јединице
  - name: column-unit-type
    labels:
      en: unit type
      sl: tip enote
      bg: вид на единицата
      sr: тип јединице
  - name: column-issn
    labels:
      en: ISSN
      sl: ISSN
      bg: ISSN
      sr: ISSN
  - name: column-supplier
    labels:
      en: supplier
      sl: dobavitelj
      bg: доставчик
      sr: добављач
  - name: column-sublocation
    labels:
      en: sublocation
      sl: podlokacija
      bg: подлокация
      sr: подлокација
  - name: column-inferred
    labels:
      en: inferred
      sl: domnevno manjka
      bg: вероятно липсват
      sr: вероватно недостаје
  - name: column-whole-volume
    labels:
      en: whole volume lacking
      sl: manjka ves letnik
      bg: липсва цялата годишнина
      sr: недостаје цело годиште
  - name: column-unnumbered-gap
    labels:
      en: unnumbered gap
      sl: prekinitev brez številk
      bg: липса без номера
      sr: празнина без бројева
  - name: column-inventory-numbers
    labels:
      en: inventory numbers
      sl: inventarne številke
      bg: инвентарни номера
      sr: инвентарски бројеви
  - name: column-held
    labels:
      en: held
      sl: v zalogi
      bg: налични
      sr: у фонду
  - name: column-bound
    labels:
      en: bound
      sl: vezano
      bg: подвързани
      sr: повезано
  - name: column-names
    labels:
      en: names
      sl: neoštevilčeni zvezki
      bg: неномерирани броеве
      sr: ненумерисане свеске
  - name: column-unreadable
    labels:
      en: unreadable
      sl: neberljivo
      bg: нечетимо
      sr: нечитљиво
  - name: column-accession-date
    labels:
      en: accession date
      sl: datum inventarizacije
      bg: дата на инвентиране
      sr: датум инвентарисања
  - name: column-acquisition-method
    labels:
      en: acquisition method
      sl: način nabave
      bg: начин на набавяне
      sr: начин набавке
  - name: column-currency
    labels:
      en: currency
      sl: valuta
      bg: валута
      sr: валута
  - name: column-price
    labels:
      en: price
      sl: cena
      bg: цена
      sr: цена
  - name: column-status-date
    labels:
      en: status date
      sl: datum statusa
      bg: дата на статуса
      sr: датум статуса
  - name: column-book
    labels:
      en: book
      sl: knjiga
      bg: книга
      sr: књига
  - name: column-count
    labels:
      en: count
      sl: število
      bg: брой
      sr: укупно
  - name: column-first
    labels:
      en: first
      sl: prva
      bg: първи
      sr: први
  - name: column-last
    labels:
      en: last
      sl: zadnja
      bg: последен
      sr: последњи
  - name: column-next
    labels:
      en: next
      sl: naslednja
      bg: следващ
      sr: следећи
  - name: column-full
    labels:
      en: full
      sl: polna
      bg: пълна
      sr: пуна
  - name: column-free
    labels:
      en: free
      sl: proste
      bg: свободни
      sr: слободни
  - name: column-length
    labels:
      en: length
      sl: dolžina
      bg: дължина
      sr: дужина
  - name: column-example
    labels:
      en: example
      sl: primer
      bg: пример
      sr: пример
  - name: column-schemes
    labels:
      en: schemes
      sl: sheme
      bg: схеми
      sr: шеме
  - name: cell-yes
    labels:
      en: 'yes'
      sl: da
      bg: да
      sr: да
  - name: column-depth
    labels:
      en: 'depth'
      sl: 'raven'
      bg: 'ниво'
      sr: 'ниво'
  - name: column-sheet
    labels:
      en: 'sheet'
      sl: 'list'
      bg: 'лист'
      sr: 'лист'
  - name: column-column
    labels:
      en: 'column'
      sl: 'stolpec'
      bg: 'колона'
      sr: 'колона'
