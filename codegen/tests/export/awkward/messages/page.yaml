messages:
  - name: page-lists
    labels: { en: "{{<b>lists</b>}}", mk: шифрарници }
