# Records that are read from a table.
sources: { sl: model, bg: model, sr: model, en: model }
messages:
  - name: at-row
    labels:
      en: 'row {row}'
      sl: 'vrstica {row}'
      bg: 'ред {row}'
      sr: 'ред {row}'
  - name: in-column
    labels:
      en: 'column `{heading}`'
      sl: 'stolpec `{heading}`'
      bg: 'колона `{heading}`'
      sr: 'колона `{heading}`'
  - name: in-sheet
    labels:
      en: 'sheet `{name}`'
      sl: 'list `{name}`'
      bg: 'лист `{name}`'
      sr: 'лист `{name}`'
  - name: input-is-other-table
    labels:
      en: 'it is a table with no heading that names a subfield, such as `996f`, `997 $m` or `Inventory number (996f)`'
      sl: 'gre za tabelo, v kateri noben naslov stolpca ne navaja podpolja, na primer `996f`, `997 $m` ali `Inventarna številka (996f)`'
      bg: 'файлът е таблица, в която никое заглавие на колона не посочва подполе, например `996f`, `997 $m` или `Инвентарен номер (996f)`'
      sr: 'у питању је табела у којој ниједан наслов колоне не наводи потпоље, на пример `996f`, `997 $m` или `Инвентарски број (996f)`'
  - name: workbook-too-large
    labels:
      en: 'the workbook unpacks past the limit of {limit} MiB; save it as CSV, which has no limit'
      sl: 'razširjeni delovni zvezek presega omejitev {limit} MiB; shranite ga kot CSV, ki nima omejitve'
      bg: 'разархивираната работна книга надхвърля ограничението от {limit} MiB; запишете я като CSV, за който няма ограничение'
      sr: 'распакована радна свеска прелази ограничење од {limit} MiB; сачувајте је као CSV, који нема ограничење'
  - name: unclosed-quote
    labels:
      en: 'a cell opens a quotation mark that does not close at its end: `{near}`'
      sl: 'celica se začne z narekovajem, ki se na njenem koncu ne zapre: `{near}`'
      bg: 'клетка започва с кавичка, която не се затваря в края ѝ: `{near}`'
      sr: 'ћелија почиње наводником који се не затвара на њеном крају: `{near}`'
  - name: row-too-wide
    labels:
      en: 'the row has more cells than the header, so its values may have shifted at a separator without quotation marks; the last is `{cell}`'
      sl: 'vrstica ima več celic kot glava tabele, zato so se vrednosti morda zamaknile pri ločilu brez narekovajev; zadnja je `{cell}`'
      bg: 'редът има повече клетки от заглавния ред, затова стойностите може да са изместени при разделител без кавички; последната е `{cell}`'
      sr: 'ред има више ћелија него заглавље, па су вредности можда померене код раздвајача без наводника; последња је `{cell}`'
  - name: other-header
    labels:
      en: 'the row is a second header with other columns, so the rows below it are not read; give each table a sheet or a file of its own'
      sl: 'vrstica je druga glava tabele z drugačnimi stolpci, zato vrstice pod njo niso prebrane; vsako tabelo dajte na svoj list ali v svojo datoteko'
      bg: 'редът е втори заглавен ред с други колони, затова редовете под него не се четат; поставете всяка таблица на отделен лист или в отделен файл'
      sr: 'ред је друго заглавље са другачијим колонама, па се редови испод њега не читају; ставите сваку табелу на посебан лист или у посебну датотеку'
  - name: cell-is-no-field
    labels:
      en: '`{cell}` is no whole field {tag}: expected subfields, each after a mark such as $'
      sl: '`{cell}` ni celo polje {tag}: pričakovana so podpolja, vsako za znakom, kot je $'
      bg: '`{cell}` не е цяло поле {tag}: очакват се подполета, всяко след знак като $'
      sr: '`{cell}` није цело поље {tag}: очекују се потпоља, свако после знака као што је $'
  - name: columns-passed-over
    labels:
      en: 'a column whose heading names no subfield is passed over: {headings}'
      sl: 'stolpec, katerega naslov ne navaja podpolja, je izpuščen: {headings}'
      bg: 'колона, чието заглавие не посочва подполе, се пропуска: {headings}'
      sr: 'колона чији наслов не наводи потпоље се прескаче: {headings}'
  - name: sheet-passed-over
    labels:
      en: 'sheet `{name}` is passed over, as none of its headings names a subfield'
      sl: 'list `{name}` je izpuščen, ker noben naslov stolpca ne navaja podpolja'
      bg: 'лист `{name}` е пропуснат, защото никое заглавие на колона не посочва подполе'
      sr: 'лист `{name}` је прескочен, јер ниједан наслов колоне не наводи потпоље'
  - name: dates-in-column
    labels:
      en: 'column `{heading}` holds dates, first in row {row}; the spreadsheet may have made them of values such as 1-4'
      sl: 'stolpec `{heading}` vsebuje datume, prvič v vrstici {row}; preglednica jih je morda naredila iz vrednosti, kot je 1-4'
      bg: 'колона `{heading}` съдържа дати, за първи път на ред {row}; електронната таблица може да ги е направила от стойности като 1-4'
      sr: 'колона `{heading}` садржи датуме, први пут у реду {row}; програм за табеле их је можда направио од вредности као што је 1-4'
  - name: table-not-written
    labels:
      en: 'records are read from tables, but not written as one; choose another format'
      sl: 'zapise je iz tabele mogoče brati, ne pa jih vanjo zapisati; izberite drug format'
      bg: 'записите се четат от таблици, но не се записват като таблица; изберете друг формат'
      sr: 'записи се читају из табела, али се не уписују као табела; изаберите други формат'
  - name: input-is-table-as-markup
    labels:
      en: 'it is a table saved as a web page or as XML, even if its name ends in .xls; open it in a spreadsheet, and save it as xlsx, ods or CSV'
      sl: 'gre za tabelo, shranjeno kot spletna stran ali XML, tudi če se ime konča z .xls; odprite jo v programu za preglednice in jo shranite kot xlsx, ods ali CSV'
      bg: 'файлът е таблица, записана като уеб страница или XML, дори името му да завършва на .xls; отворете го с програма за електронни таблици и го запишете като xlsx, ods или CSV'
      sr: 'у питању је табела сачувана као веб-страница или XML, чак и ако се име завршава на .xls; отворите је у програму за табеле и сачувајте као xlsx, ods или CSV'
  - name: cell-has-error-value
    labels:
      en: 'cell {cell} in column `{heading}` shows the error value `{value}`, and is read as empty'
      sl: 'celica {cell} v stolpcu `{heading}` prikazuje napako `{value}`, zato je prebrana kot prazna'
      bg: 'клетка {cell} в колона `{heading}` показва грешка `{value}` и се чете като празна'
      sr: 'ћелија {cell} у колони `{heading}` приказује грешку `{value}`, па се чита као празна'
  - name: cell-has-no-result
    labels:
      en: 'cell {cell} in column `{heading}` is a formula with no stored result, and is read as empty; recalculate the file in a spreadsheet, and save it'
      sl: 'celica {cell} v stolpcu `{heading}` je formula brez shranjenega rezultata, zato je prebrana kot prazna; datoteko preračunajte v programu za preglednice in jo shranite'
      bg: 'клетка {cell} в колона `{heading}` е формула без записан резултат и се чете като празна; преизчислете файла с програма за електронни таблици и го запишете'
      sr: 'ћелија {cell} у колони `{heading}` је формула без сачуваног резултата, па се чита као празна; прерачунајте датотеку у програму за табеле и сачувајте је'
  - name: converted-value
    labels:
      en: 'column `{heading}` holds a date or a decimal number, first `{value}` in row {row}; the spreadsheet may have made it of a value such as 1-4 or 1,3'
      sl: 'stolpec `{heading}` vsebuje datum ali decimalno število, prvič `{value}` v vrstici {row}; preglednica ga je morda naredila iz vrednosti, kot je 1-4 ali 1,3'
      bg: 'колона `{heading}` съдържа дата или десетично число, за първи път `{value}` на ред {row}; електронната таблица може да го е направила от стойност като 1-4 или 1,3'
      sr: 'колона `{heading}` садржи датум или децимални број, први пут `{value}` у реду {row}; програм за табеле га је можда направио од вредности као што је 1-4 или 1,3'
  - name: shelf-mark-in-words
    labels:
      en: 'a shelf mark that is typed as plain words has no elements, and so no sublocation; the first is `{value}` in row {row}'
      sl: 'signatura, vpisana z navadnimi besedami, nima elementov in zato niti podlokacije; prva je `{value}` v vrstici {row}'
      bg: 'сигнатура, въведена като обикновен текст, няма елементи, а значи и подлокация; първата е `{value}` на ред {row}'
      sr: 'сигнатура унета обичним речима нема елементе, па ни подлокацију; прва је `{value}` у реду {row}'
  - name: rows-without-id
    labels:
      en: 'a row with no ID is added to the record above it; such rows: {count}, the first is row {row}'
      sl: 'vrstica brez ID-ja je dodana zapisu nad njo; takih vrstic: {count}, prva je vrstica {row}'
      bg: 'ред без ID се добавя към записа над него; такива редове: {count}, първият е ред {row}'
      sr: 'ред без ID-а се додаје запису изнад њега; таквих редова: {count}, први је ред {row}'
  - name: totals-rows
    labels:
      en: 'a row of totals is no record, and is passed over: {rows}'
      sl: 'vrstica s seštevki ni zapis, zato je izpuščena: {rows}'
      bg: 'ред със сборове не е запис и се пропуска: {rows}'
      sr: 'ред са збировима није запис, па се прескаче: {rows}'
  - name: hidden-rows
    labels:
      en: 'hidden or filtered rows, which are read like the others: {count}'
      sl: 'skrite ali filtrirane vrstice, ki so prebrane kot druge: {count}'
      bg: 'скрити или филтрирани редове, които се четат като останалите: {count}'
      sr: 'скривени или филтрирани редови, који се читају као и остали: {count}'
  - name: hidden-sheet
    labels:
      en: 'sheet `{name}` is hidden, and is passed over'
      sl: 'list `{name}` je skrit, zato je izpuščen'
      bg: 'лист `{name}` е скрит и се пропуска'
      sr: 'лист `{name}` је скривен, па се прескаче'
  - name: joined-in-parts
    labels:
      en: 'the table takes more than {limit} MiB, so rows with one ID are joined only within each part of that size; unless it is sorted by ID, sort it'
      sl: 'tabela zavzema več kot {limit} MiB, zato so vrstice z istim ID-jem združene le znotraj posameznega dela te velikosti; če ni razvrščena po ID-ju, jo razvrstite'
      bg: 'таблицата заема повече от {limit} MiB, затова редовете с един и същ ID се обединяват само в рамките на всяка част с такъв размер; ако не е подредена по ID, подредете я'
      sr: 'табела заузима више од {limit} MiB, па се редови са истим ID-ом спајају само унутар сваког дела те величине; ако није поређана по ID-у, поређајте је'
  # Never shown. A row whose first text is one of these words is a row of totals.
  - name: words-for-total
    labels:
      en: 'total, totals, subtotal, grand total, sum'
      sl: 'skupaj, vse skupaj, skupno, skupna vsota, vsota, delna vsota, seštevek'
      bg: 'общо, всичко, обща сума, сума, сбор, междинна сума'
      sr: 'укупно, свега, свеукупно, збир, међузбир, сума'
