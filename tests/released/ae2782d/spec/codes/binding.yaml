# The first indicator of 997.
name: binding
sources: { sl: model, bg: model, sr: model, en: model }
title:
  labels: { sl: indikator vezave, bg: индикатор за подвързване, sr: индикатор повеза, en: binding }
note:
  labels:
    sl: "Določa, kaj se izposoja: pri 0 vsak zvezek, pri 1 vsaka ločena enota, pri 2 vse skupaj. Letnik brez številčenja ima 0."
    bg: "Определя какво се заема: при 0 – всеки брой, при 1 – всяка отделна единица, при 2 – всичко заедно. Годишнина без номерация има 0."
    sr: "Одређује шта се позајмљује: за 0 свака свеска, за 1 свака засебна јединица, за 2 све заједно. Годиште без нумерисања има 0."
    en: "It decides what is lent: with 0 each issue, with 1 each separate unit, with 2 everything as one. A volume with no numbering takes 0."
attributes:
  - name: allows-bound-mark
    type: flag
    default: true
    description: Whether the main numbering may mark an issue as bound with the one before.
  - name: allows-separate-mark
    type: flag
    default: true
    description: Whether the main numbering may mark an issue as a separate unit.
codes:
  - code: "0"
    name: unbound
    labels: { sl: nevezano, bg: неподвързано, sr: неповезано, en: unbound }
    attributes: { allows-bound-mark: false }
  - code: "1"
    name: partly-bound
    labels: { sl: delno vezano, bg: частично подвързано, sr: делимично повезано, en: partly bound }
  - code: "2"
    name: bound
    labels: { sl: vse vezano skupaj, bg: всичко е подвързано заедно, sr: све повезано заједно, en: all bound together }
    attributes: { allows-separate-mark: false }
