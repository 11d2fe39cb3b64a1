# The holdings fields, and the attributes that fields, subfields and elements may have.
sources: { sl: model, bg: model, sr: model, en: model }

# What a value breaks when it fails its subfield's grammar, unless the subfield names another rule.
syntax_rule: unusual-syntax

fields:
  - tag: "996"
    name: monograph
    labels:
      sl: podatki o stanju zaloge monografskih publikacij
      bg: данни за състоянието на фонда от монографии
      sr: подаци о стању фонда монографских публикација
      en: holdings of a monograph
    sources: { sl: manual }
  - tag: "997"
    name: serial
    labels:
      sl: podatki o stanju zaloge serijskih publikacij
      bg: данни за състоянието на фонда от периодични издания
      sr: подаци о стању фонда серијских публикација
      en: holdings of a serial
    sources: { sl: manual }
    first_indicator: binding
  - tag: "998"
    name: summary
    labels:
      sl: zbirni podatki o stanju zaloge
      bg: общи данни за състоянието на фонда
      sr: збирни подаци о стању фонда
      en: summary holdings
    sources: { sl: manual, bg: manual, sr: secondary }
    attributes: { lowest-reporting-level: 1, highest-reporting-level: 3 }

field_attributes:
  - name: lowest-reporting-level
    type: number
    default: 4
    description: The lowest reporting level that the field can be at.
  - name: highest-reporting-level
    type: number
    default: 4
    description: The highest reporting level that the field can be at.

subfield_attributes:
  - name: is-internal
    type: flag
    default: false
    description: Whether it is for staff only, and never shown to the public.
  - name: is-local
    type: flag
    default: false
    description: Whether each library fills it with codes of its own, which its settings may list.
  - name: may-hold-spaces
    type: flag
    default: false
    description: Whether a value is free text, in which a space is usual.
  - name: holds-numbers
    type: flag
    default: false
    description: Whether a value is numbers, so that more of them after a space may belong to it.
  - name: shared-for-monographs
    type: flag
    default: false
    description: Whether the union catalogue gets it from a monograph's summary.
  - name: shared-for-serials
    type: flag
    default: false
    description: Whether the union catalogue gets it from a serial's summary.
  - name: summary-place
    type: number
    description: Its place, from 1, among the subfields that open a summary.
  - name: reporting-level
    type: number
    description: The reporting level that a summary reaches by having it.

element_attributes:
  - name: is-local
    type: flag
    default: false
    description: Whether each library fills it with codes of its own, which its settings may list.
  - name: is-shared
    type: flag
    default: false
    description: Whether the union catalogue gets it, in a subfield that is cut down to some of its elements.
