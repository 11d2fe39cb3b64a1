# What listing units, binding, summarizing, sharing and inventory books have to say.
sources: { sl: model, bg: model, sr: model, en: model }
messages:
  - name: too-many-issues
    plural: count
    labels:
      en: the field names {count} issues, and the limit for listing them is {limit}
      sl:
        one: polje navaja {count} zvezek, izpisati pa jih je mogoče največ {limit}
        two: polje navaja {count} zvezka, izpisati pa jih je mogoče največ {limit}
        few: polje navaja {count} zvezke, izpisati pa jih je mogoče največ {limit}
        other: polje navaja {count} zvezkov, izpisati pa jih je mogoče največ {limit}
      bg: полето обхваща {count} броя, а могат да се изброят най-много {limit}
      sr:
        one: поље наводи {count} свеску, а исписати се може највише {limit}
        few: поље наводи {count} свеске, а исписати се може највише {limit}
        other: поље наводи {count} свезака, а исписати се може највише {limit}

  # Binding
  - name: not-a-volume
    labels:
      en: '“{volume}” is not a volume: give its first and last issue, as in 1-12'
      sl: '»{volume}« ni vezana enota: navedite prvi in zadnji zvezek, na primer 1-12'
      bg: '„{volume}“ не е том: посочете първия и последния брой, например 1-12'
      sr: '„{volume}“ није том: наведите прву и последњу свеску, на пример 1-12'
  - name: nothing-to-bind
    labels:
      en: binding needs a field with exactly one subfield {subfield}
      sl: za vezavo mora imeti polje natanko eno podpolje {subfield}
      bg: за подвързване полето трябва да има точно едно подполе {subfield}
      sr: за повез поље мора да има тачно једно потпоље {subfield}
  - name: issue-not-held
    labels:
      en: volume {volume} names issue {issue}, which is not held
      sl: enota {volume} navaja zvezek {issue}, ki ga ni v zalogi
      bg: том {volume} посочва брой {issue}, който не е наличен
      sr: том {volume} наводи свеску {issue}, које нема у фонду
  - name: volume-reversed
    labels:
      en: volume {volume} ends before it starts
      sl: enota {volume} se konča pred svojim začetkom
      bg: том {volume} завършва преди началото си
      sr: том {volume} се завршава пре свог почетка
  - name: volumes-overlap
    labels:
      en: volumes {volume} and {other} overlap
      sl: enoti {volume} in {other} se prekrivata
      bg: томовете {volume} и {other} се припокриват
      sr: томови {volume} и {other} се преклапају
  - name: volume-splits
    labels:
      en: volume {volume} would split {bound}, which is already bound
      sl: enota {volume} bi razdelila že vezano enoto {bound}
      bg: том {volume} би разделил вече подвързания том {bound}
      sr: том {volume} би раздвојио већ повезани том {bound}
  - name: gap-reason-lost
    labels:
      en: “{mark}” ({meaning}) before issue {issue} became “{separate}”, so the reason for the gap is lost; record it in a note such as {note}
      sl: znak »{mark}« ({meaning}) pred zvezkom {issue} je zamenjan z »{separate}«, zato razlog prekinitve ni več razviden; zapišite ga v opombo, na primer {note}
      bg: знакът „{mark}“ ({meaning}) пред брой {issue} е заменен с „{separate}“ и причината за прекъсването се губи; запишете я в забележка, например {note}
      sr: знак „{mark}“ ({meaning}) испред свеске {issue} замењен је знаком „{separate}“, па се разлог прекида губи; упишите га у напомену, на пример {note}

  # Summary holdings
  - name: copies-differ
    labels:
      en: the number of copies is typed as {typed}, but the volumes give {counted}; it stays as typed
      sl: vpisano število primerkov je {typed}, iz letnikov pa izhaja {counted}; vpis ostane nespremenjen
      bg: въведеният брой екземпляри е {typed}, а от годишнините следва {counted}; въведеното се запазва
      sr: уписани број примерака је {typed}, а из годишта произлази {counted}; упис остаје непромењен
  - name: summary-repeats
    labels:
      en: the library {sigla} has more than one summary in this record; only the first is updated
      sl: knjižnica {sigla} ima v tem zapisu več zbirnih polj; posodobljeno je le prvo
      bg: библиотека {sigla} има повече от едно поле с общи данни за състоянието на фонда в записа; обновява се само първото
      sr: библиотека {sigla} има више збирних поља у овом запису; ажурира се само прво
  - name: volume-has-no-year
    labels:
      en: the volume has no year
      sl: letnik nima letnice
      bg: годишнината няма година
      sr: годиште нема годину
  - name: year-not-read
    labels:
      en: the year “{year}” cannot be read
      sl: letnice »{year}« ni mogoče prebrati
      bg: годината „{year}“ не може да се прочете
      sr: година „{year}“ не може да се прочита
  - name: years-left-alone
    labels:
      en: '{cause}; the record''s years are left as they were'
      sl: '{cause}; letnice v zapisu ostanejo nespremenjene'
      bg: '{cause}; годините в записа остават непроменени'
      sr: '{cause}; године у запису остају непромењене'
  - name: years-differ
    labels:
      en: what is typed ({typed}) differs from what the volumes give ({proposed}); it stays as typed
      sl: vpis ({typed}) se razlikuje od tega, kar izhaja iz letnikov ({proposed}); ostane nespremenjen
      bg: въведеното ({typed}) се различава от това, което следва от годишнините ({proposed}), и се запазва
      sr: упис ({typed}) се разликује од онога што произлази из годишта ({proposed}) и остаје непромењен
  - name: not-shared
    labels:
      en: subfield {subfield} has faults, and what cannot be read in it is not shared
      sl: podpolje {subfield} ima napake; česar v njem ni mogoče prebrati, se ne prenese
      bg: подполе {subfield} има грешки и нечетимото в него не се прехвърля
      sr: потпоље {subfield} има грешке; оно што у њему не може да се прочита не преноси се

  # Inventory books
  - name: not-a-scheme
    labels:
      en: '“{scheme}” is not a scheme: use {schemes}, or other widths that add up to at most {limit}'
      sl: '»{scheme}« ni shema: uporabite {schemes} ali druge dolžine z vsoto največ {limit}'
      bg: '„{scheme}“ не е схема: използвайте {schemes} или други дължини със сбор най-много {limit}'
      sr: '„{scheme}“ није шема: употребите {schemes} или друге дужине чији је збир највише {limit}'
  - name: outside-scheme
    labels:
      en: “{number}” does not fit the scheme {scheme}
      sl: »{number}« ne ustreza shemi {scheme}
      bg: „{number}“ не отговаря на схемата {scheme}
      sr: „{number}“ не одговара шеми {scheme}
