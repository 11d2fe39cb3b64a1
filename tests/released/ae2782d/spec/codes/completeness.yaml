# Element c of subfield g.
name: completeness
sources: { sl: manual, bg: manual, sr: model, en: model }
title:
  labels: { sl: oznaka popolnosti, bg: пълнота, sr: ознака потпуности, en: completeness }
note:
  labels:
    sl: V 996/997 opisuje izvod ali letnik, v 998 ves fond knjižnice. Odstotki so okvirni. Pri monografijah pridejo v poštev 1, 2 in 3, in sicer le za dela v več zvezkih; pri trajno hranjenih serijskih publikacijah 1, 2, 3 in 9 ali 0, če podatka ni.
    bg: В 996/997 описва екземпляр или годишнина, а в 998 – целия фонд на библиотеката. Процентите са ориентировъчни. За монографии важат 1, 2 и 3, и то само за многотомни; за трайно съхранявани периодични издания – 1, 2, 3 и 9 или 0, ако няма данни.
    sr: У 996/997 описује примерак или годиште, а у 998 цео фонд библиотеке. Проценти су оквирни. За монографије важе 1, 2 и 3, и то само за вишетомна дела; за серијске публикације које се трајно чувају 1, 2, 3 и 9, или 0 ако нема податка.
    en: In 996/997 it describes a copy or a volume, in 998 all that the library holds. The percentages are a guide. Monographs take 1, 2 and 3, and only multi-volume works; serials that are kept for good take 1, 2, 3 and 9, or 0 when nothing is known.
  sources: { sl: model, bg: model }
attributes:
  - name: for-monographs
    type: flag
    default: false
    description: Whether the manual uses the code for monographs.
  - name: for-permanent-serials
    type: flag
    default: true
    description: Whether the manual uses the code for a serial that is kept for good.
  - name: from-percent
    type: number
    description: The smallest share of issues held, in percent, that the code stands for.
  - name: is-unknown
    type: flag
    default: false
    description: Whether the code says only that nothing is known.
  - name: marc21
    type: text
    description: Its counterpart in MARC 21 holdings, at 008/16. The mapping is this project's own, and model-labelled.
  - name: marc21-fit
    type: fit
    description: How close its counterpart in MARC 21 holdings is.
codes:
  - code: "0"
    name: unknown
    labels:
      sl: informacija ni dostopna
      bg: няма информация
      sr: информација није доступна
      en: information not available
    attributes: { is-unknown: true, marc21: "0", marc21-fit: close }
    note:
      labels:
        sl: Tudi kadar popolnosti ni mogoče oceniti.
        bg: Също когато пълнотата не може да се прецени.
        sr: И када се потпуност не може проценити.
        en: Also when completeness is hard to estimate.
      sources: { sl: model, bg: model }
  - code: "1"
    name: almost-complete
    labels:
      sl: skoraj popolno (95% do 99%)
      bg: почти пълно течение (95% до 99%)
      sr: скоро потпуно (95% до 99%)
      en: almost complete (95% to 99%)
    attributes: { for-monographs: true, from-percent: 95, marc21: "1", marc21-fit: broader }
  - code: "2"
    name: incomplete
    labels:
      sl: nepopolno (50% do 94%)
      bg: непълно течение (50% до 94%)
      sr: непотпуно (50% до 94%)
      en: incomplete (50% to 94%)
    attributes: { for-monographs: true, from-percent: 50, marc21: "2", marc21-fit: exact }
  - code: "3"
    name: very-incomplete
    labels:
      sl: zelo nepopolno ali razdeljeno (manj kot 50%)
      bg: съвсем непълно течение или разпръснато на повече места (под 50%)
      sr: веома непотпуно или расуто (мање од 50%)
      en: very incomplete or scattered (less than 50%)
    attributes: { for-monographs: true, from-percent: 0, marc21: "3", marc21-fit: exact }
  - code: "4"
    name: not-applicable
    labels:
      sl: informacija se ne uporablja
      bg: информацията не се ползва
      sr: информација се не користи
      en: not applicable
    attributes: { for-permanent-serials: false, marc21: "4", marc21-fit: exact }
  - code: "9"
    name: complete
    labels: { sl: popolno (100%), bg: пълно течение (100%), sr: потпуно (100%), en: complete (100%) }
    attributes: { from-percent: 100, marc21: "1", marc21-fit: broader }
