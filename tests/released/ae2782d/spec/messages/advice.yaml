# What findings add to their messages: places, causes, what is allowed and what to do.
sources: { sl: model, bg: model, sr: model, en: model }
messages:
  - name: list-and
    labels:
      en: '{items} and {last}'
      sl: '{items} in {last}'
      bg: '{items} и {last}'
      sr: '{items} и {last}'
  - name: list-or
    labels:
      en: '{items} or {last}'
      sl: '{items} ali {last}'
      bg: '{items} или {last}'
      sr: '{items} или {last}'
  - name: in-record
    labels:
      en: record {number}
      sl: zapis {number}
      bg: запис {number}
      sr: запис {number}
  - name: in-record-with-id
    labels:
      en: record {number} (ID {id})
      sl: zapis {number} (ID {id})
      bg: запис {number} (ID {id})
      sr: запис {number} (ID {id})
  - name: in-field
    labels:
      en: field {number}
      sl: polje {number}
      bg: поле {number}
      sr: поље {number}
  - name: at-byte
    labels:
      en: byte {offset}
      sl: bajt {offset}
      bg: байт {offset}
      sr: бајт {offset}
  - name: a-space
    labels:
      en: a space
      sl: presledek
      bg: празно място (шпация)
      sr: размак
  - name: a-character
    labels:
      en: “{character}”
      sl: znak »{character}«
      bg: знакът „{character}“
      sr: знак „{character}“
  - name: a-typographic-dash
    labels:
      en: the typographic dash “{character}”
      sl: tipografski pomišljaj »{character}«
      bg: типографското тире „{character}“
      sr: типографска црта „{character}“
  - name: an-invisible-character
    labels:
      en: an invisible character ({code_point})
      sl: neviden znak ({code_point})
      bg: невидим знак ({code_point})
      sr: невидљив знак ({code_point})
  - name: long-subfield-code
    labels:
      en: “{code}”
      sl: »{code}«
      bg: „{code}“
      sr: „{code}“
  - name: backslash-missing
    labels:
      en: 'a backslash seems to be missing: {value}'
      sl: 'videti je, da manjka leva poševnica: {value}'
      bg: 'изглежда липсва обратна наклонена черта: {value}'
      sr: 'изгледа да недостаје обрнута коса црта: {value}'
  - name: not-in-field
    labels:
      en: field {tag} has no place for “{label}”
      sl: v polju {tag} ni mesta za podatek »{label}«
      bg: в поле {tag} няма място за „{label}“
      sr: у пољу {tag} нема места за податак „{label}“
  - name: look-alike-letter
    labels:
      en: “{letter}” ({code_point}) is a Cyrillic look-alike of the Latin “{latin}”
      sl: »{letter}« ({code_point}) je cirilična črka, podobna latinični »{latin}«
      bg: „{letter}“ ({code_point}) е буква на кирилица, която прилича на латинската „{latin}“
      sr: „{letter}“ ({code_point}) је ћирилично слово које личи на латинично „{latin}“
  - name: foreign-character
    labels:
      en: “{letter}” ({code_point}) is not a Latin letter or a digit
      sl: »{letter}« ({code_point}) ni črka angleške abecede ali števka
      bg: „{letter}“ ({code_point}) не е латинска буква или цифра
      sr: „{letter}“ ({code_point}) није слово енглеског алфабета ни цифра
  - name: allowed-values
    labels:
      en: 'allowed: {values}'
      sl: 'dovoljeno: {values}'
      bg: 'допустими: {values}'
      sr: 'дозвољено: {values}'
  - name: allowed-list
    labels:
      en: 'allowed: the codes of the list {list}'
      sl: 'dovoljeno: kode iz šifranta {list}'
      bg: 'допустими: кодовете от списъка {list}'
      sr: 'дозвољено: кодови из шифарника {list}'
  - name: nearest-values
    labels:
      en: did you mean {values}?
      sl: ste mislili {values}?
      bg: може би {values}?
      sr: да ли сте мислили {values}?
  - name: for-example
    labels:
      en: 'for example: {examples}'
      sl: 'na primer: {examples}'
      bg: 'например: {examples}'
      sr: 'на пример: {examples}'
  - name: more-findings
    plural: count
    labels:
      en:
        one: '{count} more finding of this rule in this field is not listed'
        other: '{count} more findings of this rule in this field are not listed'
      sl:
        one: v tem polju ni izpisana še {count} ugotovitev po tem pravilu
        two: v tem polju nista izpisani še {count} ugotovitvi po tem pravilu
        few: v tem polju niso izpisane še {count} ugotovitve po tem pravilu
        other: v tem polju ni izpisanih še {count} ugotovitev po tem pravilu
      bg:
        one: още {count} несъответствие по това правило в полето не е показано
        other: още {count} несъответствия по това правило в полето не са показани
      sr:
        one: још {count} налаз по овом правилу у овом пољу није исписан
        few: још {count} налаза по овом правилу у овом пољу нису исписана
        other: још {count} налаза по овом правилу у овом пољу није исписано
