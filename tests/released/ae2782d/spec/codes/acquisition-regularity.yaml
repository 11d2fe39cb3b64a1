# Element p of subfield g.
name: acquisition-regularity
sources: { sl: manual, bg: manual, sr: model, en: model }
title:
  labels:
    sl: oznaka rednosti dotoka
    bg: редовност на набавянето
    sr: ознака редовности пристизања
    en: regularity of acquisition
note:
  labels:
    sl: Velja na dan vnosa. Pri monografijah se ne navaja. Serijska publikacija, ki še izhaja, dobi 4 ali 5 oziroma 0, če podatka ni.
    bg: Важи към деня на въвеждане. За монографии не се посочва. Периодично издание, което още излиза, получава 4 или 5, а ако няма данни – 0.
    sr: Важи на дан уноса. За монографије се не наводи. Серијска публикација која још излази добија 4 или 5, односно 0 ако нема податка.
    en: It holds for the day of entry. Monographs leave it out. A serial that is still published takes 4 or 5, or 0 when nothing is known.
  sources: { sl: model, bg: model }
attributes:
  - name: for-monographs
    type: flag
    default: false
    description: Whether the manual uses the code for monographs.
  - name: marc21
    type: text
    description: Its counterpart in MARC 21 holdings, at 008/06. The mapping is this project's own, and model-labelled.
  - name: marc21-fit
    type: fit
    description: How close its counterpart in MARC 21 holdings is.
codes:
  - code: "0"
    name: unknown
    labels:
      sl: informacija ni dostopna, se ne uporablja
      bg: няма информация, информацията не се ползва
      sr: информација није доступна, не користи се
      en: information not available, not applicable
    attributes: { marc21: "0", marc21-fit: exact }
  - code: "4"
    name: regular
    labels: { sl: reden dotok, bg: получава се редовно, sr: редовно пристиже, en: received regularly }
    attributes: { marc21: "4", marc21-fit: exact }
    note:
      labels:
        sl: Nove številke sproti prihajajo.
        bg: Новите броеве пристигат навреме.
        sr: Нове свеске стижу на време.
        en: New issues are arriving as they appear.
      sources: { sl: model, bg: model }
  - code: "5"
    name: irregular
    labels: { sl: nereden dotok, bg: получава се нередовно, sr: нередовно пристиже, en: received irregularly }
    attributes: { marc21: "1", marc21-fit: broader }
    note:
      labels:
        sl: Nove številke niso prispele, ne glede na vzrok.
        bg: Новите броеве не са пристигнали, независимо от причината.
        sr: Нове свеске нису стигле, без обзира на разлог.
        en: New issues have not arrived, whatever the reason.
      sources: { sl: model, bg: model }
