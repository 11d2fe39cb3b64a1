name: mood
open: true
codes:
  - { code: "+", name: glad, labels: { en: glad } }
  - { code: '=', name: blank, labels: { en: " 😐 =" } }
  - { code: ":", name: shy, labels: { en: shy } }
