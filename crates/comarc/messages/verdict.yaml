# What explanations and summaries say of a title's run. `{issues}` is a list such as “3 and 4”.
sources: { sl: model, bg: model, sr: model, en: model }
messages:
  - name: issues-inferred
    plural: issues
    labels:
      en:
        one: '{issues} is probably lacking'
        other: '{issues} are probably lacking'
      sl:
        one: 'verjetno manjka zvezek {issues}'
        two: 'verjetno manjkata zvezka {issues}'
        few: 'verjetno manjkajo zvezki {issues}'
        other: 'verjetno manjkajo zvezki {issues}'
      bg:
        one: 'вероятно липсва брой {issues}'
        other: 'вероятно липсват броеве {issues}'
      sr:
        one: 'вероватно недостаје свеска {issues}'
        few: 'вероватно недостају свеске {issues}'
        other: 'вероватно недостају свеске {issues}'
  - name: issues-not-held
    plural: issues
    labels:
      en:
        one: '{issues} is not held'
        other: '{issues} are not held'
      sl:
        one: 'zvezka {issues} ni v zalogi'
        two: 'zvezkov {issues} ni v zalogi'
        few: 'zvezkov {issues} ni v zalogi'
        other: 'zvezkov {issues} ni v zalogi'
      bg:
        one: 'брой {issues} не е наличен'
        other: 'броеве {issues} не са налични'
      sr:
        one: 'свеска {issues} није у фонду'
        few: 'свеске {issues} нису у фонду'
        other: 'свеске {issues} нису у фонду'
  - name: issues-in-supplement
    plural: issues
    labels:
      en:
        one: '{issues} is held as a supplement'
        other: '{issues} are held as supplements'
      sl:
        one: 'zvezek {issues} je v zalogi kot priloga'
        two: 'zvezka {issues} sta v zalogi kot prilogi'
        few: 'zvezki {issues} so v zalogi kot priloge'
        other: 'zvezki {issues} so v zalogi kot priloge'
      bg:
        one: 'брой {issues} е наличен като приложение'
        other: 'броеве {issues} са налични като приложения'
      sr:
        one: 'свеска {issues} је у фонду као прилог'
        few: 'свеске {issues} су у фонду као прилози'
        other: 'свеске {issues} су у фонду као прилози'
  - name: completeness-inferred
    labels:
      en: 'the completeness of {years} is lowered by issues that are only inferred to be lacking; look at the shelf, and type element c in 997 g if they never appeared'
      sl: 'popolnost za {years} znižujejo zvezki, ki manjkajo le domnevno; preverite na polici in v 997 g vpišite element c, če niso izšli'
      bg: 'пълнотата за {years} е намалена от броеве, за които само се предполага, че липсват; проверете на рафта и въведете елемент c в 997 g, ако не са излезли'
      sr: 'потпуност за {years} умањују свеске за које се само претпоставља да недостају; проверите на полици и у 997 g упишите елемент c ако нису изашле'
  - name: years-no-longer-held
    labels:
      en: 'the summary still offers {years}, of which the library holds no volume'
      sl: 'zbirni podatki še navajajo {years}, čeprav knjižnica nima nobenega letnika iz tega časa'
      bg: 'обобщените данни още посочват {years}, въпреки че библиотеката няма годишнина от това време'
      sr: 'збирни подаци још наводе {years}, иако библиотека нема ниједно годиште из тог времена'
  - name: form-from-record
    labels:
      en: '{form}, as the bibliographic record gives it'
      sl: '{form}, po bibliografskem zapisu'
      bg: '{form}, според библиографския запис'
      sr: '{form}, према библиографском запису'
  - name: form-from-set
    labels:
      en: '{form}, as the lead unit of its set has it'
      sl: '{form}, po vodilni enoti kompleta'
      bg: '{form}, според водещата единица на комплекта'
      sr: '{form}, према водећој јединици комплета'
