# Subfield v. The manual's excerpts do not list these codes. They and their meanings come from BISIS,
# a Serbian system with a derived format, so the list is open: it labels a code and never rejects one.
name: acquisition-method
sources: { sl: model, bg: model, sr: model, en: secondary }
title:
  labels: { sl: način nabave, bg: начин на набавяне, sr: начин набавке, en: acquisition method }
  sources: { sl: model, bg: model, sr: model, en: model }
open: true
attributes:
  - name: marc21
    type: text
    description: Its counterpart in MARC 21 holdings, at 008/07. The mapping is this project's own, and model-labelled.
  - name: marc21-fit
    type: fit
    description: How close its counterpart in MARC 21 holdings is.
codes:
  - code: "a"
    name: purchase
    labels: { sl: nakup, bg: покупка, sr: куповина, en: purchase }
    attributes: { marc21: "p", marc21-fit: exact }
  - code: "b"
    name: exchange
    labels: { sl: zamenjava, bg: книгообмен, sr: размена, en: exchange }
    attributes: { marc21: "e", marc21-fit: exact }
  - code: "c"
    name: gift
    labels: { sl: dar, bg: дарение, sr: поклон, en: gift }
    attributes: { marc21: "g", marc21-fit: exact }
  - code: "d"
    name: legal-deposit
    labels: { sl: obvezni izvod, bg: депозит, sr: обавезни примерак, en: legal deposit }
    attributes: { marc21: "l", marc21-fit: exact }
  - code: "e"
    name: old-stock
    labels: { sl: stari fond, bg: стар фонд, sr: стари фонд, en: old stock }
    attributes: { marc21: "u", marc21-fit: none }
  - code: "f"
    name: own-publication
    labels: { sl: lastna izdaja, bg: собствено издание, sr: сопствено издање, en: own publication }
    attributes: { marc21: "z", marc21-fit: broader }
