# The words of the exported reference page and Avram schemas. The page also uses the names of
# sources and severities, and a few more words, from program.yaml.
used_by: page
sources: { sl: model, bg: model, sr: model, en: model }
messages:
  - name: page-heading
    labels:
      en: reference for cataloguers
      sl: pripomoček za katalogizatorje
      bg: справочник за каталогизатори
      sr: подсетник за каталогизаторе
  - name: page-edition
    labels:
      en: 'edition {edition}'
      sl: 'izdaja {edition}'
      bg: 'издание {edition}'
      sr: 'издање {edition}'
  - name: page-language
    labels:
      en: language
      sl: jezik
      bg: език
      sr: језик
  - name: page-search
    labels:
      en: search codes and labels
      sl: iskanje kod in pomenov
      bg: търсене по код или наименование
      sr: претрага кодова и назива
  - name: page-find
    labels:
      en: search
      sl: iskanje
      bg: търсене
      sr: претрага
  - name: page-found
    labels:
      en: 'found: {count}'
      sl: 'zadetkov: {count}'
      bg: 'намерени: {count}'
      sr: 'пронађено: {count}'
  - name: page-contents
    labels:
      en: contents
      sl: kazalo
      bg: съдържание
      sr: садржај
  - name: page-skip
    labels:
      en: skip the contents
      sl: preskoči kazalo
      bg: пропускане на съдържанието
      sr: прескочи садржај
  - name: page-parts
    labels:
      en: parts of the page
      sl: deli strani
      bg: части на страницата
      sr: делови странице
  - name: page-reference
    labels:
      en: reference
      sl: pripomoček
      bg: справочник
      sr: подсетник
  - name: page-source
    labels:
      en: 'labels: {source}'
      sl: 'pomeni: {source}'
      bg: 'наименования: {source}'
      sr: 'називи: {source}'
  - name: page-composers
    labels:
      en: compose and decode
      sl: sestavi in razberi
      bg: съставяне и разчитане
      sr: састави и протумачи
  - name: page-paste
    labels:
      en: paste a value to decode it, or compose one below
      sl: prilepite vrednost, da vidite njen pomen, ali jo sestavite spodaj
      bg: поставете стойност, за да я разчетете, или я съставете по-долу
      sr: налепите вредност да видите њено значење или је саставите испод
  - name: page-length
    labels:
      en: 'length {length} of at most {most}'
      sl: 'dolžina {length} od največ {most}'
      bg: 'дължина {length} от най-много {most}'
      sr: 'дужина {length} од највише {most}'
  - name: page-no-element
    labels:
      en: not an element of this subfield with its value
      sl: to ni element tega podpolja z vrednostjo
      bg: това не е елемент на това подполе със стойност
      sr: ово није елемент овог потпоља с вредношћу
  - name: page-no-code
    labels:
      en: no such code
      sl: te kode ni
      bg: няма такъв код
      sr: нема таквог кода
  - name: page-misshapen
    labels:
      en: not written in the usual way
      sl: ni zapisano na običajen način
      bg: не е записано по обичайния начин
      sr: није записано на уобичајен начин
  - name: page-checks
    labels:
      en: checking
      sl: preverjanje
      bg: проверка
      sr: провера
  - name: page-not-given
    labels:
      en: not given
      sl: ni navedeno
      bg: не е посочено
      sr: није наведено
  - name: page-value
    labels:
      en: value
      sl: vrednost
      bg: стойност
      sr: вредност
  - name: page-copy
    labels:
      en: copy
      sl: kopiraj
      bg: копиране
      sr: копирај
  - name: page-copied
    labels:
      en: copied
      sl: kopirano
      bg: копирано
      sr: копирано
  - name: page-clear
    labels:
      en: clear
      sl: počisti
      bg: изчистване
      sr: обриши
  - name: page-lists
    labels:
      en: code lists
      sl: šifranti
      bg: списъци с кодове
      sr: шифарници
  - name: page-default
    labels:
      en: holds where no code is given
      sl: velja, če koda ni navedena
      bg: важи, ако не е посочен код
      sr: важи ако код није наведен
  - name: fit-exact
    labels: { en: the same meaning, sl: enak pomen, bg: същото значение, sr: исто значење }
  - name: fit-close
    labels: { en: a close meaning, sl: podoben pomen, bg: близко значение, sr: слично значење }
  - name: fit-broader
    labels: { en: a broader meaning, sl: širši pomen, bg: по-широко значение, sr: шире значење }
  - name: fit-none
    labels: { en: no counterpart, sl: brez ustreznice, bg: без съответствие, sr: без еквивалента }
  - name: page-syntax
    labels:
      en: punctuation and syntax
      sl: ločila in sintaksa
      bg: пунктуация и синтаксис
      sr: интерпункција и синтакса
  - name: page-fields
    labels:
      en: fields
      sl: polja
      bg: полета
      sr: поља
  - name: page-indicator
    labels:
      en: 'indicator {position}'
      sl: 'indikator {position}'
      bg: 'индикатор {position}'
      sr: 'индикатор {position}'
  - name: page-repeatable
    labels:
      en: repeatable
      sl: ponovljivo
      bg: повторяемо
      sr: поновљиво
  - name: page-not-repeatable
    labels:
      en: not repeatable
      sl: neponovljivo
      bg: неповторяемо
      sr: непоновљиво
  - name: page-max-length
    labels:
      en: 'length at most {length}'
      sl: 'dolžina največ {length}'
      bg: 'дължина най-много {length}'
      sr: 'дужина највише {length}'
  - name: page-rules
    labels:
      en: rules
      sl: pravila
      bg: правила
      sr: правила
  - name: undescribed
    labels:
      en: not described
      sl: ni opisano
      bg: няма описание
      sr: није описано
  - name: page-credit
    labels:
      en: The codes, the labels marked “from the manual” and the examples taken from it come from the COMARC/H manual of IZUM, the Institute of Information Science in Maribor. This page is independent of IZUM. Its own words, and the labels marked so, are model-translated.
      sl: Kode, pomeni z oznako »iz priročnika« in iz njega povzeti primeri so iz priročnika COMARC/H, ki ga izdaja IZUM, Institut informacijskih znanosti v Mariboru. Ta stran ni IZUM-ova. Njeno besedilo in tako označeni pomeni so strojni prevod.
      bg: Кодовете, наименованията с означение „от ръководството“ и взетите от него примери са от ръководството COMARC/H на IZUM, Института по информационни науки в Марибор. Тази страница е независима от IZUM. Нейният текст и така означените наименования са машинен превод.
      sr: Кодови, називи с ознаком „из приручника“ и из њега преузети примери потичу из приручника COMARC/H који издаје IZUM, Институт информацијских знаности у Марибору. Ова страница је независна од тог института. Њен текст и тако означени називи машински су превод.
