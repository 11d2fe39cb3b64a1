# What only the command line says: of its arguments, its files and the terminal.
used_by: command-line
sources: { sl: model, bg: model, sr: model, en: model }
messages:
  - name: target-is-input
    labels:
      en: '{file} is also an input, and this result may not replace it'
      sl: '{file} je tudi vhodna datoteka, ta rezultat pa je ne sme prepisati'
      bg: '{file} е и входен файл, а този резултат не може да го замени'
      sr: '{file} је и улазна датотека, а овај резултат не сме да је замени'
  - name: target-not-written
    labels:
      en: '{file} is not written, since an input could not be read'
      sl: '{file} ni zapisana, ker enega od vhodov ni bilo mogoče prebrati'
      bg: '{file} не е записан, защото един от входовете не можа да се прочете'
      sr: '{file} није уписана јер један од улаза није могао да се прочита'
  - name: workbook-needs-file
    labels:
      en: 'a workbook cannot be shown in a terminal: give -o FILE.xlsx'
      sl: 'delovnega zvezka ni mogoče prikazati v terminalu: navedite -o DATOTEKA.xlsx'
      bg: 'работна книга не може да се покаже в терминал: посочете -o ФАЙЛ.xlsx'
      sr: 'радна свеска не може да се прикаже у терминалу: наведите -o ДАТОТЕКА.xlsx'
  - name: settings-unreadable
    labels:
      en: 'the settings in {file} cannot be read: {cause}'
      sl: 'nastavitev v datoteki {file} ni mogoče prebrati: {cause}'
      bg: 'настройките в {file} не могат да се прочетат: {cause}'
      sr: 'подешавања у датотеци {file} не могу да се прочитају: {cause}'
  - name: ending-not-writable
    labels:
      en: 'this command cannot write {ending}; end the name in one of these: {endings}'
      sl: 'ta ukaz ne more zapisati oblike {ending}; ime naj ima eno od teh končnic: {endings}'
      bg: 'тази команда не може да записва {ending}; използвайте едно от тези разширения: {endings}'
      sr: 'ова команда не може да запише {ending}; употребите један од ових наставака: {endings}'
  - name: input-kept
    labels:
      en: '{file} is left as it was, since not all that it holds is sure to be carried over'
      sl: 'datoteka {file} ostane nespremenjena, ker ni zanesljivo, da bi se prenesla vsa njena vsebina'
      bg: '{file} остава непроменен, защото не е сигурно, че цялото му съдържание ще бъде пренесено'
      sr: 'датотека {file} остаје непромењена, јер није сигурно да би се пренео сав њен садржај'
