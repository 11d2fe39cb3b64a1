name: sign
title:
  labels: { en: <b>signs</b> }
codes:
  - code: "%#+"
    name: markup
    labels:
      en: "\"q\" 'a' \\ </script><!--<script> <b>bold</b> &amp; $& {x}\nsecond\u2028line"
  - code: "."
    name: dot
    labels: { en: dot, mk: точка }
  - code: "("
    name: bracket
    labels: { en: bracket }
    deprecated: { since: "2027", replaced_by: "." }
