# Subfield v. The manual's excerpts do not list these codes. They and their meanings come from BISIS,
# a Serbian system with a derived format, so the list is open: it labels a code and never rejects one.
name: acquisition-method
sources: { sl: model, bg: model, sr: model, en: secondary }
title:
  labels: { sl: način nabave, bg: начин на набавяне, sr: начин набавке, en: acquisition method }
  sources: { sl: model, bg: model, sr: model, en: model }
open: true
codes:
  - code: "a"
    name: purchase
    labels: { sl: nakup, bg: покупка, sr: куповина, en: purchase }
  - code: "b"
    name: exchange
    labels: { sl: zamenjava, bg: книгообмен, sr: размена, en: exchange }
  - code: "c"
    name: gift
    labels: { sl: dar, bg: дарение, sr: поклон, en: gift }
  - code: "d"
    name: legal-deposit
    labels: { sl: obvezni izvod, bg: депозит, sr: обавезни примерак, en: legal deposit }
  - code: "e"
    name: old-stock
    labels: { sl: stari fond, bg: стар фонд, sr: стари фонд, en: old stock }
  - code: "f"
    name: own-publication
    labels: { sl: lastna izdaja, bg: собствено издание, sr: сопствено издање, en: own publication }
