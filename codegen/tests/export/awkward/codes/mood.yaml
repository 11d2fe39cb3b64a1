name: mood
open: true
codes:
  - { code: "+", name: glad, labels: { en: glad } }
