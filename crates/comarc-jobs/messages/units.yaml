# What `comarc units` alone says, starting with its help.
sources: { sl: model, bg: model, sr: model, en: model }
messages:
  - name: about-units
    labels:
      en: 'List what can be lent, a unit a row'
      sl: 'Našteje enote za izposojo, vsako v svoji vrstici'
      bg: 'Изброява единиците за заемане, по една на ред'
      sr: 'Набраја јединице за позајмицу, сваку у свом реду'
  - name: flag-issue
    labels:
      en: 'Only the units that have this issue, as 7, 7/8 or jun; where a volume lacks it, say why'
      sl: 'Samo enote s tem zvezkom, na primer 7, 7/8 ali jun; če ga v letniku ni, pove, zakaj'
      bg: 'Само единиците с този брой, например 7, 7/8 или jun; ако липсва в годишнината, казва защо'
      sr: 'Само јединице са овом свеском, на пример 7, 7/8 или jun; ако је у годишту нема, каже зашто'
  - name: flag-by-shelf
    labels:
      en: 'A checklist in the order of shelf marks; as a workbook it prints with a box to tick'
      sl: 'Kontrolni seznam po signaturah; delovni zvezek se natisne z okencem za kljukico'
      bg: 'Контролен списък по сигнатури; работната книга се отпечатва с квадратче за отметка'
      sr: 'Контролна листа по сигнатурама; радна свеска се штампа са пољем за штиклирање'
  - name: column-record-form
    labels:
      en: form from the record
      sl: oblika iz zapisa
      bg: форма от записа
      sr: облик из записа
  - name: shelf-list-heading
    labels:
      en: Shelf list
      sl: Popis po signaturah
      bg: Списък по сигнатури
      sr: Попис по сигнатурама
  - name: not-one-issue
    labels:
      en: '“{text}” is not one issue; write it as 7, 7/8 or jun'
      sl: '»{text}« ni en zvezek; zapišite ga kot 7, 7/8 ali jun'
      bg: '„{text}“ не е един брой; напишете го като 7, 7/8 или jun'
      sr: '„{text}“ није једна свеска; напишите је као 7, 7/8 или jun'
  - name: no-unit-has-issue
    labels:
      en: 'no unit lists issue {issue}'
      sl: 'nobena enota ne navaja zvezka {issue}'
      bg: 'никоя единица не посочва брой {issue}'
      sr: 'ниједна јединица не наводи свеску {issue}'
  - name: issue-is-missing
    labels:
      en: 'issue {number} is missing'
      sl: 'zvezek {number} manjka'
      bg: 'брой {number} липсва'
      sr: 'свеска {number} недостаје'
  - name: issue-is-skipped
    labels:
      en: 'issue {number} is missing, and the numbering does not say why'
      sl: 'zvezek {number} manjka, številčenje pa ne pove, zakaj'
      bg: 'брой {number} липсва, а номерацията не казва защо'
      sr: 'свеска {number} недостаје, а нумерисање не каже зашто'
  - name: issue-seems-lacking
    labels:
      en: 'issue {number} was probably published, and is missing'
      sl: 'zvezek {number} je verjetno izšel in manjka'
      bg: 'брой {number} вероятно е излязъл и липсва'
      sr: 'свеска {number} је вероватно изашла и недостаје'
  - name: issue-was-not-published
    labels:
      en: 'issue {number} was never published'
      sl: 'zvezek {number} ni izšel'
      bg: 'брой {number} не е излизал'
      sr: 'свеска {number} није изашла'
  - name: issue-is-not-held
    labels:
      en: 'issue {number} is not held ({status})'
      sl: 'zvezka {number} ni v zalogi ({status})'
      bg: 'брой {number} не е във фонда ({status})'
      sr: 'свеске {number} нема у фонду ({status})'
  - name: issue-has-not-come
    labels:
      en: 'issue {number} has not come; more issues are expected'
      sl: 'zvezek {number} ni prispel; pričakujejo se še novi zvezki'
      bg: 'брой {number} не е пристигнал; очакват се още броеве'
      sr: 'свеска {number} није стигла; очекују се још свеске'
  - name: issue-not-recorded
    labels:
      en: 'nothing shows that this volume had an issue {number}'
      sl: 'nič ne kaže, da je ta letnik imel zvezek {number}'
      bg: 'нищо не показва, че тази годишнина е имала брой {number}'
      sr: 'ништа не показује да је ово годиште имало свеску {number}'
  - name: volume-seems-lacking
    labels:
      en: 'the whole volume seems to be missing'
      sl: 'kaže, da manjka ves letnik'
      bg: 'изглежда, че липсва цялата годишнина'
      sr: 'изгледа да недостаје цело годиште'
  - name: volume-is-not-held
    labels:
      en: 'the volume is not held ({status})'
      sl: 'letnika ni v zalogi ({status})'
      bg: 'годишнината не е във фонда ({status})'
      sr: 'годишта нема у фонду ({status})'
  - name: volume-is-on-carrier
    labels:
      en: 'look for issue {number} in the copy of the whole volume on another carrier: {form}'
      sl: 'zvezek {number} poiščite v izvodu vsega letnika na drugem nosilcu: {form}'
      bg: 'потърсете брой {number} в екземпляра на цялата годишнина на друг носител: {form}'
      sr: 'свеску {number} потражите у примерку целог годишта на другом носачу: {form}'
  - name: volume-lists-no-issues
    labels:
      en: 'look for issue {number} in the copy that does not list its issues'
      sl: 'zvezek {number} poiščite v izvodu, ki nima naštetih zvezkov'
      bg: 'потърсете брой {number} в екземпляра, чиито броеве не са изброени'
      sr: 'свеску {number} потражите у примерку чије свеске нису набројане'
