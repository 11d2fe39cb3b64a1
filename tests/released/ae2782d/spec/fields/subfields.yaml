# Each subfield once, with the fields that have it. What is not stated is not judged.
# A subfield or element with a list and no labels takes the list's title.
sources: { sl: model, bg: model, sr: model, en: model }
subfields:
  - code: "a"
    name: report-date
    fields: ["998"]
    labels: { sl: datum poročanja, bg: дата на отчитане, sr: датум извештавања, en: report date }
    sources: { sl: manual }
    grammar: date
    attributes: { shared-for-serials: true, summary-place: 1, reporting-level: 2 }

  - code: "b"
    name: sigla
    fields: ["998"]
    labels:
      sl: oznaka ustanove – sigla
      bg: код на институцията – сигла
      sr: ознака установе – сигла
      en: institution code (sigla)
    sources: { sl: manual }
    grammar: sigla
    attributes: { shared-for-monographs: true, shared-for-serials: true, summary-place: 2, reporting-level: 1 }

  - code: "c"
    name: copy-mark
    fields: ["996", "997"]
    labels:
      sl: oznaka izvoda ali enote kompleta
      bg: означение на екземпляр или единица от комплект
      sr: ознака примерка или јединице комплета
      en: copy mark, or unit of a set
    grammar: set-mark
    judged_if_starts_with: mark

  - code: "c"
    name: copies
    fields: ["998"]
    labels: { sl: število primerkov, bg: брой екземпляри, sr: број примерака, en: number of copies }
    sources: { sl: manual }
    attributes: { shared-for-monographs: true, shared-for-serials: true, summary-place: 3 }

  - code: "d"
    name: shelf-mark
    fields: ["996", "997", "998"]
    labels: { sl: signatura, bg: сигнатура, sr: сигнатура, en: shelf mark }
    attributes: { may-hold-spaces: true }
    # The manual's excerpts do not list these elements; they come from BISIS.
    element_separator: '\'
    elements_judged: false
    elements:
      - code: "l"
        name: sublocation
        attributes: { is-local: true }
        labels: { sl: podlokacija, bg: подлокация, sr: подлокација, en: sublocation }
        sources: { en: secondary }
      - code: "i"
        name: internal-mark
        labels: { sl: interna oznaka, bg: вътрешно означение, sr: интерна ознака, en: internal mark }
        sources: { en: secondary }
      - code: "f"
        name: format
        labels: { sl: format, bg: формат, sr: формат, en: format }
        sources: { en: secondary }
      - code: "n"
        name: running-number
        labels: { sl: tekoča številka, bg: пореден номер, sr: текући број, en: running number }
        sources: { en: secondary }
      - code: "s"
        name: numbering
        labels: { sl: številčenje, bg: номерация, sr: нумерисање, en: numbering }
        sources: { en: secondary }
      - code: "x"
        name: unit-mark
        labels: { sl: oznaka enote, bg: означение на единицата, sr: ознака јединице, en: unit mark }
        sources: { en: secondary }
      - code: "d"
        name: duplicate
        labels: { sl: dvojnica, bg: дублет, sr: дублет, en: duplicate }
        sources: { en: secondary }
      - code: "u"
        name: udc
        labels: { sl: UDK, bg: УДК, sr: УДК, en: UDC }
        sources: { en: secondary }
      - code: "a"
        name: first-alphabetical-mark
        labels:
          sl: prva abecedna oznaka
          bg: първо азбучно означение
          sr: прва абецедна ознака
          en: first alphabetical mark
        sources: { en: secondary }
      - code: "5"
        name: second-alphabetical-mark
        labels:
          sl: druga abecedna oznaka
          bg: второ азбучно означение
          sr: друга абецедна ознака
          en: second alphabetical mark
        sources: { en: secondary }

  - code: "e"
    name: redirection
    fields: ["996", "997"]
    labels: { sl: preusmeritev, bg: пренасочване, sr: преусмеравање, en: redirection }

  - code: "e"
    name: acquisition-indicator
    fields: ["998"]
    labels: { sl: indikator nabave, bg: индикатор за набавяне, sr: индикатор набавке, en: acquisition indicator }
    sources: { sl: manual }
    attributes: { shared-for-serials: true, summary-place: 4 }

  - code: "f"
    name: inventory-number
    fields: ["996", "997"]
    attributes: { holds-numbers: true }
    labels: { sl: inventarna številka, bg: инвентарен номер, sr: инвентарски број, en: inventory number }
    sources: { sr: manual }
    repeatable: false
    max_length: 15
    grammar: inventory-number
    judged: false

  - code: "g"
    name: general-data
    fields: ["996", "997", "998"]
    labels:
      sl: splošni podatki o zalogi
      bg: общи данни за фонда
      sr: општи подаци о фонду
      en: general holdings data
    sources: { sl: manual, bg: manual, sr: secondary }
    repeatable: false
    max_length: 18
    element_separator: '\'
    elements_judged: true
    elements:
      - { code: "t", name: unit-type, list: unit-type, max_length: 2 }
      - { code: "o", name: physical-form, list: physical-form, max_length: 4 }
      - { code: "c", name: completeness, list: completeness, max_length: 1, attributes: { is-shared: true } }
      - { code: "p", name: acquisition-regularity, list: acquisition-regularity, max_length: 1 }
      - { code: "r", name: retention, list: retention, max_length: 1 }
    overrides:
      "998":
        repeatable: true
        attributes: { shared-for-serials: true, summary-place: 5, reporting-level: 2 }

  - code: "h"
    name: unit-title
    fields: ["996", "997"]
    labels: { sl: naslov enote, bg: заглавие на единицата, sr: наслов јединице, en: unit title }
    attributes: { may-hold-spaces: true }

  - code: "i"
    name: unit-extent
    fields: ["996", "997"]
    labels: { sl: obseg enote, bg: обем на единицата, sr: обим јединице, en: unit extent }
    sources: { sl: manual }
    attributes: { may-hold-spaces: true }

  - code: "j"
    name: second-level
    fields: ["997"]
    attributes: { holds-numbers: true }
    labels:
      sl: številčenje – drugi nivo
      bg: номерация – второ ниво
      sr: нумерисање – други ниво
      en: numbering, second level
    grammar: caption-number
    judged: false

  - code: "k"
    name: year
    fields: ["997"]
    attributes: { holds-numbers: true }
    labels: { sl: leto, bg: година, sr: година, en: year }

  - code: "k"
    name: years-held
    fields: ["998"]
    labels: { sl: letnica, bg: години, sr: године, en: years held }
    sources: { sl: manual }
    repeatable: true
    grammar: years
    attributes: { holds-numbers: true, shared-for-serials: true, summary-place: 6, reporting-level: 3 }

  - code: "l"
    name: third-level
    fields: ["997"]
    attributes: { holds-numbers: true }
    labels:
      sl: številčenje – tretji nivo
      bg: номерация – трето ниво
      sr: нумерисање – трећи ниво
      en: numbering, third level
    grammar: caption-number
    judged: false

  - code: "m"
    name: numbering
    fields: ["997", "998"]
    attributes: { holds-numbers: true }
    labels:
      sl: številčenje – prvi nivo
      bg: номерация – първо ниво
      sr: нумерисање – први ниво
      en: numbering, first level
    sources: { sl: manual }
    misplaced_in: ["996"]
    grammar: numbering
    syntax_rule: numbering-syntax
    # The manual names 998m among what the union catalogue gets, and does not describe it.
    overrides:
      "998":
        judged: false
        attributes: { shared-for-serials: true }

  - code: "n"
    name: holdings-note
    fields: ["996", "997", "998"]
    labels: { sl: opombe o stanju zaloge, bg: забележки за фонда, sr: напомене о стању фонда, en: holdings note }
    sources: { sl: manual }
    attributes: { may-hold-spaces: true }
    overrides:
      "998":
        attributes: { shared-for-serials: true }

  - code: "o"
    name: accession-date
    fields: ["996", "997"]
    labels: { sl: datum inventarizacije, bg: дата на инвентиране, sr: датум инвентарисања, en: accession date }
    grammar: date

  - code: "p"
    name: availability
    fields: ["996", "997"]
    list: availability

  - code: "q"
    name: status
    fields: ["996", "997"]
    list: status

  - code: "r"
    name: inventory-note
    fields: ["996", "997"]
    labels: { sl: inventarna opomba, bg: инвентарна забележка, sr: инвентарска напомена, en: inventory note }
    attributes: { is-internal: true, may-hold-spaces: true }

  - code: "s"
    name: binding-note
    fields: ["996", "997"]
    labels: { sl: vezava, bg: подвързия, sr: повез, en: binding }

  - code: "t"
    name: status-date
    fields: ["996", "997"]
    labels: { sl: datum statusa, bg: дата на статуса, sr: датум статуса, en: status date }
    grammar: date

  - code: "u"
    name: availability-restriction
    fields: ["996", "997"]
    labels:
      sl: omejitev dostopnosti
      bg: ограничение на достъпа
      sr: ограничење доступности
      en: availability restriction

  - code: "v"
    name: acquisition-method
    fields: ["996", "997", "998"]
    list: acquisition-method
    overrides:
      "998":
        attributes: { shared-for-serials: true }

  - code: "w"
    name: acquisition-purpose
    fields: ["996", "997"]
    labels: { sl: namen nabave, bg: цел на набавянето, sr: намена набавке, en: purpose of acquisition }
    attributes: { is-internal: true }

  - code: "x"
    name: order
    fields: ["996", "997"]
    labels:
      sl: številka in datum naročila
      bg: номер и дата на поръчката
      sr: број и датум наруџбине
      en: order number and date
    attributes: { is-internal: true }
    # These elements, and the subfields y, z, 1, 7 and 8, come from BISIS.
    element_separator: '\'
    elements_judged: false
    elements:
      - code: "b"
        name: order-number
        labels:
          sl: številka naročila
          bg: номер на поръчката
          sr: број наруџбине
          en: order number
        sources: { en: secondary }
      - code: "e"
        name: order-date
        labels:
          sl: datum naročila
          bg: дата на поръчката
          sr: датум наруџбине
          en: order date
        sources: { en: secondary }

  - code: "y"
    name: delivery-note
    fields: ["996", "997"]
    labels:
      sl: številka in datum dobavnice
      bg: номер и дата на стоковата разписка
      sr: број и датум доставнице
      en: delivery note number and date
    sources: { en: secondary }
    attributes: { is-internal: true, may-hold-spaces: true }
    element_separator: '\'
    elements_judged: false
    elements:
      - code: "g"
        name: delivery-note-number
        labels:
          sl: številka dobavnice
          bg: номер на стоковата разписка
          sr: број доставнице
          en: delivery note number
        sources: { en: secondary }
      - code: "h"
        name: delivery-note-date
        labels:
          sl: datum dobavnice
          bg: дата на стоковата разписка
          sr: датум доставнице
          en: delivery note date
        sources: { en: secondary }

  - code: "z"
    name: claim
    fields: ["996", "997"]
    labels:
      sl: številka in datum reklamacije
      bg: номер и дата на рекламацията
      sr: број и датум рекламације
      en: claim number and date
    sources: { en: secondary }
    attributes: { is-internal: true, may-hold-spaces: true }
    element_separator: '\'
    elements_judged: false
    elements:
      - code: "j"
        name: claim-number
        labels:
          sl: številka reklamacije
          bg: номер на рекламацията
          sr: број рекламације
          en: claim number
        sources: { en: secondary }
      - code: "k"
        name: claim-date
        labels:
          sl: datum reklamacije
          bg: дата на рекламацията
          sr: датум рекламације
          en: claim date
        sources: { en: secondary }

  - code: "1"
    name: invoice
    fields: ["996", "997"]
    labels:
      sl: številka in datum računa
      bg: номер и дата на фактурата
      sr: број и датум рачуна
      en: invoice number and date
    sources: { en: secondary }
    attributes: { is-internal: true, may-hold-spaces: true }
    element_separator: '\'
    elements_judged: false
    elements:
      - code: "m"
        name: invoice-number
        labels:
          sl: številka računa
          bg: номер на фактурата
          sr: број рачуна
          en: invoice number
        sources: { en: secondary }
      - code: "q"
        name: invoice-date
        labels:
          sl: datum računa
          bg: дата на фактурата
          sr: датум рачуна
          en: invoice date
        sources: { en: secondary }

  - code: "2"
    name: supplier
    fields: ["996", "997", "998"]
    labels: { sl: dobavitelj, bg: доставчик, sr: добављач, en: supplier }
    sources: { sl: manual }
    attributes: { is-local: true, is-internal: true, may-hold-spaces: true }
    overrides:
      "998":
        attributes: { shared-for-serials: true }

  - code: "3"
    name: price
    fields: ["996", "997", "998"]
    labels: { sl: cena, bg: цена, sr: цена, en: price }
    sources: { sl: manual }
    grammar: price
    judged: false
    attributes: { is-internal: true, may-hold-spaces: true }
    overrides:
      "998":
        judged: true
        attributes: { shared-for-serials: true }

  - code: "4"
    name: funder
    fields: ["996", "997", "998"]
    labels: { sl: financer, bg: финансираща организация, sr: финансијер, en: funder }
    sources: { sl: manual }
    repeatable: true
    grammar: funder
    judged: false
    attributes: { is-internal: true }
    element_separator: '\'
    elements_judged: false
    elements:
      - code: "F"
        name: funder
        attributes: { is-local: true }
        labels: { sl: financer, bg: финансираща организация, sr: финансијер, en: funder }
      - code: "P"
        name: percent
        labels: { sl: delež v odstotkih, bg: дял в проценти, sr: удео у процентима, en: share in percent }
    overrides:
      "998":
        judged: true
        attributes: { shared-for-serials: true }

  - code: "7"
    name: internal-invoice
    fields: ["996", "997"]
    labels:
      sl: številka in datum internega računa
      bg: номер и дата на вътрешната фактура
      sr: број и датум интерног рачуна
      en: internal invoice number and date
    sources: { en: secondary }
    attributes: { is-internal: true, may-hold-spaces: true }
    element_separator: '\'
    elements_judged: false
    elements:
      - code: "1"
        name: internal-invoice-number
        labels:
          sl: številka internega računa
          bg: номер на вътрешната фактура
          sr: број интерног рачуна
          en: internal invoice number
        sources: { en: secondary }
      - code: "2"
        name: internal-invoice-date
        labels:
          sl: datum internega računa
          bg: дата на вътрешната фактура
          sr: датум интерног рачуна
          en: internal invoice date
        sources: { en: secondary }

  - code: "8"
    name: recipient
    fields: ["996", "997"]
    labels:
      sl: prejemnik daru ali zamenjave
      bg: получател на дарение или обмен
      sr: прималац поклона или размене
      en: recipient of a gift or exchange
    sources: { en: secondary }
    attributes: { is-internal: true, may-hold-spaces: true }
    element_separator: '\'
    elements_judged: false
    elements:
      - code: "3"
        name: recipient-institution
        labels:
          sl: ustanova prejemnica
          bg: институция получател
          sr: установа прималац
          en: receiving institution
        sources: { en: secondary }
      - code: "4"
        name: recipient-date
        labels:
          sl: datum daru ali zamenjave
          bg: дата на дарението или обмена
          sr: датум поклона или размене
          en: date of the gift or exchange
        sources: { en: secondary }
