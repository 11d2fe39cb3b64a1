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
    pattern: "[0-9]{3}"
    value: "001"
    description: The field that gives a record's bibliographic level.
  - name: record-level-subfield
    type: character
    value: "c"
    description: The subfield that gives a record's bibliographic level.
  - name: serial-level
    type: text
    pattern: "[a-z]"
    value: "s"
    description: The bibliographic level of a serial.
  - name: monograph-level
    type: text
    pattern: "[a-z]"
    value: "m"
    description: The bibliographic level of a monograph.
  - name: issn-tag
    type: text
    pattern: "[0-9]{3}"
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
    pattern: "[0-9]{3}"
    value: "200"
    description: The field that gives a record's title.
  - name: title-subfield
    type: character
    value: "a"
    description: The subfield that gives a record's title.
  - name: parallel-title-subfield
    type: character
    value: "d"
    description: The subfield that gives a record's title in another language.
  - name: part-number-subfield
    type: character
    value: "h"
    description: The subfield that gives the number of a part, such as a series, after the title.
  - name: part-name-subfield
    type: character
    value: "i"
    description: The subfield that gives the name of a part after the title.
  - name: monograph-summary-indicators
    type: text
    pattern: "[0-9a-z ]{2}"
    value: "  "
    description: The indicators of a new summary field for a monograph.
  - name: serial-summary-indicators
    type: text
    pattern: "[0-9a-z ]{2}"
    value: " 1"
    description: The indicators of a new summary field for a serial.
  # A rule is its conditions, the word `gives`, and the pieces that spell a form's code.
  #   001b=a          field 001 has a subfield b, whose value is a
  #   has:130         the record has this field; has:106a asks for a subfield
  #   no:130          the record lacks this field; no:106a speaks of a subfield
  #   ag              a piece: these letters
  #   130a            a piece: the value of this subfield
  # The first rule that holds and spells a code of the list physical-form decides.
  - name: record-form-rules
    type: text
    value: >-
      001b=a gives ag 130a;
      001b=a no:130 gives a 106a;
      001b=a no:130 no:106a gives ar;
      001b=b has:130 gives bg;
      001b=b 106a=g gives bg;
      001b=b gives b;
      001b=c gives c;
      001b=d gives d;
      001b=e gives e 124b;
      001b=f gives f;
      001b=g 115a=a gives ga 115g;
      001b=g 115a=b gives gb 115g;
      001b=g 115a=c 115k=b gives gcb 115l;
      001b=g 115a=c gives gc 115k;
      001b=i gives i 126a;
      001b=j gives j 126a;
      001b=k gives k 116g;
      001b=k gives k 116a;
      001b=l gives l 135b;
      001b=r gives r 117a
    description: How field 001 and block 1XX of a bibliographic record give its physical form. The mapping is this project's own inference from code lists whose letters and labels match, and is model-labelled.
