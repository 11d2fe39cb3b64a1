# Levels 1 to 3 follow the draft ISO/TC46/SC9-N34, level 4 follows ANSI Z39.44.
name: reporting-level
sources: { sl: model, bg: model, sr: model, en: model }
title:
  labels: { sl: nivo poročanja, bg: ниво на отчитане, sr: ниво извештавања, en: reporting level }
attributes:
  - name: marc21
    type: text
    description: Its counterpart in MARC 21 holdings, at leader/17. The mapping is this project's own, and model-labelled.
  - name: marc21-fit
    type: fit
    description: How close its counterpart in MARC 21 holdings is.
codes:
  - code: "1"
    name: institution
    labels: { sl: samo ustanova, bg: само институция, sr: само установа, en: institution only }
    attributes: { marc21: "1", marc21-fit: exact }
  - code: "2"
    name: general
    labels:
      sl: z datumom poročanja in splošnimi podatki
      bg: с дата на отчитане и общи данни
      sr: с датумом извештавања и општим подацима
      en: with report date and general data
    attributes: { marc21: "2", marc21-fit: exact }
  - code: "3"
    name: summary
    labels:
      sl: z obsegom zaloge v zbirni obliki
      bg: с обхват на фонда в обобщен вид
      sr: с обимом фонда у збирном облику
      en: with the extent in summary
    attributes: { marc21: "3", marc21-fit: exact }
  - code: "4"
    name: detailed
    labels:
      sl: z obsegom zaloge v podrobni obliki
      bg: с обхват на фонда в подробен вид
      sr: с обимом фонда у детаљном облику
      en: with the extent in detail
    attributes: { marc21: "4", marc21-fit: exact }
