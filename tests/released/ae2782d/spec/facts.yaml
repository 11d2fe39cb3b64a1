# Single values of the standard that belong to no list, field or grammar. Each becomes a constant.
facts:
  - name: name-max-length
    type: size
    value: 10
    description: The most characters in the name of an unnumbered issue.
  - name: combined-issue-max-span
    type: size
    value: 366
    description: The most numbers in a combined issue. A wider one is most likely an issue and its year.
  - name: funder-shares-total
    type: size
    value: 100
    description: What the shares of a summary's funders add up to.
  - name: record-level-tag
    type: text
    value: "001"
    description: The field that gives a record's bibliographic level.
  - name: record-level-subfield
    type: character
    value: "c"
    description: The subfield that gives a record's bibliographic level.
  - name: serial-level
    type: text
    value: "s"
    description: The bibliographic level of a serial.
  - name: monograph-level
    type: text
    value: "m"
    description: The bibliographic level of a monograph.
  - name: issn-tag
    type: text
    value: "011"
    description: The field that gives a serial's ISSN.
  - name: issn-subfield
    type: character
    value: "e"
    description: The subfield that gives a valid ISSN.
  - name: unverified-issn-subfield
    type: character
    value: "f"
    description: The subfield that gives an ISSN where there is no valid one.
  - name: title-tag
    type: text
    value: "200"
    description: The field that gives a record's title.
  - name: title-subfield
    type: character
    value: "a"
    description: The subfield that gives a record's title.
  - name: monograph-summary-indicators
    type: text
    value: "  "
    description: The indicators of a new summary field for a monograph.
  - name: serial-summary-indicators
    type: text
    value: " 1"
    description: The indicators of a new summary field for a serial.
