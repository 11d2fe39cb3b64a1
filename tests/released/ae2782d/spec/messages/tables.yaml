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
