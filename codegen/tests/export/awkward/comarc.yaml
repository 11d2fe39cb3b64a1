# A spec whose texts are special in HTML, JSON, ABNF or regular expressions.
title: ../A </title><b>&amp; "B"
languages:
  - { tag: en, name: English }
  - { tag: mk, name: <b>македонски</b> }
