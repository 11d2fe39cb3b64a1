name: knot
title:
  labels: { en: "two\nlines = \"ж\"\rx" }
tokens:
  - { name: Opening_Word, text: aB, labels: { en: "one\nfake = \"rule\" </script>" } }
  - { name: quote, text: '"$', labels: { en: quote } }
  - { name: tab, text: "\t ж", labels: { en: tab } }
rules:
  - name: knot
    is: ( Opening_Word | quote | tab ) inner [ 2 * ( "{" digit+ ) ]
  - name: inner
    is: '{ letter - ( "x" | "ж" ) } ( any - ( letter | "]" | "^" | "-" ) )'
examples:
  good: ["aB1", '"$yš.{1{22', "\t ж\n"]
  bad: ["ab1", "aBx1", "aB]", "aB1\n", "aB1{1"]
