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
      en: 'Also propose years and completeness from the volumes; typed years always stay'
      sl: 'Iz letnikov predlaga tudi leta in popolnost; vpisana leta vedno ostanejo'
      bg: 'Предлага и години и пълнота според годишнините; въведените години винаги се запазват'
      sr: 'На основу годишта предлаже и године и потпуност; унете године увек остају'
