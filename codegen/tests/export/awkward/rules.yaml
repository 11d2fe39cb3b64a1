rules:
  - { name: misshapen, severity: warning, labels: { en: <b>odd</b> }, right: <b>900</b> }
