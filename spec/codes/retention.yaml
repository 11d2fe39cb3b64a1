# Element r of subfield g.
name: retention
sources: { sl: manual, bg: manual, sr: model, en: model }
title:
  labels: { sl: oznaka hranjenja, bg: политика на съхраняване, sr: ознака чувања, en: retention }
note:
  labels:
    sl: Velja na dan vnosa. Za trajno hranjenje kode ni treba vnesti. Pri monografijah pridejo v poštev 2, 4, 5 in 8.
    bg: Важи към деня на въвеждане. За трайно съхраняване код не е нужен. За монографии важат 2, 4, 5 и 8.
    sr: Важи на дан уноса. За трајно чување код није потребан. За монографије важе 2, 4, 5 и 8.
    en: It holds for the day of entry. Permanent retention needs no code. Monographs take 2, 4, 5 and 8.
  sources: { sl: model, bg: model }
default: "8"
attributes:
  - name: for-monographs
    type: flag
    default: false
    description: Whether the manual uses the code for monographs.
  - name: is-permanent
    type: flag
    default: false
    description: Whether everything is kept for good.
  - name: is-limited
    type: flag
    default: false
    description: Whether only some issues are kept, or none, so that a library is not expected to have the rest.
  - name: marc21
    type: text
    pattern: "[0-8]"
    description: Its counterpart in MARC 21 holdings, at 008/12. The mapping is this project's own, and model-labelled.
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
    attributes: { marc21: "0", marc21-fit: exact }
  - code: "1"
    name: other
    labels: { sl: drugo, bg: друг, sr: друго, en: other }
    attributes: { marc21: "1", marc21-fit: exact }
  - code: "2"
    name: except-updated
    labels:
      sl: hrani se vse, razen tistega, kar se obnavlja
      bg: съхранява се всичко, освен онова, което се обновява текущо
      sr: чува се све, осим онога што се обнавља
      en: everything is retained except what is updated
    attributes: { for-monographs: true, marc21: "2", marc21-fit: exact }
  - code: "3"
    name: sample-issue
    labels:
      sl: hrani se vzorčni zvezek
      bg: съхранява се един брой - мостра
      sr: чува се узорак свеске
      en: a sample issue is retained
    attributes: { is-limited: true, marc21: "3", marc21-fit: exact }
  - code: "4"
    name: until-replaced
    labels:
      sl: hrani se, dokler se ne zamenja z drugo obliko ali novejšo verzijo (mikrofiš, CD ROM-i)
      bg: съхранява се, докато не се замени с друг носител или нова версия (микрофиши, CD ROM)
      sr: чува се док се не замени другим обликом или новијом верзијом (микрофиш, CD-ROM)
      en: retained until replaced by another form or a newer version (microfiche, CD-ROM)
    attributes: { for-monographs: true, marc21: "4", marc21-fit: close }
  - code: "5"
    name: until-bound
    labels:
      sl: hrani se do vezanja, letnika zamenjave ali revizije
      bg: съхранява се до подвързия, замяна на годишнината или инвентаризация
      sr: чува се до повезивања, замене годишта или ревизије
      en: retained until binding, replacement of the volume or revision
    attributes: { for-monographs: true, marc21: "5", marc21-fit: close }
  - code: "6"
    name: limited
    labels:
      sl: omejeno hranjenje (vsi kosi se ne hranijo trajno)
      bg: ограничено съхраняване (не се пазят трайно всички екземпляри)
      sr: ограничено чување (не чувају се трајно сви примерци)
      en: limited retention (not all pieces are kept permanently)
    attributes: { is-limited: true, marc21: "6", marc21-fit: exact }
    note:
      labels:
        sl: Le za določen čas, na primer za tekoče leto, ali le nekaj kosov, na primer zadnja dva zvezka.
        bg: Само за определен срок, например текущата година, или само някои броеве, например последните два.
        sr: Само на одређено време, на пример за текућу годину, или само неки примерци, на пример последње две свеске.
        en: Only for a time, such as the current year, or only some pieces, such as the last two issues.
      sources: { sl: model, bg: model }
  - code: "7"
    name: not-retained
    labels:
      sl: se ne hrani (noben kos se ne hrani)
      bg: не се съхранява (не се съхранява нито един екземпляр)
      sr: не чува се (ниједан примерак се не чува)
      en: not retained (no piece is kept)
    attributes: { is-limited: true, marc21: "7", marc21-fit: exact }
    note:
      labels:
        sl: Knjižnica gradivo prejema, a ga ne obdrži.
        bg: Библиотеката получава материала, но не го запазва.
        sr: Библиотека прима грађу, али је не задржава.
        en: The library receives the material but keeps none of it.
      sources: { sl: model, bg: model }
  - code: "8"
    name: permanent
    labels:
      sl: stalno hranjenje (vsi kosi se stalno hranijo)
      bg: трайно съхраняване (съхраняват се всички екземпляри)
      sr: трајно чување (сви примерци се трајно чувају)
      en: permanent retention (all pieces are kept permanently)
    attributes: { for-monographs: true, is-permanent: true, marc21: "8", marc21-fit: exact }
