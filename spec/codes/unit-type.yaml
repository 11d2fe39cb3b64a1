# Element t of subfield g.
name: unit-type
sources: { sl: manual, bg: manual, sr: model, en: model }
title:
  labels: { sl: oznaka tipa enote, bg: вид на библиографската единица, sr: ознака типа јединице, en: type of unit }
note:
  labels:
    sl: Pri primarni enoti kode ni treba vnesti. Naslov sekundarne enote sodi v 997h, njeno številčenje pa v 997m. Kode reprodukcij veljajo za isto izdajo na drugem mediju.
    bg: За първична единица код не е нужен. Заглавието на вторичната единица се вписва в 997h, а номерацията ѝ – в 997m. Кодовете за репродукция са за същото издание на друг носител.
    sr: За примарну јединицу код није потребан. Наслов секундарне јединице уноси се у 997h, а њено нумерисање у 997m. Кодови за репродукције односе се на исто издање на другом медију.
    en: The primary unit needs no code. A secondary unit's title goes in 997h and its numbering in 997m. The reproduction codes are for the same edition on another medium.
  sources: { sl: model, bg: model }
default: "a"
attributes:
  - name: is-primary
    type: flag
    default: false
    description: Whether this is the publication itself, in any medium, and not a secondary unit.
  - name: needs-title
    type: flag
    default: false
    description: Whether a volume of this type gives its own title in subfield h.
  - name: is-reproduction
    type: flag
    default: false
    description: Whether this is the same edition on another medium.
  - name: marc21
    type: text
    values: ["866", "867", "868"]
    description: Its counterpart in MARC 21 holdings, the tag of its textual statement. The mapping is this project's own, and model-labelled.
  - name: marc21-fit
    type: fit
    description: How close its counterpart in MARC 21 holdings is.
codes:
  - code: "a"
    name: primary
    labels:
      sl: primarna bibliografska enota
      bg: първична библиографска единица
      sr: примарна библиографска јединица
      en: primary bibliographic unit
    attributes: { is-primary: true, marc21: "866", marc21-fit: exact }
  - code: "d"
    name: index
    labels:
      sl: "sekundarna bibliografska enota: kazalo"
      bg: "вторична библиографска единица: показалец"
      sr: "секундарна библиографска јединица: регистар"
      en: "secondary bibliographic unit: index"
    attributes: { needs-title: true, marc21: "868", marc21-fit: exact }
  - code: "e"
    name: accompanying-material
    labels:
      sl: "sekundarna bibliografska enota: spremno gradivo"
      bg: "вторична библиографска единица: съпроводителен материал"
      sr: "секундарна библиографска јединица: пропратна грађа"
      en: "secondary bibliographic unit: accompanying material"
    attributes: { needs-title: true, marc21: "867", marc21-fit: broader }
  - code: "s"
    name: supplement
    labels:
      sl: "sekundarna bibliografska enota: priloga, posebna številka"
      bg: "вторична библиографска единица: приложение, специален брой"
      sr: "секундарна библиографска јединица: прилог, посебан број"
      en: "secondary bibliographic unit: supplement, special issue"
    attributes: { needs-title: true, marc21: "867", marc21-fit: broader }
  - code: "ra"
    name: primary-reproduction
    labels:
      sl: primarna bibliografska enota – reprodukcija
      bg: първична библиографска единица – репродукция
      sr: примарна библиографска јединица – репродукција
      en: primary bibliographic unit – reproduction
    attributes: { is-reproduction: true, is-primary: true, marc21: "866", marc21-fit: broader }
  - code: "rd"
    name: index-reproduction
    labels:
      sl: "sekundarna bibliografska enota: kazalo – reprodukcija"
      bg: "вторична библиографска единица: показалец – репродукция"
      sr: "секундарна библиографска јединица: регистар – репродукција"
      en: "secondary bibliographic unit: index – reproduction"
    attributes: { is-reproduction: true, marc21: "868", marc21-fit: broader }
  - code: "re"
    name: accompanying-material-reproduction
    labels:
      sl: "sekundarna bibliografska enota: spremno gradivo – reprodukcija"
      bg: "вторична библиографска единица: съпроводителен документ – репродукция"
      sr: "секундарна библиографска јединица: пропратна грађа – репродукција"
      en: "secondary bibliographic unit: accompanying material – reproduction"
    attributes: { is-reproduction: true, marc21: "867", marc21-fit: broader }
  - code: "rs"
    name: supplement-reproduction
    labels:
      sl: "sekundarna bibliografska enota: priloga, posebna številka – reprodukcija"
      bg: "вторична библиографска единица: приложение, специален брой – репродукция"
      sr: "секундарна библиографска јединица: прилог, посебан број – репродукција"
      en: "secondary bibliographic unit: supplement, special issue – reproduction"
    attributes: { is-reproduction: true, marc21: "867", marc21-fit: broader }
