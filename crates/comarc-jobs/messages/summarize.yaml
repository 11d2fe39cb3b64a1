# What `comarc summarize` alone says, starting with its help.
sources: { sl: model, bg: model, sr: model, en: model }
messages:
  - name: about-summarize
    labels:
      en: 'Add or update a library''s 998 from the 996 and 997 fields'
      sl: 'Iz polj 996 in 997 doda ali posodobi polje 998 knjižnice'
      bg: 'Добавя или обновява поле 998 на библиотеката от полета 996 и 997'
      sr: 'На основу поља 996 и 997 додаје или ажурира поље 998 библиотеке'
  - name: flag-summarize-years
    labels:
      en: 'Also propose years and completeness from the volumes; typed years stay, unless you add --update'
      sl: 'Iz letnikov predlaga tudi leta in popolnost; vpisana leta ostanejo, razen z --update'
      bg: 'Предлага и години и пълнота според годишнините; въведените години се запазват, освен с --update'
      sr: 'На основу годишта предлаже и године и потпуност; унете године остају, осим уз --update'
  - name: flag-update
    labels:
      en: 'With --years, also replace the typed years that the 997 fields span; earlier and later ones stay'
      sl: 'Z --years zamenja tudi vpisana leta v razponu polj 997; zgodnejša in poznejša ostanejo'
      bg: 'С --years заменя и въведените години в обхвата на полета 997; по-ранните и по-късните се запазват'
      sr: 'Уз --years замењује и унете године у распону поља 997; раније и касније остају'
  - name: flag-report-date
    labels:
      en: 'The report date of a 998 whose years are updated [default: today]'
      sl: 'Datum poročila v polju 998, katerega leta se posodobijo [privzeto: danes]'
      bg: 'Датата на отчета в поле 998, чиито години се обновяват [по подразбиране: днес]'
      sr: 'Датум извештаја у пољу 998 чије се године ажурирају [подразумевано: данас]'
