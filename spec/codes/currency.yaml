# The currencies that prices name by a sign or an abbreviation as well as by their ISO 4217 code.
# The manual lists none, so the choice of currencies and signs is this project's own.
name: currency
sources: { sl: model, bg: model, sr: model, en: model }
title:
  labels: { sl: valuta, bg: валута, sr: валута, en: currency }
note:
  labels:
    sl: Valuta je tudi vsaka druga koda ISO 4217, veljavna ali umaknjena.
    bg: Валута е и всеки друг код по ISO 4217, действащ или оттеглен.
    sr: Валута је и сваки други код по ISO 4217, важећи или повучен.
    en: Any other ISO 4217 code, current or withdrawn, is a currency too.
open: true
attributes:
  - name: signs
    type: text
    description: Its signs and abbreviations in small letters, without a full stop, and with spaces between them.
codes:
  - code: "ALL"
    name: albanian-lek
    labels: { sl: albanski lek, bg: албански лек, sr: албански лек, en: Albanian lek }
    attributes: { signs: "lek lekë leke" }
  - code: "BAM"
    name: convertible-mark
    labels: { sl: konvertibilna marka, bg: конвертируема марка, sr: конвертибилна марка, en: convertible mark }
    attributes: { signs: "km км" }
  - code: "BGN"
    name: bulgarian-lev
    labels: { sl: bolgarski lev, bg: български лев, sr: бугарски лев, en: Bulgarian lev }
    attributes: { signs: "лв лев лева lv lev leva" }
  - code: "DEM"
    name: german-mark
    labels: { sl: nemška marka, bg: германска марка, sr: немачка марка, en: German mark }
    attributes: { signs: "dm дм" }
  # This is no ISO 4217 code. The dinar has been several currencies, so its prices are added up apart.
  - code: "DIN"
    name: dinar
    labels: { sl: dinar katerega koli obdobja, bg: динар от който и да е период, sr: динар било ког периода, en: dinar of any period }
    attributes: { signs: "dinar dinara dinarjev дин динар динара" }
  - code: "EUR"
    name: euro
    labels: { sl: evro, bg: евро, sr: евро, en: euro }
    attributes: { signs: "€ euro euros eura evro evra evrov еур евро евра" }
  - code: "GBP"
    name: pound-sterling
    labels: { sl: britanski funt, bg: британска лира, sr: британска фунта, en: pound sterling }
    attributes: { signs: "£" }
  - code: "HRK"
    name: croatian-kuna
    labels: { sl: hrvaška kuna, bg: хърватска куна, sr: хрватска куна, en: Croatian kuna }
    attributes: { signs: "kn kuna" }
  - code: "MKD"
    name: macedonian-denar
    labels: { sl: makedonski denar, bg: македонски денар, sr: македонски денар, en: Macedonian denar }
    attributes: { signs: "ден денари мкд den" }
  - code: "RSD"
    name: serbian-dinar
    labels: { sl: srbski dinar, bg: сръбски динар, sr: српски динар, en: Serbian dinar }
    attributes: { signs: "рсд" }
  - code: "RUB"
    name: russian-rouble
    labels: { sl: ruski rubelj, bg: руска рубла, sr: руска рубља, en: Russian rouble }
    attributes: { signs: "₽" }
  - code: "SIT"
    name: slovenian-tolar
    labels: { sl: slovenski tolar, bg: словенски толар, sr: словеначки толар, en: Slovenian tolar }
    attributes: { signs: "tolar tolarjev" }
  - code: "USD"
    name: us-dollar
    labels: { sl: ameriški dolar, bg: щатски долар, sr: амерички долар, en: US dollar }
    attributes: { signs: "$ us$" }
