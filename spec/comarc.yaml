# The root of the spec. A label that a language lacks comes from its `fallback`, if it names one, or else from English.
format: 1
title: COMARC/H
edition: "2018"
languages:
  - { tag: sl, name: slovenščina, codes: [slv] }
  - { tag: bg, name: български, codes: [bul] }
  # Serbian labels are written once, in Cyrillic, under the key sr; sr-Latn is transliterated from them.
  - { tag: sr-Cyrl, name: српски, codes: [srp, scc] }
  - { tag: sr-Latn, name: srpski, codes: [srp, scc] }
  - { tag: en, name: English, codes: [eng] }
# Whom the standard and its labels come from. The reference page shows it at its foot.
credit:
  sources: { sl: model, bg: model, sr: model, en: model }
  labels:
    en: The codes, the labels marked “from the manual” and the examples taken from it come from the COMARC/H manual of IZUM, the Institute of Information Science in Maribor. This page is independent of IZUM. Its own words, and the labels marked so, are model-translated.
    sl: Kode, pomeni z oznako »iz priročnika« in iz njega povzeti primeri so iz priročnika COMARC/H, ki ga izdaja IZUM, Institut informacijskih znanosti v Mariboru. Ta stran ni IZUM-ova. Njeno besedilo in tako označeni pomeni so strojni prevod.
    bg: Кодовете, наименованията с означение „от ръководството“ и взетите от него примери са от ръководството COMARC/H на IZUM, Института по информационни науки в Марибор. Тази страница е независима от IZUM. Нейният текст и така означените наименования са машинен превод.
    sr: Кодови, називи с ознаком „из приручника“ и из њега преузети примери потичу из приручника COMARC/H који издаје IZUM, Институт информацијских знаности у Марибору. Ова страница је независна од тог института. Њен текст и тако означени називи машински су превод.
