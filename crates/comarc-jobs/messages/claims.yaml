# What `comarc claims` alone says, starting with its help.
sources: { sl: model, bg: model, sr: model, en: model }
messages:
  - name: about-claims
    labels:
      en: 'List what each title lacks over its whole run, to claim it from the supplier'
      sl: 'Za vsak naslov našteje, kaj manjka v vseh letnikih, za reklamacijo pri dobavitelju'
      bg: 'Изброява какво липсва във всички годишнини на всяко заглавие, за рекламация към доставчика'
      sr: 'За сваки наслов набраја шта недостаје у свим годиштима, ради рекламације добављачу'
  - name: column-not-held
    labels:
      en: 'not held'
      sl: 'ni v zalogi'
      bg: 'не са налични'
      sr: 'није у фонду'
  - name: column-earlier-claims
    labels:
      en: 'earlier claims and notes'
      sl: 'prejšnje reklamacije in opombe'
      bg: 'предишни рекламации и бележки'
      sr: 'раније рекламације и напомене'
  - name: count-contradicted
    labels:
      en: 'no finished volume of this title has the number of issues given ({count}), so what is inferred from it is probably wrong; give the title its own number under [titles] in the settings, or pick one title with --id'
      sl: 'noben zaključen letnik tega naslova nima navedenega števila zvezkov ({count}), zato so sklepi iz njega verjetno napačni; naslovu določite njegovo število pod [titles] v nastavitvah ali izberite en naslov z --id'
      bg: 'никоя завършена годишнина на това заглавие няма посочения брой книжки ({count}), затова изводите от него вероятно са грешни; задайте броя за заглавието под [titles] в настройките или изберете едно заглавие с --id'
      sr: 'ниједно завршено годиште овог наслова нема наведени број свезака ({count}), па су закључци из њега вероватно погрешни; наслову задајте његов број под [titles] у подешавањима или изаберите један наслов помоћу --id'

  # The sheet for a supplier
  - name: column-request
    labels:
      en: 'our request'
      sl: 'naša prošnja'
      bg: 'нашата молба'
      sr: 'наш захтев'
  - name: claim-opening
    labels:
      en: 'Please send us what is lacking below, or let us know if it was not published.'
      sl: 'Prosimo, da nam pošljete spodaj navedeno manjkajoče gradivo ali nam sporočite, če ni izšlo.'
      bg: 'Моля, изпратете ни посоченото по-долу липсващо или ни уведомете, ако не е излязло.'
      sr: 'Молимо да нам пошаљете доле наведену грађу која недостаје или да нас обавестите ако није изашла.'
  - name: claim-issues
    plural: issues
    labels:
      en:
        one: 'We lack issue {issues}.'
        other: 'We lack issues {issues}.'
      sl:
        one: 'Manjka nam zvezek {issues}.'
        two: 'Manjkata nam zvezka {issues}.'
        few: 'Manjkajo nam zvezki {issues}.'
        other: 'Manjkajo nam zvezki {issues}.'
      bg:
        one: 'Липсва ни брой {issues}.'
        other: 'Липсват ни броеве {issues}.'
      sr:
        one: 'Недостаје нам свеска {issues}.'
        few: 'Недостају нам свеске {issues}.'
        other: 'Недостају нам свеске {issues}.'
  - name: ask-issues
    plural: issues
    labels:
      en:
        one: 'Was issue {issues} published?'
        other: 'Were issues {issues} published?'
      sl:
        one: 'Ali je izšel zvezek {issues}?'
        two: 'Ali sta izšla zvezka {issues}?'
        few: 'Ali so izšli zvezki {issues}?'
        other: 'Ali so izšli zvezki {issues}?'
      bg:
        one: 'Излязъл ли е брой {issues}?'
        other: 'Излезли ли са броеве {issues}?'
      sr:
        one: 'Да ли је изашла свеска {issues}?'
        few: 'Да ли су изашле свеске {issues}?'
        other: 'Да ли су изашле свеске {issues}?'
  - name: claim-volume
    labels:
      en: 'We lack the whole volume.'
      sl: 'Manjka nam ves letnik.'
      bg: 'Липсва ни цялата годишнина.'
      sr: 'Недостаје нам цело годиште.'
  - name: claim-volumes
    labels:
      en: 'We lack all these volumes.'
      sl: 'Manjkajo nam vsi ti letniki.'
      bg: 'Липсват ни всички тези годишнини.'
      sr: 'Недостају нам сва ова годишта.'
  - name: ask-volume
    labels:
      en: 'Was this volume published? We have none of it.'
      sl: 'Ali je ta letnik izšel? Nimamo nobenega zvezka.'
      bg: 'Излязла ли е тази годишнина? Нямаме нито един брой.'
      sr: 'Да ли је ово годиште изашло? Немамо ниједну свеску.'
  - name: ask-volumes
    labels:
      en: 'Were these volumes published? We have none of them.'
      sl: 'Ali so ti letniki izšli? Nimamo nobenega.'
      bg: 'Излезли ли са тези годишнини? Нямаме нито една.'
      sr: 'Да ли су ова годишта изашла? Немамо ниједно.'
  - name: ask-unnumbered
    labels:
      en: 'We lack issues whose numbers we do not know. Which issues were published?'
      sl: 'Manjkajo nam zvezki, katerih številk ne poznamo. Kateri zvezki so izšli?'
      bg: 'Липсват ни броеве, чиито номера не знаем. Кои броеве са излезли?'
      sr: 'Недостају нам свеске чије бројеве не знамо. Које свеске су изашле?'
