name: switch
codes:
  - { code: "#", name: "off", labels: { en: "off" } }
