# What `comarc shared` alone says, starting with its help.
sources: { sl: model, bg: model, sr: model, en: model }
messages:
  - name: about-shared
    labels:
      en: 'Write the records as the union catalogue gets them'
      sl: 'Zapiše zapise, kakršne dobi vzajemni katalog'
      bg: 'Записва записите във вида, в който ги получава сводният каталог'
      sr: 'Записује записе онако како их добија узајамни каталог'
  - name: flag-subscribed-mark
    labels:
      en: 'Write this as 998 e for each title that is subscribed and has none'
      sl: 'To zapiše v 998 e pri vsakem naročenem naslovu, ki tega podpolja nima'
      bg: 'Записва това в 998 e за всяко абонирано заглавие без такова подполе'
      sr: 'Ово уписује у 998 e за сваки претплаћени наслов који то потпоље нема'
  - name: flag-year
    labels:
      en: 'The year in which a title must be subscribed [default: this year]'
      sl: 'Leto, v katerem mora biti naslov naročen [privzeto: letošnje]'
      bg: 'Годината, за която заглавието трябва да е абонирано [по подразбиране: текущата]'
      sr: 'Година у којој наслов мора бити претплаћен [подразумевано: текућа]'
