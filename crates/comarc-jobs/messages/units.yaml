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
      en: 'no unit has issue {issue}'
      sl: 'zvezka {issue} ni v nobeni enoti'
      bg: 'никоя единица не съдържа брой {issue}'
      sr: 'свеске {issue} нема ни у једној јединици'
